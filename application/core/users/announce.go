package users

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// AnnounceAddress follows up a locked user's email change: it audits it, redirects invoices and notifies the old address.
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
	return AssignEmailLog(ctx, tx, before)
}

// AssignEmailLog hides the email log of a user's old address from its next holder. The log stays with the user if they had verified
// the address. Otherwise it may be somebody else's, and is assigned to nobody.
func AssignEmailLog(ctx context.Context, tx store.Common, u user.User) error {
	if !u.EmailVerified {
		u.ID = ""
	}
	return tx.Mails().Assign(ctx, u.Realm, u.Email, u.ID)
}
