package stripe_test

import (
	"bytes"
	"errors"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"regexp"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/need"
)

// stripe-mock checks parameters against Stripe's specification but keeps no state, so it cannot
// lead the gateway down every path. The stateful fake answers, and stripe-mock judges a copy.
func TestStripeMockAcceptsEveryKindOfRequest(t *testing.T) {
	mockURL, server := need.StripeMock(t), stripefake.New(t)
	target, err := url.Parse(server.URL)
	require.NoError(t, err)
	var mu sync.Mutex
	judged := map[string]bool{}
	objectID := regexp.MustCompile(`/(cs|sub|cus|price|coupon|in|upcoming|dp)_[^/]+`)
	tee := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(r.Body)
		assert.NoError(t, err)
		judge(t, mockURL, r, body)
		mu.Lock()
		judged[r.Method+" "+objectID.ReplaceAllString(r.URL.Path, "/ID")] = true
		mu.Unlock()
		r.Body = io.NopCloser(bytes.NewReader(body))
		httputil.NewSingleHostReverseProxy(target).ServeHTTP(w, r)
	}))
	defer tee.Close()
	gateway := connect(t, tee.URL, stripefake.SecretKey)

	paid := server.Pay(create(t, gateway, func(o *ports.Order) { o.Email, o.BusinessName, o.Introductory = buyer.Email, "Acme", true }), buyer)
	create(t, gateway, func(o *ports.Order) {
		o.OrgID, o.CustomerID, o.TrialEndsAt = "org-1", paid.CustomerID, time.Now().AddDate(0, 0, 7)
	})
	require.NoError(t, gateway.ExpireCheckout(t.Context(), create(t, gateway, nil)))
	_, err = gateway.Payment(t.Context(), paid.ID)
	require.NoError(t, err)
	_, err = gateway.PortalURL(t.Context(), paid.CustomerID, "https://app.example.com/billing")
	require.NoError(t, err)
	_, listErr := gateway.Subscriptions(t.Context(), paid.CustomerID)
	_, customerErr := gateway.CustomerEmail(t.Context(), paid.CustomerID)
	_, refundErr := gateway.Refunded(t.Context(), paid.ID)
	require.NoError(t, errors.Join(listErr, customerErr, refundErr))
	server.ActAs(stripefake.Unaware)
	create(t, gateway, nil)
	server.FailRenewal(paid.SubscriptionID)
	require.NoError(t, gateway.CancelSubscription(t.Context(), paid.SubscriptionID))
	gateway.Inspect(t.Context(), expectations)
	server.ActAs(stripefake.Ordinary)
	changeInEveryWay(t, taxing(t, tee.URL), server)
	waitInEveryWay(t, gateway, server)

	mu.Lock()
	defer mu.Unlock()
	assert.ElementsMatch(t, []string{
		"POST /v1/checkout/sessions", "GET /v1/checkout/sessions", "GET /v1/checkout/sessions/ID", "POST /v1/checkout/sessions/ID/expire",
		"GET /v1/subscriptions", "GET /v1/subscriptions/ID", "DELETE /v1/subscriptions/ID", "GET /v1/invoices",
		"POST /v1/billing_portal/sessions",
		"GET /v1/prices/ID", "GET /v1/coupons/ID", "GET /v1/webhook_endpoints",
		"GET /v1/customers/ID", "POST /v1/customers/ID", "GET /v1/payment_intents", "GET /v1/charges",
		"POST /v1/subscriptions/ID", "POST /v1/invoices/create_preview", "POST /v1/subscription_schedules",
		"GET /v1/subscription_schedules/ID", "POST /v1/subscription_schedules/ID", "POST /v1/subscription_schedules/ID/release",
		"GET /v1/invoiceitems", "GET /v1/invoices/ID", "POST /v1/invoices/ID/void", "GET /v1/invoices/ID/lines",
		"GET /v1/disputes", "GET /v1/disputes/ID",
	}, slices.Collect(maps.Keys(judged)))
}

func judge(t *testing.T, mockURL string, r *http.Request, body []byte) {
	copied, err := http.NewRequestWithContext(r.Context(), r.Method, mockURL+r.RequestURI, bytes.NewReader(body))
	if !assert.NoError(t, err) {
		return
	}
	copied.Header = r.Header.Clone()
	response, err := http.DefaultClient.Do(copied)
	if !assert.NoError(t, err) {
		return
	}
	defer response.Body.Close()
	verdict, err := io.ReadAll(response.Body)
	assert.NoError(t, err)
	assert.Equal(t, http.StatusOK, response.StatusCode, "%s %s: %.400s", r.Method, r.RequestURI, verdict)
}

// changeInEveryWay sends each optional parameter too: those of tax, a discount and a trial.
func changeInEveryWay(t *testing.T, gateway *stripe.Gateway, server *stripefake.Server) {
	ctx := t.Context()
	for _, trialEnd := range []time.Time{{}, time.Now().AddDate(0, 0, 7)} {
		paid := server.Pay(create(t, gateway, func(o *ports.Order) { o.Quantity, o.TrialEndsAt = 3, trialEnd }), withCode)
		create(t, gateway, func(o *ports.Order) { o.CustomerID = paid.CustomerID })
		id := paid.SubscriptionID
		up, down := change(id, 0, 1), change(id, 1, 0)
		_, previewErr := gateway.PreviewChange(ctx, up)
		_, changeErr := gateway.ChangePlan(ctx, up)
		_, invoicesErr := gateway.Invoices(ctx, paid.CustomerID, 5)
		require.NoError(t, errors.Join(previewErr, changeErr, invoicesErr, gateway.SchedulePlan(ctx, down),
			gateway.SetSeats(ctx, id, plans[1].Price.ID, 4), gateway.SetSeats(ctx, id, plans[0].Price.ID, 4),
			gateway.CancelAtPeriodEnd(ctx, id), gateway.ResumeSubscription(ctx, id)))
		server.ScheduleCancellation(id)
		require.NoError(t, gateway.ResumeSubscription(ctx, id))
	}
}

// waitInEveryWay has seats wait for their invoice, and an upgrade for its payment.
func waitInEveryWay(t *testing.T, gateway *stripe.Gateway, server *stripefake.Server) {
	ctx := t.Context()
	server.AddYearlyPrice(plans[0].Price.ID, 2900)
	id := server.Pay(create(t, gateway, nil), buyer).SubscriptionID
	require.NoError(t, gateway.InvoiceSeatsMonthly(ctx, id))
	server.InvoiceProrationsAtRenewal(id)
	require.NoError(t, gateway.SetSeats(ctx, id, plans[0].Price.ID, 2))
	for seats := range int64(6) {
		require.NoError(t, gateway.SetSeats(ctx, id, plans[0].Price.ID, seats+3))
	}
	next, nextErr := gateway.NextInvoice(ctx, id)
	_, disputeErr := gateway.Problem(ctx, server.Dispute(id))
	_, listErr := gateway.Problems(ctx, time.Now())
	require.NoError(t, errors.Join(nextErr, disputeErr, listErr))
	require.Len(t, next.Lines, 14, "more than a preview has")
	server.Decline(id, true)
	for _, lacking := range []string{"", "rak_invoice_write"} {
		server.Restrict(lacking)
		_, changeErr := gateway.ChangePlan(ctx, change(id, 0, 2))
		waiting, err := gateway.Subscription(ctx, id)
		require.NoError(t, errors.Join(changeErr, err, gateway.WithdrawChange(ctx, id)))
		require.NotEmpty(t, waiting.Waiting.PayURL)
	}
	server.Restrict()
}
