package access

import (
	"context"

	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// KeyVerdict is the result of the check for an organization key or a machine app.
type KeyVerdict struct {
	ID, Name string
	// Org is nil for a machine app, which belongs to the host.
	Org         *Org
	Permissions []membership.Permission
	Limits      map[string]int64
	Features    []string
}

// CheckKey is Check for an organization key or a machine app's token. For any other credential isKey is false; call Check instead.
func (g *Gate) CheckKey(ctx context.Context, c Caller, token string, q Question) (v KeyVerdict, isKey bool, err error) {
	if apikey.IsOrgKey(token) {
		v, err = g.orgKey(ctx, c, token)
	} else {
		claims, unread := g.appTokens.VerifyAccess(ctx, token, c.Realm, g.clock.Now())
		if ofMachine := unread == nil && claims.UserID == ""; !ofMachine {
			return v, false, nil
		}
		v, err = g.machine(ctx, c, claims.App, q.Audience)
	}
	if err != nil {
		return KeyVerdict{}, true, err
	}
	if q.OrgID != "" && (v.Org == nil || v.Org.ID != q.OrgID) {
		return KeyVerdict{}, true, errOtherOrgsKey
	}
	return v, true, q.met(v.Permissions, v.Features)
}

var errOtherOrgsKey = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "This key does not belong to that organization.")

func (g *Gate) orgKey(ctx context.Context, c Caller, secret string) (KeyVerdict, error) {
	live, err := g.Key(ctx, c, secret)
	if err != nil {
		return KeyVerdict{}, err
	}
	org := g.View(store.UserOrg{Tenant: live.Tenant})
	if !org.State.Usable() {
		return KeyVerdict{}, tenant.ErrSuspended
	}
	plan, err := g.planOf(ctx, g.reads(c), org.Plan)
	if err != nil {
		return KeyVerdict{}, err
	}
	v := KeyVerdict{ID: live.Key.ID, Name: live.Key.Name, Org: &org, Limits: plan.Limits, Features: plan.Features}
	// Drop permissions that have since been removed from the roles table.
	for _, p := range live.Key.Permissions {
		if g.roles.In(c.Realm.ID).Allows(membership.Owner, p) {
			v.Permissions = append(v.Permissions, p)
		}
	}
	return v, nil
}

// machine accepts a token only if its resource matches the audience, or both are empty.
func (g *Gate) machine(ctx context.Context, c Caller, claims ports.AppClaims, audience string) (KeyVerdict, error) {
	if claims.Resource != audience && !apps.SameResource(claims.Resource, audience) {
		return KeyVerdict{}, fault.ErrUnauthorized
	}
	app, err := g.reads(c).Machine(ctx, c.Realm.ID, claims.GrantID)
	return KeyVerdict{ID: app.ClientID, Name: app.Name, Permissions: claims.Scopes.Permissions()}, fault.Replace(err, fault.ErrUnauthorized)
}
