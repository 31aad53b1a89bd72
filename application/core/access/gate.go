package access

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync/atomic"

	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Gate authorizes each request against the current session, user, membership and organization.
type Gate struct {
	store         store.Store
	limits        *ratelimit.Limits
	accessTokens  ports.AccessTokens
	sessionTokens ports.SessionTokens
	appTokens     ports.AppTokens
	clock         ports.Clock
	site          site.Site
	policy        session.Policy
	roles         membership.Roles
	// onSale holds the plans of this process's settings.
	onSale   billing.Catalog
	settings session.Settings

	knownPlans atomic.Pointer[billing.Catalog]
}

// NewGate returns a Gate.
func NewGate(
	store store.Store, limits *ratelimit.Limits, accessTokens ports.AccessTokens, sessionTokens ports.SessionTokens, appTokens ports.AppTokens,
	clock ports.Clock, site site.Site, policy session.Policy, roles membership.Roles, onSale billing.Catalog, settings session.Settings,
) *Gate {
	return &Gate{
		store: store, limits: limits, accessTokens: accessTokens, sessionTokens: sessionTokens, appTokens: appTokens, clock: clock, site: site,
		policy: policy, roles: roles, onSale: onSale, settings: settings,
	}
}

// Authenticate finds the actor for a credential, applies their rate limit and sets Actor.Proved.
func (g *Gate) Authenticate(ctx context.Context, c Caller, cred Credential) (Actor, error) {
	a, err := g.Identify(ctx, c, cred)
	if err != nil {
		return a, err
	}
	if err := g.limits.Call(ctx, a.User.ID); err != nil {
		return a, err
	}
	err = g.prove(ctx, &a)
	return a, err
}

// Identify is Authenticate without the rate limit or the proof, for the check and logout.
func (g *Gate) Identify(ctx context.Context, c Caller, cred Credential) (Actor, error) {
	return g.identifyIn(ctx, c, cred, "")
}

// identifyIn is Identify, except that a non-empty orgID overrides the credential's organization.
func (g *Gate) identifyIn(ctx context.Context, c Caller, cred Credential, orgID string) (Actor, error) {
	if cred.Token != "" {
		claims, err := g.accessTokens.Verify(ctx, cred.Token, c.Realm.ID, g.clock.Now())
		if err != nil {
			return Actor{}, err
		}
		claims.OrgID = cmp.Or(orgID, claims.OrgID)
		return g.actor(ctx, c, cred, claims)
	}
	for _, claims := range g.readCookies(c.Realm.ID, cred.Cookies) {
		claims.OrgID = orgID
		if a, err := g.actor(ctx, c, cred, claims); !errors.Is(err, fault.ErrUnauthorized) {
			return a, err
		}
	}
	return Actor{}, fault.ErrUnauthorized
}

// actor calls live, and records that the session was used.
func (g *Gate) actor(ctx context.Context, c Caller, cred Credential, claims ports.Claims) (Actor, error) {
	a, err := g.live(ctx, c, claims)
	if err != nil {
		return Actor{}, err
	}
	a.Shown = cred
	if used := a.Session; used.Use(g.clock.Now(), g.policy, a.ByCookie()) {
		// Ignore a failure: the next request writes it again.
		_ = g.store.Sessions().Touch(ctx, used)
	}
	return a, nil
}

func (g *Gate) live(ctx context.Context, c Caller, claims ports.Claims) (Actor, error) {
	live, err := g.reads(c).Session(ctx, c.Realm.ID, claims.App.GrantID, claims.SessionID, claims.OrgID)
	if err != nil {
		return Actor{}, fault.Replace(err, fault.ErrUnauthorized)
	}
	if !g.Alive(live.Session) || live.Session.Epoch != claims.Epoch || live.User.Blocked() {
		return Actor{}, fault.ErrUnauthorized
	}
	a := Actor{
		Caller: c, Session: live.Session, User: live.User, OrgID: cmp.Or(claims.OrgID, live.Session.OrgID), Until: claims.Until, App: claims.App,
	}
	if live.Org.Role != "" {
		a.Org = new(g.View(live.Org))
	} else if claims.App.GrantID != "" {
		// The session may still name an organization that the user has left. Ignore that if the app's token names none.
		a.OrgID = claims.OrgID
	}
	return a, nil
}

// Alive reports whether a session has not ended and the current settings still allow it.
func (g *Gate) Alive(s session.Session) bool { return s.Alive(g.clock.Now()) && g.settings.Uphold(s) }

// SessionsOf lists a user's live sessions, the oldest first.
func (g *Gate) SessionsOf(ctx context.Context, userID string) ([]session.Session, error) {
	all, err := g.store.Sessions().Alive(ctx, userID, g.clock.Now())
	return slices.DeleteFunc(all, func(s session.Session) bool { return !g.settings.Uphold(s) }), err
}

// readCookies returns the claims of the validly signed cookies, newest session first.
func (g *Gate) readCookies(in realm.ID, cookies []string) (genuine []ports.Claims) {
	for _, cookie := range cookies {
		if id, epoch, ok := g.sessionTokens.ReadCookie(cookie, in); ok {
			genuine = append(genuine, ports.Claims{SessionID: id, Epoch: epoch})
		}
	}
	slices.SortFunc(genuine, func(a, b ports.Claims) int { return cmp.Compare(b.SessionID, a.SessionID) })
	return genuine
}

// LockUser reads the actor's user for a change. It refuses an actor whose session ended or was
// re-keyed while the request was under way, so that nothing slips in behind a password reset.
func (g *Gate) LockUser(ctx context.Context, tx store.Identity, a Actor) (user.User, error) {
	u, err := tx.Users().Lock(ctx, a.Realm.ID, a.User.ID)
	if err != nil {
		return u, fault.Replace(err, fault.ErrUnauthorized)
	}
	live, err := tx.Live().Session(ctx, a.Realm.ID, a.App.GrantID, a.Session.ID, "")
	if err != nil {
		return u, fault.Replace(err, fault.ErrUnauthorized)
	}
	if u.Blocked() || !live.Session.Alive(g.clock.Now()) || live.Session.Epoch != a.Session.Epoch {
		return u, fault.ErrUnauthorized
	}
	return u, nil
}

// ChangeUser runs change in a transaction, with the actor's user as LockUser gives it.
func (g *Gate) ChangeUser(ctx context.Context, a Actor, change func(tx store.Repos, u user.User) error) error {
	return g.store.Tx(ctx, func(tx store.Repos) error {
		u, err := g.LockUser(ctx, tx, a)
		if err != nil {
			return err
		}
		return change(tx, u)
	})
}
