package sandbox

import (
	"context"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// upgradeLife is how long an upgrade waits to be confirmed.
const upgradeLife = 23 * time.Hour

// upgrade is a change that holds once its invoice is paid.
type upgrade struct {
	Offer     billing.Offer
	Period    ledger.Period
	InvoiceID string
	// Waited holds the prorations that the invoice took along.
	Waited ledger.Lines
}

func byID(id string) func(*state) (*subscription, error) {
	return func(st *state) (*subscription, error) { return st.subscription(id) }
}

// change gives what a change costs, which is nothing during a trial, and the period afterwards.
func (sub *subscription) change(to billing.Offer, quantity int64, at time.Time) (ledger.Lines, ledger.Period) {
	if sub.Status == billing.Trialing {
		return nil, sub.Period
	}
	return sub.Period.Change(itemOf(sub.Offer, sub.quantity()), itemOf(to, quantity), sub.date(at))
}

// PreviewChange implements ports.ChangePreviewer.
func (s *Sandbox) PreviewChange(_ context.Context, c ports.PlanChange) (billing.Money, error) {
	return look(s, func(st *state) (*billing.Money, error) {
		sub, err := st.subscription(c.SubscriptionID)
		if err != nil {
			return nil, err
		}
		st.withdraw(sub)
		lines, _ := sub.change(c.To, c.Quantity, c.At)
		bill := st.account(sub.CustomerID).Preview(slices.Concat(sub.Pending, lines))
		return new(sub.money(bill.Due + min(bill.Lines.Total(), 0))), nil
	})
}

// ChangePlan implements ports.PlanChanger.
func (s *Sandbox) ChangePlan(ctx context.Context, c ports.PlanChange) (payURL string, err error) {
	err = s.amend(ctx, byID(c.SubscriptionID), func(st *state, sub *subscription) error {
		st.withdraw(sub)
		lines, period := sub.change(c.To, c.Quantity, c.At)
		if len(lines) > 0 {
			now, waited := sub.date(s.clock.Now()), sub.Pending
			invoice := st.issue(sub, lines, now)
			if invoice.Bill.Due > 0 && sub.Declines {
				return ports.ErrDeclined
			}
			if invoice.Bill.Due > 0 && sub.Confirms {
				payURL = s.portalURL(sub.CustomerID)
				sub.Upgrade = upgrade{Offer: c.To, Period: period, InvoiceID: invoice.ID, Waited: waited}
				sub.Waiting = billing.WaitingChange{
					Item: billing.Item{PriceID: c.To.Price.ID, Quantity: c.Quantity}, Due: sub.money(invoice.Bill.Due), PayURL: payURL,
					ExpiresAt: slices.MinFunc([]time.Time{now.Add(upgradeLife), sub.Period.End}, time.Time.Compare),
				}
				return nil
			}
			st.pay(invoice)
		}
		sub.enter(period)
		sub.moveTo(c.To, c.Quantity)
		return nil
	})
	return payURL, err
}

// confirm pays for the upgrade that waits, if any.
func (st *state) confirm(sub *subscription) {
	if invoice, err := st.invoice(sub.Upgrade.InvoiceID); err == nil {
		st.pay(invoice)
		sub.enter(sub.Upgrade.Period)
		sub.moveTo(sub.Upgrade.Offer, sub.Waiting.Quantity)
		sub.Upgrade, sub.Waiting = upgrade{}, billing.WaitingChange{}
	}
}

// withdraw drops the upgrade that waits, if any.
func (st *state) withdraw(sub *subscription) {
	if invoice, err := st.invoice(sub.Upgrade.InvoiceID); err == nil {
		st.void(invoice)
		sub.Pending, sub.Upgrade, sub.Waiting = sub.Upgrade.Waited, upgrade{}, billing.WaitingChange{}
	}
}

// WithdrawChange implements ports.ChangeWithdrawer.
func (s *Sandbox) WithdrawChange(ctx context.Context, subscriptionID string) error {
	return s.amend(ctx, byID(subscriptionID), sure((*state).withdraw))
}

// SchedulePlan implements ports.PlanChanger.
func (s *Sandbox) SchedulePlan(ctx context.Context, c ports.PlanChange) error {
	return s.amend(ctx, byID(c.SubscriptionID), sure(func(st *state, sub *subscription) {
		st.withdraw(sub)
		if sub.schedule(scheduled{}); c.To.Price.ID != sub.Offer.Price.ID {
			sub.schedule(scheduled{c.To, c.Quantity})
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
		switch now := s.clock.Now(); {
		case sub.Waiting.PriceID != "":
		case priceID == sub.Offer.Price.ID && quantity != sub.quantity():
			if len(sub.Pending) == 0 {
				sub.PendingUntil = sub.Period.MonthAfter(sub.date(now))
			}
			lines, _ := sub.change(sub.Offer, quantity, now)
			sub.Pending, sub.Items[0].Quantity = append(sub.Pending, lines...), quantity
		case priceID == sub.NextPriceID:
			sub.schedule(scheduled{sub.Next.Offer, quantity})
		}
	}))
}
