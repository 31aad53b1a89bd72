package storetest

import (
	"time"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) TestEventsAreListedNewestFirstByOrganizationOrUser() {
	add := func(orgID, userID string) event.Event {
		e := filled[event.Event]()
		e.OrgID, e.UserID, e.Detail = orgID, userID, event.Detail{"name": "<Ünï> \x00"}
		c.ok(c.Events().Append(c.ctx, e))
		return e
	}
	both, orgs, users, neither := add("org", "user"), add("org", ""), add("", "user"), add("", "")

	c.Equal(both, must(c.Events().ByID(c.ctx, both.ID)))
	for filter, want := range map[*store.EventFilter][]event.Event{
		{}: {neither, users, orgs, both}, {OrgID: "org"}: {orgs, both}, {UserID: "user"}: {users, both}, {OrgID: "org", UserID: "user"}: {both},
	} {
		c.Equal(want, walk(func(p page.Request) (page.Of[event.Event], error) { return c.Events().List(c.ctx, *filter, p) }), filter)
	}
}

func (c *contract) TestMailRecordsAreUpdatedAndListedNewestFirst() {
	first, second, third := c.addMail(now), c.addMail(now), c.addMail(now)
	second.Sealed, second.State = "", email.Sent
	c.ok(c.Mails().Update(c.ctx, second))

	c.Equal([]email.Record{third, second, first},
		walk(func(p page.Request) (page.Of[email.Record], error) { return c.Mails().List(c.ctx, p) }))
}

func (c *contract) TestOnlyMailThatWasTriedAndIsStillQueuedWaits() {
	add := func(at time.Time, state email.State, attempts int, answer string) {
		m := c.addMail(at)
		m.State, m.Attempts, m.LastError = state, attempts, answer
		c.ok(c.Mails().Update(c.ctx, m))
	}
	add(now, email.Queued, 0, "")
	add(now, email.Sent, 2, "")
	add(now, email.Failed, 1, "no such user")
	c.Zero(must(c.Mails().Waiting(c.ctx)))
	add(now.Add(time.Hour), email.Queued, 9, "down")
	add(now.Add(2*time.Hour), email.Queued, 1, "over quota")
	c.Equal(store.WaitingMail{Count: 2, Since: now.Add(time.Hour), LastError: "over quota"}, must(c.Mails().Waiting(c.ctx)))
}

func (c *contract) TestAProvidersBinaryAnswerIsStillLogged() {
	m := c.addMail(now)
	m.LastError = "550 \x00\xff"
	c.ok(c.Mails().Update(c.ctx, m))
	c.Contains(must(c.Mails().ByID(c.ctx, m.ID)).LastError, "550")
}

func (c *contract) TestMailForAdminsGoesToThoseWhoCanSignIn() {
	role := func(admin, disabled bool) func(*user.User) {
		return func(u *user.User) { u.Admin, u.Disabled = admin, disabled }
	}
	admin := c.addUser(role(true, false))
	c.addUser(role(true, true))
	c.addUser(role(false, false))
	c.addUser(role(true, false), inShop)
	c.deleteUser(c.addUser(role(true, false)))
	c.Equal([]user.Email{admin.Email}, must(c.Mails().Admins(c.ctx)))
}
