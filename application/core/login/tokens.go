package login

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Tokens are a session's access and refresh tokens.
type Tokens struct {
	Access         string
	AccessLifetime time.Duration
	// Refresh is empty where the client keeps the one that it has.
	Refresh string
	// Lifetime is how long the refresh token has left.
	Lifetime time.Duration
}

// LoggedIn is a session with all that a client needs in order to use it.
type LoggedIn struct {
	Tokens
	// Cookie is the value of the page cookie.
	Cookie  string
	Session session.Session
	User    user.User
	// Org is nil for a user who has none.
	Org *access.Org
	// Orgs is the gate's shortlist.
	Orgs []access.Org
	// Invited is set at a login where the user has no usable organization, but is invited to one.
	Invited bool
}

// NeedsSSO reports whether the organization requires SSO and the session did not use it.
func (in LoggedIn) NeedsSSO() bool {
	return in.Org != nil && access.Actor{Session: in.Session, User: in.User}.NeedSSO(*in.Org) != nil
}

// Reissue gives new tokens for a session that exists, in the wanted organization if that is open.
func (s *Service) Reissue(
	ctx context.Context, c access.Caller, u user.User, current session.Session, wantedOrgID string,
) (LoggedIn, error) {
	return s.reissue(ctx, access.Actor{Caller: c, User: u, Session: current}, wantedOrgID)
}

// Move is Reissue for an actor who may have sent only an access token. Host apps and their logs see those, so the result has no
// refresh token and expires no later than the original. An app's token stays bound to the app, and its grant moves too.
func (s *Service) Move(ctx context.Context, a access.Actor, wantedOrgID string) (LoggedIn, error) {
	in, err := s.reissue(ctx, a, wantedOrgID)
	if err != nil {
		return LoggedIn{}, err
	}
	in.Refresh, in.Cookie = "", ""
	if a.App.GrantID != "" {
		if err := s.store.Grants().SetOrg(ctx, a.App.GrantID, in.Session.OrgID); err != nil {
			return LoggedIn{}, fault.Replace(err, fault.ErrUnauthorized)
		}
	}
	if a.Session.Impersonated() {
		return in, nil
	}
	return in, s.store.Users().SetLastOrg(ctx, a.User.ID, in.Session.OrgID)
}

func (s *Service) reissue(ctx context.Context, a access.Actor, wantedOrgID string) (LoggedIn, error) {
	u, current := a.User, a.Session
	orgs, err := s.gate.Shortlist(ctx, s.store, current, u, wantedOrgID)
	if orgs = access.SeenBy(current, orgs); err != nil {
		return LoggedIn{}, err
	}
	in := LoggedIn{Session: current, User: u, Org: choose(orgs, u, wantedOrgID), Orgs: orgs}
	if in.Session.OrgID = idOf(in.Org); in.Session.OrgID != current.OrgID {
		if err := s.store.Sessions().SetOrg(ctx, current.ID, in.Session.OrgID); err != nil {
			return LoggedIn{}, err
		}
	}
	err = s.issueTokens(ctx, a, &in)
	return in, err
}

// issueTokens fills in tokens that grant no more than the asker already has.
func (s *Service) issueTokens(ctx context.Context, asker access.Actor, in *LoggedIn) (err error) {
	in.Cookie = s.sessionTokens.Cookie(in.Session)
	asker.Session, asker.User, asker.Org = in.Session, in.User, in.Org
	in.Tokens, err = s.tokens(ctx, asker)
	return err
}

func (s *Service) tokens(ctx context.Context, a access.Actor) (Tokens, error) {
	claims, err := s.Claims(ctx, a)
	if err != nil {
		return Tokens{}, err
	}
	now := s.clock.Now()
	token, lifetime, err := s.accessTokens.Issue(ctx, claims, now)
	return Tokens{
		Access: token, AccessLifetime: lifetime, Refresh: s.sessionTokens.Refresh(a.Session), Lifetime: a.Session.ExpiresAt.Sub(now),
	}, err
}

// Claims gives what an actor's access token says.
func (s *Service) Claims(ctx context.Context, a access.Actor) (ports.Claims, error) {
	of, u, org := a.Session, a.User, a.Org
	claims := ports.Claims{Realm: of.Realm, UserID: u.ID, SessionID: of.ID, Epoch: of.Epoch, Email: u.Email, Until: a.Until, App: a.App}
	if claims.ImpersonatorID = of.ImpersonatorID; of.Impersonated() && a.Until.IsZero() {
		claims.Until = of.ExpiresAt
	}
	if org != nil {
		claims.OrgID, claims.Role = org.ID, org.Role
		// A host app that reads only the token must not keep a lapsed organization open for good.
		if err := s.gate.Admits(ctx, a, *org); fault.Is(err, fault.KindForbidden) {
			claims.Role, claims.OrgClosed = "", fault.From(err).Code
		} else if err != nil {
			return claims, err
		}
	} else if err := s.gate.AdmitsAlone(a); err != nil {
		claims.OrgClosed = fault.From(err).Code
	}
	if a.RealmClosed {
		claims.Role, claims.OrgClosed = "", tenant.ErrSuspended.Code
	}
	if u.Realm != s.site.Platform().ID {
		application, err := access.TradeTerms(ctx, s.site, s.store.Live(), u)
		if err != nil {
			return claims, err
		}
		claims.AccountType = application.AccountType()
	}
	return claims, nil
}
