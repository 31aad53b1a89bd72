package stripe

import (
	"context"

	stripego "github.com/stripe/stripe-go/v79"
)

func ending(sub *stripego.Subscription) bool { return sub.CancelAtPeriodEnd || sub.CancelAt != 0 }

func ended(sub *stripego.Subscription) bool {
	return sub.Status == stripego.SubscriptionStatusCanceled || sub.Status == stripego.SubscriptionStatusIncompleteExpired
}

// CancelAtPeriodEnd sets a scheduled change aside, since Stripe cancels nothing that a schedule manages.
func (g *Gateway) CancelAtPeriodEnd(ctx context.Context, subscriptionID string) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil || sub.CancelAtPeriodEnd {
		return err
	}
	aside, err := g.setAside(ctx, sub)
	if err != nil {
		return err
	}
	if err := g.update(ctx, sub, &stripego.SubscriptionParams{CancelAtPeriodEnd: new(true), Metadata: aside.metadata()}); err != nil {
		return g.putBack(ctx, sub.ID, aside, err)
	}
	// Last, because the end of a pending update would bring the scheduled change back.
	return g.withdraw(ctx, sub)
}

// ResumeSubscription clears whichever of the flag and the date was set. Stripe refuses both at once.
func (g *Gateway) ResumeSubscription(ctx context.Context, subscriptionID string) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil || !ending(sub) {
		return err
	}
	aside, err := g.setAside(ctx, sub)
	if err != nil {
		return err
	}
	params := &stripego.SubscriptionParams{Metadata: aside.metadata()}
	if sub.CancelAtPeriodEnd {
		params.CancelAtPeriodEnd = new(false)
	} else {
		params.AddExtra("cancel_at", "")
	}
	if err := g.update(ctx, sub, params); err != nil || aside.to == "" {
		return err
	}
	// The subscription goes on either way, and Foyer tries this again when it next reads it.
	if err := g.RestoreChange(ctx, sub.ID); err != nil {
		g.config.Logger.WarnContext(ctx, "a scheduled change is not back yet", "subscription", sub.ID, "error", err)
	}
	return nil
}
