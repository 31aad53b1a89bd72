package storetest

import (
	"time"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) TestAUserKeepsEveryFieldAndUpdateClearsThem() {
	u := c.addUser()
	c.Equal(u, must(c.Users().ByID(c.ctx, u.Realm, u.ID)))
	c.Equal(u, must(c.Users().ByEmail(c.ctx, u.Realm, u.Email)))

	bare := user.User{ID: u.ID, Realm: u.Realm, Email: "bare@example.com"}
	c.ok(c.Users().Update(c.ctx, bare))
	c.Equal(bare, must(c.Users().Lock(c.ctx, u.Realm, u.ID)))
}

func (c *contract) TestAnAddressMakesOneUserInEachRealm() {
	for _, in := range []realm.ID{realm.Platform, shop} {
		c.Equal(1, c.winners(func() (bool, error) {
			return unless(user.ErrEmailTaken, c.Users().Create(c.ctx, user.User{ID: newID(), Realm: in, Email: "a@example.com"}))
		}))
	}
	customer := must(c.Users().ByEmail(c.ctx, shop, "a@example.com"))
	c.missing(errOf(c.Users().ByID(c.ctx, realm.Platform, customer.ID)))
	c.missing(errOf(c.Users().Lock(c.ctx, realm.Platform, customer.ID)))
}

func (c *contract) TestADeletedUserIsGoneForGoodAndFreesTheAddress() {
	u := c.addUser()
	c.deleteUser(u)

	c.missing(errOf(c.Users().ByID(c.ctx, u.Realm, u.ID)))
	c.missing(errOf(c.Users().ByEmail(c.ctx, u.Realm, u.Email)))
	c.missing(c.Users().Update(c.ctx, u))
	heir := c.addUser(func(heir *user.User) { heir.Email = u.Email })
	c.Equal([]user.User{heir}, c.search(store.UserFilter{Realm: u.Realm}))
}

func (c *contract) search(f store.UserFilter) []user.User {
	return walk(func(p page.Request) (page.Of[user.User], error) { return c.Users().Search(c.ctx, f, p) })
}

