package stripe_test

import (
	"errors"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

var withCode = stripefake.Buyer{Email: "buyer@example.com", Code: stripefake.PromotionCode}

// taxing connects with tax and promotion codes on.
func taxing(t *testing.T, url string) *stripe.Gateway {
	t.Helper()
	gateway, err := stripe.New(stripe.Config{
		SecretKey: stripefake.SecretKey, WebhookSecret: stripefake.WebhookSecret, APIURL: url, IntroCouponID: stripefake.IntroCoupon,
		AutomaticTax: true, PromotionCodes: true,
	})
	require.NoError(t, err)
	return gateway
}

func change(subscriptionID string, from, to int) ports.PlanChange {
	return ports.PlanChange{SubscriptionID: subscriptionID, FromPriceID: plans[from].Price.ID, To: plans[to], Quantity: 1, At: time.Now()}
}

func TestCheckoutTakesTaxIDsAndACodeWhereItHasNoCoupon(t *testing.T) {
	plain, server := start(t)
	gateway := taxing(t, server.URL)
	open := server.Checkout(create(t, gateway, nil))
	assert.True(t, open.AutomaticTax.Enabled && open.TaxIDs && open.PromotionCodes)

	first := server.Checkout(create(t, gateway, func(o *ports.Order) { o.Introductory = true }))
	assert.Equal(t, stripefake.IntroCoupon, first.CouponID)
	assert.False(t, first.PromotionCodes)

	off := server.Checkout(create(t, plain, nil))
	assert.False(t, off.AutomaticTax.Enabled || off.TaxIDs || off.PromotionCodes)
}

func TestAScheduledChangeKeepsTheTrialTheDiscountTheTaxAndAnAddOn(t *testing.T) {
	server := stripefake.New(t)
	gateway := taxing(t, server.URL)
	id := server.Pay(create(t, gateway, func(o *ports.Order) { o.Offer, o.TrialEndsAt = plans[1], time.Now().AddDate(0, 0, 7) }),
		withCode).SubscriptionID
	before := server.AddItem(id, "price_addon")
	require.NoError(t, gateway.SchedulePlan(t.Context(), change(id, 1, 0)))
	assert.Equal(t, "trialing", server.Subscription(id).Status)

	after := server.Renew(id)
	assert.Equal(t, []string{plans[0].Price.ID, "price_addon"}, []string{after.PriceID, after.AddOnPriceID})
	assert.Equal(t, before.Discounts, after.Discounts)
	assert.True(t, after.AutomaticTax.Enabled)

	require.NoError(t, gateway.SchedulePlan(t.Context(), change(id, 0, 1)), "the schedule is still attached, in its last phase")
	assert.Equal(t, plans[1].Price.ID, server.Renew(id).PriceID)
}

func TestADeclinedUpgradeHoldsOnceItsInvoiceIsPaid(t *testing.T) {
	gateway, server := start(t)
	id := server.Pay(create(t, gateway, nil), buyer).SubscriptionID
	server.Decline(id, true)
	payURL, err := gateway.ChangePlan(t.Context(), change(id, 0, 1))
	require.NoError(t, err)
	assert.Contains(t, payURL, "/invoice/in_")
	assert.Equal(t, plans[0].Price.ID, server.Subscription(id).PriceID)
	assert.Equal(t, plans[1].Price.ID, server.PayPendingUpdate(id).PriceID)
}

func TestABuyerWhoPaysByDebitUpgradesInThePortal(t *testing.T) {
	gateway, server := start(t)
	id := server.SucceedDebit(server.PayByDebit(create(t, gateway, nil), buyer).ID).SubscriptionID
	url, err := gateway.ChangePlan(t.Context(), change(id, 0, 1))
	require.NoError(t, err)
	assert.Contains(t, url, "/portal/")
	assert.Equal(t, plans[0].Price.ID, server.Subscription(id).PriceID)
}

func TestInvoicesAreInTheCurrencysOwnUnits(t *testing.T) {
	gateway, server := start(t)
	// Stripe counts krónur in hundredths.
	server.PutPrice(stripefake.Price{ID: plans[0].Price.ID, Active: true, Currency: "isk", UnitAmount: 400_000})
	invoices, err := gateway.Invoices(t.Context(), server.Pay(create(t, gateway, nil), buyer).CustomerID, 5)
	require.NoError(t, err)
	require.Len(t, invoices, 1)
	assert.Equal(t, billing.Money{Amount: 4000, Currency: "ISK"}, invoices[0].Total)
}

func TestDoctorComparesEachIntervalsPrice(t *testing.T) {
	server := stripefake.New(t)
	server.AddPrice("price_yearly", 29000)
	plan := plans[0].WithPrices(billing.Price{ID: plans[0].Price.ID, Interval: billing.Month, Amount: 2900},
		billing.Price{ID: "price_yearly", Interval: billing.Year, Amount: 29000})
	problems := map[string]string{}
	for _, found := range taxing(t, server.URL).
		Inspect(t.Context(), ports.Expectations{Offers: plan.Offers(), WebhookURL: expectations.WebhookURL}) {
		problems[found.Subject] = found.Problem
	}
	assert.Subset(t, problems, map[string]string{
		"Stripe price of starter, by the month": "",
		"Stripe price of starter, by the year":  "Stripe charges 290 USD a month, but the plan shows 290 USD a year.",
	})
	assert.Contains(t, problems["Stripe promotion codes"], "can enter no code")
}

func TestSeatsThatChangeAllMonthNeverFillAnInvoice(t *testing.T) {
	gateway, server := start(t)
	id := server.Pay(create(t, gateway, nil), buyer).SubscriptionID
	for seats := range int64(200) {
		require.NoError(t, gateway.SetSeats(t.Context(), id, plans[0].Price.ID, seats+2))
	}
	server.Renew(id)
	assert.InDelta(t, 2*201*2900, server.Invoiced(id), 200)

	err := gateway.SetSeats(t.Context(), id, plans[0].Price.ID, 1)
	assert.True(t, fault.Is(err, fault.KindUnavailable) && !errors.Is(err, ports.ErrRefused),
		"the 201st in an hour is worth another try: %v", err)
}

func TestAKeyThatCannotVoidAnInvoiceStillWithdrawsAnUpgrade(t *testing.T) {
	gateway, server := start(t)
	id := server.Pay(create(t, gateway, nil), buyer).SubscriptionID
	server.Decline(id, true)
	server.Restrict("rak_invoice_write")
	_, err := gateway.ChangePlan(t.Context(), change(id, 0, 1))
	require.NoError(t, errors.Join(err, gateway.SchedulePlan(t.Context(), change(id, 0, 0))))
	assert.Equal(t, "void", server.Invoices(id)[1].Status)
}

func TestABuyerWhoPaysByDebitIsNotSentToAPortalThatCannotUpgradeThem(t *testing.T) {
	gateway, server := start(t)
	id := server.SucceedDebit(server.PayByDebit(create(t, gateway, func(o *ports.Order) { o.Offer = plans[1] }), buyer).ID).SubscriptionID
	require.NoError(t, gateway.SchedulePlan(t.Context(), change(id, 1, 0)))
	_, err := gateway.ChangePlan(t.Context(), change(id, 1, 2))
	assert.ErrorContains(t, err, "Take the scheduled change back first")
	next, _ := server.Scheduled(id)
	assert.Equal(t, plans[0].Price.ID, next)
}
