package stripe

import (
	"cmp"
	"context"
	"net/http"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Stripe's words for when the difference of a change is charged.
const (
	chargeNow   = "always_invoice"
	chargeLater = "create_prorations"
	chargeNever = "none"

	onlyIfPaid = "pending_if_incomplete"
)

var errChangedMeanwhile = fault.New(fault.KindConflict, "SUBSCRIPTION_CHANGED", "The subscription has just been changed. Look at it again.")

// item finds a subscription with its item of the price that a change replaces.
func (g *Gateway) item(ctx context.Context, c ports.PlanChange) (*stripego.Subscription, *stripego.SubscriptionItem, error) {
	sub, err := g.subscription(ctx, c.SubscriptionID)
	if err != nil {
		return nil, nil, err
	}
	if item := itemOf(sub, c.FromPriceID); item != nil {
		return sub, item, nil
	}
	return nil, nil, errChangedMeanwhile
}

func itemOf(sub *stripego.Subscription, priceID string) *stripego.SubscriptionItem {
	for _, item := range itemsOf(sub) {
		if item.Price.ID == priceID {
			return item
		}
	}
	return nil
}

// prorationDate keeps a change within the period, which may have begun since its preview.
func prorationDate(sub *stripego.Subscription, c ports.PlanChange) *int64 {
	return new(min(max(c.At.Unix(), sub.CurrentPeriodStart), sub.CurrentPeriodEnd))
}

// PreviewChange asks for the invoice that ChangePlan would cause.
func (g *Gateway) PreviewChange(ctx context.Context, c ports.PlanChange) (billing.Money, error) {
	sub, item, err := g.item(ctx, c)
	if err != nil || sub.Status == stripego.SubscriptionStatusTrialing {
		// During a trial Stripe would show the invoice of its end.
		return c.To.Cost(0), err
	}
	preview, err := g.invoices().CreatePreview(&stripego.InvoiceCreatePreviewParams{
		Params: stripego.Params{Context: ctx}, Subscription: &sub.ID,
		SubscriptionDetails: &stripego.InvoiceCreatePreviewSubscriptionDetailsParams{
			Items:             []*stripego.InvoiceCreatePreviewSubscriptionDetailsItemParams{{ID: &item.ID, Price: &c.To.Price.ID, Quantity: &c.Quantity}},
			ProrationBehavior: new(chargeNow), ProrationDate: prorationDate(sub, c),
		},
	})
	if err != nil {
		return billing.Money{}, translate(err)
	}
	return money(preview.AmountDue, preview.Currency), nil
}

// ChangePlan makes a pending update, which Stripe applies only once its invoice is paid. A card
// that is declined or needs its holder leaves that invoice to be paid on its own page.
func (g *Gateway) ChangePlan(ctx context.Context, c ports.PlanChange) (payURL string, err error) {
	sub, item, err := g.item(ctx, c)
	if err != nil {
		return "", err
	}
	// First, or a crash in between would leave a paid upgrade with a downgrade still to come.
	if err := g.release(ctx, sub); err != nil {
		return "", err
	}
	params := &stripego.SubscriptionParams{
		Params:          stripego.Params{Context: ctx},
		Items:           []*stripego.SubscriptionItemsParams{{ID: &item.ID, Price: &c.To.Price.ID, Quantity: &c.Quantity}},
		PaymentBehavior: new(onlyIfPaid), ProrationBehavior: new(chargeNow), ProrationDate: prorationDate(sub, c),
	}
	params.AddExpand("latest_invoice")
	changed, err := g.subscriptions().Update(sub.ID, params)
	switch refused := refusal(err); {
	case refused.HTTPStatusCode == http.StatusPaymentRequired:
		return "", ports.ErrDeclined
	case refused.Param == "payment_behavior" || strings.Contains(refused.Msg, onlyIfPaid):
		// Stripe has no pending updates for bank debits, nor for invoices that are sent.
		return g.PortalURL(ctx, subscriptionOf(sub).CustomerID, "")
	case err != nil:
		return "", translate(err)
	case changed.PendingUpdate == nil:
		return "", nil
	}
	if payURL = cmp.Or(changed.LatestInvoice, &stripego.Invoice{}).HostedInvoiceURL; payURL == "" {
		return "", ports.ErrDeclined
	}
	return payURL, nil
}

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
	if item.Quantity == quantity {
		return nil
	}
	return g.update(ctx, sub, &stripego.SubscriptionParams{
		Items: []*stripego.SubscriptionItemsParams{{ID: &item.ID, Quantity: &quantity}}, ProrationBehavior: new(chargeLater),
	})
}

// CancelAtPeriodEnd drops a scheduled change, since Stripe cancels nothing that a schedule manages.
func (g *Gateway) CancelAtPeriodEnd(ctx context.Context, subscriptionID string) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil || sub.CancelAtPeriodEnd {
		return err
	}
	if err := g.release(ctx, sub); err != nil {
		return err
	}
	return g.update(ctx, sub, &stripego.SubscriptionParams{CancelAtPeriodEnd: new(true)})
}

// ResumeSubscription clears whichever of the flag and the date was set. Stripe refuses both at once.
func (g *Gateway) ResumeSubscription(ctx context.Context, subscriptionID string) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil || !sub.CancelAtPeriodEnd && sub.CancelAt == 0 {
		return err
	}
	if err := g.release(ctx, sub); err != nil {
		return err
	}
	params := &stripego.SubscriptionParams{}
	if sub.CancelAtPeriodEnd {
		params.CancelAtPeriodEnd = new(false)
	} else {
		params.AddExtra("cancel_at", "")
	}
	return g.update(ctx, sub, params)
}

func (g *Gateway) update(ctx context.Context, sub *stripego.Subscription, params *stripego.SubscriptionParams) error {
	params.Context = ctx
	_, err := g.subscriptions().Update(sub.ID, params)
	return translate(err)
}
