package journey

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/fake/polarfake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func directoryOf(owner *client, domain string) harness.Directory {
	owner.AddDomain(domain, body{"joinRole": "viewer"})
	return owner.ConnectDirectory()
}

func TestABurstOfJoinsIsMergedAndDelaysNobodysCheckout(t *testing.T) {
	t.Parallel()
	burst := func(t *testing.T, shop *harness.Shop) {
		f := shop.Foyer
		owner, id := shop.Subscribe(ownerEmail, "team", "year")
		directory, replicas := directoryOf(owner, staffDomain), []*foyer{f, f.Replica()}
		stranger := f.SignUp(userEmail, "Globe")
		reads, writes := shop.Requests()
		for i := range 300 {
			harness.Directory{Client: directory.At(replicas[i%2])}.Add(fmt.Sprintf("staff%d@"+staffDomain, i))
			if i%4 == 3 {
				shop.Pass(time.Second)
				require.GreaterOrEqual(t, shop.Seats(id), int64(i+2-4*30), "the provider has each number within half a minute")
			}
			if i == 200 {
				stranger.Post("/api/billing/create-checkout-session", body{"planId": "team", "orgId": "current"}).Is(200)
			}
		}
		shop.Pass(30 * time.Second)
		assert.EqualValues(t, 301, shop.Seats(id))
		readsAfter, writesAfter := shop.Requests()
		t.Logf("%d reads and %d writes, with the checkout", readsAfter-reads, writesAfter-writes)
		assert.LessOrEqual(t, writesAfter-writes, 10)
		assert.LessOrEqual(t, readsAfter-reads, 150)
	}
	for name, open := range harness.Shops {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			need.EachDatabase(t, func(t *testing.T, database string) { burst(t, open(t, harness.On(database))) })
		})
	}
}

func TestInALongBurstTheProviderStillHasEachNumberWithinHalfAMinute(t *testing.T) {
	t.Parallel()
	need.FullRun(t)
	harness.OnEachProvider(t, func(t *testing.T, shop *harness.Shop) {
		owner, id := shop.Subscribe(ownerEmail, "team", "month")
		directory := directoryOf(owner, staffDomain)
		reads, writes := shop.Requests()
		for joined := range int64(55) {
			directory.Add(fmt.Sprintf("staff%d@"+staffDomain, joined))
			shop.Pass(20 * time.Second)
			require.Equal(t, joined+2, shop.Seats(id))
		}
		readsAfter, writesAfter := shop.Requests()
		t.Logf("%d reads and %d writes", readsAfter-reads, writesAfter-writes)
		if shop.Polar == nil {
			assert.Less(t, readsAfter-reads, 500*(len(shop.Stripe.Invoices(id))-1), "the invoices for the seats earn the reads")
		}
	})
}

func TestManyOrganizationsThatBurstAtOnceTakeTurnsAtPolar(t *testing.T) {
	t.Parallel()
	need.FullRun(t)
	shop := harness.AtPolar(t)
	directories := map[string]harness.Directory{}
	for i := range 45 {
		owner, id := shop.Subscribe(numbered(i), "team", "month")
		directories[id] = directoryOf(owner, id+".example")
		shop.Clock.Advance(10 * time.Second)
	}
	for round := range 5 {
		for id, directory := range directories {
			directory.Add(fmt.Sprintf("staff%d@%s.example", round, id))
		}
		shop.Pass(0)
		shop.Pass(20 * time.Second)
	}
	for range 6 {
		shop.Pass(20 * time.Second)
	}
	for id := range directories {
		assert.EqualValues(t, 6, shop.Seats(id))
	}
	t.Logf("%+v", shop.Polar.Traffic())
	assert.Less(t, shop.Polar.Traffic().BusiestMinute, polarfake.RequestsAMinute/2)
}

func TestUnsentSeatsReachTheProviderBeforeACancellationOrAChange(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		act  func(owner *client)
		cost int64
	}{
		"cancel":  {func(o *client) { o.Post("/api/billing/cancel", nil).Is(200) }, 3 * 1200},
		"upgrade": {func(o *client) { o.Post("/api/billing/change", body{"planId": "business"}).Is(200) }, 3 * 3000},
		"delete":  {func(o *client) { o.Delete("/api/orgs/current", body{"password": password}).Is(204) }, 3 * 1200},
	} {
		t.Run(name, func(t *testing.T) {
			harness.OnEachProvider(t, func(t *testing.T, shop *harness.Shop) {
				owner, id := shop.Subscribe(ownerEmail, "team", "month")
				directory := directoryOf(owner, staffDomain)
				for i := range 2 {
					directory.Add(fmt.Sprintf("staff%d@"+staffDomain, i))
					shop.Pass(0)
				}
				require.EqualValues(t, 2, shop.Seats(id), "the second one waits")
				c.act(owner)
				shop.Pass(0)
				assert.EqualValues(t, 3, shop.Seats(id))
				assert.Equal(t, c.cost, shop.Money(id).Collected+shop.Money(id).Pending)
			})
		})
	}
}

