package journey

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

// career is one organization on the example's plans. Steps that Foyer refuses are part of it.
type career struct {
	f       *foyer
	owner   *client
	members []string
	people  *int
	// id is the newest subscription.
	id        string
	grantEnds time.Time
	failedAt  time.Time
}

var careerSteps = map[string]func(*career, *rapid.T){
	"somebody joins":        (*career).join,
	"somebody else joins":   (*career).join,
	"somebody leaves":       (*career).leave,
	"the plan is changed":   (*career).change,
	"it is changed again":   (*career).change,
	"the period ends":       (*career).endPeriod,
	"a plan is granted":     (*career).grant,
	"all jobs are lost":     (*career).crash,
	"the quantity is wrong": func(c *career, _ *rapid.T) { c.atStripe(c.miscount) },
	"the owner cancels or resumes": func(c *career, t *rapid.T) {
		c.owner.Post("/api/billing/"+rapid.SampledFrom([]string{"cancel", "resume"}).Draw(t, "which"), nil)
	},
}

func (c *career) atStripe(act func(id string)) {
	if c.f.Stripe.Subscription(c.id).Status != "canceled" {
		act(c.id)
	}
}

func (c *career) miscount(id string) {
	if strings.Contains(c.f.Stripe.Subscription(id).PriceID, "team") {
		c.f.Stripe.SetQuantity(id, 17)
	}
}

func (c *career) join(*rapid.T) {
	*c.people++
	email := numbered(*c.people)
	if tryInvite(c.owner, email, "viewer").Status == 201 {
		joiner := c.f.Client()
		if joined := joiner.Accept(c.f.Token(email, "/invite")); joined.Status == 200 {
			c.members = append(c.members, joiner.Enter(joined).User.ID)
		}
	}
}

func (c *career) leave(*rapid.T) {
	if len(c.members) > 0 {
		c.owner.Delete("/api/orgs/current/members/"+c.members[0], nil).Is(204)
		c.members = c.members[1:]
	}
}

func (c *career) change(t *rapid.T) {
	choice := body{
		"planId":   rapid.SampledFrom([]string{"team", "business"}).Draw(t, "plan"),
		"interval": rapid.SampledFrom([]string{"month", "year"}).Draw(t, "interval"),
	}
	if c.f.Stripe.Subscription(c.id).Status == "canceled" {
		choice["orgId"] = c.owner.Organization.OrgID
		c.id = c.f.Stripe.Pay(harness.As[harness.Link](c.owner.Post("/api/billing/create-checkout-session", choice)).URL, buyer).SubscriptionID
		// Waiting on the return page makes the order of this payment and a later grant plain.
		c.owner.Get("/api/billing/status?session_id=" + c.f.Stripe.Checkouts()[len(c.f.Stripe.Checkouts())-1].ID).Is(200)
		c.grantEnds, c.failedAt = time.Time{}, time.Time{}
		return
	}
	c.f.Stripe.Decline(c.id, rapid.IntRange(0, 3).Draw(t, "declined") == 0)
	require.Contains(t, []int{200, 409}, c.owner.Post("/api/billing/change", choice).Status)
	if c.f.Stripe.Subscription(c.id).PendingUpdate != nil && rapid.Bool().Draw(t, "paid later") {
		c.f.Stripe.PayPendingUpdate(c.id)
	}
}

func (c *career) endPeriod(t *rapid.T) {
	c.atStripe(func(id string) {
		switch sub := c.f.Stripe.Subscription(id); {
		case sub.CancelAtPeriodEnd:
			c.f.Stripe.Cancel(id)
		case sub.Status == "past_due":
			c.f.Stripe.Recover(id)
			c.failedAt = time.Time{}
		case rapid.Bool().Draw(t, "fails"):
			c.f.Stripe.FailRenewal(id)
			c.failedAt = c.f.Clock.Now()
		default:
			c.f.Stripe.Renew(id)
		}
	})
}

func (c *career) grant(t *rapid.T) {
	c.grantEnds = c.f.Clock.Now().Add(time.Duration(rapid.SampledFrom([]int{1, 9, 30}).Draw(t, "hours")) * time.Hour)
	c.f.Admin().Put(adminPath(c.owner, "/grant"), body{"planId": "enterprise", "until": c.grantEnds}).Is(200)
}

// crash is worse than one: a member leaves while Stripe is down, and the process goes with its queue.
func (c *career) crash(t *rapid.T) {
	c.f.Idle()
	c.f.Stripe.GoDown()
	c.leave(t)
	c.f.Stop()
	_, err := c.f.SQL().Exec("DELETE FROM river_job")
	require.NoError(t, err)
	c.f.Stripe.ComeBack()
	*c.f = *c.f.Replica()
	c.owner = c.owner.At(c.f)
}

// requireAgreement works out from Stripe's side alone what Foyer must say.
func (c *career) requireAgreement(t *rapid.T) {
	now, sub := c.f.Clock.Now(), c.f.Stripe.Subscription(c.id)
	price := strings.Split(sub.PriceID, "_")
	want := "active " + price[1] + " subscription"
	switch {
	case now.Before(c.grantEnds):
		want = "active enterprise grant"
	case sub.Status == "canceled", sub.Status == "past_due" && now.Sub(c.failedAt) >= 7*day:
		want = "active free free"
	case sub.Status == "past_due":
		want = "past_due " + price[1] + " subscription"
	}
	require.Equal(t, want, holding(c.owner))
	if sub.Status == "canceled" {
		return
	}
	seats := map[string]int64{"team": int64(len(c.members) + 1), "business": 1}
	state := c.owner.Subscription()
	require.Equal(t, [2]int64{seats[price[1]], seats[price[1]]}, [2]int64{sub.Quantity, state.Quantity})
	require.Equal(t, price[2], state.Interval)
	require.Equal(t, sub.CancelAtPeriodEnd, !state.CancelAt.IsZero())
	if next, quantity := c.f.Stripe.Scheduled(c.id); next != "" && next != sub.PriceID {
		require.Equal(t, next, "price_"+state.NextPlan+"_"+state.NextInterval)
		require.Equal(t, seats[state.NextPlan], quantity)
	} else {
		require.Empty(t, state.NextPlan)
	}
}

func TestAnyHistoryOfSeatsChangesAndGrantsEndsInAgreementWithTheProvider(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		people := 0
		rapid.Check(t, func(t *rapid.T) {
			people++
			c := &career{f: f, people: &people}
			c.owner, c.id = f.Buy("team", numbered(people), "Acme")
			var held []stripefake.Event
			// Nothing waits for the jobs, so they race with the steps that follow.
			for _, step := range rapid.SliceOfN(rapid.SampledFrom(slices.Sorted(maps.Keys(careerSteps))), 7, 10).Draw(t, "steps") {
				careerSteps[step](c, t)
				if rapid.Bool().Draw(t, "delivers") {
					held = deliverBadly(t, f, held)
				}
			}
			// Seats stand still while an upgrade waits, which it does for a day at most.
			if f.Stripe.Subscription(c.id).PendingUpdate != nil {
				f.Stripe.ExpirePendingUpdate(c.id)
			}
			f.Idle()
			f.Clock.Advance(rapid.SampledFrom([]time.Duration{7 * time.Hour, 8 * day}).Draw(t, "wait"))
			f.Sweep()
			c.requireAgreement(t)
			require.Empty(t, failedJobs(f))
		})
	}, examplePlans)
}
