package challenges

import (
	"context"

	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Redeem locks the user whom a challenge is about and uses the challenge up. The secret of a
// disabled or deleted user is simply not valid.
func (p *Service) Redeem(ctx context.Context, tx store.Identity, c challenge.Challenge) (user.User, error) {
	u, err := tx.Users().Lock(ctx, c.Realm, c.Subject)
	if err != nil {
		return u, fault.Replace(err, challenge.ErrInvalid)
	}
	if u.Blocked() {
		return u, challenge.ErrInvalid
	}
	return u, p.Consume(ctx, tx, c)
}
