package sandbox_test

import (
	"context"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/gatewaytest"
	"github.com/foyer-project/foyer/test/fake"
)

const appURL = "http://localhost:8080"

var (
	plans = billing.DefaultCatalog("price_s", "price_p", "price_e").Offers()
	buyer = sandbox.Buyer{Email: "buyer@example.com", BusinessName: "Acme"}
)

type world struct {
	t       *testing.T
	sandbox *sandbox.Sandbox
	clock   *fake.Clock
	events  []gatewaytest.Event
}

func start(t *testing.T, dir string) *world {
	w := &world{t: t, clock: fake.NewClock()}
	var err error
	w.sandbox, err = sandbox.New(appURL+"/", dir, w.clock)
	require.NoError(t, err)
	w.sandbox.OnEvent(func(_ context.Context, body []byte, header http.Header) error {
		w.events = append(w.events, gatewaytest.Event{Body: body, Header: header})
		return nil
	})
	return w
}

func (w *world) must(err error) { w.t.Helper(); require.NoError(w.t, err) }

func (w *world) open() string {
	id, url, err := w.sandbox.CreateCheckout(w.t.Context(), gatewaytest.Order(plans[0]))
	w.must(err)
	require.Equal(w.t, appURL+"/dev/checkout/"+id, url)
	return id
}

func (w *world) checkout(id string) sandbox.Checkout {
	checkout, err := w.sandbox.Checkout(id)
	w.must(err)
	return checkout
}

func (w *world) subscribe() (customerID string) {
	id := w.open()
	w.must(w.sandbox.Pay(w.t.Context(), id, buyer))
	return w.checkout(id).Payment.CustomerID
}

func (w *world) portal(customerID string) sandbox.Portal {
	portal, err := w.sandbox.Portal(customerID)
	w.must(err)
	return portal
}

func TestKeepsTheGatewayContract(t *testing.T) {
	gatewaytest.Run(t, gatewaytest.Sandbox)
}

func TestStateSurvivesARestart(t *testing.T) {
	dir := t.TempDir()
	before := start(t, dir)
	id, customer := before.open(), before.subscribe()
	url, err := before.sandbox.PortalURL(t.Context(), customer, appURL+"/settings/billing")
	require.NoError(t, err)
	assert.Equal(t, appURL+"/dev/portal/"+customer, url)

	after := start(t, dir)
	assert.Equal(t, before.portal(customer), after.portal(customer))
	assert.Equal(t, appURL+"/settings/billing", after.portal(customer).ReturnURL)
	assert.Equal(t, "https://app.example.com/pending?session_id="+id, after.checkout(id).Order.SuccessURL)
}

func TestADamagedFileIsNamed(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "sandbox-payments.json"), []byte("{"), 0o600))
	_, err := sandbox.New(appURL, dir, fake.NewClock())
	assert.ErrorContains(t, err, "sandbox-payments.json is damaged")
}

func TestABadBuyerChangesNothingAndACheckoutIsPaidOnce(t *testing.T) {
	w := start(t, t.TempDir())
	id := w.open()
	details := fault.From(w.sandbox.Pay(t.Context(), id, sandbox.Buyer{Email: "nobody"})).Details
	assert.Contains(t, details, "email")
	assert.Contains(t, details, "businessName")
	assert.Empty(t, w.checkout(id).Payment.Email)
	assert.Empty(t, w.events)

	require.NoError(t, w.sandbox.Pay(t.Context(), id, buyer))
	assert.True(t, fault.Is(w.sandbox.Pay(t.Context(), id, buyer), fault.KindConflict))
	assert.True(t, fault.Is(w.sandbox.SettleDebit(t.Context(), id, false), fault.KindConflict))
}

func TestAFailureCanBeDatedBack(t *testing.T) {
	w := start(t, t.TempDir())
	customer := w.subscribe()
	require.NoError(t, w.sandbox.FailRenewal(t.Context(), customer, 0))
	require.NoError(t, w.sandbox.FailRenewal(t.Context(), customer, 200*time.Hour))
	assert.Equal(t, w.clock.Now().Add(-200*time.Hour), w.portal(customer).Subscription.FailedAt)
}

func TestASubscriptionEndsOnScheduleUnlessResumed(t *testing.T) {
	w := start(t, t.TempDir())
	lapses, resumes, renews, quits := w.subscribe(), w.subscribe(), w.subscribe(), w.subscribe()
	for _, customer := range []string{lapses, resumes, renews} {
		require.NoError(t, w.sandbox.ScheduleCancellation(t.Context(), customer))
	}
	require.NoError(t, w.sandbox.Resume(t.Context(), resumes))
	require.NoError(t, w.sandbox.Renew(t.Context(), renews))
	require.NoError(t, w.sandbox.CancelNow(t.Context(), quits))
	assert.Equal(t, billing.Canceled, w.portal(renews).Subscription.Status)
	assert.True(t, fault.Is(w.sandbox.PayDue(t.Context(), quits), fault.KindConflict))

	w.clock.Advance(32 * 24 * time.Hour)
	assert.Equal(t, billing.Canceled, w.portal(lapses).Subscription.Status)
	assert.Equal(t, billing.Active, w.portal(resumes).Subscription.Status)
}

func TestAnEventGoesStale(t *testing.T) {
	w := start(t, t.TempDir())
	w.subscribe()
	w.clock.Advance(6 * time.Minute)
	_, err := w.sandbox.ReadEvent(w.events[0].Body, w.events[0].Header)
	assert.ErrorIs(t, err, ports.ErrBadEvent)
}

func TestTheListenerMayCallBackAndItsFailureUndoesNothing(t *testing.T) {
	w := start(t, t.TempDir())
	id, failure := w.open(), errors.New("the database is down")
	w.sandbox.OnEvent(func(ctx context.Context, _ []byte, _ http.Header) error {
		return errors.Join(w.sandbox.ExpireCheckout(ctx, id), failure)
	})
	assert.ErrorIs(t, w.sandbox.Pay(t.Context(), id, buyer), failure)
	assert.Equal(t, billing.PaymentPaid, w.checkout(id).Payment.State)
}
