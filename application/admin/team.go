package admin

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// ManagedOrg is one organization as the host manages it.
type ManagedOrg struct {
	// Org is a snapshot from when Manage was called.
	Org access.Org
	// Realm is the one that its members are in.
	Realm realm.Realm
	c     Console
	host  members.Host
}

// Manage opens an organization. With realmSlug, it opens one of that organization's business customers.
func (c Console) Manage(ctx context.Context, realmSlug, id string) (ManagedOrg, error) {
	in, err := c.realm(ctx, realmSlug)
	if err != nil {
		return ManagedOrg{}, err
	}
	t, err := c.s.store.Tenants().ByID(ctx, in.ID, id)
	return ManagedOrg{
		Org: c.s.gate.View(store.UserOrg{Tenant: t}), Realm: in, c: c, host: c.s.members.AsHost(in, c.by),
	}, fault.Replace(err, tenant.ErrNotFound)
}

// CreateOrg creates an organization for an owner.
func (c Console) CreateOrg(ctx context.Context, realmSlug string, n members.NewOrg) (access.Org, error) {
	in, err := c.realm(ctx, realmSlug)
	if err != nil {
		return access.Org{}, err
	}
	t, err := c.s.members.AsHost(in, c.by).Create(ctx, c.attempt, n)
	return c.s.gate.View(store.UserOrg{Tenant: t}), err
}

// Update changes the details and what the host has attached.
func (m ManagedOrg) Update(ctx context.Context, d members.Details, attached metadata.Change) (access.Org, error) {
	if err := m.host.Update(ctx, m.Org.ID, d, attached); err != nil {
		return m.Org, err
	}
	updated, err := m.c.Manage(ctx, m.Realm.Slug, m.Org.ID)
	return updated.Org, err
}

// Delete removes the organization and cancels its subscription.
func (m ManagedOrg) Delete(ctx context.Context) error { return m.host.Delete(ctx, m.Org.ID) }

// Members lists the members.
func (m ManagedOrg) Members(ctx context.Context, p page.Request) (page.Of[store.Member], error) {
	return m.c.s.members.MembersOf(ctx, m.Org.Tenant, p)
}

// SetMember gives a user a role, and adds them where they are no member.
func (m ManagedOrg) SetMember(ctx context.Context, userID, role string) (store.Member, error) {
	return m.host.SetMember(ctx, m.Org.ID, userID, role)
}

// SetMemberByEmail is SetMember for somebody who knows only the address.
func (m ManagedOrg) SetMemberByEmail(ctx context.Context, rawEmail, role string) (store.Member, error) {
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return store.Member{}, err
	}
	u, err := m.c.s.store.Users().ByEmail(ctx, m.Realm.ID, email)
	if err == nil && u.Unproved() {
		err = user.ErrNotFound
	}
	if err != nil {
		return store.Member{}, fault.Replace(err, fault.Invalid("email", "No verified account has that address. Send an invitation instead."))
	}
	return m.SetMember(ctx, u.ID, role)
}

// RemoveMember takes a member out, unless they are the last owner.
func (m ManagedOrg) RemoveMember(ctx context.Context, userID string) error {
	return m.host.RemoveMember(ctx, m.Org.ID, userID)
}

// GiveSeat gives a member the seat of another.
func (m ManagedOrg) GiveSeat(ctx context.Context, userID, fromID string) error {
	return m.host.GiveSeat(ctx, m.Org.ID, userID, fromID)
}

// Invites lists the unaccepted invitations, the newest first.
func (m ManagedOrg) Invites(ctx context.Context, p page.Request) (page.Of[invite.Invite], error) {
	return m.c.s.store.Invites().Unaccepted(ctx, m.Org.ID, p)
}

// Invite offers a role to an address, in the host's name.
func (m ManagedOrg) Invite(ctx context.Context, email, role string) (invite.Invite, error) {
	return m.host.Invite(ctx, m.c.attempt, m.Org.ID, email, role)
}

// Resend emails an invitation again, with a new link.
func (m ManagedOrg) Resend(ctx context.Context, id string) (invite.Invite, error) {
	return m.host.Resend(ctx, m.Org.ID, id)
}

// Revoke withdraws an invitation.
func (m ManagedOrg) Revoke(ctx context.Context, id string) error {
	return m.host.Revoke(ctx, m.Org.ID, id)
}

// Onboarding reads the organization's first steps.
func (m ManagedOrg) Onboarding(ctx context.Context) (members.Onboarding, error) {
	progress, err := m.c.s.store.Onboarding().Of(ctx, m.Org.ID)
	return members.Onboarding{Progress: progress, Required: m.c.s.steps}, err
}

// CompleteStep ticks off a step. Doing so twice changes nothing.
func (m ManagedOrg) CompleteStep(ctx context.Context, step string) (members.Onboarding, error) {
	if err := m.host.CompleteStep(ctx, m.Org.ID, step); err != nil {
		return members.Onboarding{}, err
	}
	return m.Onboarding(ctx)
}

// Keys lists the organization's keys, the newest first.
func (m ManagedOrg) Keys(ctx context.Context, p page.Request) (page.Of[keys.Listed], error) {
	return m.c.s.keys.OfOrg(ctx, m.Org.ID, p)
}

// DeleteKey ends one of them, such as one that has leaked.
func (m ManagedOrg) DeleteKey(ctx context.Context, id string) error {
	return m.c.s.store.Tx(ctx, func(tx store.Repos) error { return m.c.s.keys.Delete(ctx, tx, m.c.by, m.Org.ID, id) })
}
