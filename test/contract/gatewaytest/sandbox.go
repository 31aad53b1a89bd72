package gatewaytest

import (
	"context"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/test/fake"
)

// Sandbox is the subject for dev mode's provider. It shows how to write a Provider, and stands
// behind a gateway that only wraps another.
func Sandbox(t *testing.T) Subject {
	p := &sandboxProvider{t: t, clock: fake.NewClock()}
	var err error
	p.sandbox, err = sandbox.New("http://localhost:8080", t.TempDir(), p.clock)
	require.NoError(t, err)
	p.sandbox.OnEvent(func(_ context.Context, body []byte, header http.Header) error {
		p.events = append(p.events, Event{Body: body, Header: header})
		return nil
	})
	return Subject{Gateway: p.sandbox, Provider: p, Offers: billing.DefaultCatalog("starter", "professional", "enterprise").Offers()}
}

type sandboxProvider struct {
	t       *testing.T
	sandbox *sandbox.Sandbox
	clock   *fake.Clock
	events  []Event
}

func (p *sandboxProvider) Pay(id, email, business string) {
	require.NoError(p.t, p.sandbox.Pay(p.t.Context(), id, sandbox.Buyer{Email: email, BusinessName: business}))
}

func (p *sandboxProvider) PayByDebit(id, email, business string) {
	require.NoError(p.t, p.sandbox.PayByDebit(p.t.Context(), id, sandbox.Buyer{Email: email, BusinessName: business}))
}

func (p *sandboxProvider) SettleDebit(id string, arrives bool) {
	require.NoError(p.t, p.sandbox.SettleDebit(p.t.Context(), id, arrives))
}

func (p *sandboxProvider) Renew(s billing.Subscription) {
	require.NoError(p.t, p.sandbox.Renew(p.t.Context(), s.CustomerID))
}

func (p *sandboxProvider) PayDue(s billing.Subscription) {
	require.NoError(p.t, p.sandbox.PayDue(p.t.Context(), s.CustomerID))
}

func (p *sandboxProvider) FailRenewal(s billing.Subscription) {
	p.clock.Advance(time.Second)
	require.NoError(p.t, p.sandbox.FailRenewal(p.t.Context(), s.CustomerID, 0))
}

func (p *sandboxProvider) ChangePlan(s billing.Subscription, plan billing.Offer) {
	require.NoError(p.t, p.sandbox.SwitchPlan(p.t.Context(), s.CustomerID, plan))
}

func (p *sandboxProvider) ScheduleCancellation(s billing.Subscription) {
	require.NoError(p.t, p.sandbox.ScheduleCancellation(p.t.Context(), s.CustomerID))
}

func (p *sandboxProvider) Refund(id string) {
	require.NoError(p.t, p.sandbox.Refund(p.t.Context(), id))
}

func (p *sandboxProvider) Decline(s billing.Subscription) {
	require.NoError(p.t, p.sandbox.SetCard(p.t.Context(), s.CustomerID, false))
}

func (p *sandboxProvider) TakeEvents() []Event {
	events := p.events
	p.events = nil
	return events
}