func (c *contract) TestUserSearchTakesPlainTextInAnyCase() {
	named := func(first, last string, email user.Email) user.User {
		return c.addUser(func(u *user.User) { u.FirstName, u.LastName, u.Email = first, last, email })
	}
	greek, german, odd := named("Οδυσσέας", "Ü", "o@example.com"), named("Jo", "Straße", "j@example.org"),
		named("100%", `a_b\`, "x@example.com")
	c.addUser(inShop)

	for query, want := range map[string][]user.User{
		"": {odd, german, greek}, "EXAMPLE.COM": {odd, greek}, "ΟΔΥΣΣΈΑΣ u\u0308": {greek}, "jo STRASSE": {german},
		"%": {odd}, "_": {odd}, `\`: {odd}, "o%e": nil, "example\x00": nil,
	} {
		c.Equal(want, c.search(store.UserFilter{Realm: realm.Platform, Query: query}), query)
	}
	german.LastName = "Weg"
	c.ok(c.Users().Update(c.ctx, german))
	c.Equal([]user.User{german}, c.search(store.UserFilter{Realm: realm.Platform, Query: "weg"}))
}

func (c *contract) TestWholesaleApplicationsAreKeptAndFilterUsers() {
	applicant, other := c.addUser(inShop), c.addUser(inShop)
	a := filled[wholesale.Application]()
	a.UserID, a.Realm = applicant.ID, shop
	c.ok(c.Wholesale().Save(c.ctx, a))
	c.Equal(a, must(c.Wholesale().Of(c.ctx, shop, a.UserID))[a.UserID])
	a = wholesale.Application{UserID: applicant.ID, Realm: shop, Status: wholesale.Pending}
	c.ok(c.Wholesale().Save(c.ctx, a))

	c.Equal(map[string]wholesale.Application{
		applicant.ID: a, other.ID: {UserID: other.ID, Realm: shop, Status: wholesale.None},
	}, must(c.Wholesale().Of(c.ctx, shop, applicant.ID, other.ID)))
	c.Empty(must(c.Wholesale().Of(c.ctx, shop)))
	c.Equal(wholesale.None, must(c.Wholesale().Of(c.ctx, realm.Platform, a.UserID))[a.UserID].Status)
	for status, want := range map[wholesale.Status][]user.User{
		wholesale.Pending: {applicant}, wholesale.None: {other}, wholesale.Approved: nil,
	} {
		c.Equal(want, c.search(store.UserFilter{Realm: shop, Wholesale: status}), status)
	}
}

func (c *contract) TestAnAdminIsRememberedAfterDeletion() {
	c.addUser(func(u *user.User) { u.Admin = false })
	c.False(must(c.Users().HasAdmin(c.ctx)))
	c.deleteUser(c.addUser(func(u *user.User) { u.Admin = true }))
	c.True(must(c.Users().HasAdmin(c.ctx)))
}

func (c *contract) TestUsersAreCountedByUTCDay() {
	for _, offset := range []time.Duration{-time.Second, 0, 11 * time.Hour, 12 * time.Hour} {
		c.addUser(func(u *user.User) { u.CreatedAt = now.Add(offset).In(time.FixedZone("Tokyo", 9*3600)) })
	}
	c.addUser(inShop)
	c.Equal(map[string]int{"2026-01-31": 2, "2026-02-01": 1}, must(c.Users().CountByDay(c.ctx, realm.Platform, now)))
}

func (c *contract) TestUsersAreCreatedAndFoundInBulk() {
	one, other := filled[user.User](), user.User{ID: newID(), Realm: realm.Platform, Email: "other@example.com"}
	one.ID, one.Realm, one.DeletedAt = newID(), realm.Platform, time.Time{}
	c.ok(c.Users().CreateAll(c.ctx, []user.User{one, other}))
	c.ElementsMatch([]user.User{one, other},
		must(c.Users().ByEmails(c.ctx, realm.Platform, []user.Email{one.Email, other.Email, "none@example.com"})))
	c.Empty(must(c.Users().ByEmails(c.ctx, shop, []user.Email{one.Email})))
}

func (c *contract) TestAnExternalIDFindsTheOnePresentUserOfItsRealm() {
	u, gone := c.addUser(), c.addUser()
	c.deleteUser(gone)
	c.addUser(inShop, func(other *user.User) { other.ExternalID = u.ExternalID })
	for range 2 {
		c.addUser(func(other *user.User) { other.ExternalID = "" })
	}
	c.Equal([]user.User{u}, must(c.Users().ByExternalIDs(c.ctx, realm.Platform, []string{u.ExternalID, gone.ExternalID, ""})))

	twin := newUser(realm.Platform)
	twin.ExternalID = u.ExternalID
	c.Error(c.Users().Create(c.ctx, twin))
}

func (c *contract) TestThoseWhoOnlyRegisteredAreListedOnceTheyAreOld() {
	waiting := func(u *user.User) { u.LastSignInAt, u.CreatedAt = time.Time{}, now.Add(-time.Hour) }
	first, second := c.addUser(waiting), c.addUser(waiting, inShop)
	c.addUser(waiting, func(u *user.User) { u.SignUp = nil })
	c.addUser(waiting, func(u *user.User) { u.LastSignInAt = now })
	c.addUser(waiting, func(u *user.User) { u.CreatedAt = now })
	c.deleteUser(c.addUser(waiting))
	first.LastOrgID = "last"
	c.ok(c.Users().SetLastOrg(c.ctx, first.ID, first.LastOrgID))
	c.Equal([]user.User{first, second},
		walk(func(p page.Request) (page.Of[user.User], error) { return c.Users().OnlyRegistered(c.ctx, now, p) }))
}

func (c *contract) TestOnlyThePresentCustomersOfADeletedOrganizationAreStranded() {
	gone, present := c.addTenant(), c.addTenant()
	of := func(t tenant.Tenant) func(*user.User) { return func(u *user.User) { u.Realm = realm.ID(t.ID) } }
	stranded := c.addUser(of(gone))
	c.deleteUser(c.addUser(of(gone)))
	c.addUser(of(present))
	c.deleteTenant(gone)
	c.Equal([]user.User{stranded}, must(c.Users().Stranded(c.ctx, 10)))
}
