package access

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports/store"
)

// prove sets Actor.Proved where the request shows a secret of the client that logged in: the session's page cookie, device cookie or
// refresh token, or the refresh token of one of the host's own apps on that session. Host apps and their logs see access tokens, so
// a token without such a secret may make only everyday changes.
func (g *Gate) prove(ctx context.Context, a *Actor) (err error) {
	if a.Session.Impersonated() {
		return nil
	}
	a.Proved = g.PageCookieOf(*a) != "" || a.Session.Client().Knows(a.Client())
	for _, token := range a.Shown.RefreshTokens {
		if !a.Proved && err == nil {
			a.Proved, err = g.refreshes(ctx, token, a.Session)
		}
	}
	return err
}

func (g *Gate) refreshes(ctx context.Context, token string, s session.Session) (bool, error) {
	if _, counter, ok := g.sessionTokens.ReadRefresh(token); ok {
		return g.sessionTokens.GenuineRefresh(token, s) && s.Honours(counter, g.clock.Now(), g.policy), nil
	}
	id, counter, ok := g.appTokens.ReadRefresh(token)
	if !ok {
		return false, nil
	}
	grant, err := g.store.Grants().ByID(ctx, s.Realm, id)
	proves := err == nil && g.appTokens.GenuineRefresh(token, grant) && grant.ProvesClient(s, counter, g.clock.Now(), g.policy)
	return proves, fault.Replace(err, nil)
}

// PageCookieOf returns the page cookie that the actor sent for their session, or "".
func (g *Gate) PageCookieOf(a Actor) string {
	for _, cookie := range a.Shown.Cookies {
		if id, epoch, ok := g.sessionTokens.ReadCookie(cookie, a.Realm.ID); ok && id == a.Session.ID && epoch == a.Session.Epoch {
			return cookie
		}
	}
	return ""
}

// HeldSessions lists the live sessions that the caller's browser holds in its realm, whoever their users are.
func (g *Gate) HeldSessions(ctx context.Context, repos store.Identity, c Caller) ([]session.Session, error) {
	now := g.clock.Now()
	held, err := repos.Sessions().OnDevice(ctx, c.Realm.ID, c.Client().Device, now)
	if err != nil {
		return nil, err
	}
	// After an update a browser looks like a new device, but it still has the cookie.
	for _, claims := range g.readCookies(c.Realm.ID, c.PageCookies) {
		if slices.ContainsFunc(held, func(s session.Session) bool { return s.ID == claims.SessionID }) {
			continue
		}
		live, err := repos.Sessions().Live(ctx, c.Realm.ID, claims.SessionID, "")
		if fault.Replace(err, nil) != nil {
			return nil, err
		}
		if err == nil && live.Session.Alive(now) && live.Session.Epoch == claims.Epoch {
			held = append(held, live.Session)
		}
	}
	return held, nil
}
