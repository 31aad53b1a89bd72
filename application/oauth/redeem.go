package oauth

import (
	"context"
	"errors"
	"net/url"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Exchange trades an authorization code for tokens.
func (s *Service) Exchange(ctx context.Context, c Client, params url.Values) (Tokens, error) {
	return limitGuesses(ctx, s, c, func() (Tokens, error) {
		stored, code, err := loadPayload[apps.Code](ctx, s.store, c.Realm, challenge.AppCode, params.Get("code"))
		if err != nil {
			return Tokens{}, err
		}
		// Check the code first, so that a merely leaked one cannot be used to end its grant.
		if err := code.Check(c.App, params.Get("redirect_uri"), params.Get("code_verifier")); err != nil {
			return Tokens{}, err
		}
		if err := code.Grant.Target(s.Offer(c.Realm), params); err != nil {
			return Tokens{}, err
		}
		return s.redeem(ctx, c, stored, code)
	})
}

// redeem creates the grant drafted in a challenge. The grant takes the challenge's id, so that a second use can find and revoke it.
func (s *Service) redeem(ctx context.Context, c Client, stored challenge.Challenge, code apps.Code) (Tokens, error) {
	g := code.Grant
	g.Begin(stored.ID, s.random.Token(), s.clock.Now(), s.policy)
	err := stored.Check(s.clock.Now())
	if err == nil {
		err = s.store.Tx(ctx, func(tx store.Repos) error { return s.open(ctx, tx, c, stored, g, code.Unasked) })
	}
	switch {
	case errors.Is(err, challenge.ErrUsed):
		return Tokens{}, s.revokeReused(ctx, c, g, "The code was used before, so its tokens have been ended.")
	case errors.Is(err, challenge.ErrExpired):
		return Tokens{}, apps.InvalidGrant("The code has expired.")
	case errors.Is(err, challenge.ErrInvalid):
		return Tokens{}, apps.ErrInvalidGrant
	case err != nil:
		return Tokens{}, err
	}
	holder, err := s.checkGrant(ctx, c, g, g.Scopes)
	if err != nil {
		return Tokens{}, err
	}
	return s.mint(ctx, holder, g, code.Nonce)
}

// open locks the user, the organization and the app, so that no grant slips in behind a reset, a
// removal or a change of the app.
func (s *Service) open(ctx context.Context, tx store.Repos, c Client, stored challenge.Challenge, g apps.Grant, unasked bool) error {
	u, err := tx.Users().Lock(ctx, g.Realm, g.UserID)
	if err != nil {
		return fault.Replace(err, apps.ErrInvalidGrant)
	}
	if err := s.challenges.Consume(ctx, tx, stored); err != nil {
		return err
	}
	if !g.FirstParty() && g.OrgID != "" {
		if _, err := tx.Tenants().Lock(ctx, g.Realm, g.OrgID); err != nil {
			return fault.Replace(err, apps.ErrInvalidGrant)
		}
	}
	if c.App, err = tx.Apps().Hold(ctx, c.App.ID); err != nil {
		return fault.Replace(err, apps.ErrInvalidGrant)
	}
	live, err := tx.Sessions().Live(ctx, g.Realm, stored.SessionID, g.OrgID)
	if err != nil {
		return fault.Replace(err, apps.ErrInvalidGrant)
	}
	if u.Blocked() || live.Session.Epoch != g.Epoch || (g.OrgID != "" && live.Org.Role == "") || !c.App.Upholds(g) {
		return apps.ErrInvalidGrant
	}
	alike, err := tx.Grants().Alike(ctx, g)
	if err != nil {
		return err
	}
	if unasked && !g.FirstParty() && !apps.Consented(g, alike, s.clock.Now()) {
		return apps.InvalidGrant("The consent has ended since the code was issued.")
	}
	if _, err := tx.Grants().Delete(ctx, apps.Displaced(alike)...); err != nil {
		return err
	}
	if err := tx.Grants().Create(ctx, g); err != nil {
		return err
	}
	by := event.Origin{ActorID: u.ID, ActorEmail: string(u.Email), IP: c.IP, Impersonator: live.Session.ImpersonatorID}
	return s.announce(ctx, tx, c, by, u, g, len(alike) == 0)
}

// announce audits a new grant. It also emails the user when a third party first connects, since a minute at their browser is enough
// to set up such lasting access.
func (s *Service) announce(ctx context.Context, tx store.Common, c Client, by event.Origin, u user.User, g apps.Grant, first bool) error {
	if g.FirstParty() {
		return s.audit.Record(ctx, tx, by, event.OfGrant(event.AppSignedIn, u, c.App, g))
	}
	if err := s.audit.Record(ctx, tx, by, event.OfGrant(event.ConsentGranted, u, c.App, g)); err != nil || !first {
		return err
	}
	return s.outbox.Mail(ctx, tx, c.Realm, email.Message{
		Template: email.SecurityNotice, To: u.Email, Detail: "The app “" + c.App.Name + "” was connected to your account.",
		Link: s.site.Link(c.Realm, "/account/apps"),
	})
}

// revokeReused revokes a grant whose secret was used twice, since Foyer cannot tell which use was the thief's.
func (s *Service) revokeReused(ctx context.Context, c Client, g apps.Grant, why string) error {
	if err := s.end(ctx, c, g, event.AppTokenReused); err != nil {
		return err
	}
	return apps.InvalidGrant(why)
}

// end deletes a grant. Only the request that deletes it writes the audit event.
func (s *Service) end(ctx context.Context, c Client, g apps.Grant, t event.Type) error {
	return s.store.Tx(ctx, func(tx store.Repos) error {
		if ended, err := tx.Grants().Delete(ctx, g.ID); err != nil || ended == 0 || g.UserID == "" {
			return err
		}
		u, err := tx.Users().ByID(ctx, g.Realm, g.UserID)
		if err != nil {
			return fault.Replace(err, nil)
		}
		return s.audit.Record(ctx, tx, event.Origin{IP: c.IP}, event.OfGrant(t, u, c.App, g))
	})
}
