package stripefake

import (
	"strconv"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

// Shape is the API version in which an event is written.
type Shape string

const (
	// Shape2024 is the version that stripe-go v79 speaks.
	Shape2024 Shape = "2024-06-20"
	// ShapeToday is what a new account sends: an invoice names its subscription
	// under "parent", and the period sits on the subscription's items.
	ShapeToday Shape = "2025-09-30.clover"
)

type list[O any] struct {
	Object  string `json:"object"`
	Data    []O    `json:"data"`
	HasMore bool   `json:"has_more"`
}

func listOf[O any](data ...O) list[O] { return list[O]{Object: "list", Data: append([]O{}, data...)} }

type item struct {
	ID        string `json:"id"`
	Quantity  int64  `json:"quantity"`
	Price     Price  `json:"price"`
	PeriodEnd int64  `json:"current_period_end,omitempty"`
}

type subscriptionJSON struct {
	Subscription
	Items       list[item] `json:"items"`
	Currency    string     `json:"currency,omitempty"`
	PeriodStart int64      `json:"current_period_start,omitempty"`
	PeriodEnd   int64      `json:"current_period_end,omitempty"`
}

func (s Subscription) in(shape Shape) subscriptionJSON {
	price := s.price
	price.ID = s.PriceID
	out := subscriptionJSON{Subscription: s, Currency: price.Currency, Items: listOf(item{ID: s.itemID(), Quantity: s.Quantity, Price: price})}
	if shape == Shape2024 {
		out.PeriodStart, out.PeriodEnd = s.PeriodStart, s.PeriodEnd
	} else {
		out.Items.Data[0].PeriodEnd = s.PeriodEnd
	}
	if s.AddOnPriceID != "" {
		addOn := out.Items.Data[0]
		addOn.ID, addOn.Price.ID, addOn.Quantity = "si_addon_"+s.ID, s.AddOnPriceID, 1
		out.Items = listOf(addOn, out.Items.Data[0])
	}
	return out
}

type invoiceJSON struct {
	Invoice
	Subscription  string         `json:"subscription,omitempty"`
	Parent        *invoiceParent `json:"parent,omitempty"`
	PaymentIntent *paymentIntent `json:"payment_intent,omitempty"`
	Charge        *charge        `json:"charge,omitempty"`
	Lines         list[line]     `json:"lines"`
}

type line struct {
	ID          string `json:"id"`
	Type        string `json:"type"`
	Description string `json:"description"`
	Amount      int64  `json:"amount"`
	Proration   bool   `json:"proration"`
}

func linesOf(bill ledger.Bill) (all []line) {
	for i, l := range bill.Lines {
		kind := "subscription"
		if l.Proration {
			kind = "invoiceitem"
		}
		all = append(all, line{ID: "il_" + strconv.Itoa(i), Type: kind, Description: l.Description, Amount: l.Amount, Proration: l.Proration})
	}
	return all
}

// firstOf gives the first page of a list. Stripe's pages hold ten unless it is asked for more.
func firstOf[O any](all []O, limit int64) list[O] {
	first := listOf(all[:min(len(all), int(limit))]...)
	first.HasMore = len(all) > len(first.Data)
	return first
}

type invoiceParent struct {
	Type    string            `json:"type"`
	Details map[string]string `json:"subscription_details"`
}

type paymentIntent struct {
	Status string `json:"status"`
}

type charge struct {
	Refunded bool `json:"refunded"`
}

func (i Invoice) in(shape Shape) invoiceJSON {
	if shape == Shape2024 {
		return invoiceJSON{Invoice: i, Subscription: i.SubscriptionID, Lines: firstOf(linesOf(i.Bill), 10)}
	}
	return invoiceJSON{Invoice: i, Parent: &invoiceParent{"subscription_details", map[string]string{"subscription": i.SubscriptionID}}}
}

// expandedCheckout is a checkout asked for with a part of its invoice expanded.
type expandedCheckout struct {
	Checkout
	Invoice invoiceJSON `json:"invoice"`
}

// expandedSubscription is a subscription asked for with its latest invoice.
type expandedSubscription struct {
	subscriptionJSON
	LatestInvoice invoiceJSON `json:"latest_invoice"`
}