func TestNobodyJoinsBeyondThePaidSeatsAfterACancellationAtPolar(t *testing.T) {
	t.Parallel()
	shop := harness.AtPolar(t)
	owner, id := shop.Subscribe(ownerEmail, "team", "year")
	directory := directoryOf(owner, staffDomain)
	owner.Post("/api/billing/cancel", nil).Is(200)
	tryInvite(owner, userEmail, "viewer").Fails(409, "SEAT_LIMIT_REACHED")
	assert.NotEqual(t, 201, directory.TryAdd("staff@"+staffDomain).Status)
	owner.Post("/api/billing/resume", nil).Is(200)
	directory.Add("staff@" + staffDomain)
	shop.Pass(0)
	assert.EqualValues(t, 2*12000, shop.Money(id).Collected)
}

func TestWhoeverIsBeyondThePaidSeatsOfACancelledSubscriptionAtPolarWaitsForOne(t *testing.T) {
	t.Parallel()
	shop := harness.AtPolar(t)
	owner, id := shop.Subscribe(ownerEmail, "team", "year")
	team := []*client{owner}
	for i := range 2 {
		team = append(team, owner.AddMember(numbered(i), "viewer"))
		shop.Pass(0)
	}
	shop.Polar.ScheduleCancellation(id)
	shop.Pass(time.Minute)
	require.EqualValues(t, 2, shop.Seats(id), "it was cancelled in the portal while a seat was unsent")
	assert.Equal(t, "110", withAccess(shop.Foyer, team))
	assert.Equal(t, harness.Seats{Billed: 2, WithoutSeat: 1, Taken: 2, Limit: 2}, owner.Subscription().Seats)

	owner.Post("/api/billing/resume", nil).Is(200)
	shop.Pass(time.Minute)
	assert.Equal(t, "111", withAccess(shop.Foyer, team))
	assert.EqualValues(t, 3, shop.Seats(id))
}

func TestSeatsThatPolarCannotChargeGiveNoAccessUntilTheyArePaid(t *testing.T) {
	t.Parallel()
	shop := harness.AtPolar(t)
	f := shop.Foyer
	owner, id := shop.Subscribe(ownerEmail, "team", "month")
	shop.Polar.Decline(id)
	shop.Pass(0)
	team, replica := []*client{owner, owner.AddMember(userEmail, "viewer")}, f.Replica()
	withAccess(replica, team)
	shop.Pass(0)
	assert.Equal(t, "10", withAccess(replica, team))
	replica.Stop()
	for _, page := range []string{"/settings/billing", "/settings/members"} {
		assert.Contains(t, string(owner.Browser().Get(page).Body), "The payment for added seats was declined", page)
	}
	_, writes := shop.Requests()
	for range 5 {
		f.Clock.Advance(payments.SyncEvery + time.Minute)
		f.Sweep()
	}
	_, writesAfter := shop.Requests()
	assert.Equal(t, 1, writesAfter-writes, "the card is tried once a day")
	assert.Len(t, mails(f, ownerEmail, "Payment for added seats"), 1)
	assert.Contains(t, string(tryInvite(owner.Login(), numbered(1), "viewer").Body), "declined")

	owner.Post("/api/billing/portal", nil).Is(200)
	shop.Polar.PayDue(id)
	shop.Pass(10 * time.Minute)
	assert.EqualValues(t, 2, shop.Seats(id))
	assert.Equal(t, "11", withAccess(f, []*client{owner.Login(), team[1].Login()}))
	owner.Invite(numbered(1), "viewer")
}

func TestADeclinedSeatIsForgottenOnceItsMemberHasGone(t *testing.T) {
	t.Parallel()
	shop := harness.AtPolar(t)
	owner, id := shop.Subscribe(ownerEmail, "team", "month")
	shop.Polar.Decline(id)
	shop.Pass(0)
	member := owner.AddMember(userEmail, "viewer")
	shop.Pass(0)
	owner.Delete(memberPath(member), nil).Is(204)
	shop.Pass(20 * time.Second)
	owner.Invite(numbered(1), "viewer")
}

func TestTheSweepReadsAYearlySubscriptionWithinItsAllowanceAndSoonAfterItsRenewal(t *testing.T) {
	f := start(t, harness.WithExamplePlans())
	checkout := f.Client().Post("/api/billing/create-checkout-session", body{"planId": "business", "interval": "year", "email": ownerEmail})
	id := f.Stripe.Pay(harness.As[harness.Link](checkout).URL, buyer).SubscriptionID
	f.Deliver()
	end := time.Unix(f.Stripe.Subscription(id).PeriodEnd, 0)
	f.Clock.Advance(end.Sub(f.Clock.Now()) / 2)
	f.Eventually("the schedules have had their first turn", func() bool { return f.Count("river_job WHERE kind = 'find_problems'") > 0 })
	f.Sweep()
	before, _ := f.Stripe.Requests()
	for range 8 {
		f.Clock.Advance(payments.SyncEvery + time.Minute)
		f.Sweep()
	}
	after, _ := f.Stripe.Requests()
	assert.Equal(t, 1, after-before, "in two days")

	f.Clock.Advance(end.Sub(f.Clock.Now()) - time.Minute)
	f.Sweep()
	f.Stripe.Decline(id, true)
	f.Clock.Advance(2*time.Hour + 2*time.Minute)
	f.Stripe.CatchUp()
	f.Sweep()
	assert.Equal(t, 1, f.Count("tenants WHERE standing = 'past_due'"), "though no event told")
}
