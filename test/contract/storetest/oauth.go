package storetest

import (
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) addApp(source apps.Source) apps.App {
	a := filled[apps.App]()
	a.Source, a.Used = source, false
	c.ok(c.Apps().Create(c.ctx, a))
	return a
}

// addGrant makes a third party's, unless an edit gives it a session.
func (c *contract) addGrant(a apps.App, u user.User, edits ...func(*apps.Grant)) apps.Grant {
	g := filled[apps.Grant]()
	g.Realm, g.AppID, g.UserID, g.SessionID = realm.Platform, a.ID, u.ID, ""
	g = edited(g, edits)
	c.ok(c.Grants().Create(c.ctx, g))
	return g
}

func (c *contract) standing(grants ...apps.Grant) (stand []bool) {
	for _, g := range grants {
		stand = append(stand, errOf(c.Grants().ByID(c.ctx, g.Realm, g.ID)) == nil)
	}
	return stand
}

func (c *contract) TestAnAppComesBackWholeAndItsClientIDIsItsOwn() {
	own := []apps.App{c.addApp(apps.ByAdmin), c.addApp(apps.ByDevMode), c.addApp(apps.ByAdmin)}
	stranger := c.addApp(apps.ByDocument)
	c.Equal(own, walk(func(p page.Request) (page.Of[apps.App], error) { return c.Apps().List(c.ctx, false, p) }))
	c.Equal([]apps.App{stranger}, must(c.Apps().List(c.ctx, true, allRows)).Items)
	c.Equal(stranger, must(c.Apps().ByClientID(c.ctx, stranger.ClientID)))
	c.missing(errOf(c.Apps().ByClientID(c.ctx, "")))

	changed := filled[apps.App]()
	changed.ClientID = stranger.ClientID
	c.ErrorIs(c.Apps().Create(c.ctx, changed), apps.ErrClientIDTaken)
	changed.ID, changed.Scopes, changed.FirstParty = stranger.ID, nil, false
	c.ok(c.Apps().Update(c.ctx, changed))
	c.Equal(changed, must(c.Apps().Lock(c.ctx, stranger.ID)))
}

func (c *contract) TestOfRacingRotationsOfAGrantOneWins() {
	g := c.addGrant(c.addApp(apps.ByAdmin), c.addUser())
	c.Equal(g, must(c.Grants().ByID(c.ctx, realm.Platform, g.ID)))
	c.missing(errOf(c.Grants().ByID(c.ctx, shop, g.ID)))
	g.Counter, g.RotatedAt, g.EarlierRotations, g.ExpiresAt = g.Counter+1, now, nil, now.Add(time.Minute)
	c.Equal(1, c.winners(func() (bool, error) { return c.Grants().Rotate(c.ctx, g) }))
	c.Equal(g, must(c.Grants().ByID(c.ctx, realm.Platform, g.ID)))
}

func (c *contract) TestAFirstPartysGrantIsConnectedOnlyByADeviceAndWhileItsSessionHolds() {
	app, u := c.addApp(apps.ByAdmin), c.addUser()
	s := c.addSession(u)
	grant := func(byDevice bool, epoch int64) apps.Grant {
		return c.addGrant(app, u, func(g *apps.Grant) { g.SessionID, g.ByDevice, g.Epoch = s.ID, byDevice, epoch })
	}
	byDevice := grant(true, s.Epoch)
	grant(false, s.Epoch)
	grant(true, s.Epoch+1)

	c.Equal([]apps.Grant{byDevice}, must(c.Grants().Connected(c.ctx, u.ID, now)))
	c.Empty(must(c.Grants().Connected(c.ctx, u.ID, s.ExpiresAt)))
}

