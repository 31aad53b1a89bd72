package journey

import (
	"cmp"
	"path"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

const noSeat = "NO_SEAT"

// seatPlans has a trial without a limit, and plans of one, two and three seats.
func seatPlans(f *foyer) {
	harness.SetFile("PLANS_FILE", "plans.yaml", `
- { id: free, free: true, limits: { seats: 2 } }
- { id: open, trial: true, price: 99, priceId: price_open, limits: { seats: unlimited } }
- { id: solo, price: 5, priceId: price_solo, limits: { seats: 1 } }
- { id: trio, perSeat: true, price: 10, priceId: price_trio, limits: { seats: 3 } }`)(f)
	f.Stripe.AddPrice("price_open", 9900)
	f.Stripe.AddPrice("price_solo", 500)
	f.Stripe.AddPrice("price_trio", 1000)
}

// teamOf gives an owner on trial, and then members in the order in which they joined.
func teamOf(f *foyer, size int) []*client {
	team := []*client{f.SignUp(ownerEmail, "Acme")}
	for i := 1; i < size; i++ {
		team = append(team, team[0].AddMember(numbered(i), "viewer"))
	}
	return team
}

// withAccess marks each member who passes the check with a 1, and each who has no seat with a 0.
func withAccess(at *foyer, team []*client) (marks string) {
	for _, member := range team {
		switch answer := member.At(at).Check(); {
		case answer.Status == 200:
			marks += "1"
		case answer.Fault().Code == noSeat:
			marks += "0"
		default:
			marks += "-"
		}
	}
	return marks
}

func giveSeat(by, to, from *client) harness.Response {
	return by.Post(memberPath(to)+"/seat", body{"from": from.User.ID})
}

// endTrialIn leaves every session of the test alive.
func endTrialIn(f *foyer, owner *client, wait time.Duration) {
	f.Admin().Post(adminPath(owner, "/trial"), body{"endsAt": f.Clock.Now().Add(wait)}).Is(200)
}

func TestWhenATrialEndsOnASmallerPlanOwnersAndThenTheLongestStandingKeepAccess(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		team, replica := teamOf(f, 4), f.Replica()
		owner := team[0]
		tokens := team[3].Browser().Connect(f.AddApp(body{"firstParty": false}))
		endTrialIn(f, owner, time.Minute)
		require.Equal(t, "1111", withAccess(replica, team))

		f.Clock.Advance(time.Minute)
		assert.Equal(t, "1100", withAccess(replica, team), "before any job has run")
		assert.Equal(t, noSeat, claimsOf(t, team[2].Refresh().AccessToken)["orgClosed"])
		team[2].Get("/api/orgs/current/members").Fails(403, noSeat)
		assert.NotEqual(t, 200, f.Client().Bearer(tokens.Access).Get("/oauth/userinfo").Status)
		assert.Equal(t, harness.Seats{Billed: 2, WithoutSeat: 2, Taken: 2, Limit: 2}, owner.Subscription().Seats)
		listed := harness.Items[struct{ NoSeat bool }](owner.Get("/api/orgs/current/members"))
		assert.Equal(t, []struct{ NoSeat bool }{{false}, {false}, {true}, {true}}, listed)
		f.Sweep()
		assert.Contains(t, mails(f, ownerEmail, "is now on the free plan")[0].Text, "leaves 2 without access")

		for range 2 {
			giveSeat(owner, team[3], team[1]).Is(204)
			assert.Equal(t, "1001", withAccess(replica, team))
		}
		giveSeat(owner, team[2], owner).Rejects("from")
		assert.Equal(t, 1, f.Count("events WHERE type = 'seat.given'"))

		owner.Patch(memberPath(team[1]), body{"role": "owner"}).Is(200)
		assert.Equal(t, "1100", withAccess(replica, team))
		team[1].Delete(memberPath(team[1]), nil).Is(204)
		assert.Equal(t, "1-01", withAccess(replica, team))
		team[2].Delete(memberPath(team[2]), nil).Is(204)
	}, seatPlans)
}

