package storetest

import (
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) TestAMembershipIsMadeOnceChangedAndDeleted() {
	org, u := c.addTenant(), c.addUser()
	colleague := c.join(org, c.addUser(), membership.Owner)
	m := membership.Membership{OrgID: org.ID, UserID: u.ID, Role: membership.Owner, CreatedAt: now}
	c.Equal(1, c.winners(func() (bool, error) { return unless(membership.ErrAlreadyMember, c.Memberships().Create(c.ctx, m)) }))

	m.Role = "viewer"
	c.ok(c.Memberships().Update(c.ctx, m))
	c.Equal(m, must(c.Memberships().Get(c.ctx, org.ID, u.ID)))
	c.ok(c.Memberships().Delete(c.ctx, org.ID, u.ID))
	c.missing(c.Memberships().Delete(c.ctx, org.ID, u.ID))
	c.missing(errOf(c.Memberships().Get(c.ctx, org.ID, u.ID)))
	c.Equal(colleague, must(c.Memberships().Get(c.ctx, org.ID, colleague.UserID)))
}

func (c *contract) TestSeatsLeaveOutDeletedOrganizations() {
	u, first, second, deleted := c.addUser(), c.addTenant(), c.addTenant(), c.addTenant()
	c.join(second, u, "viewer")
	c.join(first, u, membership.Owner)
	c.join(deleted, u, membership.Owner)
	c.deleteTenant(deleted)

	c.Equal([]store.UserOrg{{Tenant: first, Role: membership.Owner}, {Tenant: second, Role: "viewer"}},
		must(c.Memberships().OfUser(c.ctx, u.ID)))
}

func (c *contract) TestMembersLeaveOutDeletedUsers() {
	org := c.addTenant()
	var want []store.Member
	for _, role := range []membership.Role{membership.Owner, "viewer", "admin", membership.Owner} {
		u := c.addUser(func(u *user.User) { u.Disabled = role == "viewer" })
		want = append(want, store.Member{Membership: c.join(org, u, role), User: u})
	}
	c.deleteUser(want[3].User)
	c.join(c.addTenant(), want[1].User, membership.Owner)

	c.Equal(want[:3], walk(func(p page.Request) (page.Of[store.Member], error) { return c.Memberships().Members(c.ctx, org.ID, p) }))
	c.Equal(2, must(c.Memberships().Count(c.ctx, org.ID)), "a disabled member takes no seat")
	c.Equal([]user.User{want[0].User, want[2].User}, must(c.Memberships().WithRoles(c.ctx, org.ID, "admin", membership.Owner)))
	c.Empty(must(c.Memberships().WithRoles(c.ctx, org.ID)))
}

func (c *contract) TestAnInviteIsFoundOnlyWithinItsOrganizationAndRealm() {
	org, other := c.addTenant(), c.addTenant()
	i := c.addInvite(org, c.addUser())
	c.Equal(i, must(c.Invites().ByID(c.ctx, org.ID, i.ID)))
	c.Equal(i, must(c.Invites().ByEmail(c.ctx, org.ID, i.Email)))
	c.missing(errOf(c.Invites().ByID(c.ctx, other.ID, i.ID)))
	c.missing(errOf(c.Invites().ByDigest(c.ctx, shop, i.Digest)))
	c.missing(c.Invites().Delete(c.ctx, other.ID, i.ID))

	c.ok(c.Invites().Delete(c.ctx, org.ID, i.ID))
	c.missing(errOf(c.Invites().ByDigest(c.ctx, i.Realm, i.Digest)))
}

func (c *contract) TestAnAddressHasOneUnacceptedInvite() {
	org := c.addTenant()
	first := c.addInvite(org, user.User{})
	second := first
	second.ID, second.Digest = newID(), newID()
	c.ErrorIs(c.Invites().Create(c.ctx, second), invite.ErrAlreadyInvited)

	first.AcceptedAt = now
	c.ok(c.Invites().Update(c.ctx, first))
	c.Equal(first, must(c.Invites().ByDigest(c.ctx, first.Realm, first.Digest)))
	c.missing(errOf(c.Invites().ByEmail(c.ctx, org.ID, first.Email)))
	c.ok(c.Invites().Create(c.ctx, second))
}

