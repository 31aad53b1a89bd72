package polar_test

import (
	"cmp"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/polar"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/gatewaytest"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/fake/polarfake"
)

const buyer = "buyer@example.com"

// TestAgainstTheFake ends by holding all that its other tests sent and got to what Polar publishes.
func TestAgainstTheFake(t *testing.T) {
	for name, test := range map[string]func(*testing.T){
		"the gateway contract":                              keepsTheGatewayContract,
		"paying under another's address opens nothing":      strangerOpensNothing,
		"an imported customer is whole":                     importedCustomerIsWhole,
		"a refused customer or address stops no sale":       refusedCustomerStopsNoSale,
		"a charge under way leaves a checkout open":         chargeUnderWayIsOpen,
		"a trial keeps its days, also over a change":        trialKeepsItsDays,
		"a change that Polar cannot make says why":          impossibleChangeSaysWhy,
		"a move to seats bills every member":                moveToSeatsBillsEveryMember,
		"a subscription that Polar gave up on has ended":    givenUpHasEnded,
		"invoices link to their files in Foyer's units":     invoicesLinkToFiles,
		"either kind of signature holds for five minutes":   eitherSignatureHolds,
		"a retired version of the API stops no sale":        retiredVersionStopsNoSale,
		"an id that Polar does not know is not found":       unknownUUIDIsNotFound,
		"added seats are charged at once":                   addedSeatsAreChargedAtOnce,
		"seats whose charge is declined are not added":      declinedSeatsChangeNothing,
		"a cancellation fixes seats and keeps a downgrade":  cancellationFixesSeatsAndKeepsADowngrade,
		"the next invoice is what is charged":               nextInvoiceIsWhatIsCharged,
		"disputes are found without an event":               disputesAreFoundWithoutAnEvent,
		"nothing is sent before Retry-After is over":        retryAfterIsKept,
		"the doctor passes a sound organization":            doctorPassesWhatIsSound,
		"the doctor compares each product with its plan":    doctorComparesProducts,
		"the doctor names what is wrong with token or hook": doctorNamesWhatIsWrong,
	} {
		t.Run(name, test)
	}
	t.Run("all of it fits Polar's SDK", traffic.fitsTheSDK)
	traffic.fitsTheDescription(t)
}

func (s shop) checkout(o ports.Order) string {
	s.t.Helper()
	id, _, err := s.CreateCheckout(s.t.Context(), o)
	require.NoError(s.t, err)
	return id
}

func (s shop) payment(id string) billing.Payment {
	s.t.Helper()
	payment, err := s.Payment(s.t.Context(), id)
	require.NoError(s.t, err)
	return payment
}

func (s shop) buy(o ports.Order, typed string) billing.Subscription {
	s.t.Helper()
	return s.present(s.server.Pay(s.checkout(o), polarfake.Buyer{Email: typed}))
}

func (s shop) present(id string) billing.Subscription {
	s.t.Helper()
	sub, err := s.Subscription(s.t.Context(), id)
	require.NoError(s.t, err)
	return sub
}

func (s shop) portal(customerID string) string {
	s.t.Helper()
	url, err := s.PortalURL(s.t.Context(), customerID, "https://app.example.com/billing")
	require.NoError(s.t, err)
	return url
}

func (s shop) invoices(customerID string) []billing.Invoice {
	s.t.Helper()
	invoices, err := s.Invoices(s.t.Context(), customerID, 10)
	require.NoError(s.t, err)
	return invoices
}

func again(first billing.Subscription, plan billing.Offer, email string) ports.Order {
	order := gatewaytest.Order(plan)
	order.CustomerID, order.OrgID, order.Email = first.CustomerID, "org-1", email
	return order
}

func move(sub billing.Subscription, to billing.Offer, quantity int64) ports.PlanChange {
	return ports.PlanChange{SubscriptionID: sub.ID, FromPriceID: sub.Items[0].PriceID, To: to, Quantity: quantity}
}

