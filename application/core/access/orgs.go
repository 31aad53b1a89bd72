package access

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// Current stands for the actor's active organization wherever an id is asked for.
	Current = "current"
	// AnyMember is the permission that every member has.
	AnyMember membership.Permission = ""
)

// View returns a user's organization with its current status and plan.
func (g *Gate) View(m store.UserOrg) Org {
	now := g.clock.Now()
	return Org{Tenant: m.Tenant, Role: m.Role, State: m.Tenant.Status(now), Plan: m.Tenant.Entitlement(now)}
}

// Member finds an organization that the actor belongs to, whatever its status. Non-members get "not found".
func (g *Gate) Member(ctx context.Context, a Actor, id string) (Org, error) {
	return g.member(ctx, g.store, g.store.Tenants().ByID, a, id)
}

// Enter authorizes the actor to read an organization.
func (g *Gate) Enter(ctx context.Context, a Actor, id string, p membership.Permission) (Org, error) {
	org, err := g.Member(ctx, a, id)
	if err != nil {
		return org, err
	}
	return org, g.admit(ctx, g.store.Live(), a, org, p)
}

// LockOrg locks an organization and authorizes the actor to change it. The role is read under the lock, so concurrent changes are
// serialized.
func (g *Gate) LockOrg(ctx context.Context, tx store.Organizations, a Actor, id string, p membership.Permission) (Org, error) {
	org, err := g.member(ctx, tx, tx.Tenants().Lock, a, id)
	if err != nil {
		return org, err
	}
	return org, g.admit(ctx, tx.Live(), a, org, p)
}

// Change runs change in a transaction, with the organization as LockOrg gives it. The actor's user is
// locked too, so that nothing slips in behind their being disabled or logged out.
func (g *Gate) Change(ctx context.Context, a Actor, id string, p membership.Permission, change func(tx store.Repos, org Org) error) error {
	return g.ChangeUser(ctx, a, func(tx store.Repos, _ user.User) error {
		org, err := g.LockOrg(ctx, tx, a, id, p)
		if err != nil {
			return err
		}
		return change(tx, org)
	})
}

type findTenant func(ctx context.Context, in realm.ID, id string) (tenant.Tenant, error)

func (g *Gate) member(ctx context.Context, repos store.Organizations, find findTenant, a Actor, id string) (Org, error) {
	if id == Current {
		id = a.OrgID
	}
	if !a.Session.Sees(id) {
		return Org{}, session.ErrLoginRequired
	}
	t, err := find(ctx, a.Realm.ID, id)
	if err != nil {
		return Org{}, fault.Replace(err, tenant.ErrNotFound)
	}
	m, err := repos.Memberships().Get(ctx, t.ID, a.User.ID)
	if err != nil {
		return Org{}, fault.Replace(err, tenant.ErrNotFound)
	}
	return g.View(store.UserOrg{Tenant: t, Role: m.Role}), a.Session.NeedToActAs(m.Role, t.ID)
}

// EnterBilling is Enter for the billing routes. Billing managers can use them even if the organization is closed, unless its buyer
// has yet to verify their email address.
func (g *Gate) EnterBilling(ctx context.Context, a Actor, id string, p membership.Permission) (Org, error) {
	org, err := g.Member(ctx, a, id)
	if err != nil {
		return org, err
	}
	if g.roles.In(org.Realm).Allows(org.Role, membership.BillingManage) && !org.AwaitingOwner {
		return org, g.permit(a, org, p)
	}
	return org, g.admit(ctx, g.store.Live(), a, org, p)
}

// Admits returns an error if the member may not use the organization now.
func (g *Gate) Admits(ctx context.Context, a Actor, org Org) error {
	return g.admit(ctx, g.reads(a.Caller), a, org, AnyMember)
}

// AdmitsAlone is Admits for an actor who is in no organization.
func (g *Gate) AdmitsAlone(a Actor) error {
	if a.Session.Confined() {
		return session.ErrLoginRequired
	}
	return g.NeedAdminFactor(a)
}

func (g *Gate) admit(ctx context.Context, reads store.LiveReads, a Actor, org Org, p membership.Permission) error {
	if err := a.Session.NeedToActAs(org.Role, org.ID); err != nil {
		return err
	}
	if !org.State.Usable() {
		return tenant.ErrSuspended
	}
	if err := g.needSeat(ctx, reads, org, a.User.ID); err != nil {
		return err
	}
	return g.permit(a, org, p)
}

// needSeat refuses a member who has no seat on the organization's current plan.
func (g *Gate) needSeat(ctx context.Context, reads store.LiveReads, org Org, userID string) error {
	plan, err := g.planOf(ctx, reads, org.Plan)
	seats := org.Subscription.SeatsWithAccess(plan, g.clock.Now())
	if err != nil || seats == billing.Unlimited {
		return err
	}
	has, err := reads.HasSeat(ctx, org.ID, userID, seats)
	if err == nil && !has {
		return billing.ErrNoSeat
	}
	return err
}

func (g *Gate) permit(a Actor, org Org, p membership.Permission) error {
	if err := cmp.Or(g.NeedAdminFactor(a), a.NeedSSO(org)); err != nil {
		return err
	}
	if err := a.NeedSecondFactor(); err != nil && org.RequireMFA {
		return err
	}
	if p != AnyMember && !g.roles.In(org.Realm).Allows(org.Role, p) {
		return membership.ErrForbidden
	}
	return nil
}
