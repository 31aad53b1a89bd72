package stripe_test

import (
	"errors"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/client"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

// testModeKey is set by make test-stripe. Without it, the scenarios run against the fake.
const testModeKey = "FOYER_TEST_STRIPE_KEY"

func checkTestKey(key string) error {
	if !strings.HasPrefix(key, "sk_test_") && !strings.HasPrefix(key, "rk_test_") {
		return errors.New(testModeKey + " must be a key of test mode, which begins with sk_test_ or rk_test_: the scenarios charge customers")
	}
	return nil
}

func TestTheScenariosRefuseAKeyThatIsNotOfTestMode(t *testing.T) {
	for _, key := range []string{"sk_live_abc", "rk_live_abc", "pk_test_abc", "sk_live_sk_test_"} {
		assert.ErrorContains(t, checkTestKey(key), "must be a key of test mode", key)
	}
	assert.NoError(t, checkTestKey("sk_test_abc"))
}

// scenario is one customer on a test clock. It uses only Stripe's own API, and Foyer's gateway.
type scenario struct {
	*testing.T
	*stripe.Gateway
	api                 *client.API
	clock, customer, id string
	now                 time.Time
}

// scenarioStart begins a month of 30 days.
var scenarioStart = time.Date(2026, time.April, 1, 0, 0, 0, 0, time.UTC)

func newScenario(t *testing.T) *scenario {
	key, url := os.Getenv(testModeKey), stripego.APIURL
	if key == "" {
		key, url = stripefake.SecretKey, stripefake.New(t).URL
	}
	require.NoError(t, checkTestKey(key))
	backend := stripego.GetBackendWithConfig(stripego.APIBackend, &stripego.BackendConfig{
		URL: &url, LeveledLogger: &stripego.LeveledLogger{Level: stripego.LevelNull},
	})
	s := &scenario{T: t, Gateway: connect(t, url, key), api: client.New(key, &stripego.Backends{API: backend}), now: scenarioStart}
	clock, err := s.api.TestHelpersTestClocks.New(&stripego.TestHelpersTestClockParams{FrozenTime: new(s.now.Unix()), Name: new("Foyer")})
	require.NoError(t, err)
	t.Cleanup(func() {
		// Its customer and subscription go with it.
		_, err := s.api.TestHelpersTestClocks.Del(clock.ID, nil)
		assert.NoError(t, err)
	})
	customer, err := s.api.Customers.New(&stripego.CustomerParams{Email: new("scenario@example.com"), TestClock: &clock.ID})
	require.NoError(t, err)
	s.clock, s.customer = clock.ID, customer.ID
	s.useCard("pm_card_visa")
	return s
}

func (s *scenario) useCard(testCard string) {
	card, err := s.api.PaymentMethods.Attach(testCard, &stripego.PaymentMethodAttachParams{Customer: &s.customer})
	require.NoError(s, err)
	settings := &stripego.CustomerInvoiceSettingsParams{DefaultPaymentMethod: &card.ID}
	_, err = s.api.Customers.Update(s.customer, &stripego.CustomerParams{InvoiceSettings: settings})
	require.NoError(s, err)
}

func (s *scenario) offer(cents int64, interval string) billing.Offer {
	price, err := s.api.Prices.New(&stripego.PriceParams{
		Currency: new("usd"), UnitAmount: &cents, Recurring: &stripego.PriceRecurringParams{Interval: &interval},
		ProductData: &stripego.PriceProductDataParams{Name: new("Foyer scenario")},
	})
	require.NoError(s, err)
	return billing.Plan{Currency: "USD"}.WithPrices(billing.Price{ID: price.ID, Interval: interval, Amount: cents}).FirstOffer()
}

// subscribe makes the subscription that a checkout would, since only a browser can pay one.
func (s *scenario) subscribe(offer billing.Offer, quantity int64) {
	sub, err := s.api.Subscriptions.New(&stripego.SubscriptionParams{
		Customer: &s.customer, Items: []*stripego.SubscriptionItemsParams{{Price: &offer.Price.ID, Quantity: &quantity}},
	})
	require.NoError(s, err)
	s.id = sub.ID
}

func (s *scenario) advanceTo(to time.Time) {
	clock, err := s.api.TestHelpersTestClocks.Advance(s.clock, &stripego.TestHelpersTestClockAdvanceParams{FrozenTime: new(to.Unix())})
	for polls := 0; err == nil && clock.Status == stripego.TestHelpersTestClockStatusAdvancing && polls < 180; polls++ {
		time.Sleep(time.Duration(min(polls, 1)) * time.Second)
		clock, err = s.api.TestHelpersTestClocks.Get(s.clock, nil)
	}
	require.NoError(s, err)
	require.Equal(s, stripego.TestHelpersTestClockStatusReady, clock.Status)
	s.now = to
}

// pass goes beyond a date by the hours for which Stripe keeps an invoice as a draft.
func (s *scenario) pass(date time.Time) { s.advanceTo(date.Add(3 * time.Hour)) }

func (s *scenario) present() billing.Subscription {
	sub, err := s.Subscription(s.Context(), s.id)
	require.NoError(s, err)
	return sub
}

func (s *scenario) next() billing.NextInvoice {
	next, err := s.NextInvoice(s.Context(), s.id)
	require.NoError(s, err)
	return next
}

func (s *scenario) change(to billing.Offer) ports.PlanChange {
	return ports.PlanChange{SubscriptionID: s.id, FromPriceID: s.present().Items[0].PriceID, To: to, Quantity: 1, At: s.now}
}

func (s *scenario) setSeats(quantity int64) {
	require.NoError(s, s.SetSeats(s.Context(), s.id, s.present().Items[0].PriceID, quantity))
}

// paid is all that the customer's card has paid, by Stripe's own invoices.
func (s *scenario) paid() (total int64) {
	invoices := s.api.Invoices.List(&stripego.InvoiceListParams{Customer: &s.customer})
	for invoices.Next() {
		total += invoices.Invoice().AmountPaid
	}
	require.NoError(s, invoices.Err())
	return total
}

// chargesAsShown lets the next invoice come, and gives what it charged.
func (s *scenario) chargesAsShown() int64 {
	next, before := s.next(), s.paid()
	s.pass(next.Date)
	require.Equal(s, next.Due.Amount, s.paid()-before)
	return next.Due.Amount
}
