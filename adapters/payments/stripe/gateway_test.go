package stripe_test

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/gatewaytest"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

var buyer = stripefake.Buyer{Email: "buyer@example.com", Name: "Test Buyer", Country: "DE"}

func create(t *testing.T, gateway *stripe.Gateway, change func(*ports.Order)) string {
	t.Helper()
	order := gatewaytest.Order(plans[0])
	if change != nil {
		change(&order)
	}
	id, _, err := gateway.CreateCheckout(t.Context(), order)
	require.NoError(t, err)
	return id
}

func TestRefusesAnEmptyWebhookSecret(t *testing.T) {
	_, err := stripe.New(stripe.Config{SecretKey: stripefake.SecretKey, WebhookSecret: " "})
	assert.ErrorContains(t, err, "webhook secret")
}

func TestPutsMetadataThatFitsOnCheckoutAndSubscription(t *testing.T) {
	gateway, server := start(t)
	id := create(t, gateway, func(o *ports.Order) { o.OrgID, o.BusinessName = "org-1", strings.Repeat("é", 600) })
	paid := server.Pay(id, buyer)
	want := map[string]string{"planId": "starter", "orgId": "org-1", "businessName": strings.Repeat("é", 500)}
	assert.Equal(t, want, paid.Metadata)
	assert.Equal(t, want, server.Subscription(paid.SubscriptionID).Metadata)
}

func TestAppliesTheCouponOnlyToIntroductoryOrders(t *testing.T) {
	gateway, server := start(t)
	assert.Empty(t, server.Checkout(create(t, gateway, nil)).CouponID)
	assert.Equal(t, stripefake.IntroCoupon, server.Checkout(create(t, gateway, func(o *ports.Order) { o.Introductory = true })).CouponID)
}

func TestSellsWithoutASpentCouponOrADeletedCustomer(t *testing.T) {
	gateway, server := start(t)
	server.AddCoupon(stripefake.IntroCoupon, false)
	checkout := server.Checkout(create(t, gateway, func(o *ports.Order) {
		o.Introductory, o.CustomerID, o.Email = true, "cus_deleted", buyer.Email
	}))
	assert.Empty(t, checkout.CouponID)
	assert.Equal(t, buyer.Email, checkout.CustomerEmail)
}

func TestACheckoutThatNeedsNoPaymentIsPaid(t *testing.T) {
	gateway, server := start(t)
	done := server.PayNothing(create(t, gateway, nil), buyer)
	payment, err := gateway.Payment(t.Context(), done.ID)
	require.NoError(t, err)
	assert.Equal(t, billing.Payment{
		State: billing.PaymentPaid, Email: buyer.Email, Name: buyer.Name, Country: "DE", Currency: "USD",
		CustomerID: done.CustomerID, SubscriptionID: done.SubscriptionID,
	}, payment)
}

func TestReportsEachStatusOfASubscription(t *testing.T) {
	gateway, server := start(t)
	id := server.Pay(create(t, gateway, nil), buyer).SubscriptionID
	for _, status := range []billing.SubscriptionStatus{
		billing.Incomplete, billing.IncompleteExpired, billing.Trialing, billing.Active, billing.PastDue, billing.Unpaid, billing.Paused,
		billing.Canceled,
	} {
		server.SetStatus(id, string(status))
		sub, err := gateway.Subscription(t.Context(), id)
		require.NoError(t, err)
		assert.Equal(t, status, sub.Status)
	}
}

func TestDatesAFailureAndACancellationAsStripeDoes(t *testing.T) {
	gateway, server := start(t)
	clock := fake.NewClock()
	server.SetClock(clock.Now)
	id := server.Pay(create(t, gateway, nil), buyer).SubscriptionID
	clock.Advance(31 * 24 * time.Hour)
	failedAt := clock.Now()
	server.FailRenewal(id)
	clock.Advance(72 * time.Hour)
	server.FailRenewal(id)
	server.CancelAtPeriodEnd(id)

	sub, err := gateway.Subscription(t.Context(), id)
	require.NoError(t, err)
	assert.Equal(t, failedAt, sub.FailedAt)
	assert.Equal(t, sub.CurrentPeriodEnd, sub.CancelAt)
}