func (c *contract) TestALiveGrantIsReadAsItIsNow() {
	app, u, org := c.addApp(apps.ByAdmin), c.addUser(), c.addTenant()
	c.join(org, u, "viewer")
	s := c.addSession(u)
	third := c.addGrant(app, u, func(g *apps.Grant) { g.OrgID = org.ID })
	first := c.addGrant(app, u, func(g *apps.Grant) { g.OrgID, g.SessionID = org.ID, s.ID })
	seat := store.UserOrg{Tenant: org, Role: "viewer"}
	c.Equal(store.LiveGrant{OrgID: org.ID, SingleFactor: true, ConnectionID: third.ConnectionID, ConfinedTo: third.ConfinedTo,
		SpeaksForOwners: true, ExpiresAt: third.ExpiresAt, AppID: app.ID, AppName: app.Name, User: u,
		Org: seat}, must(c.Live().Grant(c.ctx, realm.Platform, third.ID)))
	c.Equal(store.Live{Session: s, User: u, Org: seat}, must(c.Live().Session(c.ctx, realm.Platform, first.ID, s.ID, org.ID)))
	c.missing(errOf(c.Live().Grant(c.ctx, shop, third.ID)))
	c.missing(errOf(c.Live().Grant(c.ctx, realm.Platform, first.ID)))
	c.Equal([]apps.Grant{first}, must(c.Grants().Alike(c.ctx, first)))
	c.Equal([]apps.Grant{third}, must(c.Grants().Connected(c.ctx, u.ID, now)))
	c.Empty(must(c.Grants().Connected(c.ctx, u.ID, third.ExpiresAt)))

	elsewhere := c.addGrant(app, u)
	c.ok(c.Memberships().Delete(c.ctx, org.ID, u.ID))
	c.Equal([]bool{false, true, true}, c.standing(third, first, elsewhere))
	c.Equal(1, must(c.Grants().Delete(c.ctx, first.ID, third.ID)))
	c.missing(errOf(c.Live().Session(c.ctx, realm.Platform, first.ID, s.ID, "")))
}

func (c *contract) TestGrantsAreDeletedByUserByAppOrAllButTheMachines() {
	app, another, one, two := c.addApp(apps.ByAdmin), c.addApp(apps.ByAdmin), c.addUser(), c.addUser()
	expired := c.addGrant(app, user.User{}, func(g *apps.Grant) { g.ExpiresAt = now.Add(-time.Second) })
	all := []apps.Grant{expired, c.addGrant(app, one), c.addGrant(another, two), c.addGrant(app, two), c.addGrant(app, user.User{})}
	for step, end := range []func() error{
		func() error { return c.Grants().DeleteOfApp(c.ctx, app.ID, now) },
		func() error { return c.Grants().DeleteOfUser(c.ctx, one.ID) },
		func() error { return c.Apps().Delete(c.ctx, another.ID) },
		func() error { return c.Grants().DeleteEverybodys(c.ctx) },
		func() error { return c.Grants().DeleteOfApp(c.ctx, app.ID, time.Time{}) },
	} {
		c.ok(end())
		for i, stands := range c.standing(all...) {
			c.Equal(i > step, stands, "grant %d after step %d", i, step)
		}
	}
}

func (c *contract) TestKeptReadsSayWhatLiveOnesDoButForSecrets() {
	app, u, org := c.addApp(apps.ByAdmin), c.addUser(), c.addTenant()
	c.join(org, u, "viewer")
	grant := c.addGrant(app, u, func(g *apps.Grant) { g.OrgID = org.ID })
	for _, name := range []string{app.Name, app.Name, app.Name, "Renamed"} {
		if name != app.Name {
			app.Name = name
			c.ok(c.Apps().Update(c.ctx, app))
		}
		kept, want := c.CachedReads(), must(c.Live().Grant(c.ctx, realm.Platform, grant.ID))
		want.User.PasswordHash, want.User.PrivateMetadata, want.Org.Tenant.PrivateMetadata = "", "", ""
		c.Equal(want, must(kept.Grant(c.ctx, realm.Platform, grant.ID)))
		c.Equal(want.Org.Tenant, must(kept.Tenant(c.ctx, org.Slug)))
		c.Equal(store.LiveMachine{AppID: app.ID, ClientID: app.ClientID, Name: name}, must(kept.Machine(c.ctx, realm.Platform, grant.ID)))
		c.missing(errOf(kept.Grant(c.ctx, shop, grant.ID)))
		c.missing(errOf(kept.Machine(c.ctx, shop, grant.ID)))
	}
}
