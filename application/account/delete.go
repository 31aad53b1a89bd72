package account

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Delete deletes the actor's account and frees its address. Organizations where they are the only member are deleted too. One with
// other members needs another owner first, unless it is closed.
func (s *Service) Delete(ctx context.Context, a access.Actor, stepUp stepup.Credentials) error {
	return s.stepUp.Guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		if err := users.RefuseWhileAwaited(ctx, tx, u); err != nil {
			return err
		}
		if err := s.users.LeaveAndErase(ctx, tx, a.Origin(), u, a.RealmClosed); err != nil {
			return err
		}
		if err := s.outbox.Mail(ctx, tx, a.Realm, email.Message{Template: email.AccountDeleted, To: u.Email}); err != nil {
			return err
		}
		return users.AssignEmailLog(ctx, tx, u)
	})
}
