package stripe

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Stripe's values for when the difference of a change is charged.
const (
	chargeNow   = "always_invoice"
	chargeLater = "create_prorations"
	chargeNever = "none"

	onlyIfPaid = "pending_if_incomplete"
)

var (
	errChangedMeanwhile    = fault.New(fault.KindConflict, "SUBSCRIPTION_CHANGED", "The subscription has just been changed. Look at it again.")
	errScheduledAndDebited = fault.New(fault.KindConflict, "CHANGE_NOT_POSSIBLE",
		"With your payment method, an upgrade is made in the billing portal. Take the scheduled change back first.")
	// errNoPendingUpdates says that Stripe cannot make a change wait for this payment method, as with a bank debit.
	errNoPendingUpdates = errors.New("the payment method has no pending updates")
)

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
			Items: []*stripego.InvoiceCreatePreviewSubscriptionDetailsItemParams{
				{ID: &item.ID, Price: &c.To.Price.ID, Quantity: &c.Quantity},
			},
			ProrationBehavior: new(chargeNow), ProrationDate: prorationDate(sub, c),
		},
	})
	if err != nil {
		return billing.Money{}, translate(err)
	}
	return money(preview.AmountDue+min(preview.Total, 0), preview.Currency), nil
}

// ChangePlan makes a pending update, which Stripe applies only once its invoice is paid. A card
// that is declined or needs its holder leaves that invoice to be paid on its own page.
func (g *Gateway) ChangePlan(ctx context.Context, c ports.PlanChange) (payURL string, err error) {
	sub, item, err := g.item(ctx, c)
	if err != nil {
		return "", err
	}
	// First, or a crash in between would leave a paid upgrade with a downgrade still to come.
	aside, err := g.setAside(ctx, sub)
	if err != nil {
		return "", err
	}
	payURL, err = g.upgrade(ctx, sub, item, c)
	switch {
	case errors.Is(err, errNoPendingUpdates) && aside.to == "":
		return g.PortalURL(ctx, subscriptionOf(sub).CustomerID, "")
	case errors.Is(err, errNoPendingUpdates):
		// The portal changes nothing that has a schedule.
		return "", g.putBack(ctx, sub.ID, aside, errScheduledAndDebited)
	case err != nil:
		return "", g.putBack(ctx, sub.ID, aside, err)
	case payURL != "" && aside.to != "":
		// Not with the change itself, since a pending update takes no metadata.
		return payURL, g.update(ctx, sub, &stripego.SubscriptionParams{Metadata: aside.metadata()})
	}
	return payURL, nil
}

func (g *Gateway) upgrade(
	ctx context.Context, sub *stripego.Subscription, item *stripego.SubscriptionItem, c ports.PlanChange,
) (payURL string, err error) {
	params := &stripego.SubscriptionParams{
		Params:            stripego.Params{Context: ctx},
		Items:             []*stripego.SubscriptionItemsParams{{ID: &item.ID, Price: &c.To.Price.ID, Quantity: &c.Quantity}},
		ProrationBehavior: new(chargeNow), ProrationDate: prorationDate(sub, c),
	}
	// A customer who is sent invoices has days to pay each, and gets the plan meanwhile.
	if sub.CollectionMethod != stripego.SubscriptionCollectionMethodSendInvoice {
		params.PaymentBehavior = new(onlyIfPaid)
	}
	params.AddExpand("latest_invoice")
	changed, err := g.subscriptions().Update(sub.ID, params)
	switch refused := refusal(err); {
	case refused.HTTPStatusCode == http.StatusPaymentRequired:
		return "", ports.ErrDeclined
	case refused.Param == "payment_behavior" || strings.Contains(refused.Msg, onlyIfPaid):
		return "", errNoPendingUpdates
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

// WithdrawChange voids the invoice of a pending update, which ends the update.
func (g *Gateway) WithdrawChange(ctx context.Context, subscriptionID string) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil {
		return err
	}
	return g.withdraw(ctx, sub)
}

func (g *Gateway) withdraw(ctx context.Context, sub *stripego.Subscription) error {
	if sub.PendingUpdate == nil || sub.LatestInvoice == nil {
		return nil
	}
	_, err := g.invoices().VoidInvoice(sub.LatestInvoice.ID, &stripego.InvoiceVoidInvoiceParams{Params: stripego.Params{Context: ctx}})
	switch refusal(err).HTTPStatusCode {
	case http.StatusBadRequest:
		// It has just been paid.
		return errChangedMeanwhile
	case http.StatusForbidden:
		// Any update of the items has Stripe void it too.
		items := []*stripego.SubscriptionItemsParams{{ID: &itemsOf(sub)[0].ID}}
		return g.update(ctx, sub, &stripego.SubscriptionParams{Items: items, ProrationBehavior: new(chargeNever)})
	}
	return translate(err)
}

// waitingChange reads a pending update, whose invoice is the subscription's latest.
func (g *Gateway) waitingChange(ctx context.Context, sub *stripego.Subscription) (waiting billing.WaitingChange, err error) {
	if sub.PendingUpdate == nil || sub.LatestInvoice == nil {
		return waiting, nil
	}
	for _, item := range sub.PendingUpdate.SubscriptionItems {
		if item.Price != nil && (waiting.PriceID == "" || itemOf(sub, item.Price.ID) == nil) {
			waiting.Item = billing.Item{PriceID: item.Price.ID, Quantity: item.Quantity}
		}
	}
	waiting.ExpiresAt = moment(sub.PendingUpdate.ExpiresAt)
	invoice, err := g.invoices().Get(sub.LatestInvoice.ID, &stripego.InvoiceParams{Params: stripego.Params{Context: ctx}})
	switch {
	case err == nil:
		waiting.Due, waiting.PayURL = money(invoice.AmountDue, invoice.Currency), invoice.HostedInvoiceURL
	case refusal(err).HTTPStatusCode != http.StatusForbidden:
		return waiting, unavailable(err)
	}
	return waiting, nil
}

func (g *Gateway) update(ctx context.Context, sub *stripego.Subscription, params *stripego.SubscriptionParams) error {
	params.Context = ctx
	_, err := g.subscriptions().Update(sub.ID, params)
	return translate(err)
}
