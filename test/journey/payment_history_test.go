package journey

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

// ledger is one organization, and all that its two owners, the admin and Stripe do about its money.
// It predicts nothing: its checks hold for whatever states there are.
type ledger struct {
	f              *foyer
	founder, payer *client
	org            string
	// checkouts are those that the owners opened, and debits those whose money is under way.
	checkouts, debits []string
	customers         []string
	suspended, gone   bool
}

var ledgerSteps = map[string]func(*ledger, *rapid.T){
	"the founder opens a checkout": func(l *ledger, _ *rapid.T) { l.open(l.founder) },
	"the payer opens a checkout":   func(l *ledger, _ *rapid.T) { l.open(l.payer) },
	"somebody pays":                (*ledger).pay,
	"the bank answers":             (*ledger).answerDebit,
	"Stripe acts":                  (*ledger).actAtStripe,
	"days pass": func(l *ledger, t *rapid.T) {
		l.f.Clock.Advance(time.Duration(rapid.IntRange(1, 9).Draw(t, "days")) * day)
		l.f.Sweep()
	},
	"somebody is shut out": (*ledger).shutOut,
}

func (l *ledger) signIn(c *client) bool {
	answer := c.TryLogin(password)
	if answer.Status == 200 {
		c.Enter(answer)
	}
	return answer.Status == 200
}

func (l *ledger) open(c *client) {
	if !l.signIn(c) {
		return
	}
	if answer := c.Post("/api/billing/create-checkout-session", body{"planId": "starter", "orgId": l.org}); answer.Status == 200 {
		l.checkouts = append(l.checkouts, l.f.Stripe.Checkout(harness.As[harness.Link](answer).URL).ID)
	}
}

func (l *ledger) pay(t *rapid.T) {
	for _, id := range l.checkouts {
		if l.f.Stripe.Checkout(id).Status != "open" {
			continue
		}
		pay := l.f.Stripe.Pay
		if rapid.Bool().Draw(t, "by debit") {
			pay = l.f.Stripe.PayByDebit
		}
		paid := pay(id, buyer)
		if l.customers = append(l.customers, paid.CustomerID); paid.PaymentStatus == "unpaid" {
			l.debits = append(l.debits, id)
		}
	}
}

func (l *ledger) answerDebit(t *rapid.T) {
	for _, id := range l.debits {
		if rapid.Bool().Draw(t, "arrives") {
			l.f.Stripe.SucceedDebit(id)
		} else {
			l.f.Stripe.FailDebit(id)
		}
	}
	l.debits = nil
}

func (l *ledger) running() []stripefake.Subscription {
	return slices.DeleteFunc(l.f.Stripe.Subscriptions(), func(s stripefake.Subscription) bool {
		return s.Status == "canceled" || !slices.Contains(l.customers, s.CustomerID)
	})
}

// view is the organization as the admin sees it.
func (l *ledger) view() (org struct{ Status, StripeCustomerID, StripeSubscriptionID string }) {
	if !l.gone {
		org = harness.As[struct{ Status, StripeCustomerID, StripeSubscriptionID string }](l.f.Admin().Get("/api/admin/orgs/" + l.org))
	}
	return org
}

func (l *ledger) actAtStripe(t *rapid.T) {
	stripe, org, running := l.f.Stripe, l.view(), l.running()
	if len(running) == 0 && org.StripeCustomerID != "" {
		stripe.StartSubscription(org.StripeCustomerID, stripefake.PriceProfessional)
	}
	if !slices.ContainsFunc(running, func(s stripefake.Subscription) bool { return s.ID == org.StripeSubscriptionID }) {
		return
	}
	acts := map[string]func(string) stripefake.Subscription{
		"fail": stripe.FailRenewal, "renew": stripe.Renew, "give up": stripe.MarkUnpaid, "cancel": stripe.Cancel,
		"pause": func(id string) stripefake.Subscription { return stripe.SetStatus(id, "paused") },
	}
	acts[rapid.SampledFrom(slices.Sorted(maps.Keys(acts))).Draw(t, "act")](org.StripeSubscriptionID)
}

func (l *ledger) shutOut(t *rapid.T) {
	if l.gone || !l.signIn(l.founder) {
		return
	}
	switch rapid.SampledFrom([]string{"remove", "disable", "suspend or restore", "delete"}).Draw(t, "how") {
	case "remove":
		l.founder.Delete("/api/orgs/"+l.org+"/members/"+l.payer.User.ID, nil)
	case "disable":
		disableUser(l.f, l.payer.User.ID)
	case "suspend or restore":
		l.setSuspended(!l.suspended)
	case "delete":
		l.gone = l.founder.Delete("/api/orgs/"+l.org, body{"password": password}).Status == 204
	}
}

