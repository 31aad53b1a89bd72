package members

import (
	"context"
	"fmt"
	"reflect"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Host manages any organization in a realm, for a platform admin or the host's backend. It has an owner's permissions and needs no
// step-up. Seat limits and the last-owner rule still apply.
type Host struct {
	s *Service
	Manager
}

// AsHost returns a Host. The caller must already be authorized.
func (s *Service) AsHost(in realm.Realm, by event.Origin) Host {
	return Host{s, Manager{Realm: in, By: by, Name: in.Name, NoticeName: in.Name, May: Full}}
}

func (h Host) lock(ctx context.Context, tx store.Organizations, orgID string) (access.Org, error) {
	t, err := tx.Tenants().Lock(ctx, h.Realm.ID, orgID)
	return h.s.gate.View(store.UserOrg{Tenant: t, Role: membership.Owner}), fault.Replace(err, tenant.ErrNotFound)
}

func (h Host) change(ctx context.Context, orgID string, change func(store.Repos, access.Org) error) error {
	return h.s.store.Tx(ctx, func(tx store.Repos) error {
		org, err := h.lock(ctx, tx, orgID)
		if err != nil {
			return err
		}
		return change(tx, org)
	})
}

// Update changes an organization's details, external id and metadata.
func (h Host) Update(ctx context.Context, orgID string, d Details, attached metadata.Change) error {
	return h.change(ctx, orgID, func(tx store.Repos, org access.Org) error {
		before, wrong := org.Tenant, fault.Fields{}
		d.write(wrong, &org.Tenant)
		attached.Apply(wrong, &org.ExternalID, &org.Metadata, &org.PrivateMetadata)
		if err := wrong.Err(); err != nil || reflect.DeepEqual(before, org.Tenant) {
			return err
		}
		return h.s.SaveDetails(ctx, tx, h.By, before, org.Tenant)
	})
}

// Delete removes an organization and cancels its subscription.
func (h Host) Delete(ctx context.Context, orgID string) error {
	return h.change(ctx, orgID, func(tx store.Repos, org access.Org) error { return h.s.orgs.Delete(ctx, tx, h.By, org.Tenant) })
}

// SetMember gives a user a role in an organization, open or closed, and adds them where they are no member.
func (h Host) SetMember(ctx context.Context, orgID, userID, rawRole string) (member store.Member, err error) {
	err = h.s.store.Tx(ctx, func(tx store.Repos) error {
		if member.User, err = tx.Users().Lock(ctx, h.Realm.ID, userID); err != nil {
			return fault.Replace(err, user.ErrNotFound)
		}
		org, err := h.lock(ctx, tx, orgID)
		if err != nil {
			return err
		}
		role, err := h.s.roles.Parse(rawRole)
		if err != nil {
			return err
		}
		member, err = h.Assign(ctx, tx, org.Tenant, member.User, role)
		return err
	})
	return member, err
}

// Assign is SetMember for a user and an organization that the caller has locked, in that order.
func (h Host) Assign(
	ctx context.Context, tx store.Repos, t tenant.Tenant, u user.User, role membership.Role,
) (member store.Member, err error) {
	member.User = u
	if member.Membership, err = tx.Memberships().Get(ctx, t.ID, u.ID); fault.Missing(err) {
		member.Membership = membership.Membership{OrgID: t.ID, UserID: u.ID, Role: role, CreatedAt: h.s.clock.Now()}
		return member, h.add(ctx, tx, t, member)
	} else if err != nil {
		return member, err
	}
	err = h.s.ChangeRole(ctx, tx, h.Manager, h.s.gate.View(store.UserOrg{Tenant: t, Role: membership.Owner}), &member, role)
	return member, err
}

// add adds a member, replacing any invitation to their address and using its seat.
func (h Host) add(ctx context.Context, tx store.Repos, org tenant.Tenant, m store.Member) error {
	if m.User.Blocked() {
		return user.ErrDisabled
	}
	offer, err := tx.Invites().ByEmail(ctx, org.ID, m.User.Email)
	if err == nil && offer.Reserved() && m.Membership.Role != membership.Owner {
		err = orgs.NeedAnotherOwner(ctx, tx, offer)
	}
	if err == nil {
		err = tx.Invites().Delete(ctx, org.ID, offer.ID)
	}
	if fault.Replace(err, nil) != nil {
		return err
	}
	if err := h.s.seats.NeedRoom(ctx, tx, org); err != nil {
		return err
	}
	if err := h.s.orgs.AddMember(ctx, tx, h.By, m.Membership, m.User); err != nil || m.Membership.Role != membership.Owner {
		return err
	}
	return h.s.TellOwners(ctx, tx, h.Realm, org, m.User.ID, fmt.Sprintf("%s made %s an owner.", h.NoticeName, m.User.Email))
}

// RemoveMember takes a member out of an organization.
func (h Host) RemoveMember(ctx context.Context, orgID, userID string) error {
	return h.change(ctx, orgID, func(tx store.Repos, org access.Org) error {
		member, err := h.s.Subordinate(ctx, tx, org, userID)
		if err != nil {
			return err
		}
		return h.s.orgs.Expel(ctx, tx, h.By, member.Membership, member.User)
	})
}

// GiveSeat gives a member the seat of another.
func (h Host) GiveSeat(ctx context.Context, orgID, userID, fromID string) error {
	return h.change(ctx, orgID, func(tx store.Repos, org access.Org) error {
		return h.s.seats.Swap(ctx, tx, h.By, org.Tenant, userID, fromID)
	})
}

// Invite sends an invitation in the host's name. It refuses a closed organization, which nobody could join.
func (h Host) Invite(ctx context.Context, attempt *idempotency.Attempt, orgID, rawEmail, rawRole string) (invite.Invite, error) {
	return idempotency.Tx(ctx, h.s.store, attempt, func(tx store.Repos) (invite.Invite, error) {
		org, err := h.lock(ctx, tx, orgID)
		if err != nil {
			return invite.Invite{}, err
		}
		email, err := user.ParseEmail(rawEmail)
		if err != nil {
			return invite.Invite{}, err
		}
		if !org.State.Usable() {
			return invite.Invite{}, tenant.ErrSuspended
		}
		return h.s.Invite(ctx, tx, h.Manager, org, email, rawRole)
	})
}

// Resend emails an invitation again, in the name of the host.
func (h Host) Resend(ctx context.Context, orgID, id string) (offer invite.Invite, err error) {
	err = h.change(ctx, orgID, func(tx store.Repos, org access.Org) error {
		if !org.State.Usable() {
			return tenant.ErrSuspended
		}
		offer, err = h.s.Resend(ctx, tx, h.Manager, org, id)
		return err
	})
	return offer, err
}

// Revoke withdraws an invitation.
func (h Host) Revoke(ctx context.Context, orgID, id string) error {
	return h.change(ctx, orgID, func(tx store.Repos, org access.Org) error { return h.s.Revoke(ctx, tx, h.By, org, id) })
}

// CompleteStep ticks off a step of an organization's onboarding.
func (h Host) CompleteStep(ctx context.Context, orgID, rawStep string) error {
	return h.change(ctx, orgID, func(tx store.Repos, org access.Org) error {
		return h.s.CompleteStep(ctx, tx, h.By, org.Tenant, rawStep)
	})
}

// fromHost names the sender of an invitation that no member sent.
func (s *Service) fromHost(ctx context.Context, repos store.Organizations, i Invitation) (Invitation, error) {
	if i.Inviter = s.site.Name; !i.Org.IsBusiness() {
		return i, nil
	}
	seller, err := repos.Tenants().ByID(ctx, realm.Platform, string(i.Org.Realm))
	i.Inviter = seller.Name
	return i, fault.Replace(err, invite.ErrInvalid)
}
