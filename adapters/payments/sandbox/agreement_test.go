package sandbox_test

import (
	"errors"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/gatewaytest"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

type seller interface {
	ports.PaymentGateway
	ports.PlanChanger
	ports.ChangePreviewer
	ports.SeatSetter
	ports.InvoiceLister
}

func TestTheSandboxAndTheStripeFakeAgreeOnEveryAmount(t *testing.T) {
	team := billing.Plan{Name: "Team", Currency: "USD"}
	offers := team.WithPrices(
		billing.Price{ID: "small", Interval: billing.Month, Amount: 1201}, billing.Price{ID: "large", Interval: billing.Month, Amount: 19900},
		billing.Price{ID: "yearly", Interval: billing.Year, Amount: 12007},
	).Offers()
	for seed := range uint64(5) {
		w, server, random := start(t, t.TempDir()), stripefake.New(t), rand.New(rand.NewPCG(seed, 0))
		server.SetClock(w.clock.Now)
		server.AddPrice("small", 1201)
		server.AddPrice("large", 19900)
		server.AddYearlyPrice("yearly", 12007)
		gateway, err := stripe.New(stripe.Config{SecretKey: stripefake.SecretKey, WebhookSecret: stripefake.WebhookSecret, APIURL: server.URL})
		w.must(err)
		ours, _, err := w.sandbox.CreateCheckout(t.Context(), gatewaytest.Order(offers[0]))
		w.must(errors.Join(err, w.sandbox.Pay(t.Context(), ours, buyer)))
		theirs, _, err := gateway.CreateCheckout(t.Context(), gatewaytest.Order(offers[0]))
		w.must(err)
		bought, paid := w.checkout(ours).Payment, server.Pay(theirs, stripefake.Buyer{Email: buyer.Email})

		for step := range 40 {
			present := w.portal(bought.CustomerID).Subscription
			w.clock.Advance(min(time.Duration(random.IntN(20*86400))*time.Second, present.CurrentPeriodEnd.Sub(w.clock.Now())))
			if server.CatchUp(); !w.clock.Now().Before(present.CurrentPeriodEnd) {
				w.must(w.sandbox.Renew(t.Context(), bought.CustomerID))
			}
			change := ports.PlanChange{
				FromPriceID: present.Items[0].PriceID, To: offers[random.IntN(3)], Quantity: 1 + random.Int64N(9), At: w.clock.Now(),
			}
			seatsOnly := random.IntN(4) > 0
			assert.Equal(t, amounts(t, gateway, paid.CustomerID, paid.SubscriptionID, change, seatsOnly),
				amounts(t, w.sandbox, bought.CustomerID, bought.SubscriptionID, change, seatsOnly), "seed %d, step %d", seed, step)
		}
		assert.Equal(t, server.Customer(paid.CustomerID).Account.Credit, w.portal(bought.CustomerID).Credit.Amount)
	}
}

// amounts makes a change, and gives its preview and every invoice so far.
func amounts(t *testing.T, at seller, customerID, subscriptionID string, change ports.PlanChange, seatsOnly bool) (all []billing.Money) {
	if change.SubscriptionID = subscriptionID; seatsOnly {
		require.NoError(t, at.SetSeats(t.Context(), subscriptionID, change.FromPriceID, change.Quantity))
	} else {
		due, previewErr := at.PreviewChange(t.Context(), change)
		_, err := at.ChangePlan(t.Context(), change)
		require.NoError(t, errors.Join(previewErr, err))
		all = append(all, due)
	}
	invoices, err := at.Invoices(t.Context(), customerID, 99)
	require.NoError(t, err)
	for _, invoice := range invoices {
		all = append(all, invoice.Total)
	}
	return all
}
