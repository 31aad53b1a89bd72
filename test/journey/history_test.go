package journey

import (
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

// history is one organization's life at the provider.
type history struct {
	f     *foyer
	id    string
	plan  string
	since time.Time // when the payment that is still open first failed
	// Each time that the provider entered a state may cause one mail, and no more.
	failures, pauses, recoveries int
}

var pricesByPlan = map[string]string{
	"starter": stripefake.PriceStarter, "professional": stripefake.PriceProfessional, "enterprise": stripefake.PriceEnterprise,
}

func (h *history) step(t *rapid.T) {
	stripe, status := h.f.Stripe, h.f.Stripe.Subscription(h.id).Status
	if status == "canceled" {
		return
	}
	switch rapid.SampledFrom([]string{"fail", "pay", "fail", "wait", "renew", "change", "schedule", "resume", "pause", "cancel"}).
		Draw(t, "step") {
	case "fail":
		if status != "past_due" {
			h.failures++
		}
		if h.since.IsZero() {
			h.since = h.f.Clock.Now()
		}
		stripe.FailRenewal(h.id)
	case "pay":
		h.paid(status, stripe.Recover)
	case "renew":
		h.paid(status, stripe.Renew)
	case "change":
		h.plan = rapid.SampledFrom(slices.Sorted(maps.Keys(pricesByPlan))).Draw(t, "plan")
		stripe.ChangePrice(h.id, pricesByPlan[h.plan])
	case "schedule":
		stripe.ScheduleCancellation(h.id)
	case "resume":
		stripe.Resume(h.id)
	case "pause":
		h.pauses++
		stripe.SetStatus(h.id, "paused")
	case "cancel":
		stripe.Cancel(h.id)
	case "wait":
		h.f.Clock.Advance(time.Duration(rapid.IntRange(1, 8).Draw(t, "days")) * day)
	}
}

func (h *history) paid(before string, pay func(string) stripefake.Subscription) {
	if before != "active" {
		h.recoveries++
	}
	h.since = time.Time{}
	pay(h.id)
}

func (h *history) want() harness.Subscription {
	sub := h.f.Stripe.Subscription(h.id)
	want := harness.Subscription{Plan: h.plan, Seats: oneOfAnyNumber, CurrentPeriodEnd: time.Unix(sub.PeriodEnd, 0).UTC()}
	want.Status = map[string]string{"active": "active", "past_due": "past_due", "paused": "suspended", "canceled": "archived"}[sub.Status]
	want.CanSubscribe = sub.Status == "paused" || sub.Status == "canceled"
	if sub.Status == "past_due" {
		if want.GraceEndsAt = h.since.Add(7 * day); !h.f.Clock.Now().Before(want.GraceEndsAt) {
			want.Status = "suspended"
		}
	}
	if want.PlanSource = "none"; want.Status == "active" || want.Status == "past_due" {
		want.PlanSource = "subscription"
	}
	if sub.Status != "canceled" {
		want.Interval, want.Quantity = "month", 1
	}
	if sub.CancelAt != 0 && sub.Status != "canceled" {
		want.CancelAt = time.Unix(sub.CancelAt, 0).UTC()
	}
	return want
}

// deliverBadly drops, repeats and holds back the fresh events, and sends the rest shuffled and at once.
func deliverBadly(t *rapid.T, f *foyer, held []stripefake.Event) (stillHeld []stripefake.Event) {
	var sending []stripefake.Event
	for _, event := range append(held, f.Stripe.TakeEvents()...) {
		sending = append(sending, slices.Repeat([]stripefake.Event{event}, rapid.IntRange(0, 3).Draw(t, "copies"))...)
		if rapid.Bool().Draw(t, "comes late") {
			stillHeld = append(stillHeld, event)
		}
	}
	sending = rapid.Permutation(sending).Draw(t, "order")
	shape := rapid.SampledFrom([]stripefake.Shape{stripefake.Shape2024, stripefake.ShapeToday}).Draw(t, "shape")
	for _, status := range harness.AtOnce(len(sending), func(i int) int { return f.Stripe.Deliver(f.WebhookURL(), sending[i], shape) }) {
		require.Equal(t, 200, status)
	}
	return stillHeld
}

func TestAfterTheSweepAnyHistoryMatchesTheProviderAndNoMailWentTwice(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		buyers := 0
		rapid.Check(t, func(t *rapid.T) {
			buyers++
			email := numbered(buyers)
			h := &history{f: f, id: f.Pay("starter", email, "Acme").SubscriptionID, plan: "starter"}
			held := deliverBadly(t, f, nil)
			f.Clock.Advance(2 * time.Minute)
			f.Sweep()
			owner := f.Client()
			owner.Email, owner.Password = email, password
			owner.Activate(f.Token(email, "/activate")).Is(200)

			for range 3 {
				for range rapid.IntRange(1, 4).Draw(t, "steps") {
					h.step(t)
					if rapid.Bool().Draw(t, "delivers") {
						held = deliverBadly(t, f, held)
					}
				}
				f.Clock.Advance(payments.SyncEvery + time.Second)
				f.Sweep()
				got := owner.Login().Subscription()
				got.Limits = nil
				require.Equal(t, h.want(), got)
			}

			sent := len(mails(f, email, ""))
			deliverBadly(t, f, held)
			f.Sweep()
			require.Len(t, f.Mail.To(email), sent, "late events and a further sweep send nothing")
			for subject, most := range map[string]int{
				"Activate": 1, "has ended": 1, "Payment failed": h.failures, "ends on": h.failures,
				"is suspended": h.failures + h.pauses, "Payment received": h.recoveries,
			} {
				require.LessOrEqual(t, len(mails(f, email, subject)), most, subject)
			}
		})
	})
}
