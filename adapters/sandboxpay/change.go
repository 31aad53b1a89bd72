package sandboxpay

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

func byID(id string) func(*state) (*subscription, error) {
	return func(st *state) (*subscription, error) { return st.subscription(id) }
}

// costOf is nothing during a trial.
func (sub *subscription) costOf(c ports.PlanChange) billing.Money {
	if sub.Status == billing.Trialing {
		return c.To.Cost(0)
	}
	move := billing.Switch{From: sub.Offer, To: c.To, FromQuantity: sub.QuantityOf(sub.Offer.Price.ID), ToQuantity: c.Quantity}
	return move.Prorate(sub.date(c.At), sub.CurrentPeriodEnd)
}

// PreviewChange implements ports.ChangePreviewer.
func (s *Sandbox) PreviewChange(_ context.Context, c ports.PlanChange) (billing.Money, error) {
	sub, err := look(s, byID(c.SubscriptionID))
	if err != nil {
		return billing.Money{}, err
	}
	return sub.costOf(c), nil
}

// ChangePlan implements ports.PlanChanger.
func (s *Sandbox) ChangePlan(ctx context.Context, c ports.PlanChange) (payURL string, err error) {
	return "", s.amend(ctx, byID(c.SubscriptionID), func(st *state, sub *subscription) error {
		if due := sub.costOf(c); due.Amount > 0 {
			if sub.Declines {
				return ports.ErrDeclined
			}
			st.bill(sub, due, "Change to "+c.To.Name, billing.InvoicePaid, s.clock.Now())
		}
		if c.To.Price.Interval != sub.Offer.Price.Interval && sub.Status != billing.Trialing {
			sub.CurrentPeriodEnd = billing.AddIntervals(sub.date(s.clock.Now()), c.To.Price.Interval, 1)
		}
		sub.moveTo(c.To, c.Quantity)
		return nil
	})
}

// SchedulePlan implements ports.PlanChanger.
func (s *Sandbox) SchedulePlan(ctx context.Context, c ports.PlanChange) error {
	return s.amend(ctx, byID(c.SubscriptionID), sure(func(_ *state, sub *subscription) {
		if sub.unschedule(); c.To.Price.ID != sub.Offer.Price.ID {
			sub.Next, sub.NextPriceID, sub.NextQuantity = c.To, c.To.Price.ID, c.Quantity
		}
	}))
}

// CancelAtPeriodEnd implements ports.Canceller.
func (s *Sandbox) CancelAtPeriodEnd(ctx context.Context, subscriptionID string) error {
	return s.amend(ctx, byID(subscriptionID), sure(cancelLater))
}

// ResumeSubscription implements ports.Canceller.
func (s *Sandbox) ResumeSubscription(ctx context.Context, subscriptionID string) error {
	return s.amend(ctx, byID(subscriptionID), sure(resume))
}

// SetSeats implements ports.SeatSetter.
func (s *Sandbox) SetSeats(ctx context.Context, subscriptionID, priceID string, quantity int64) error {
	return s.amend(ctx, byID(subscriptionID), sure(func(_ *state, sub *subscription) {
		switch priceID {
		case sub.Offer.Price.ID:
			more := quantity - sub.QuantityOf(priceID)
			if sub.Status != billing.Trialing {
				// The rest of the period for the seats that come, less the same for those that go.
				share := billing.Switch{From: sub.Offer, To: sub.Offer, ToQuantity: max(more, -more)}.Prorate(sub.date(s.clock.Now()), sub.CurrentPeriodEnd)
				sub.Balance += share.Amount * min(max(more, -1), 1)
			}
			sub.Items[0].Quantity = quantity
		case sub.NextPriceID:
			sub.NextQuantity = quantity
		}
	}))
}

// Invoices implements ports.InvoiceLister. Each is shown in the portal.
func (s *Sandbox) Invoices(_ context.Context, customerID string, limit int) (found []billing.Invoice, err error) {
	st, err := s.load()
	if err != nil {
		return nil, err
	}
	for _, invoice := range st.invoicesOf(customerID) {
		invoice.URL = s.appURL + "/dev/portal/" + customerID + "#" + invoice.Number
		found = append(found, invoice.Invoice)
	}
	return found[:min(limit, len(found))], nil
}

func (st *state) invoicesOf(customerID string) (newestFirst []Invoice) {
	for _, invoice := range slices.Backward(st.Invoices) {
		if invoice.CustomerID == customerID {
			newestFirst = append(newestFirst, invoice)
		}
	}
	return newestFirst
}