func (l *ledger) setSuspended(suspended bool) {
	l.suspended = suspended
	l.f.Admin().Post("/api/admin/orgs/"+l.org+map[bool]string{true: "/suspend", false: "/restore"}[suspended], nil).Is(200)
}

// requireEveryPaymentAccountedFor is the rule: access, or a cancellation that both sides know of.
func (l *ledger) requireEveryPaymentAccountedFor(t *rapid.T) {
	mentions := func(address, subject, words string) bool {
		return slices.ContainsFunc(pluck(mails(l.f, address, subject), func(m fake.Mail) string { return m.Text }), func(text string) bool {
			return strings.Contains(text, words)
		})
	}
	owed := pluck(harness.Items[struct{ CheckoutID string }](l.f.Admin().Get("/api/admin/refunds?limit="+strconv.Itoa(page.MaxLimit))),
		func(r struct{ CheckoutID string }) string { return r.CheckoutID })
	for _, id := range l.checkouts {
		checkout := l.f.Stripe.Checkout(id)
		if checkout.PaymentStatus == "unpaid" || statusOf(l.f, checkout).Status == "active" {
			continue
		}
		require.Equal(t, "canceled", l.f.Stripe.Subscription(checkout.SubscriptionID).Status)
		require.True(t, mentions(checkout.CustomerDetails.Email, "is cancelled", ""), "the payer is told")
		require.True(t, mentions(adminEmail, "Refund", checkout.SubscriptionID), "the admin is told")
		require.Equal(t, checkout.PaymentStatus == "paid", slices.Contains(owed, id), "what was charged is owed")
	}
	org := l.view()
	for _, sub := range l.running() {
		if l.gone && sub.PriceID == stripefake.PriceProfessional {
			// Support began it for an organization that was deleted before Foyer could hear of it.
			continue
		}
		require.Equal(t, org.StripeSubscriptionID, sub.ID, "no subscription runs that the organization does not follow")
		if !l.suspended && (sub.Status == "active" || sub.Status == "trialing") {
			require.Equal(t, "active", org.Status)
		}
	}
	if org.Status == "active" {
		require.Len(t, l.running(), 1, "nobody has access that nobody pays for")
	}
}

// payAgain goes the way that the API shows, whichever that is.
func (l *ledger) payAgain(t *rapid.T) {
	l.setSuspended(false)
	switch state := l.founder.Login().Subscription(); {
	case state.CanSubscribe:
		paid := l.f.Stripe.Pay(subscribe(l.f, l.founder, "starter").ID, buyer)
		l.checkouts, l.customers = append(l.checkouts, paid.ID), append(l.customers, paid.CustomerID)
	case state.Status != "active":
		l.founder.Post("/api/billing/portal", nil).Is(200)
		id := l.view().StripeSubscriptionID
		require.Equal(t, "past_due", l.f.Stripe.Subscription(id).Status, "only then has the portal an invoice to pay")
		l.f.Stripe.Recover(id)
	}
	l.f.Deliver()
	l.founder.Check().Is(200)
}

func TestInAnyHistoryEveryPaymentEndsAsAccessOrAsAKnownCancellationAndTheOwnerCanPayAgain(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		people := 0
		rapid.Check(t, func(t *rapid.T) {
			people += 2
			l := &ledger{f: f, founder: f.SignUp(numbered(people), "Acme")}
			l.org, l.payer = l.founder.Organization.OrgID, l.founder.AddMember(numbered(people+1), "owner")
			f.Clock.Advance(time.Duration(rapid.SampledFrom([]int{13, 1, 15}).Draw(t, "day of the trial")) * day)

			// Each round has a checkout and a payment, with anything around them, since a history
			// without money would show nothing.
			anything := rapid.SliceOfN(rapid.SampledFrom(slices.Sorted(maps.Keys(ledgerSteps))), 0, 2)
			var held []stripefake.Event
			for range 3 {
				opening := rapid.SampledFrom([]string{"the payer opens a checkout", "the founder opens a checkout"}).Draw(t, "who")
				for _, step := range slices.Concat([]string{opening}, anything.Draw(t, "before"), []string{"somebody pays"}, anything.Draw(t, "after"),
					[]string{"Stripe acts"}) {
					ledgerSteps[step](l, t)
					if rapid.Bool().Draw(t, "delivers") {
						held = deliverBadly(t, f, held)
					}
					f.Idle()
				}
			}
			l.answerDebit(t)
			f.Stripe.TakeEvents()
			for range 2 {
				f.Clock.Advance(8 * day)
				f.Sweep()
			}
			l.requireEveryPaymentAccountedFor(t)
			if !l.gone {
				l.payAgain(t)
				l.requireEveryPaymentAccountedFor(t)
			}
			require.Empty(t, failedJobs(f))
		})
	}, withAdmin...)
}