func strangerOpensNothing(t *testing.T) {
	s := open(t)
	rightful := s.buy(gatewaytest.Order(s.flat[1]), buyer)
	assert.Contains(t, s.portal(rightful.CustomerID), "customer_session_token")

	order := gatewaytest.Order(s.flat[0])
	order.Email = "stranger@example.com"
	stranger := s.buy(order, buyer)
	assert.Equal(t, s.server.URL+"/example/portal", s.portal(stranger.CustomerID))
	require.Len(t, s.invoices(stranger.CustomerID), 1)
	assert.Equal(t, s.flat[0].Cost(1), s.invoices(stranger.CustomerID)[0].Total)
	listed, err := s.Subscriptions(t.Context(), stranger.CustomerID)
	require.NoError(t, err)
	assert.Equal(t, []billing.Subscription{stranger}, listed)
	assert.ErrorIs(t, s.SetCustomerEmail(t.Context(), stranger.CustomerID, order.Email), ports.ErrRefused)
	email, err := s.CustomerEmail(t.Context(), stranger.CustomerID)
	require.NoError(t, err)
	assert.Empty(t, email, "the billing page would show a stranger each new address")
	next := s.payment(s.checkout(again(stranger, s.flat[0], order.Email)))
	assert.Empty(t, next.CustomerID, "a checkout of the customer would sign its payer in")
	assert.Equal(t, order.Email, next.Email)
}

func importedCustomerIsWhole(t *testing.T) {
	s := open(t)
	untagged := gatewaytest.Order(s.flat[0])
	untagged.Reference = ""
	first := s.buy(untagged, buyer)
	require.NoError(t, uuid.Validate(first.CustomerID))
	assert.Equal(t, first.CustomerID, s.buy(again(first, s.flat[1], "other@example.com"), "").CustomerID)
	assert.Len(t, s.invoices(first.CustomerID), 2)
	assert.Contains(t, s.portal(first.CustomerID), "customer_session_token")
}

func refusedCustomerStopsNoSale(t *testing.T) {
	s := open(t)
	first := s.buy(gatewaytest.Order(s.flat[0]), buyer)
	s.server.DeleteCustomer(buyer)
	_, err := s.PortalURL(t.Context(), first.CustomerID, "")
	assert.True(t, fault.Missing(err), err)
	assert.NotEqual(t, first.CustomerID, s.buy(again(first, s.flat[0], "buyer@example.invalid"), buyer).CustomerID)
	assert.Equal(t, billing.PaymentOpen,
		s.payment(s.checkout(again(billing.Subscription{CustomerID: "cus_of_stripe"}, s.flat[0], buyer))).State)

	archived := s.flat[0]
	archived.Price.ID = s.server.AddProduct(polarfake.Product{Interval: billing.Month, Archived: true})
	_, _, err = s.CreateCheckout(t.Context(), gatewaytest.Order(archived))
	assert.ErrorIs(t, err, ports.ErrRefused)
	assert.ErrorContains(t, err, "products: No such product is on sale.")
}

func chargeUnderWayIsOpen(t *testing.T) {
	s := open(t)
	for status, want := range map[string]billing.PaymentState{
		"open": billing.PaymentOpen, "confirmed": billing.PaymentOpen, "failed": billing.PaymentFailed, "expired": billing.PaymentExpired,
	} {
		id := s.checkout(gatewaytest.Order(s.flat[0]))
		s.server.SetCheckoutStatus(id, status)
		assert.Equal(t, want, s.payment(id).State, status)
		event := s.server.TakeEvents()[0]
		hint, err := s.ReadEvent(event.Body, event.Header)
		require.NoError(t, err)
		assert.Equal(t, want != billing.PaymentOpen, hint.CheckoutID == id, status)
	}
}

func trialKeepsItsDays(t *testing.T) {
	s := open(t)
	order := gatewaytest.Order(s.flat[0])
	order.TrialEndsAt = s.clock.Now().Add(9*24*time.Hour + time.Hour)
	sub := s.buy(order, buyer)
	assert.Equal(t, billing.Trialing, sub.Status)
	assert.WithinRange(t, sub.CurrentPeriodEnd, order.TrialEndsAt, order.TrialEndsAt.Add(24*time.Hour))

	_, err := s.ChangePlan(t.Context(), move(sub, s.flat[1], 1))
	require.NoError(t, err)
	assert.Equal(t, billing.Trialing, s.present(sub.ID).Status)
	assert.Equal(t, s.flat[1].Price.ID, s.present(sub.ID).NextPriceID)
	assert.Len(t, s.invoices(sub.CustomerID), 1)

	order.TrialEndsAt = s.clock.Now().Add(-time.Hour)
	assert.Equal(t, billing.Active, s.buy(order, buyer).Status)
}

