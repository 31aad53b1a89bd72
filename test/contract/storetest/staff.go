package storetest

import (
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

func (c *contract) TestARemovalIsFoundByAnyOfItsNames() {
	org, other, u := c.addTenant(), c.addTenant(), c.addUser()
	removal := directory.Removal{OrgID: org.ID, UserID: u.ID, Subject: "u-1", Email: u.Email}
	for _, like := range []directory.Removal{{OrgID: org.ID, UserID: u.ID}, {OrgID: org.ID, Subject: "u-1"}, {OrgID: org.ID, Email: u.Email}} {
		c.ok(c.Removals().Add(c.ctx, removal))
		c.ok(c.Removals().Add(c.ctx, removal))
		c.True(must(c.Removals().Has(c.ctx, like)))
		c.False(must(c.Removals().Has(c.ctx, directory.Removal{OrgID: other.ID, UserID: u.ID, Subject: "u-1", Email: u.Email})))
		c.Equal([]directory.Removal{removal}, must(c.Removals().OfUser(c.ctx, u.ID)))
		c.ok(c.Removals().Lift(c.ctx, like))
		c.False(must(c.Removals().Has(c.ctx, removal)))
	}

	c.ok(c.Removals().Add(c.ctx, directory.Removal{OrgID: org.ID, UserID: u.ID, Email: u.Email}))
	c.ok(c.Removals().FreeAddress(c.ctx, org.ID, u.Email))
	c.False(must(c.Removals().Has(c.ctx, directory.Removal{OrgID: org.ID, Email: u.Email})), "an empty field matches nobody")
	c.True(must(c.Removals().Has(c.ctx, removal)))
}

func (c *contract) TestAnOrganizationProposesAnAddressToOneUser() {
	org, first, second := c.addTenant(), c.addUser(), c.addUser()
	moved := directory.Proposal{OrgID: org.ID, UserID: second.ID, Email: "new@example.com"}
	c.ok(c.Proposals().Save(c.ctx, directory.Proposal{OrgID: org.ID, UserID: first.ID, Email: moved.Email}))
	c.ok(c.Proposals().Save(c.ctx, directory.Proposal{OrgID: org.ID, UserID: second.ID, Email: "old@example.com"}))
	c.ok(c.Proposals().Save(c.ctx, moved))
	c.Empty(must(c.Proposals().OfUser(c.ctx, first.ID)))
	c.Equal([]directory.Proposal{moved}, must(c.Proposals().OfUser(c.ctx, second.ID)))

	c.ok(c.Proposals().Settle(c.ctx, second.ID, "old@example.com"))
	c.Equal(moved, must(c.Proposals().ByEmail(c.ctx, org.ID, moved.Email)))
	c.ok(c.Proposals().Settle(c.ctx, second.ID, moved.Email))
	c.missing(errOf(c.Proposals().ByEmail(c.ctx, org.ID, moved.Email)))
}

func (c *contract) TestFormerHoldersAreThoseOfThatVeryAddressWithAPassword() {
	release := func(email user.Email, hash string) user.User {
		return c.addUser(func(u *user.User) { u.Email, u.PasswordHash = email.ReleasedBy(u.ID), hash })
	}
	first, second := release("a@example.com", "hash"), release("a@example.com", "hash")
	release("a@example.com", "")
	release("a@example.com.au", "hash")
	c.Equal([]user.User{second, first}, must(c.Users().FormerHolders(c.ctx, realm.Platform, "a@example.com", 5)))
	c.Equal([]user.User{second}, must(c.Users().FormerHolders(c.ctx, realm.Platform, "a@example.com", 1)))
	c.Empty(must(c.Users().FormerHolders(c.ctx, shop, "a@example.com", 5)))
}
