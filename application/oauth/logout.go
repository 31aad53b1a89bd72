package oauth

import (
	"cmp"
	"context"
	"errors"
	"net/url"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

var errTwoApps = apps.InvalidRequest("The app that sent you here named one client_id, and gave the ID token of another.")

// LogoutRequest is an app's logout request.
type LogoutRequest struct {
	// Proved is set where the app holds an ID token of this very session. Anybody can make a link
	// without one, so the user is asked first.
	Proved bool
	// Then is where the user goes afterwards, or empty.
	Then string
}

// ReadLogoutRequest reads a request for RP-initiated logout. The actor has no session where nobody is logged in.
func (s *Service) ReadLogoutRequest(ctx context.Context, a access.Actor, params url.Values) (l LogoutRequest, err error) {
	if err := apps.Single(params); err != nil {
		return l, err
	}
	if err := s.limitStranger(ctx, a); err != nil {
		return l, err
	}
	var hint ports.IDClaims
	if token := params.Get("id_token_hint"); token != "" {
		// A token of a retired key proves nothing, but must not keep its user from logging out.
		if hint, err = s.tokens.ReadID(ctx, token, a.Realm, s.clock.Now()); err != nil && !errors.Is(err, fault.ErrUnauthorized) {
			return l, err
		}
	}
	clientID, then := cmp.Or(params.Get("client_id"), hint.ClientID), params.Get("post_logout_redirect_uri")
	if hint.ClientID != "" && hint.ClientID != clientID {
		return l, errTwoApps
	}
	if l.Proved = a.Session.ID != "" && hint.SessionID == a.Session.ID; then == "" || clientID == "" {
		return l, nil
	}
	app, err := s.known(ctx, a.Realm, clientID)
	if err != nil {
		return l, fault.Replace(err, apps.ErrUnknownApp)
	}
	if !app.LeavesTo(then, a.Realm) {
		return l, apps.ErrBadLogoutRedirect
	}
	// Without a token, any site could register itself and have Foyer redirect to it.
	if app.SelfRegistered() && (hint.ClientID == "" || hint.UserID != a.User.ID) {
		return l, nil
	}
	state := url.Values{}
	if params.Get("state") != "" {
		state.Set("state", params.Get("state"))
	}
	l.Then = apps.Answer(then, state)
	return l, nil
}
