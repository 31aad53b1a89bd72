package login

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Confirm lifts an SSO session's confinement to its organization. prove runs in the transaction, with the user locked, and returns
// which of the user's own credentials they used.
func (s *Service) Confirm(ctx context.Context, a *access.Actor, prove func(tx store.Repos) (Options, error)) error {
	confirmed := a.Session
	err := s.gate.ChangeUser(ctx, *a, func(tx store.Repos, u user.User) error {
		by, err := prove(tx)
		if err != nil {
			return err
		}
		confirmed.Confirm(by.CredentialID, s.clock.Now())
		if err := tx.Sessions().Confirm(ctx, confirmed); err != nil {
			return err
		}
		return s.audit.Record(ctx, tx, a.As(u), event.OfUser(event.LoginConfirmed, u).With("way", by.Method))
	})
	if err == nil {
		a.Session = confirmed
	}
	return err
}