func TestOneOwnerAlwaysHasASeatAndAnotherWithoutOneCanStillPay(t *testing.T) {
	f := start(t, seatPlans)
	owner := f.SignUp(ownerEmail, "Acme")
	team := []*client{owner, owner.AddMember(userEmail, "viewer"), owner.AddMember(numbered(1), "owner")}
	f.Admin().Put(adminPath(owner, "/grant"), body{"planId": "solo"}).Is(200)
	assert.Equal(t, "100", withAccess(f, team))
	team[2].Post("/api/billing/create-checkout-session", body{"planId": "trio", "orgId": "current"}).Is(200)

	f.Admin().Post(adminPath(owner, "/members/"+team[2].User.ID+"/seat"), body{"from": owner.User.ID}).Is(204)
	assert.Equal(t, "001", withAccess(f, team))
	adminDoes(f, "disable", team[2])
	assert.Equal(t, "10-", withAccess(f, team))
}

func TestACheckoutRefusesAPlanWithFewerSeatsThanAreInUse(t *testing.T) {
	f := start(t, seatPlans)
	team := teamOf(f, 4)
	checkout := func(plan string) harness.Response {
		return team[0].Post("/api/billing/create-checkout-session", body{"planId": plan, "orgId": "current"})
	}
	checkout("solo").Fails(409, "OVER_PLAN_LIMIT")
	checkout("trio").Fails(409, "OVER_PLAN_LIMIT")

	endTrialIn(f, team[0], time.Minute)
	f.Clock.Advance(time.Minute)
	checkout("solo").Fails(409, "OVER_PLAN_LIMIT")
	paid := f.Stripe.Pay(path.Base(harness.As[harness.Link](checkout("trio")).URL), stripefake.Buyer{Email: ownerEmail})
	f.Deliver()
	assert.Equal(t, "1110", withAccess(f, team), "it has more seats than the free plan")
	assert.EqualValues(t, 3, f.Stripe.Subscription(paid.SubscriptionID).Quantity)
}

func TestAMemberWhoIsEnabledAgainTakesNobodysSeat(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("trio", ownerEmail, "Acme")
		team := []*client{owner, owner.AddMember(numbered(1), "viewer"), owner.AddMember(numbered(2), "viewer")}
		billed := func() int64 {
			settleSeats(f)
			return f.Stripe.Subscription(id).Quantity
		}
		adminDoes(f, "disable", team[1])
		assert.EqualValues(t, 2, billed())
		adminDoes(f, "enable", team[1])
		assert.EqualValues(t, 3, billed())

		adminDoes(f, "disable", team[1])
		team = append(team, owner.AddMember(numbered(3), "viewer"))
		adminDoes(f, "enable", team[1])
		team[1].Login()
		assert.Equal(t, "1011", withAccess(f, team))
		assert.EqualValues(t, 3, billed())
		owner.Delete(memberPath(team[2]), nil).Is(204)
		assert.Equal(t, "11-1", withAccess(f, team))
	}, seatPlans)
}

// settleSeats waits until the provider has been told of the members.
func settleSeats(f *foyer) { f.Idle() }

func TestAnOwnerWhoIsEnabledAgainTakesASeatAtOnceOnEveryReplica(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		team, replica := teamOf(f, 2), f.Replica()
		team = append(team, team[0].AddMember(userEmail, "owner"))
		adminDoes(f, "disable", team[2])
		f.Admin().Put(adminPath(team[0], "/grant"), body{"planId": "free"}).Is(200)
		for range 2 {
			require.Equal(t, "11-", withAccess(replica, team))
		}
		adminDoes(f, "enable", team[2])
		assert.Equal(t, "10-", withAccess(replica, team))
	}, seatPlans)
}

func TestOpenInvitationsCountAmongTheSeatsThatAreTaken(t *testing.T) {
	f := start(t, seatPlans)
	owner, _ := f.Buy("trio", ownerEmail, "Acme")
	owner.Invite(numbered(1), "viewer")
	owner.Invite(numbered(2), "viewer")
	tryInvite(owner, numbered(3), "viewer").Fails(409, "SEAT_LIMIT_REACHED")

	assert.Equal(t, harness.Seats{Billed: 1, Invited: 2, Taken: 3, Limit: 3}, owner.Subscription().Seats)
	browser := owner.Browser()
	assert.Regexp(t, `(?s)3 of 3.*1 member and 2 open invitations`, string(browser.Get("/settings/billing").Body))
	assert.Regexp(t, `(?s)3 of 3 seats are taken.*Each member who joins adds \$10 a month`, string(browser.Get("/settings/members").Body))
}

