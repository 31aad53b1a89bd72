package stripe

import (
	"cmp"
	"context"
	"net/http"
	"slices"
	"time"

	stripego "github.com/stripe/stripe-go/v79"
	portal "github.com/stripe/stripe-go/v79/billingportal/session"
	"github.com/stripe/stripe-go/v79/invoice"
	"github.com/stripe/stripe-go/v79/subscription"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

func (g *Gateway) subscriptions() subscription.Client {
	return subscription.Client{B: g.backend, Key: g.config.SecretKey}
}

func (g *Gateway) invoices() invoice.Client {
	return invoice.Client{B: g.backend, Key: g.config.SecretKey}
}

// Subscription fetches a subscription as it is now. Requests pin the API version, so the answer
// has the shape that the library knows, whatever the account's own version is.
func (g *Gateway) Subscription(ctx context.Context, id string) (billing.Subscription, error) {
	found, err := g.subscription(ctx, id)
	if err != nil {
		return billing.Subscription{}, err
	}
	s := subscriptionOf(found)
	if s.NextPriceID, s.NextQuantity, err = g.scheduledChange(ctx, found); err != nil {
		return billing.Subscription{}, err
	}
	if s.Waiting, err = g.waitingChange(ctx, found); err != nil {
		return billing.Subscription{}, err
	}
	if s.Status == billing.PastDue || s.Status == billing.Unpaid {
		s.MayHaveFailedLater = true
		s.FailedAt, err = g.firstFailure(ctx, id)
	}
	return s, err
}

func (g *Gateway) subscription(ctx context.Context, id string) (*stripego.Subscription, error) {
	if id == "" {
		return nil, fault.ErrNotFound
	}
	found, err := g.subscriptions().Get(id, &stripego.SubscriptionParams{Params: stripego.Params{Context: ctx}})
	return found, translate(err)
}

// itemsOf lists the items that have a price.
func itemsOf(sub *stripego.Subscription) []*stripego.SubscriptionItem {
	return slices.DeleteFunc(slices.Clone(cmp.Or(sub.Items, &stripego.SubscriptionItemList{}).Data),
		func(item *stripego.SubscriptionItem) bool { return item.Price == nil })
}

// Subscriptions lists those of a customer that have not ended.
func (g *Gateway) Subscriptions(ctx context.Context, customerID string) (found []billing.Subscription, err error) {
	if customerID == "" {
		// Without the filter, Stripe would list everybody's.
		return nil, nil
	}
	listed := g.subscriptions().List(&stripego.SubscriptionListParams{
		ListParams: stripego.ListParams{Context: ctx, Limit: new(int64(100)), Single: true}, Customer: &customerID,
	})
	for listed.Next() {
		if s := subscriptionOf(listed.Subscription()); s.Status != billing.IncompleteExpired {
			found = append(found, s)
		}
	}
	return found, fault.Replace(translate(listed.Err()), nil)
}

func subscriptionOf(found *stripego.Subscription) billing.Subscription {
	s := billing.Subscription{
		ID:                  found.ID,
		Status:              billing.SubscriptionStatus(found.Status),
		CurrentPeriodEnd:    moment(found.CurrentPeriodEnd),
		CancelAt:            moment(found.CancelAt),
		SeatsWaitForRenewal: seatsWaitForRenewal(found),
		ChangeSetAside:      changeSetAside(found),
	}
	if found.Customer != nil {
		s.CustomerID = found.Customer.ID
	}
	for _, item := range itemsOf(found) {
		s.Items = append(s.Items, billing.Item{PriceID: item.Price.ID, Quantity: item.Quantity})
	}
	if found.CancelAtPeriodEnd && s.CancelAt.IsZero() {
		s.CancelAt = s.CurrentPeriodEnd
	}
	if pause := found.PauseCollection; pause != nil {
		s.CollectionPaused, s.CollectionResumesAt = true, moment(pause.ResumesAt)
	}
	return s
}

// firstFailure dates the oldest open invoice. Stripe first charges one when it finalizes it, and
// does not say when that charge failed.
func (g *Gateway) firstFailure(ctx context.Context, subscriptionID string) (time.Time, error) {
	open := g.invoices().List(&stripego.InvoiceListParams{
		ListParams:   stripego.ListParams{Context: ctx, Limit: new(int64(100)), Single: true},
		Subscription: &subscriptionID,
		Status:       new(string(stripego.InvoiceStatusOpen)),
	})
	var first time.Time
	for open.Next() {
		transitions := cmp.Or(open.Invoice().StatusTransitions, &stripego.InvoiceStatusTransitions{})
		if charged := moment(cmp.Or(transitions.FinalizedAt, open.Invoice().Created)); first.IsZero() || charged.Before(first) {
			first = charged
		}
	}
	// A key that may not read invoices loses the date, but must not hide the failure.
	if err := open.Err(); err != nil && refusal(err).HTTPStatusCode != http.StatusForbidden {
		return time.Time{}, unavailable(err)
	}
	return first, nil
}

// CancelSubscription ends a subscription at once.
func (g *Gateway) CancelSubscription(ctx context.Context, id string) error {
	// Stripe refuses to cancel an ended subscription with the same error as for an unknown id.
	present, err := g.Subscription(ctx, id)
	if err != nil || present.Status == billing.Canceled || present.Status == billing.IncompleteExpired {
		return err
	}
	// Without a last invoice, Stripe drops what is owed for the seats that were added in this period.
	_, err = g.subscriptions().Cancel(id, &stripego.SubscriptionCancelParams{Params: stripego.Params{Context: ctx}, InvoiceNow: new(true)})
	return fault.Replace(translate(err), nil)
}

// PortalURL opens a session of the customer portal.
func (g *Gateway) PortalURL(ctx context.Context, customerID, returnURL string) (string, error) {
	if customerID == "" {
		return "", fault.ErrNotFound
	}
	opened, err := portal.Client{B: g.backend, Key: g.config.SecretKey}.New(&stripego.BillingPortalSessionParams{
		Params: stripego.Params{Context: ctx}, Customer: &customerID, ReturnURL: optional(returnURL),
	})
	if err != nil {
		return "", translate(err)
	}
	return opened.URL, nil
}
