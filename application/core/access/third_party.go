package access

import (
	"context"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

var errOtherOrg = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "This app was given access to another organization.")

// CheckClaims is Check for the claims of an app's token, issued or about to be, whatever its audience.
func (g *Gate) CheckClaims(ctx context.Context, c Caller, claims ports.Claims) (Verdict, error) {
	if c.RealmClosed {
		return Verdict{}, tenant.ErrSuspended
	}
	if claims.SessionID == "" {
		return g.checkThirdParty(ctx, c, claims, Question{})
	}
	a, err := g.live(ctx, c, claims)
	if err != nil {
		return Verdict{}, err
	}
	return g.judge(ctx, Verdict{Actor: a}, Question{})
}

// checkThirdParty is the only place that accepts a third party's token, so such a token opens none of Foyer's own routes.
func (g *Gate) checkThirdParty(ctx context.Context, c Caller, claims ports.Claims, q Question) (Verdict, error) {
	live, err := g.reads(c).Grant(ctx, c.Realm.ID, claims.App.GrantID)
	if err != nil {
		return Verdict{}, fault.Replace(err, fault.ErrUnauthorized)
	}
	if !g.clock.Now().Before(live.ExpiresAt) || live.User.Blocked() {
		return Verdict{}, fault.ErrUnauthorized
	}
	if q.OrgID != "" && q.OrgID != live.OrgID {
		return Verdict{}, errOtherOrg
	}
	// The app can call the check itself, and the consent page does not mention these fields.
	live.User.Phone, live.User.ContactChannels = "", nil
	if !q.ByBackend {
		org := &live.Org.Tenant
		live.User.ExternalID, live.User.Metadata, org.ExternalID, org.Metadata, org.StorageName = "", "", "", "", ""
	}
	a := Actor{Caller: c, User: live.User, OrgID: live.OrgID, Until: claims.Until, App: claims.App, Session: session.Session{
		SingleFactor: live.SingleFactor, ConnectionID: live.ConnectionID, ConfinedTo: live.ConfinedTo, SpeaksForOwners: live.SpeaksForOwners,
	}}
	if live.Org.Role != "" {
		a.Org = new(g.View(live.Org))
	}
	return g.judge(ctx, Verdict{Actor: a, ThirdParty: live.AppName}, q)
}
