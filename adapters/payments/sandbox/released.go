package sandbox

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
	"github.com/foyer-project/foyer/domain/billing"
)

// releasedState is what the files of earlier releases have in other places than state has it.
type releasedState struct {
	Checkouts []struct {
		Order struct{ Plan releasedPlan }
	}
	Subscriptions []struct {
		PriceID, Interval, Currency, PlanName string
		Amount, Quantity, Balance             int64
		Next                                  releasedPlan
	}
}

// releasedPlan is a plan with the chosen price among its own fields.
type releasedPlan struct {
	billing.Plan
	PriceID, Interval string
	Amount            int64
}

func (p releasedPlan) offer() billing.Offer {
	return billing.Offer{Plan: p.Plan, Price: billing.Price{ID: p.PriceID, Interval: p.Interval, Amount: p.Amount}}
}

// upgrade fills in a state that was read from the file of an earlier release.
func (st *state) upgrade(old releasedState) {
	for i, c := range old.Checkouts {
		st.Checkouts[i].Order.Offer = c.Order.Plan.offer()
	}
	for i, invoice := range st.Invoices {
		if st.Invoices[i].Bill.Due = invoice.Total.Amount; invoice.Status == billing.InvoicePaid {
			st.account(invoice.CustomerID).Collect(st.Invoices[i].Bill)
		}
	}
	for i, was := range old.Subscriptions {
		sub := &st.Subscriptions[i]
		sub.Offer = billing.Offer{
			Plan:  billing.Plan{Name: was.PlanName, Currency: cmp.Or(was.Currency, "USD")},
			Price: billing.Price{ID: was.PriceID, Interval: was.Interval, Amount: was.Amount},
		}
		sub.Items = []billing.Item{{PriceID: was.PriceID, Quantity: max(was.Quantity, 1)}}
		sub.schedule(scheduled{was.Next.offer(), sub.NextQuantity})
		start := billing.AddIntervals(sub.CurrentPeriodEnd, was.Interval, -1)
		sub.enter(ledger.Period{Anchor: start, Start: start, End: sub.CurrentPeriodEnd})
		if was.Balance != 0 {
			sub.Pending, sub.PendingUntil = ledger.Lines{
				{Description: "Changes of seats", Amount: was.Balance, Proration: true},
			}, sub.CurrentPeriodEnd
		}
		for _, c := range st.Checkouts {
			// The first release kept the amount only in the checkout.
			if was.PlanName == "" && c.Order.Offer.Price.ID == was.PriceID {
				sub.Offer = c.Order.Offer
			}
		}
	}
}
