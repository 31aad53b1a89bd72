package payments

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// MaxInvoices is how many of the newest invoices Foyer lists. The portal has the rest.
const MaxInvoices = 100

var errNotRunning = fault.New(fault.KindConflict, errNoCustomer.Code, "This organization has no running subscription. Choose a plan first.")

// Abilities says what owners can do without the provider's portal.
type Abilities struct{ Change, Cancel, Invoices bool }

// Abilities are those of the gateway.
func (s *Service) Abilities() (can Abilities) {
	_, can.Change = s.gateway.(ports.PlanChanger)
	_, can.Cancel = s.gateway.(ports.Canceller)
	_, can.Invoices = s.gateway.(ports.InvoiceLister)
	return can
}

// CancelAtPeriodEnd cancels the active organization's subscription at the end of its paid period. If the gateway cannot, it returns
// the portal's URL.
func (s *Service) CancelAtPeriodEnd(ctx context.Context, a access.Actor) (url string, err error) {
	return s.setEnding(ctx, a, true)
}

// Resume takes a cancellation back, or gives the portal's URL.
func (s *Service) Resume(ctx context.Context, a access.Actor) (url string, err error) {
	return s.setEnding(ctx, a, false)
}

func (s *Service) setEnding(ctx context.Context, a access.Actor, ending bool) (string, error) {
	org, err := s.subscriber(ctx, a)
	if err != nil || ending != org.Subscription.CancelAt.IsZero() {
		return "", err
	}
	canceller, can := s.gateway.(ports.Canceller)
	if !can {
		return s.Portal(ctx, a)
	}
	ask, what := canceller.ResumeSubscription, event.ResumeAsked
	if ending {
		ask, what = canceller.CancelAtPeriodEnd, event.CancelAsked
	}
	if err := ask(ctx, org.Subscription.ProviderID); err != nil {
		return "", err
	}
	return "", s.followUp(ctx, a, org, event.OfOrg(what, org.Tenant, s.clock.Now()))
}

// Invoices lists the active organization's newest invoices. It is empty where the gateway cannot.
func (s *Service) Invoices(ctx context.Context, a access.Actor, limit int) ([]billing.Invoice, error) {
	org, err := s.gate.EnterBilling(ctx, a, access.Current, membership.BillingManage)
	lister, can := s.gateway.(ports.InvoiceLister)
	if err != nil || !can || org.Subscription.CustomerID == "" {
		return nil, err
	}
	if err := s.limits.Poll(ctx, "invoices "+org.ID); err != nil {
		return nil, err
	}
	return lister.Invoices(ctx, org.Subscription.CustomerID, min(limit, MaxInvoices))
}

// subscriber authorizes a billing manager of a running subscription, and refreshes it from the provider.
func (s *Service) subscriber(ctx context.Context, a access.Actor) (access.Org, error) {
	org, err := s.gate.EnterBilling(ctx, a, access.Current, membership.BillingManage)
	switch {
	case err != nil:
		return org, err
	case !s.Configured():
		return org, ErrNotConfigured
	case !org.Subscription.Running():
		return org, errNotRunning
	}
	// Counted for the user, so that colleagues who reload the billing page use none of it up.
	if err := s.limits.Poll(ctx, "manage "+a.User.ID); err != nil {
		return org, err
	}
	if err := s.reconcile(ctx, org.Tenant, everything); err != nil {
		return org, err
	}
	// Send the seats first: a cancellation can freeze them, and a plan change is priced by the provider's quantity.
	if err := s.SyncSeats(ctx, org.ID); err != nil {
		return org, err
	}
	if org, err = s.gate.Member(ctx, a, org.ID); err == nil && !org.Subscription.Held() {
		return org, errNotRunning
	}
	return org, err
}

// followUp audits who asked for a change, and syncs the result without waiting for the event. The change is already made, so neither
// a cancelled request nor an outage is reported as a failure.
func (s *Service) followUp(ctx context.Context, a access.Actor, org access.Org, asked event.Event) error {
	ctx = context.WithoutCancel(ctx)
	err := s.store.Tx(ctx, func(tx store.Repos) error {
		if err := s.audit.Record(ctx, tx, a.Origin(), asked); err != nil {
			return err
		}
		return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSyncSubscription, Subject: org.Subscription.ProviderID})
	})
	if err != nil {
		return err
	}
	if err := s.reconcile(ctx, org.Tenant, everything); err != nil {
		s.log.WarnContext(ctx, "a change of the subscription is left to its job", "error", err)
	}
	return nil
}
