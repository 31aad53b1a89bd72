package oauth

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
)

// TokenState is what introspection tells of a token that is active.
type TokenState struct {
	// Info is zero for a machine.
	Info        apps.UserInfo
	App         ports.AppClaims
	Permissions []membership.Permission
	// Refresh is set for a refresh token.
	Refresh         bool
	IssuedAt, Until time.Time
}

// readAccess verifies an access token of either kind.
func (s *Service) readAccess(ctx context.Context, c access.Caller, token string) (ports.Claims, error) {
	claims, err := s.tokens.VerifyAccess(ctx, token, c.Realm, s.clock.Now())
	if errors.Is(err, fault.ErrUnauthorized) {
		return s.accessTokens.Verify(ctx, token, c.Realm.ID, s.clock.Now())
	}
	return claims, err
}

// refused distinguishes an invalid token from an outage.
func refused(err error) bool {
	return fault.Missing(err) || fault.Is(err, fault.KindUnauthorized) || fault.Is(err, fault.KindForbidden) ||
		errors.Is(err, apps.ErrInvalidGrant)
}

// UserInfo tells the holder of an access token about its user, as they are now.
func (s *Service) UserInfo(ctx context.Context, c access.Caller, token string) (apps.UserInfo, error) {
	refund, err := s.limits.Lookup(ctx, c.IP)
	if err != nil {
		return apps.UserInfo{}, err
	}
	claims, err := s.readAccess(ctx, c, token)
	refund.Unless(err, fault.ErrUnauthorized)
	var v access.Verdict
	if err == nil {
		v, err = s.gate.CheckClaims(ctx, c, claims)
	}
	switch {
	case refused(err):
		return apps.UserInfo{}, apps.ErrInvalidToken
	case err != nil:
		return apps.UserInfo{}, err
	case !v.App.Scopes.Has(apps.OpenID):
		return apps.UserInfo{}, apps.ErrNoOpenID
	}
	return userInfo(v), nil
}

// Introspect is the live check by RFC 7662. It returns nil for a token that is inactive, or that the client may not inspect.
func (s *Service) Introspect(ctx context.Context, c Client, token string) (*TokenState, error) {
	if !c.App.Confidential() {
		return nil, apps.ErrInvalidClient
	}
	inspect := s.inspectAccess
	if _, _, isRefresh := s.tokens.ReadRefresh(token); isRefresh {
		inspect = s.inspectRefresh
	}
	state, err := inspect(ctx, c, token)
	if refused(err) || (err == nil && (c.RealmClosed || !c.App.MayInspect(state.App.ClientID))) {
		return nil, nil
	}
	return &state, err
}

func (s *Service) inspectAccess(ctx context.Context, c Client, token string) (TokenState, error) {
	claims, err := s.readAccess(ctx, c.Caller, token)
	if err != nil {
		return TokenState{}, err
	}
	if claims.UserID == "" {
		_, err := s.store.Grants().ByID(ctx, c.Realm.ID, claims.App.GrantID)
		return TokenState{App: claims.App, Permissions: claims.App.Scopes.Permissions(), IssuedAt: claims.IssuedAt, Until: claims.Until}, err
	}
	v, err := s.gate.CheckClaims(ctx, c.Caller, claims)
	return stateOf(v, claims.IssuedAt, claims.Until), err
}

// inspectRefresh answers only the token's own app, so that no resource server takes it for an access token.
func (s *Service) inspectRefresh(ctx context.Context, c Client, token string) (TokenState, error) {
	g, counter, err := s.byRefreshToken(ctx, c.Caller, token)
	if err != nil || !c.App.Upholds(g) || counter != g.Counter {
		return TokenState{}, orInvalidGrant(err)
	}
	v, err := s.checkGrant(ctx, c, g, g.Scopes)
	state := stateOf(v, g.RotatedAt, g.ExpiresAt)
	state.Refresh = true
	return state, err
}

func stateOf(v access.Verdict, issuedAt, until time.Time) TokenState {
	v.App.Scopes = v.App.Scopes.Within(v.Permissions)
	return TokenState{Info: userInfo(v), App: v.App, Permissions: v.Permissions, IssuedAt: issuedAt, Until: until}
}

// Revoke ends the grant behind an app's own access or refresh token. An invalid token is no error. A first party's session stays.
func (s *Service) Revoke(ctx context.Context, c Client, token string) error {
	g, _, err := s.byRefreshToken(ctx, c.Caller, token)
	if fault.Missing(err) {
		var claims ports.Claims
		if claims, err = s.readAccess(ctx, c.Caller, token); err == nil {
			g, err = s.store.Grants().ByID(ctx, c.Realm.ID, claims.App.GrantID)
		}
	}
	switch {
	case refused(err):
		return nil
	case err != nil:
		return err
	case g.AppID != c.App.ID:
		return apps.InvalidGrant("The token was issued to another client.")
	case g.FirstParty():
		return s.end(ctx, c, g, event.AppSignedOut)
	}
	return s.end(ctx, c, g, event.ConsentRevoked)
}
