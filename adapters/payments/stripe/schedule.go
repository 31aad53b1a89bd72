package stripe

import (
	"context"
	"errors"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/subscriptionschedule"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

// A change at the period's end is a schedule of two phases: the rest of this period as it is, and
// one period at the new price. After that the schedule lets the subscription go.

func (g *Gateway) schedules() subscriptionschedule.Client {
	return subscriptionschedule.Client{B: g.backend, Key: g.config.SecretKey}
}

// SchedulePlan replaces whatever was scheduled, set aside or waiting for its payment.
func (g *Gateway) SchedulePlan(ctx context.Context, c ports.PlanChange) error {
	sub, _, err := g.item(ctx, c)
	if err == nil {
		err = g.forgetAside(ctx, sub)
	}
	if err == nil {
		err = g.withdraw(ctx, sub)
	}
	switch {
	case err != nil:
		return err
	case c.To.Price.ID == c.FromPriceID:
		return g.release(ctx, sub)
	}
	return g.writeSchedule(ctx, sub, scheduled{from: c.FromPriceID, to: c.To.Price.ID, interval: c.To.Price.Interval, quantity: c.Quantity})
}

func (g *Gateway) writeSchedule(ctx context.Context, sub *stripego.Subscription, change scheduled) error {
	schedule, err := g.schedule(ctx, sub)
	if err == nil && schedule == nil {
		schedule, err = g.schedules().New(&stripego.SubscriptionScheduleParams{Params: stripego.Params{Context: ctx}, FromSubscription: &sub.ID})
		err = translate(err)
	}
	if err != nil {
		return err
	}
	next := phaseLike(sub)
	for _, entry := range next.Items {
		if *entry.Price == change.from {
			entry.Price, entry.Quantity = &change.to, &change.quantity
		}
	}
	next.EndDate = new(billing.AddIntervals(moment(sub.CurrentPeriodEnd), change.interval, 1).Unix())
	return g.writePhases(ctx, sub, schedule, next)
}

func (g *Gateway) setScheduledSeats(ctx context.Context, sub *stripego.Subscription, priceID string, quantity int64) error {
	schedule, err := g.schedule(ctx, sub)
	phase, coming := nextItem(sub, schedule)
	if err != nil || coming == nil || coming.Price.ID != priceID || coming.Quantity == quantity {
		return err
	}
	coming.Quantity = quantity
	next := phaseLike(sub)
	next.Items, next.EndDate = nil, &phase.EndDate
	for _, item := range phase.Items {
		next.Items = append(next.Items, phaseItem(item.Price, item.Quantity, item.TaxRates))
	}
	return g.writePhases(ctx, sub, schedule, next)
}

func (g *Gateway) writePhases(
	ctx context.Context, sub *stripego.Subscription, schedule *stripego.SubscriptionSchedule, next *stripego.SubscriptionSchedulePhaseParams,
) error {
	if schedule.CurrentPhase == nil {
		return errChangedMeanwhile
	}
	present := phaseLike(sub)
	present.StartDate, present.EndDate = &schedule.CurrentPhase.StartDate, &sub.CurrentPeriodEnd
	if sub.Status == stripego.SubscriptionStatusTrialing {
		present.TrialEnd = &sub.TrialEnd
	}
	_, err := g.schedules().Update(schedule.ID, &stripego.SubscriptionScheduleParams{
		Params: stripego.Params{Context: ctx}, EndBehavior: new("release"), ProrationBehavior: new(chargeNever),
		Phases: []*stripego.SubscriptionSchedulePhaseParams{present, next},
	})
	return translate(err)
}

// phaseLike repeats a subscription's items, discounts and tax, since Stripe removes whatever a phase omits.
func phaseLike(sub *stripego.Subscription) *stripego.SubscriptionSchedulePhaseParams {
	phase := &stripego.SubscriptionSchedulePhaseParams{ProrationBehavior: new(chargeNever), DefaultTaxRates: rateIDs(sub.DefaultTaxRates)}
	for _, item := range itemsOf(sub) {
		entry := phaseItem(item.Price, item.Quantity, item.TaxRates)
		for _, discount := range item.Discounts {
			entry.Discounts = append(entry.Discounts, &stripego.SubscriptionSchedulePhaseItemDiscountParams{Discount: &discount.ID})
		}
		phase.Items = append(phase.Items, entry)
	}
	for _, discount := range sub.Discounts {
		// By its own id, since the coupon's would begin its months anew.
		phase.Discounts = append(phase.Discounts, &stripego.SubscriptionSchedulePhaseDiscountParams{Discount: &discount.ID})
	}
	if sub.AutomaticTax != nil && sub.AutomaticTax.Enabled {
		phase.AutomaticTax = &stripego.SubscriptionSchedulePhaseAutomaticTaxParams{Enabled: new(true)}
	}
	return phase
}

func phaseItem(price *stripego.Price, quantity int64, rates []*stripego.TaxRate) *stripego.SubscriptionSchedulePhaseItemParams {
	item := &stripego.SubscriptionSchedulePhaseItemParams{Price: &price.ID, TaxRates: rateIDs(rates)}
	// A metered add-on has no quantity.
	if quantity > 0 {
		item.Quantity = &quantity
	}
	return item
}

func rateIDs(rates []*stripego.TaxRate) (ids []*string) {
	for _, rate := range rates {
		ids = append(ids, &rate.ID)
	}
	return ids
}

// schedule is nil where the subscription has none.
func (g *Gateway) schedule(ctx context.Context, sub *stripego.Subscription) (*stripego.SubscriptionSchedule, error) {
	if sub.Schedule == nil {
		return nil, nil
	}
	found, err := g.schedules().Get(sub.Schedule.ID, &stripego.SubscriptionScheduleParams{Params: stripego.Params{Context: ctx}})
	if err != nil {
		// Do not return "not found", which would be taken to mean the subscription.
		return nil, unavailable(err)
	}
	return found, nil
}

// scheduledChange gives the price that a subscription moves to when its period ends, if any.
func (g *Gateway) scheduledChange(ctx context.Context, sub *stripego.Subscription) (priceID string, quantity int64, err error) {
	schedule, err := g.schedule(ctx, sub)
	if _, coming := nextItem(sub, schedule); coming != nil {
		return coming.Price.ID, coming.Quantity, nil
	}
	if errors.Is(err, errForbidden) {
		// Such a key must not hide the subscription.
		err = nil
	}
	return "", 0, err
}

// nextItem finds the phase that begins with the next period, and its item of a price that is new.
func nextItem(
	sub *stripego.Subscription, schedule *stripego.SubscriptionSchedule,
) (*stripego.SubscriptionSchedulePhase, *stripego.SubscriptionSchedulePhaseItem) {
	if schedule == nil {
		return nil, nil
	}
	for _, phase := range schedule.Phases {
		for _, item := range phase.Items {
			if phase.StartDate == sub.CurrentPeriodEnd && item.Price != nil && itemOf(sub, item.Price.ID) == nil {
				return phase, item
			}
		}
	}
	return nil, nil
}

// release takes a subscription's schedule away, and leaves the subscription as it is.
func (g *Gateway) release(ctx context.Context, sub *stripego.Subscription) error {
	if sub.Schedule == nil {
		return nil
	}
	_, err := g.schedules().Release(sub.Schedule.ID, &stripego.SubscriptionScheduleReleaseParams{Params: stripego.Params{Context: ctx}})
	return translate(err)
}
