package payments

import (
	"context"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

var errNoCheckout = fault.New(fault.KindNotFound, "NOT_FOUND", "That checkout is not known here.")

// Progress is how far a checkout has got, for the buyer who waits.
type Progress struct {
	// Status is not_configured, pending, provisioning or active.
	Status   string
	Checkout billing.Checkout
}

// Progress reconciles a checkout and reports on it, so that a lost webhook strands no buyer. Where
// that fails, it reports what is on record: the job and the sweep will try again.
func (s *Service) Progress(ctx context.Context, checkoutID string) (Progress, error) {
	if !s.Configured() {
		return Progress{Status: "not_configured"}, nil
	}
	if checkoutID == "" {
		return Progress{}, fault.Invalid("session_id", "Pass the checkout's session_id.")
	}
	checkout, err := s.store.Checkouts().ByID(ctx, checkoutID)
	if err != nil {
		return Progress{}, fault.Replace(err, errNoCheckout)
	}
	if !checkout.CheckAt.IsZero() && s.limits.Poll(ctx, checkoutID) == nil {
		if checkout, err = s.settle(ctx, checkout); err != nil {
			s.log.WarnContext(ctx, "checkout not settled yet", "error", err)
		}
	}
	p := Progress{Status: "pending", Checkout: checkout}
	switch checkout.State {
	case billing.CheckoutProvisioning:
		p.Status = "provisioning"
	case billing.CheckoutDone:
		p.Status = "active"
	}
	return p, nil
}
