package admin

import (
	"cmp"
	"context"
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var (
	errAdminImpersonated = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "A platform admin cannot be impersonated.")
	errUnverified        = fault.New(fault.KindConflict, "EMAIL_NOT_VERIFIED",
		"This user cannot sign in yet, because their address is not verified.")
)

// Pass is a one-time link that logs its bearer in as a user.
type Pass struct {
	URL       string
	ExpiresAt time.Time
}

// permit is the payload of the link's challenge.
type permit struct {
	session.Impersonator
	ByKey bool
	// CredentialID identifies the value of ADMIN_API_KEY that created the link, or is empty.
	CredentialID string
}

// Impersonate makes a link with which support sees what a user sees.
func (c Console) Impersonate(ctx context.Context, ref UserRef, rawReason string) (Pass, error) {
	return idempotency.Once(ctx, c.attempt, func(keep idempotency.Keeper[Pass]) (pass Pass, err error) {
		err = c.change(ctx, ref, func(tx store.Repos, in realm.Realm, u user.User) error {
			reason, err := text.Required("reason", rawReason, "a reason, which the organization will see")
			if err := cmp.Or(err, c.s.mayImpersonate(u)); err != nil {
				return err
			}
			who := session.Impersonator{ID: c.callerID(), Name: c.by.ActorEmail, Reason: reason}
			p := permit{Impersonator: who, ByKey: c.by.KeyID != ""}
			if who.ID == adminKeyID {
				p.CredentialID = c.s.settings.CredentialID(session.AdminKey)
			}
			payload, err := json.Marshal(p)
			if err != nil {
				return err
			}
			token, err := c.s.challenges.IssueToken(ctx, tx, in.ID, challenge.Impersonation, u.ID, string(payload))
			if err != nil {
				return err
			}
			if err := c.s.audit.Record(ctx, tx, c.by, event.OfUser(event.ImpersonationAllowed, u).With("reason", reason)); err != nil {
				return err
			}
			pass = Pass{URL: c.s.site.TokenLink(in, "/impersonate", token), ExpiresAt: c.s.clock.Now().Add(challenge.Impersonation.Lifetime())}
			return keep(tx, pass)
		})
		return pass, err
	})
}

func (s *Service) mayImpersonate(u user.User) error {
	switch {
	case u.Admin:
		return errAdminImpersonated
	case u.Blocked():
		return user.ErrDisabled
	case !u.EmailVerified && s.site.RequireVerification:
		return errUnverified
	}
	return nil
}

// PeekImpersonation says whom a link logs in as, without using it up.
func (s *Service) PeekImpersonation(ctx context.Context, c access.Caller, token string) (user.User, error) {
	stored, err := s.challenges.Token(ctx, c.Realm.ID, challenge.Impersonation, token)
	if err != nil {
		return user.User{}, err
	}
	u, err := s.store.Users().ByID(ctx, c.Realm.ID, stored.Subject)
	return u, fault.Replace(err, challenge.ErrInvalid)
}

// BeginImpersonation uses a link up. The session opens also where the user's organization is closed,
// since that is what support is often asked about.
func (s *Service) BeginImpersonation(ctx context.Context, c access.Caller, token string) (login.Outcome, error) {
	stored, err := s.challenges.Token(ctx, c.Realm.ID, challenge.Impersonation, token)
	if err != nil {
		return login.Outcome{}, err
	}
	var p permit
	if err := json.Unmarshal([]byte(stored.Payload), &p); err != nil {
		return login.Outcome{}, err
	}
	return s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		u, err := s.challenges.Redeem(ctx, tx, stored)
		if err == nil {
			err = cmp.Or(s.mayImpersonate(u), fault.Replace(s.stillAllowed(ctx, tx, &p), challenge.ErrInvalid))
		}
		options := login.Options{AccountOnly: true, CredentialID: p.CredentialID}
		return login.Entry{User: u, Options: options, BothFactors: true, Impersonator: &p.Impersonator}, err
	})
}

// stillAllowed refuses the link of an admin or a key that has been removed since, and notes when a key expires.
func (s *Service) stillAllowed(ctx context.Context, tx store.Identity, p *permit) error {
	switch {
	case p.ByKey:
		key, err := tx.APIKeys().ByID(ctx, "", p.ID)
		if p.Until = key.ExpiresAt; err == nil && !key.Works(s.clock.Now()) {
			return challenge.ErrInvalid
		}
		return err
	case p.CredentialID == s.settings.CredentialID(session.AdminKey):
		return nil
	}
	maker, err := tx.Users().ByID(ctx, realm.Platform, p.ID)
	if err == nil && (!maker.Admin || maker.Blocked()) {
		return challenge.ErrInvalid
	}
	return err
}
