package stepup

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// RecoveryDigest is the form in which a recovery code is stored.
func RecoveryDigest(userID, code string) string {
	return challenges.Digest(userID + ":" + credential.NormalizeCode(code))
}

func (s *Service) useRecoveryCode(ctx context.Context, tx store.Identity, c access.Caller, u user.User, code string) error {
	if err := spent(tx.Factors().UseRecoveryCode(ctx, u.ID, RecoveryDigest(u.ID, code))); err != nil {
		return err
	}
	return s.audit.Notice(ctx, tx, c.Realm, c.As(u), event.RecoveryCodeUsed, u, "One of your recovery codes was used.")
}
