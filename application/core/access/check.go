package access

import (
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

var errNotMember = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "You no longer belong to this organization.")

// Verdict is the result of the check.
type Verdict struct {
	Actor
	Permissions []membership.Permission
	Limits      map[string]int64
	Features    []string
	// Wholesale is set for a customer.
	Wholesale *wholesale.Application
	// ThirdParty names the app that acts for the user, where that is not the host's own. The actor then has no session.
	ThirdParty string
}

// Question is what the host app asks beyond who is calling.
type Question struct {
	// Permissions must all hold.
	Permissions []membership.Permission
	// Features must all be in the organization's plan.
	Features []string
	// OrgID is another of the user's organizations to ask about, or empty.
	OrgID string
	// Audience is the resource server that is asking. A third party's token is accepted only if it is set.
	Audience string
	// ByBackend is set if the request is authenticated as the host's backend, and so does not come from the third party.
	ByBackend bool
}

func (q Question) met(held []membership.Permission, features []string) error {
	for _, p := range q.Permissions {
		if p != AnyMember && !slices.Contains(held, p) {
			return membership.ErrForbidden
		}
	}
	return billing.NeedFeatures(features, q.Features)
}

// ForCheck returns a Caller for one request that reads from the cache, after confirming that the cache is current.
func (g *Gate) ForCheck() Caller { return Caller{reads: g.store.CachedReads()} }

func (g *Gate) reads(c Caller) store.LiveReads {
	if c.reads != nil {
		return c.reads
	}
	return g.store.Live()
}

// Check authenticates and authorizes a request to the host app.
func (g *Gate) Check(ctx context.Context, c Caller, cred Credential, q Question) (Verdict, error) {
	if q.Audience != "" && cred.Token != "" {
		claims, err := g.appTokens.VerifyAccess(ctx, cred.Token, c.Realm, g.clock.Now())
		if err == nil && apps.SameResource(claims.App.Resource, q.Audience) {
			return g.checkThirdParty(ctx, c, claims, q)
		}
		if err != nil && !errors.Is(err, fault.ErrUnauthorized) {
			return Verdict{}, err
		}
	}
	a, err := g.identifyIn(ctx, c, cred, q.OrgID)
	if err != nil {
		return Verdict{}, err
	}
	return g.judge(ctx, Verdict{Actor: a}, q)
}

func (g *Gate) judge(ctx context.Context, v Verdict, q Question) (Verdict, error) {
	a, c := v.Actor, v.Caller
	switch {
	case a.Org != nil:
		if err := g.Admits(ctx, a, *a.Org); err != nil {
			return Verdict{}, err
		}
		plan, err := g.planOf(ctx, g.reads(c), a.Org.Plan)
		if err != nil {
			return Verdict{}, err
		}
		v.Permissions, v.Limits, v.Features = g.roles.In(c.Realm.ID).Permissions(a.Org.Role), plan.Limits, plan.Features
	case a.OrgID != "":
		return Verdict{}, errNotMember
	default:
		if err := g.AdmitsAlone(a); err != nil {
			return Verdict{}, err
		}
	}
	if v.ThirdParty != "" {
		v.Permissions = a.App.Scopes.Within(v.Permissions).Permissions()
	}
	if err := q.met(v.Permissions, v.Features); err != nil {
		return Verdict{}, err
	}
	if !c.Realm.IsPlatform() {
		application, err := TradeTerms(ctx, g.site, g.reads(c), a.User)
		if err != nil {
			return Verdict{}, err
		}
		v.Wholesale = &application
	}
	return v, nil
}