func TestOwnersAreWarnedOnceBeforeMembersLoseTheirSeats(t *testing.T) {
	t.Parallel()
	for name, shrink := range map[string]func(f *foyer) (owner *client){
		"a trial ends": func(f *foyer) *client { return teamOf(f, 3)[0] },
		"a subscription is cancelled": func(f *foyer) *client {
			owner, _ := f.Buy("open", ownerEmail, "Acme")
			owner.AddMember(numbered(1), "viewer")
			owner.AddMember(numbered(2), "viewer")
			owner.Post("/api/billing/cancel", nil).Is(200)
			return owner
		},
		"the team outgrows a downgrade": func(f *foyer) *client {
			owner, _ := f.Buy("open", ownerEmail, "Acme")
			changeTo(owner, "solo").Is(200)
			owner.AddMember(numbered(1), "viewer")
			return owner
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, seatPlans)
			sub := shrink(f).Subscription()
			ends := cmp.Or(sub.TrialEndsAt, sub.CurrentPeriodEnd)
			f.Clock.Advance(ends.Sub(f.Clock.Now()) - 4*day)
			f.Sweep()
			require.Empty(t, mails(f, ownerEmail, "lose access"))
			for range 2 {
				f.Clock.Advance(day)
				f.Sweep()
			}
			warnings := mails(f, ownerEmail, "lose access on "+ends.Format("2 January 2006"))
			require.Len(t, warnings, 1)
			assert.Contains(t, warnings[0].Text, "leaves 1 without access")
		})
	}
}

func TestOwnersAreWarnedWhenTheTeamOutgrowsItsNextPlanInTheLastDays(t *testing.T) {
	f := start(t, seatPlans)
	owner := teamOf(f, 2)[0]
	endTrialIn(f, owner, day)
	f.Sweep()
	require.Empty(t, mails(f, ownerEmail, "lose access"))
	owner.AddMember(numbered(2), "viewer")
	owner.AddMember(numbered(3), "viewer")
	assert.Len(t, mails(f, ownerEmail, "lose access"), 1)
}

func TestAGrantThatEndsWithTheTrialIsAnnouncedAheadAndThenByOneTrueEmail(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	ends := owner.Subscription().TrialEndsAt
	f.Admin().Put(adminPath(owner, "/grant"), body{"planId": "enterprise", "until": ends}).Is(200)
	f.Clock.Advance(12 * day)
	f.Sweep()
	warnings := mails(f, ownerEmail, "was given ends on")
	require.Len(t, warnings, 1)
	assert.Contains(t, warnings[0].Text, "loses its access")

	before := len(mails(f, ownerEmail, ""))
	f.Clock.Advance(2 * day)
	f.Sweep()
	sent := mails(f, ownerEmail, "")[before:]
	require.Len(t, sent, 1)
	assert.Contains(t, sent[0].Subject, "suspended")
}

var oneOfAnyNumber = harness.Seats{Billed: 1, Taken: 1, Limit: -1}

func TestCancellingSaysHowManyMembersTheFreePlanLeavesWithoutAccess(t *testing.T) {
	f := start(t, seatPlans)
	owner, _ := f.Buy("open", ownerEmail, "Acme")
	browser := owner.Browser()
	page := func() string { return string(browser.Get("/settings/billing").Body) }
	owner.AddMember(numbered(1), "viewer")
	assert.Contains(t, page(), "with all of your members")
	owner.AddMember(numbered(2), "viewer")
	assert.NotContains(t, page(), "with all of your members")
	assert.Contains(t, page(), "leaves 1 without access")
	owner.Post("/api/billing/cancel", nil).Is(200)
	assert.Contains(t, page(), "leaves 1 without access")
}

func TestAMemberWhoIsEnabledAsTheFirstAdminTakesNobodysSeat(t *testing.T) {
	f := start(t, seatPlans)
	owner, _ := f.Buy("trio", ownerEmail, "Acme")
	first := owner.AddMember(numbered(1), "viewer")
	adminDoes(f, "disable", first)
	team := []*client{owner, owner.AddMember(numbered(2), "viewer"), owner.AddMember(numbered(3), "viewer")}
	assert.Equal(t, "111", withAccess(f.Replica(harness.WithAdmin(first.Email, password)), team))
}
