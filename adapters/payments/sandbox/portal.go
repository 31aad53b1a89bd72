package sandbox

import (
	"context"
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

// Portal is what the portal page shows.
type Portal struct {
	// Subscription is the customer's newest. The methods below act on it, and are a fault of kind
	// Conflict once it has ended.
	Subscription billing.Subscription
	// ReturnURL is empty until PortalURL was called for the customer.
	ReturnURL string
	Email     string
	// Date is the time on the subscription's own clock, which Foyer's does not follow.
	Date      time.Time
	CardWorks bool
	// CardConfirms and InvoicesFail are what AskToConfirm and FailInvoices set.
	CardConfirms, InvoicesFail bool
	// Disputed is set while a dispute is open, and SeatsPending while added seats are to get an invoice of their own.
	Disputed, SeatsPending bool
	// Collected is what the customer has paid, less refunds and disputes.
	Credit, Collected billing.Money
	Invoices          []Invoice
}

// Portal looks at a customer.
func (s *Sandbox) Portal(customerID string) (Portal, error) {
	return look(s, func(st *state) (*Portal, error) {
		sub, err := st.subscriptionOf(customerID)
		if err != nil {
			return nil, err
		}
		return &Portal{
			Subscription: sub.Subscription, ReturnURL: st.ReturnURLs[customerID], Email: st.Emails[customerID],
			Date: sub.date(s.clock.Now()), CardWorks: !sub.Declines, Invoices: st.invoicesOf(customerID),
			CardConfirms: sub.Confirms, InvoicesFail: sub.InvoicesFail, SeatsPending: sub.pendingComesFirst(),
			Credit: sub.money(st.account(customerID).Credit), Collected: sub.money(st.account(customerID).Collected),
			Disputed: slices.ContainsFunc(st.Problems, func(p problem) bool {
				return p.SubscriptionID == sub.ID && p.Kind == billing.Dispute && p.State == billing.ProblemOpen
			}),
		}, nil
	})
}

// Halfway moves the clock half of the way to the period's end, from where a change costs less.
func (s *Sandbox) Halfway(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		date := sub.date(st.now)
		st.pass(sub, st.now, date.Add(sub.CurrentPeriodEnd.Sub(date)/2))
	})
}

// InvoiceSeats moves the clock to the day on which added seats are invoiced, if that comes before the renewal.
func (s *Sandbox) InvoiceSeats(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		if sub.pendingComesFirst() {
			st.pass(sub, st.now, sub.PendingUntil)
		}
	})
}

// AskToConfirm decides whether the card's holder must confirm an upgrade, as with 3-D Secure.
func (s *Sandbox) AskToConfirm(ctx context.Context, customerID string, asks bool) error {
	return s.update(ctx, customerID, func(_ *state, sub *subscription) { sub.Confirms = asks })
}

// Confirm pays for the upgrade that waits.
func (s *Sandbox) Confirm(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, (*state).confirm)
}

// Renew moves the clock to the period's end and pays for the next. A subscription that was to be
// cancelled ends instead, and one that was to change plan does so.
func (s *Sandbox) Renew(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		if st.nextPeriod(sub, s.clock.Now()) {
			st.settle(sub)
		}
	})
}

// FailRenewal is Renew with a payment that is declined, as if that had happened a while ago by
// Foyer's clock. An age beyond the grace shows suspension without the wait. The oldest failure counts.
func (s *Sandbox) FailRenewal(ctx context.Context, customerID string, ago time.Duration) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		if sub.FailedAt.IsZero() && !st.nextPeriod(sub, s.clock.Now()) {
			return
		}
		if at := s.clock.Now().Add(-ago); sub.FailedAt.IsZero() || at.Before(sub.FailedAt) {
			sub.FailedAt = at
		}
		sub.Status = billing.PastDue
	})
}

// PayDue pays what a failed renewal left open.
func (s *Sandbox) PayDue(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, (*state).settle)
}

// SetCard decides whether the customer's card pays for a change of plan.
func (s *Sandbox) SetCard(ctx context.Context, customerID string, works bool) error {
	return s.update(ctx, customerID, func(_ *state, sub *subscription) { sub.Declines = !works })
}

// SwitchPlan moves the subscription to a plan's price, and charges nothing for that.
func (s *Sandbox) SwitchPlan(ctx context.Context, customerID string, plan billing.Offer) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) {
		st.withdraw(sub)
		sub.moveTo(plan, plan.Quantity(int(sub.quantity())))
	})
}

// ScheduleCancellation ends the subscription with its period.
func (s *Sandbox) ScheduleCancellation(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, cancelLater)
}

// Resume takes a scheduled cancellation back.
func (s *Sandbox) Resume(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, resume)
}

// CancelNow ends the subscription at once.
func (s *Sandbox) CancelNow(ctx context.Context, customerID string) error {
	return s.update(ctx, customerID, func(st *state, sub *subscription) { st.end(sub, st.now) })
}

func cancelLater(st *state, sub *subscription) {
	st.withdraw(sub)
	sub.CancelAt = sub.CurrentPeriodEnd
	sub.schedule(sub.Next)
}

func resume(_ *state, sub *subscription) {
	sub.CancelAt = time.Time{}
	sub.schedule(sub.Next)
}

func byCustomer(id string) func(*state) (*subscription, error) {
	return func(st *state) (*subscription, error) { return st.subscriptionOf(id) }
}

func (s *Sandbox) update(ctx context.Context, customerID string, apply func(*state, *subscription)) error {
	return s.amend(ctx, byCustomer(customerID), sure(apply))
}

func sure(apply func(*state, *subscription)) func(*state, *subscription) error {
	return func(st *state, sub *subscription) error {
		apply(st, sub)
		return nil
	}
}

// amend changes a subscription that has not ended.
func (s *Sandbox) amend(ctx context.Context, pick func(*state) (*subscription, error), apply func(*state, *subscription) error) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		sub, err := pick(st)
		if err != nil {
			return billing.Hint{}, err
		}
		if sub.Status == billing.Canceled {
			return billing.Hint{}, conflict("This subscription has ended. Subscribe again from the billing page.")
		}
		return updated(sub), apply(st, sub)
	})
}