func impossibleChangeSaysWhy(t *testing.T) {
	s := open(t)
	seats, flat := s.buy(gatewaytest.Order(s.seats[0]), buyer), s.buy(gatewaytest.Order(s.flat[1]), buyer)
	_, toFlat := s.ChangePlan(t.Context(), move(seats, s.flat[1], 1))
	toSeats := s.SchedulePlan(t.Context(), move(flat, s.seats[0], 1))
	require.NoError(t, s.CancelAtPeriodEnd(t.Context(), seats.ID))
	_, cancelled := s.ChangePlan(t.Context(), move(seats, s.seats[1], 1))
	for words, err := range map[string]error{"per seat to a flat": toFlat, "flat price to one per seat": toSeats, "Resume it": cancelled} {
		assert.True(t, fault.Is(err, fault.KindConflict), err)
		assert.ErrorContains(t, err, words)
	}
	assert.NoError(t, s.SetSeats(t.Context(), seats.ID, seats.Items[0].PriceID, 4), "no job is to retry what cannot work")
	assert.NoError(t, s.SetSeats(t.Context(), flat.ID, flat.Items[0].PriceID, 4))
}

func moveToSeatsBillsEveryMember(t *testing.T) {
	s := open(t)
	sub := s.buy(gatewaytest.Order(s.flat[0]), buyer)
	_, err := s.ChangePlan(t.Context(), move(sub, s.seats[1], 3))
	require.NoError(t, err)
	assert.EqualValues(t, 3, s.present(sub.ID).QuantityOf(s.seats[1].Price.ID))
	require.NoError(t, s.SchedulePlan(t.Context(), move(s.present(sub.ID), s.seats[0], 2)))
	assert.EqualValues(t, 3, s.present(sub.ID).Items[0].Quantity)
	assert.EqualValues(t, 2, s.present(sub.ID).NextQuantity)
}

func givenUpHasEnded(t *testing.T) {
	s := open(t)
	sub := s.buy(gatewaytest.Order(s.flat[0]), buyer)
	s.server.FailRenewal(sub.ID)
	s.server.GiveUp(sub.ID)
	assert.Equal(t, billing.Canceled, s.present(sub.ID).Status)
	assert.NoError(t, s.CancelSubscription(t.Context(), sub.ID))
}

func invoicesLinkToFiles(t *testing.T) {
	s := open(t)
	for currency, atPolar := range map[string]int64{"JPY": 3000, "ISK": 300000, "EUR": 3000} {
		plan := billing.Offer{Plan: billing.Plan{ID: "local", Currency: currency}, Price: billing.Price{Amount: 3000, Interval: billing.Month}}
		plan.Price.ID = s.server.AddProduct(polarfake.Product{Amount: atPolar, Currency: strings.ToLower(currency), Interval: billing.Month})
		invoice := s.invoices(s.buy(gatewaytest.Order(plan), buyer).CustomerID)[0]
		assert.Equal(t, plan.Cost(1), invoice.Total)
		assert.Equal(t, s.server.URL+"/invoices/"+invoice.Number+".pdf", invoice.PDFURL)
	}
}

