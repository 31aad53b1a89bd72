package storetest

import (
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
)

func (c *contract) TestUsersAndOrganizationsAreFoundByHowTheyBegin() {
	named := func(email user.Email, first, last string) user.User {
		return c.addUser(func(u *user.User) { u.Email, u.FirstName, u.LastName = email, first, last })
	}
	a, b := named("one@acme.example", "Élan", "de Test"), named("two_2@other.example", "", "")
	c.deleteUser(named("one@acme.test", "Élan", "Test"))
	for term, want := range map[string][]user.User{
		"ONE@": {a}, "acme.": {a}, "@other": {b}, "éLAN DE": {a}, "test": {a}, a.ID: {a}, b.ExternalID: {b}, "two_": {b}, "tw_": nil,
		"%": nil, "lan": nil,
	} {
		c.Equal(want, must(c.Support().FindUsers(c.ctx, term, 5)), term)
	}
	c.Len(must(c.Support().FindUsers(c.ctx, "o", 1)), 1)

	t := c.addTenant(func(t *tenant.Tenant) { t.Name = "The Rocket Shop" })
	c.deleteTenant(c.addTenant(func(t *tenant.Tenant) { t.Name = "The Rocket Shop" }))
	for _, term := range []string{"the r", "ROCKET", t.ID, t.Slug, t.ExternalID, t.Subscription.CustomerID, t.Subscription.ProviderID} {
		c.Equal([]tenant.Tenant{t}, must(c.Support().FindTenants(c.ctx, term, 5)), term)
	}
}

func (c *contract) TestAnOrganizationsExternalIDIsUniqueInItsRealm() {
	first, second := c.addTenant(), c.addTenant()
	second.ExternalID = first.ExternalID
	c.ErrorIs(c.Tenants().Update(c.ctx, second), metadata.ErrExternalIDTaken)
	c.addTenant(func(t *tenant.Tenant) { t.Realm, t.ExternalID = shop, first.ExternalID })
	c.deleteTenant(first)
	c.ok(c.Tenants().Update(c.ctx, second))
}

func (c *contract) TestFiguresAreKeptAndReplaced() {
	for _, figures := range []string{"", "first", "second"} {
		if figures != "" {
			c.ok(c.Support().KeepFigures(c.ctx, figures))
		}
		c.Equal(figures, must(c.Support().Figures(c.ctx)))
	}
}

func (c *contract) TestAnImpersonationIsNoKnownDeviceAndEndsWithItsImpersonator() {
	u := c.addUser()
	own, support := c.addSession(u, func(s *session.Session) { s.ImpersonatorID = "" }), c.addSession(u)
	c.False(must(c.Sessions().KnownDevice(c.ctx, u.ID, support.Device)))
	for _, id := range []string{"", support.ImpersonatorID} {
		c.ok(c.Sessions().RevokeImpersonations(c.ctx, id, now))
	}
	c.Equal([]session.Session{own}, must(c.Sessions().Alive(c.ctx, u.ID, now)))
}
