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

// ManagedOrg is one organization in the hands of the host.
type ManagedOrg struct {
	// Org is as it was when the team was opened.
	Org access.Org
	// Realm is the one that its members are in.
	Realm realm.Realm
	c     Console
	host  members.Host
}

// Manage opens an organization, or a business among the customers of the one with a slug.
func (c Console) Manage(ctx context.Context, realmSlug, id string) (ManagedOrg, error) {
	in, err := c.realm(ctx, realmSlug)
	if err != nil {
		return ManagedOrg{}, err
	}
	t, err := c.s.store.Tenants().ByID(ctx, in.ID, id)
	return ManagedOrg{Org: c.s.gate.View(store.UserOrg{Tenant: t}), Realm: in, c: c, host: c.s.members.AsHost(in, c.by)}, fault.Replace(err, tenant.ErrNotFound)
}

// CreateOrg founds an organization for an owner.
func (c Console) CreateOrg(ctx context.Context, realmSlug string, n members.NewOrg) (access.Org, error) {
	in, err := c.realm(ctx, realmSlug)
	if err != nil {
		return access.Org{}, err
	}
	t, err := c.s.members.AsHost(in, c.by).Create(ctx, c.attempt, n)
	return c.s.gate.View(store.UserOrg{Tenant: t}), err
}

// Update changes the details and what the host has attached.
func (t ManagedOrg) Update(ctx context.Context, d members.Details, attached metadata.Change) (access.Org, error) {
	if err := t.host.Update(ctx, t.Org.ID, d, attached); err != nil {
		return t.Org, err
	}
	updated, err := t.c.Manage(ctx, t.Realm.Slug, t.Org.ID)
	return updated.Org, err
}

// Delete removes the organization and cancels its subscription.
func (t ManagedOrg) Delete(ctx context.Context) error { return t.host.Delete(ctx, t.Org.ID) }

// Members lists the members.
func (t ManagedOrg) Members(ctx context.Context, p page.Request) (page.Of[store.Member], error) {
	return t.c.s.members.MembersOf(ctx, t.Org.Tenant, p)
}

// SetMember gives a user a role, and adds them where they are no member.
func (t ManagedOrg) SetMember(ctx context.Context, userID, role string) (store.Member, error) {
	return t.host.SetMember(ctx, t.Org.ID, userID, role)
}

// SetMemberByEmail is SetMember for somebody who knows only the address.
func (t ManagedOrg) SetMemberByEmail(ctx context.Context, rawEmail, role string) (store.Member, error) {
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return store.Member{}, err
	}
	u, err := t.c.s.store.Users().ByEmail(ctx, t.Realm.ID, email)
	if err == nil && u.Unproved() {
		err = user.ErrNotFound
	}
	if err != nil {
		return store.Member{}, fault.Replace(err, fault.Invalid("email", "No verified account has that address. Send an invitation instead."))
	}
	return t.SetMember(ctx, u.ID, role)
}

// RemoveMember takes a member out, unless they are the last owner.
func (t ManagedOrg) RemoveMember(ctx context.Context, userID string) error {
	return t.host.RemoveMember(ctx, t.Org.ID, userID)
}

// GiveSeat gives a member the seat of another.
func (t ManagedOrg) GiveSeat(ctx context.Context, userID, fromID string) error {
	return t.host.GiveSeat(ctx, t.Org.ID, userID, fromID)
}

// Invites lists the unaccepted invitations, the newest first.
func (t ManagedOrg) Invites(ctx context.Context, p page.Request) (page.Of[invite.Invite], error) {
	return t.c.s.store.Invites().Unaccepted(ctx, t.Org.ID, p)
}

// Invite offers a role to an address, in the host's name.
func (t ManagedOrg) Invite(ctx context.Context, email, role string) (invite.Invite, error) {
	return t.host.Invite(ctx, t.c.attempt, t.Org.ID, email, role)
}

// Resend mails an invitation again, with a new link.
func (t ManagedOrg) Resend(ctx context.Context, id string) (invite.Invite, error) {
	return t.host.Resend(ctx, t.Org.ID, id)
}

// Revoke withdraws an invitation.
func (t ManagedOrg) Revoke(ctx context.Context, id string) error {
	return t.host.Revoke(ctx, t.Org.ID, id)
}

// Onboarding reads the organization's first steps.
func (t ManagedOrg) Onboarding(ctx context.Context) (members.Onboarding, error) {
	progress, err := t.c.s.store.Onboarding().Of(ctx, t.Org.ID)
	return members.Onboarding{Progress: progress, Required: t.c.s.steps}, err
}

// CompleteStep ticks off a step. Doing so twice changes nothing.
func (t ManagedOrg) CompleteStep(ctx context.Context, step string) (members.Onboarding, error) {
	if err := t.host.CompleteStep(ctx, t.Org.ID, step); err != nil {
		return members.Onboarding{}, err
	}
	return t.Onboarding(ctx)
}

// Keys lists the organization's keys, the newest first.
func (t ManagedOrg) Keys(ctx context.Context, p page.Request) (page.Of[keys.Listed], error) {
	return t.c.s.keys.OfOrg(ctx, t.Org.ID, p)
}

// DeleteKey ends one of them, such as one that has leaked.
func (t ManagedOrg) DeleteKey(ctx context.Context, id string) error {
	return t.c.s.store.Tx(ctx, func(tx store.Repos) error { return t.c.s.keys.Delete(ctx, tx, t.c.by, t.Org.ID, id) })
}