func eitherSignatureHolds(t *testing.T) {
	s := open(t)
	for _, old := range []bool{false, true} {
		s.server.Set(polarfake.Settings{OldSignatures: old})
		s.buy(gatewaytest.Order(s.flat[0]), buyer)
		event := s.server.TakeEvents()[0]
		_, err := s.ReadEvent(event.Body, event.Header)
		assert.NoError(t, err)
	}
	read := func(key, body string, age time.Duration) (billing.Hint, error) {
		return s.ReadEvent([]byte(body), polarfake.Sign([]byte(key), []byte(body), time.Now().Add(-age)))
	}
	const other = `{"type":"product.updated","data":{"id":7}}`
	hint, err := read(polarfake.WebhookSecret, other, 4*time.Minute)
	require.NoError(t, err)
	assert.Equal(t, billing.Hint{EventID: hint.EventID, Type: "product.updated"}, hint)
	_, old := read(polarfake.WebhookSecret, other, 6*time.Minute)
	_, keyless := read("", other, 0)
	_, noEvent := read(polarfake.WebhookSecret, "[]", 0)
	for _, err := range []error{old, keyless, noEvent} {
		assert.ErrorIs(t, err, ports.ErrBadEvent)
	}
}

func retiredVersionStopsNoSale(t *testing.T) {
	s := open(t)
	s.server.Set(polarfake.Settings{VersionRetired: true})
	assert.Equal(t, billing.Active, s.buy(gatewaytest.Order(s.flat[0]), buyer).Status)
}

func unknownUUIDIsNotFound(t *testing.T) {
	s, id := open(t), uuid.NewString()
	_, paymentErr := s.Payment(t.Context(), id)
	_, subscriptionErr := s.Subscription(t.Context(), id)
	_, emailErr := s.CustomerEmail(t.Context(), id+":tag")
	_, refundErr := s.Refunded(t.Context(), id)
	for i, err := range []error{
		paymentErr, subscriptionErr, emailErr, refundErr, s.CancelSubscription(t.Context(), id),
		s.SetCustomerEmail(t.Context(), id+":tag", buyer),
	} {
		assert.True(t, fault.Missing(err), "call %d gave %v", i, err)
	}
}

func TestWhatIsNotPolarsAnswerIsAnOutageAndNeverALostSubscription(t *testing.T) {
	for name, answer := range map[string]struct {
		status int
		body   string
	}{
		"a proxy's 404": {404, "<h1>Not found</h1>"}, "a wrong path": {404, `{"detail":"Not Found"}`},
		"a wrong token": {401, `{"error":"invalid_token"}`},
		"a rate limit":  {429, ""}, "a lock": {409, `{"error":"SubscriptionLocked"}`}, "a crash": {500, ""}, "a redirect": {302, ""},
		"a page": {200, "<html>"}, "other JSON": {200, "{}"},
	} {
		server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Location", "/elsewhere")
			w.WriteHeader(answer.status)
			_, _ = io.WriteString(w, answer.body)
		}))
		_, err := shop{t: t, clock: fake.NewClock()}.connect(server.URL, polarfake.AccessToken).Subscription(t.Context(), uuid.NewString())
		assert.True(t, fault.Is(err, fault.KindUnavailable), "%s gave %v", name, err)
		assert.NotErrorIs(t, err, ports.ErrRefused, name)
		assert.NotContains(t, err.Error(), polarfake.AccessToken)
		server.Close()
	}
}

func TestAReadIsTriedTwiceAndAWriteOnce(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		requests.Add(1)
		w.WriteHeader(http.StatusBadGateway)
	}))
	defer server.Close()
	gateway, err := polar.New(polar.Config{AccessToken: "token", WebhookSecret: "secret", APIURL: server.URL + "/v1/"})
	require.NoError(t, err)
	_, err = gateway.Payment(t.Context(), uuid.NewString())
	require.Error(t, err)
	assert.EqualValues(t, 2, requests.Swap(0))
	_, _, err = gateway.CreateCheckout(t.Context(), gatewaytest.Order(billing.Offer{}))
	require.Error(t, err)
	assert.EqualValues(t, 1, requests.Load())
}

func TestAConfigurationThatCannotWorkIsRefused(t *testing.T) {
	for words, wrong := range map[string]polar.Config{
		"access token": {AccessToken: " "}, "webhook secret": {WebhookSecret: " "}, "no URL": {APIURL: "api.example.com"},
	} {
		_, err := polar.New(polar.Config{
			AccessToken: cmp.Or(wrong.AccessToken, "token"), WebhookSecret: cmp.Or(wrong.WebhookSecret, "secret"), APIURL: wrong.APIURL,
		})
		assert.ErrorContains(t, err, words)
	}
}
