package stripe

import (
	"cmp"
	"context"
	"slices"
	"time"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/invoiceitem"

	"github.com/foyer-project/foyer/domain/billing"
)

// SetSeats changes the quantity of an item, or of the phase that is scheduled.
func (g *Gateway) SetSeats(ctx context.Context, subscriptionID, priceID string, quantity int64) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil {
		return err
	}
	item := itemOf(sub, priceID)
	if item == nil {
		return g.setScheduledSeats(ctx, sub, priceID, quantity)
	}
	// Stripe would discard a pending update. That ends within a day, with an event, and the seats follow then.
	if item.Quantity == quantity || sub.PendingUpdate != nil {
		return nil
	}
	params := &stripego.SubscriptionParams{
		Items: []*stripego.SubscriptionItemsParams{{ID: &item.ID, Quantity: &quantity}}, ProrationBehavior: new(chargeLater),
	}
	if seatsWaitForRenewal(sub) {
		params.PendingInvoiceItemInterval = monthly()
	}
	if g.manyPending(ctx, sub) {
		params.ProrationBehavior = new(chargeNow)
	}
	return g.update(ctx, sub, params)
}

// manyPending reports that more than a page of items waits. An invoice holds 250, and each change of seats adds two.
// Where Stripe does not tell, the seats are still to be set.
func (g *Gateway) manyPending(ctx context.Context, sub *stripego.Subscription) bool {
	pending := invoiceitem.Client{B: g.backend, Key: g.config.SecretKey}.List(&stripego.InvoiceItemListParams{
		ListParams: stripego.ListParams{Context: ctx, Limit: new(int64(maxPage)), Single: true},
		Customer:   new(subscriptionOf(sub).CustomerID), Pending: new(true),
	})
	return pending.Err() == nil && pending.Meta().HasMore
}

// seatsWaitForRenewal reports that prorations could wait for more than a month. A checkout cannot set a shorter interval.
func seatsWaitForRenewal(sub *stripego.Subscription) bool {
	if ended(sub) || sub.PendingInvoiceItemInterval != nil {
		return false
	}
	return slices.ContainsFunc(itemsOf(sub), func(item *stripego.SubscriptionItem) bool {
		every := cmp.Or(item.Price.Recurring, &stripego.PriceRecurring{})
		var start time.Time
		return every.Interval != "" && billing.AddIntervals(start, string(every.Interval), int(every.IntervalCount)).After(start.AddDate(0, 1, 0))
	})
}

func monthly() *stripego.SubscriptionPendingInvoiceItemIntervalParams {
	return &stripego.SubscriptionPendingInvoiceItemIntervalParams{Interval: new(billing.Month)}
}

// InvoiceSeatsMonthly has Stripe invoice a subscription's pending prorations each month.
func (g *Gateway) InvoiceSeatsMonthly(ctx context.Context, subscriptionID string) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil || !seatsWaitForRenewal(sub) {
		return err
	}
	return g.update(ctx, sub, &stripego.SubscriptionParams{PendingInvoiceItemInterval: monthly()})
}