func TestOutagesAndWrongSettingsAreUnavailableNotMissing(t *testing.T) {
	gateway, server := start(t)
	_, _, unknownPrice := gateway.CreateCheckout(t.Context(), gatewaytest.Order(billing.Offer{Price: billing.Price{ID: "price_unknown"}}))
	_, wrongKey := connect(t, server.URL, "sk_test_wrong").Subscription(t.Context(), "sub_1")
	_, wrongURL := connect(t, server.URL+"/elsewhere", stripefake.SecretKey).Subscription(t.Context(), "sub_1")
	server.GoDown()
	_, down := gateway.Payment(t.Context(), "cs_1")
	for _, err := range []error{unknownPrice, wrongKey, wrongURL, down} {
		assert.True(t, fault.Is(err, fault.KindUnavailable), err)
		assert.NotContains(t, err.Error(), "sk_test")
	}
	assert.ErrorContains(t, unknownPrice, "price_unknown")
}

func TestRefusesStaleEventsAndSignedNonEvents(t *testing.T) {
	gateway, _ := start(t)
	event := []byte(`{"id":"evt_1","type":"invoice.paid"}`)
	_, err := gateway.ReadEvent(event, signed(stripefake.SignAt(event, time.Now().Add(-6*time.Minute))))
	assert.ErrorIs(t, err, ports.ErrBadEvent)
	for _, body := range []string{"", "{", "[]", "{}", `{"id":"evt_1"}`} {
		_, err := gateway.ReadEvent([]byte(body), signed(stripefake.Sign([]byte(body))))
		assert.ErrorIs(t, err, ports.ErrBadEvent, body)
	}
}

func TestAcceptsEventsAboutOtherThingsWithoutIDs(t *testing.T) {
	gateway, _ := start(t)
	for kind, object := range map[string]string{
		"sku.created":  `{"id":"sku_1","parent":"prod_1"}`,
		"invoice.paid": `{"id":"in_1","subscription":null,"parent":null}`,
	} {
		body := []byte(`{"id":"evt_1","type":"` + kind + `","data":{"object":` + object + `}}`)
		hint, err := gateway.ReadEvent(body, signed(stripefake.Sign(body)))
		require.NoError(t, err)
		assert.Equal(t, billing.Hint{EventID: "evt_1", Type: kind}, hint)
	}
}

func TestGoesOnSellingWhenStripeTurnsManagedPaymentsOn(t *testing.T) {
	gateway, server := start(t)
	for _, account := range []stripefake.Account{stripefake.Unaware, stripefake.ManagedByDefault} {
		server.ActAs(account)
		assert.Equal(t, "open", server.Checkout(create(t, gateway, nil)).Status)
	}
}

func TestSellsWithoutATrialThatStripeFindsTooShortAndOwesNothingForOneThatItKeeps(t *testing.T) {
	gateway, server := start(t)
	clock := fake.NewClock()
	server.SetClock(clock.Now)
	for left, kept := range map[time.Duration]bool{48 * time.Hour: true, 48*time.Hour - time.Second: false} {
		paid := server.Pay(create(t, gateway, func(o *ports.Order) { o.TrialEndsAt = clock.Now().Add(left) }), buyer)
		assert.Equal(t, kept, paid.TrialEnd != 0, left)
		nothingOwed, err := gateway.Refunded(t.Context(), paid.ID)
		require.NoError(t, err)
		assert.Equal(t, kept, nothingOwed, left)
	}
}

func TestDoesWithoutManagedPaymentsWhereTheRefusalNamesNoParameter(t *testing.T) {
	for _, message := range []string{
		"Received unknown parameter: managed_payments", "Request validation error: additional properties are not allowed",
	} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			if r.PostFormValue("managed_payments[enabled]") != "" {
				fake.WriteJSON(w, http.StatusBadRequest, map[string]map[string]string{"error": {"type": "invalid_request_error", "message": message}})
			} else {
				fake.WriteJSON(w, http.StatusOK, map[string]string{"id": "cs_plain"})
			}
		}))
		t.Cleanup(server.Close)
		assert.Equal(t, "cs_plain", create(t, connect(t, server.URL, stripefake.SecretKey), nil))
	}
}

func signed(signature string) http.Header { return http.Header{"Stripe-Signature": {signature}} }
