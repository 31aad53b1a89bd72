package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// AnnounceAddress tells all who knew a locked user by their old address.
func (s *Service) AnnounceAddress(ctx context.Context, tx store.Organizations, c access.Caller, before, u user.User) error {
	old := before.Email
	if err := s.audit.Record(ctx, tx, c.As(u), event.OfUser(event.UserEmailChanged, u).With("previousEmail", string(old))); err != nil {
		return err
	}
	if err := s.forwardInvoices(ctx, tx, u, old.Former()); err != nil {
		return err
	}
	if err := s.outbox.Mail(ctx, tx, c.Realm, email.Message{Template: email.EmailChanged, To: old, Detail: string(u.Email)}); err != nil {
		return err
	}
	return TakeMailAlong(ctx, tx, before)
}

// TakeMailAlong keeps the log of an address that a user leaves from whoever has it next. Where the user never proved the
// address, the mail may have been somebody else's, and nobody keeps it.
func TakeMailAlong(ctx context.Context, tx store.Common, u user.User) error {
	if !u.EmailVerified {
		u.ID = ""
	}
	return tx.Mails().Assign(ctx, u.Realm, u.Email, u.ID)
}
