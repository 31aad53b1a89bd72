package apps

import (
	"errors"
	"net/url"
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
)

const (
	// idleLifetime ends a grant that is not refreshed, unless sessions are set to last longer.
	idleLifetime = 30 * 24 * time.Hour
	// maxLifetime ends a grant however often it is refreshed. A first-party grant ends sooner, with its session.
	maxLifetime = 365 * 24 * time.Hour
	// maxAlike bounds the grants of one app on one session, or of one third party from one user.
	maxAlike = 20
)

// ErrReuse reports that a refresh token was used again after it had been rotated.
var ErrReuse = errors.New("a spent refresh token came back")

// Grant is one login of an app. To end one is to delete it.
type Grant struct {
	ID    string
	Realm realm.ID
	AppID string
	// UserID is empty for a machine.
	UserID string
	// SessionID and Epoch tie a first-party grant to its session. A third party's has none, and outlives it.
	SessionID string
	Epoch     int64
	// OrgID is empty for a user who has no organization.
	OrgID    string
	Resource string
	Scopes   Scopes
	// These are as in the session in which the grant was made.
	SignedInAt      time.Time
	SingleFactor    bool
	ConnectionID    string
	ConfinedTo      string
	SpeaksForOwners bool

	// ByDevice marks a grant of the device flow, whose holder is not the client in which the user logged in.
	ByDevice bool

	Salt             string
	Counter          int64
	RotatedAt        time.Time
	EarlierRotations []time.Time
	CreatedAt        time.Time
	ExpiresAt        time.Time
}

// Approve drafts what a logged-in user grants an app. The scopes are those that their role holds.
func Approve(a App, s session.Session, orgID, resource string, scopes Scopes) Grant {
	g := Grant{
		Realm: s.Realm, AppID: a.ID, UserID: s.UserID, Epoch: s.Epoch, OrgID: orgID, Resource: resource, Scopes: scopes,
		SignedInAt: s.CreatedAt, SingleFactor: s.SingleFactor, ConnectionID: s.ConnectionID,
		ConfinedTo: s.ConfinedTo, SpeaksForOwners: s.SpeaksForOwners,
	}
	if a.FirstParty {
		g.SessionID = s.ID
	}
	return g
}

// Begin activates a draft grant.
func (g *Grant) Begin(id, salt string, now time.Time, p session.Policy) {
	g.ID, g.Salt, g.CreatedAt, g.RotatedAt = id, salt, now, now
	g.extend(now, p)
}

func (g *Grant) extend(now time.Time, p session.Policy) {
	g.ExpiresAt = now.Add(min(max(idleLifetime, p.Lifetime), g.CreatedAt.Add(maxLifetime).Sub(now)))
}

// FirstParty reports whether the grant is tied to a session.
func (g Grant) FirstParty() bool { return g.SessionID != "" }

// Alive reports whether the grant has not expired.
func (g Grant) Alive(now time.Time) bool { return now.Before(g.ExpiresAt) }

// Refreshable reports whether the app gets a refresh token. A first party always does, since it ends with the session.
func (g Grant) Refreshable() bool {
	return g.UserID != "" && (g.FirstParty() || g.Scopes.Lasting())
}

// ProvesClient reports whether this grant's refresh token, with the presented counter, comes from the client that opened the
// session.
func (g Grant) ProvesClient(of session.Session, presented int64, now time.Time, p session.Policy) bool {
	return g.SessionID == of.ID && g.Epoch == of.Epoch && !g.ByDevice && g.Alive(now) && g.chain().Honours(presented, now, p.Grace)
}

func (g Grant) chain() session.Chain {
	return session.Chain{Counter: g.Counter, RotatedAt: g.RotatedAt, Earlier: g.EarlierRotations}
}

// Rotate is session.Chain.Advance for a grant, which each rotation extends.
func (g *Grant) Rotate(presented int64, now time.Time, p session.Policy) (rotated bool, err error) {
	chain := g.chain()
	rotated, err = chain.Advance(presented, now, p.Grace)
	switch {
	case errors.Is(err, session.ErrReuse):
		return false, ErrReuse
	case err != nil:
		return false, ErrInvalidGrant
	case rotated:
		g.Counter, g.RotatedAt, g.EarlierRotations = chain.Counter, chain.RotatedAt, chain.Earlier
		g.extend(now, p)
	}
	return rotated, nil
}

// Target refuses a token request for a resource that was not granted. A first-party token is the session's, and is good for all of
// the host's resources.
func (g Grant) Target(o Offer, params url.Values) error {
	resource, err := o.Resource(params)
	switch {
	case err != nil || g.FirstParty():
		return err
	case resource != "" && resource != g.Resource:
		return refusal(errInvalidTarget.Code, "The resource is not that of the authorization request.")
	case g.Resource != "" && !slices.Contains(o.Resources, g.Resource):
		return InvalidGrant("The grant's resource is no longer offered.")
	}
	return nil
}

// Narrow gives the scopes of a refreshed access token, which may be fewer than were granted. Those that Foyer does not know are
// ignored, as in the authorization request.
func (g Grant) Narrow(o Offer, asked Scopes) (Scopes, error) {
	if len(asked) == 0 {
		return g.Scopes, nil
	}
	known := o.Scopes()
	asked = slices.DeleteFunc(slices.Clone(asked), func(scope string) bool { return !known.Has(scope) })
	if len(asked) == 0 || !g.Scopes.Covers(asked) {
		return nil, refusal("invalid_scope", "Ask only for scopes that were granted.")
	}
	return asked, nil
}

// Move takes a first party's grant to an organization, unless that is empty, and reports whether it moved.
func (g *Grant) Move(orgID string) (bool, error) {
	if orgID == "" || orgID == g.OrgID {
		return false, nil
	}
	if !g.FirstParty() {
		return false, InvalidRequest("This grant is bound to its organization. Ask the user for another.")
	}
	g.OrgID = orgID
	return true, nil
}

// Consented reports whether the user has agreed to a draft before.
func Consented(draft Grant, earlier []Grant, now time.Time) bool {
	return slices.ContainsFunc(earlier, func(g Grant) bool {
		return g.Alive(now) && g.OrgID == draft.OrgID && g.Resource == draft.Resource && g.Scopes.Covers(draft.Scopes) &&
			(g.Scopes.Lasting() || !draft.Scopes.Lasting())
	})
}

// Displaced picks the least recently refreshed of a set of similar grants, to make room for a new one.
func Displaced(alike []Grant) (ids []string) {
	alike = slices.SortedStableFunc(slices.Values(alike), func(a, b Grant) int { return a.RotatedAt.Compare(b.RotatedAt) })
	for _, g := range alike[:max(0, len(alike)-maxAlike+1)] {
		ids = append(ids, g.ID)
	}
	return ids
}
