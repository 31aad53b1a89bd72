package oauth

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Tokens is the answer of the token endpoint. Refresh and ID may be empty.
type Tokens struct {
	Access, Refresh, ID string
	Lifetime            time.Duration
	Scopes              apps.Scopes
}

// checkGrant checks a grant as the check would its token. A closed organization is refused too, since a plain OAuth client can learn of
// that only by getting no token. The app then sends the user to log in, where they are told what to do.
func (s *Service) checkGrant(ctx context.Context, c Client, g apps.Grant, scopes apps.Scopes) (access.Verdict, error) {
	v, err := s.gate.CheckClaims(ctx, c.Caller, ports.Claims{
		SessionID: g.SessionID, Epoch: g.Epoch, OrgID: g.OrgID,
		App: ports.AppClaims{ClientID: c.App.ClientID, GrantID: g.ID, Scopes: scopes, Resource: g.Resource},
	})
	switch {
	case errors.Is(err, fault.ErrUnauthorized):
		return v, apps.ErrInvalidGrant
	case fault.Is(err, fault.KindForbidden):
		return v, closed(err)
	}
	return v, err
}

// closed must keep its wording: guards match on it to tell a closed organization from an ended grant.
func closed(why error) error {
	return apps.InvalidGrant("The organization is closed to this user: " + fault.From(why).Code + ". Sign the user in again.")
}

func (s *Service) mint(ctx context.Context, holder access.Verdict, g apps.Grant, nonce string) (t Tokens, err error) {
	holder.App.Scopes = holder.App.Scopes.Within(holder.Permissions)
	claims, err := s.login.Claims(ctx, holder.Actor)
	if err != nil {
		return t, err
	}
	now := s.clock.Now()
	if t.Scopes = holder.App.Scopes; g.FirstParty() {
		t.Access, t.Lifetime, err = s.accessTokens.Issue(ctx, claims, now)
	} else {
		t.Access, t.Lifetime, err = s.tokens.IssueAccess(ctx, holder.Realm, claims, now)
	}
	if g.Refreshable() {
		t.Refresh = s.tokens.Refresh(g)
	}
	if err == nil && t.Scopes.Has(apps.OpenID) {
		id := ports.IDClaims{ClientID: holder.App.ClientID, Nonce: nonce, SignedInAt: g.SignedInAt, UserInfo: userInfo(holder)}
		t.ID, err = s.tokens.IssueID(ctx, holder.Realm, id, t.Access, now)
	}
	return t, err
}

func userInfo(v access.Verdict) apps.UserInfo {
	info := v.App.Scopes.Tell(v.User)
	info.ImpersonatorID = v.Session.ImpersonatorID
	if info.SessionID = cmp.Or(v.Session.ID, v.App.GrantID); v.Org != nil {
		info.OrgID, info.OrgName, info.Role = v.Org.ID, v.Org.Name, v.Org.Role
	}
	return info
}

// ForMachine gives a machine app a token of its own. Each is a grant, so that it can be ended.
func (s *Service) ForMachine(ctx context.Context, c Client, params url.Values) (t Tokens, err error) {
	if c.RealmClosed {
		return t, closed(tenant.ErrSuspended)
	}
	w, err := s.Offer(c.Realm).Ask(c.App, params)
	if err != nil {
		return t, err
	}
	if err := s.limits.Refresh(ctx, c.App.ID); err != nil {
		return t, err
	}
	now := s.clock.Now()
	g := apps.Grant{ID: s.random.ID(), Realm: c.Realm.ID, AppID: c.App.ID, Resource: w.Resource, Scopes: w.Scopes, CreatedAt: now}
	claims := ports.Claims{App: ports.AppClaims{ClientID: c.App.ClientID, GrantID: g.ID, Scopes: g.Scopes, Resource: g.Resource}}
	if t.Access, t.Lifetime, err = s.tokens.IssueAccess(ctx, c.Realm, claims, now); err != nil {
		return t, err
	}
	t.Scopes, g.ExpiresAt = g.Scopes, now.Add(t.Lifetime)
	return t, s.store.Tx(ctx, func(tx store.Repos) error {
		// A token must not slip in behind a new secret or fewer scopes.
		if app, err := tx.Apps().Hold(ctx, c.App.ID); err != nil || app.SecretDigest != c.App.SecretDigest || !app.Inherits(c.App) {
			return cmp.Or[error](fault.Replace(err, nil), apps.ErrInvalidClient)
		}
		if err := tx.Grants().DeleteOfApp(ctx, c.App.ID, now); err != nil {
			return err
		}
		return tx.Grants().Create(ctx, g)
	})
}