func (c *contract) TestUnacceptedInvitesAreListedCountedAndWithdrawnBySender() {
	org, sender := c.addTenant(), c.addUser()
	open := c.addInvite(org, sender, func(i *invite.Invite) { i.Role = "viewer" })
	expired := c.addInvite(org, sender, func(i *invite.Invite) { i.ExpiresAt = now })
	accepted := c.addInvite(org, sender, func(i *invite.Invite) { i.AcceptedAt = now })
	others, elsewhere := c.addInvite(org, c.addUser()), c.addInvite(c.addTenant(), sender)
	unaccepted := func() []invite.Invite {
		return walk(func(p page.Request) (page.Of[invite.Invite], error) { return c.Invites().Unaccepted(c.ctx, org.ID, p) })
	}
	c.Equal([]invite.Invite{others, expired, open}, unaccepted())
	c.Equal(2, must(c.Invites().CountOpen(c.ctx, org.ID, now)))
	c.Equal([]invite.Invite{open, expired, elsewhere}, must(c.Invites().SentBy(c.ctx, sender.ID)))

	c.ok(c.Invites().DeleteFrom(c.ctx, org.ID, sender.ID, "viewer"))
	c.Equal([]invite.Invite{others, open}, unaccepted())
	c.ok(c.Invites().DeleteFrom(c.ctx, org.ID, sender.ID))
	c.Equal([]invite.Invite{others}, unaccepted())
	c.Equal(accepted, must(c.Invites().ByID(c.ctx, org.ID, accepted.ID)))
	c.Equal(elsewhere, must(c.Invites().ByID(c.ctx, elsewhere.OrgID, elsewhere.ID)))
}

func (c *contract) TestAnAddressIsOfferedOnlyWhatIsOpenInAPresentOrganization() {
	sender, gone := c.addUser(), c.addTenant()
	to := func(i *invite.Invite) { i.Email = "invited@example.com" }
	older, newer := c.addInvite(c.addTenant(), sender, to), c.addInvite(c.addTenant(), sender, to)
	c.addInvite(c.addTenant(), sender, to, func(i *invite.Invite) { i.ExpiresAt = now })
	c.addInvite(c.addTenant(), sender, to, func(i *invite.Invite) { i.AcceptedAt = now })
	c.addInvite(c.addTenant(func(t *tenant.Tenant) { t.Realm = shop }), sender, to)
	c.addInvite(gone, sender, to)
	c.deleteTenant(gone)
	c.Equal([]invite.Invite{newer, older}, walk(func(p page.Request) (page.Of[invite.Invite], error) {
		return c.Invites().OpenTo(c.ctx, realm.Platform, older.Email, now, p)
	}))
}

func (c *contract) TestTheOffersOfARoleLeaveOutKeptSeats() {
	org, sender := c.addTenant(), c.addUser()
	asOwner := func(i *invite.Invite) { i.Role = membership.Owner }
	offers := []invite.Invite{c.addInvite(org, sender, asOwner), c.addInvite(c.addTenant(), sender, asOwner)}
	c.addInvite(org, sender)
	c.addInvite(org, user.User{}, asOwner)
	c.Equal(offers, walk(func(p page.Request) (page.Of[invite.Invite], error) {
		return c.Invites().Offering(c.ctx, membership.Owner, p)
	}))
}

func (c *contract) TestSeatsGoToOwnersAndThenByJoiningUnlessSwapped() {
	org, older, first, off, owner := c.addTenant(), c.addUser(), c.addUser(), c.addUser(), c.addUser()
	c.join(org, first, "viewer")
	c.join(org, off, "viewer")
	c.ok(c.Memberships().CreateAll(c.ctx, []membership.Membership{{OrgID: org.ID, UserID: older.ID, Role: "viewer", CreatedAt: now}}))
	c.join(org, owner, membership.Owner)
	for _, u := range []user.User{older, first, off, owner} {
		u.Disabled = u.ID == off.ID
		c.ok(c.Users().Update(c.ctx, u))
	}
	seated := func(seats int64) (ids []string) {
		for _, m := range must(c.Memberships().Seated(c.ctx, org.ID, seats)) {
			ids = append(ids, m.User.ID)
			c.True(must(c.Live().HasSeat(c.ctx, org.ID, m.User.ID, seats)))
		}
		return ids
	}
	c.Equal([]string{owner.ID, first.ID, older.ID}, seated(9))
	c.False(must(c.Live().HasSeat(c.ctx, org.ID, older.ID, 2)))

	c.True(must(c.Memberships().SwapSeats(c.ctx, org.ID, older.ID, first.ID)))
	c.False(must(c.Memberships().SwapSeats(c.ctx, org.ID, older.ID, first.ID)))
	c.Equal([]string{owner.ID, older.ID}, seated(2))
	c.ok(c.Memberships().MoveToBack(c.ctx, org.ID, older.ID))
	c.Equal([]string{owner.ID, first.ID}, seated(2))
}
