package stripefake_test

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/stripe"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
)

func TestTheHostedPageCancelsOrPaysAndDelivers(t *testing.T) {
	var delivered atomic.Int32
	app := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.Header.Get("Stripe-Signature") != "" {
			delivered.Add(1)
		}
		_, _ = io.WriteString(w, r.RequestURI)
	}))
	defer app.Close()
	read := func(method, address, form string) string {
		request, err := http.NewRequestWithContext(t.Context(), method, address, strings.NewReader(form))
		require.NoError(t, err)
		request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
		response, err := http.DefaultClient.Do(request)
		require.NoError(t, err)
		defer response.Body.Close()
		body, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		return string(body)
	}
	server := stripefake.New(t)
	server.DeliverFromPages(app.URL)
	gateway, err := stripe.New(stripe.Config{SecretKey: stripefake.SecretKey, WebhookSecret: stripefake.WebhookSecret, APIURL: server.URL})
	require.NoError(t, err)
	id, page, err := gateway.CreateCheckout(t.Context(), ports.Order{
		Offer:      billing.Offer{Price: billing.Price{ID: stripefake.PriceStarter}},
		SuccessURL: app.URL + "/done/" + ports.CheckoutIDPlaceholder, CancelURL: app.URL + "/pricing",
	})
	require.NoError(t, err)

	assert.Contains(t, read(http.MethodGet, page, ""), `id="pay"`)
	assert.Equal(t, "/pricing", read(http.MethodPost, page, "action=cancel"))
	assert.Equal(t, "/done/"+id, read(http.MethodPost, page, "action=pay&email=buyer@example.com"))
	assert.Equal(t, "paid", server.Checkout(page).PaymentStatus)
	assert.EqualValues(t, 3, delivered.Load())

	portal, err := gateway.PortalURL(t.Context(), server.Checkout(id).CustomerID, app.URL+"/billing")
	require.NoError(t, err)
	assert.Contains(t, read(http.MethodGet, portal, ""), app.URL+"/billing")
}
