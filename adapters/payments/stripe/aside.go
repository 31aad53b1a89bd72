package stripe

import (
	"context"
	"slices"
	"strconv"

	stripego "github.com/stripe/stripe-go/v79"

	"github.com/foyer-project/foyer/domain/billing"
)

// A schedule has to make way for a cancellation and for an upgrade. The change that it held then waits
// in the subscription's metadata, and comes back if the cancellation is taken back or the upgrade is not paid.
const (
	asideFrom     = "foyerScheduledFrom"
	asideTo       = "foyerScheduledTo"
	asideInterval = "foyerScheduledInterval"
	asideQuantity = "foyerScheduledQuantity"
)

// scheduled is a change from one price to another at the period's end. It is zero where there is none.
type scheduled struct {
	from, to, interval string
	quantity           int64
}

func asideOf(sub *stripego.Subscription) scheduled {
	quantity, _ := strconv.ParseInt(sub.Metadata[asideQuantity], 10, 64)
	return scheduled{
		from: sub.Metadata[asideFrom], to: sub.Metadata[asideTo], interval: sub.Metadata[asideInterval], quantity: max(quantity, 1),
	}
}

// metadata stores the change. For none, it takes the keys away.
func (s scheduled) metadata() map[string]string {
	if s.to == "" {
		return map[string]string{asideFrom: "", asideTo: "", asideInterval: "", asideQuantity: ""}
	}
	return map[string]string{asideFrom: s.from, asideTo: s.to, asideInterval: s.interval, asideQuantity: strconv.FormatInt(s.quantity, 10)}
}

// changeSetAside reports that a change waits in the metadata, and that nothing is in its way any more.
func changeSetAside(sub *stripego.Subscription) bool {
	return asideOf(sub).to != "" && !ended(sub) && !ending(sub) && sub.PendingUpdate == nil
}

// setAside releases a subscription's schedule, and gives the change that it held, or else the one that was set aside before.
func (g *Gateway) setAside(ctx context.Context, sub *stripego.Subscription) (scheduled, error) {
	schedule, err := g.schedule(ctx, sub)
	if err != nil {
		return scheduled{}, err
	}
	aside := asideOf(sub)
	if phase, coming := nextItem(sub, schedule); coming != nil {
		aside = scheduled{to: coming.Price.ID, interval: intervalOf(phase), quantity: max(coming.Quantity, 1)}
		for _, item := range itemsOf(sub) {
			if !slices.ContainsFunc(phase.Items, func(next *stripego.SubscriptionSchedulePhaseItem) bool { return next.Price.ID == item.Price.ID }) {
				aside.from = item.Price.ID
			}
		}
	}
	return aside, g.release(ctx, sub)
}

// intervalOf is the longest interval that fits into a phase, since a schedule names its prices only by id.
func intervalOf(phase *stripego.SubscriptionSchedulePhase) string {
	for _, interval := range slices.Backward(billing.Intervals()) {
		if billing.AddIntervals(moment(phase.StartDate), interval, 1).Unix() <= phase.EndDate {
			return interval
		}
	}
	return billing.Month
}

// putBack undoes setAside after a request has failed, and returns that failure.
func (g *Gateway) putBack(ctx context.Context, subscriptionID string, aside scheduled, failure error) error {
	if aside.to == "" {
		return failure
	}
	ctx = context.WithoutCancel(ctx)
	sub, err := g.subscription(ctx, subscriptionID)
	if err == nil {
		// The request may have worked although its answer was lost, so RestoreChange decides from what Stripe has.
		err = g.update(ctx, sub, &stripego.SubscriptionParams{Metadata: aside.metadata()})
	}
	if err == nil {
		err = g.RestoreChange(ctx, subscriptionID)
	}
	if err != nil {
		g.config.Logger.ErrorContext(ctx, "a scheduled change could not be put back", "subscription", subscriptionID, "price", aside.to,
			"error", err)
	}
	return failure
}

// RestoreChange schedules the change that was set aside, unless the price has changed or another is scheduled.
func (g *Gateway) RestoreChange(ctx context.Context, subscriptionID string) error {
	sub, err := g.subscription(ctx, subscriptionID)
	if err != nil || !changeSetAside(sub) {
		return err
	}
	next, _, err := g.scheduledChange(ctx, sub)
	if aside := asideOf(sub); err == nil && next == "" && itemOf(sub, aside.from) != nil {
		err = g.writeSchedule(ctx, sub, aside)
	}
	if err != nil {
		return err
	}
	return g.forgetAside(ctx, sub)
}

func (g *Gateway) forgetAside(ctx context.Context, sub *stripego.Subscription) error {
	if asideOf(sub).to == "" {
		return nil
	}
	return g.update(ctx, sub, &stripego.SubscriptionParams{Metadata: scheduled{}.metadata()})
}
