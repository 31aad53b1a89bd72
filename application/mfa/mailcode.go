package mfa

import (
	"context"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// SendLoginCode emails a code for a half-finished login.
func (s *Service) SendLoginCode(ctx context.Context, c access.Caller, mfaChallenge string) error {
	ticket, u, err := s.waiting(ctx, c, mfaChallenge)
	if err != nil {
		return err
	}
	if !u.MailCodesEnabled {
		return errNotEnabled
	}
	if ticket.options.ByMail {
		return errMailTwice
	}
	return s.mailCode(ctx, c, u, "", stepup.CodePurpose{Purpose: challenge.LoginCode, Subject: ticket.ID})
}

// SendCode emails the actor a code for the purpose ENABLE or STEP_UP.
func (s *Service) SendCode(ctx context.Context, a access.Actor, purpose string) error {
	switch strings.ToUpper(strings.TrimSpace(purpose)) {
	case "ENABLE":
		if a.User.MailCodesEnabled {
			return errEnabled
		}
		return s.mailCode(ctx, a.Caller, a.User, a.Session.ID, stepup.CodePurpose{Purpose: challenge.EnableCode, Subject: a.User.ID})
	case "STEP_UP":
		if !a.User.MailCodesEnabled {
			return errNotEnabled
		}
		return s.mailCode(ctx, a.Caller, a.User, a.Session.ID, stepup.CodePurpose{Purpose: challenge.StepUpCode, Subject: a.User.ID})
	}
	return fault.Invalid("purpose", "Use the purpose LOGIN, ENABLE or STEP_UP.")
}

// mailCode takes the id of the session that asks, which is empty during a login.
func (s *Service) mailCode(ctx context.Context, c access.Caller, u user.User, sessionID string, e stepup.CodePurpose) error {
	if err := s.limits.MailCode(ctx, u.ID, sessionID); err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		u, err := tx.Users().Lock(ctx, u.Realm, u.ID)
		if err != nil {
			return err
		}
		code, err := s.challenges.IssueCode(ctx, tx, u.Realm, e.Purpose, e.Subject)
		if err != nil {
			return err
		}
		return s.outbox.Mail(ctx, tx, c.Realm, email.Message{Template: email.SecurityCode, To: u.Email, Code: code})
	})
}
