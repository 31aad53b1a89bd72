package payments

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// quoteLife is how long a preview's price stays valid.
const quoteLife = time.Hour

var (
	errGranted = fault.New(fault.KindConflict, "PLAN_GRANTED",
		"This organization's plan was granted, so a change would have no effect. Contact support.")
	errEnding        = fault.New(fault.KindConflict, "SUBSCRIPTION_ENDING", "This subscription is set to end. Resume it first.")
	errOverdue       = fault.New(fault.KindConflict, "PAYMENT_OVERDUE", "An invoice is open. Pay it in the billing portal first.")
	errAmountChanged = fault.New(fault.KindConflict, "AMOUNT_CHANGED",
		"The change now costs more than you were shown, so nothing was charged. Look at it again.")
	errOwnDeal = fault.New(fault.KindConflict, "CHANGE_NOT_POSSIBLE",
		"This subscription has a price or a currency of its own, so it cannot be changed here. Contact support.")
)

// Timing says when a change of plan takes effect.
type Timing string

// The timings.
const (
	// AtOnce is an upgrade, which takes effect as soon as it is paid.
	AtOnce Timing = "now"
	// AtPeriodEnd is a downgrade.
	AtPeriodEnd Timing = "period_end"
	// Unchanged means that the current price was chosen, which only cancels a scheduled change.
	Unchanged Timing = "unchanged"
	// InPortal means that the gateway cannot change plans, so the owner must use the portal.
	InPortal Timing = "portal"
)

// Quote is what a change of plan would do.
type Quote struct {
	billing.Switch
	Timing      Timing
	EffectiveAt time.Time
	// Due is charged at once. Estimated is set where it is worked out from the plans' prices, and so
	// knows of no discount or tax.
	Due       billing.Money
	Estimated bool
	// Credit is what is left of the old plan after the new one is paid. It pays for later invoices.
	Credit   billing.Money
	QuotedAt time.Time
	// Excess lists the limits that the organization must get under before it can choose the plan.
	Excess []billing.Excess
}

// Recurring is what each period then costs, before any discount or tax.
func (q Quote) Recurring() billing.Money { return q.To.Cost(q.ToQuantity) }

// Agreed is what an owner was shown. Either may be left out.
type Agreed struct {
	QuotedAt time.Time
	// Due is the most that may be charged, in the currency's smallest unit.
	Due *int64
}

// PreviewChange says what ChangePlan would do, and changes nothing.
func (s *Service) PreviewChange(ctx context.Context, a access.Actor, choice Choice) (Quote, error) {
	org, err := s.subscriber(ctx, a)
	if err != nil {
		return Quote{}, err
	}
	return s.quote(ctx, org, choice, s.clock.Now())
}

// ChangePlan moves the active organization to another plan or interval. Where it gives a URL,
// nothing has changed yet: the owner pays there, or makes the change in the portal.
func (s *Service) ChangePlan(ctx context.Context, a access.Actor, choice Choice, agreed Agreed) (q Quote, url string, err error) {
	org, err := s.subscriber(ctx, a)
	if err != nil {
		return q, "", err
	}
	at := s.clock.Now()
	if age := at.Sub(agreed.QuotedAt); age >= 0 && age < quoteLife {
		at = agreed.QuotedAt
	}
	if q, err = s.agreedQuote(ctx, org, choice, at, agreed); err != nil {
		return q, "", err
	}
	withdrawn, err := s.withdrawWaiting(ctx, org)
	if withdrawn && err == nil {
		if org, err = s.gate.Member(ctx, a, org.ID); err == nil {
			q, err = s.agreedQuote(ctx, org, choice, at, agreed)
		}
	}
	switch {
	case err != nil:
		return q, "", err
	case q.Timing == Unchanged && org.Subscription.NextPriceID == "" && !withdrawn:
		return q, "", nil
	case q.Timing == InPortal:
		url, err = s.Portal(ctx, a)
		return q, url, err
	case q.To.Free:
		url, err = s.CancelAtPeriodEnd(ctx, a)
		return q, url, err
	}
	changer, _ := s.gateway.(ports.PlanChanger)
	if q.Timing == AtOnce {
		url, err = changer.ChangePlan(ctx, planChange(org, q))
	} else {
		err = changer.SchedulePlan(ctx, planChange(org, q))
	}
	if err != nil {
		return q, "", err
	}
	asked := event.OfOrg(event.PlanChangeAsked, org.Tenant, at).With("nextPlan", q.To.ID).With("interval", q.To.Price.Interval).
		With("timing", string(q.Timing))
	if err := s.followUp(ctx, a, org, asked); err != nil {
		return q, url, err
	}
	// During a trial, a provider may keep even an upgrade for its end.
	if org, err = s.gate.Member(ctx, a, org.ID); org.Subscription.NextPriceID == q.To.Price.ID {
		q.Timing = AtPeriodEnd
	}
	return q, url, err
}

// agreedQuote refuses a change that the organization does not fit, or that costs more than the owner was shown.
func (s *Service) agreedQuote(ctx context.Context, org access.Org, choice Choice, at time.Time, agreed Agreed) (Quote, error) {
	q, err := s.quote(ctx, org, choice, at)
	switch {
	case err != nil:
		return q, err
	case len(q.Excess) > 0:
		return q, billing.OverLimit(q.Excess)
	case agreed.Due != nil && q.Due.Amount > *agreed.Due:
		return q, errAmountChanged
	}
	return q, nil
}

func planChange(org access.Org, q Quote) ports.PlanChange {
	return ports.PlanChange{
		SubscriptionID: org.Subscription.ProviderID, FromPriceID: q.From.Price.ID, To: q.To, Quantity: q.ToQuantity, At: q.QuotedAt,
	}
}

func (s *Service) quote(ctx context.Context, org access.Org, choice Choice, at time.Time) (q Quote, err error) {
	sub := org.Subscription
	if q.Switch, q.Excess, err = s.compare(ctx, org, choice); err != nil {
		return q, err
	}
	q.QuotedAt, q.EffectiveAt, q.Due, q.Credit = at.Truncate(time.Second), at, q.To.Cost(0), q.To.Cost(0)
	switch can := s.Abilities(); {
	case q.To.Free && !can.Cancel, !q.To.Free && !can.Change:
		q.Timing = InPortal
	case q.Stays():
		q.Timing = Unchanged
	case !q.IsUpgrade():
		q.Timing, q.EffectiveAt = AtPeriodEnd, sub.CurrentPeriodEnd
	case org.SuspendedByAdmin:
		return q, errHeld
	default:
		q.Timing = AtOnce
		q.Due, q.Estimated, err = s.due(ctx, org, q)
		q.Credit.Amount, q.Due.Amount = max(-q.Due.Amount, 0), max(q.Due.Amount, 0)
	}
	return q, err
}

func (s *Service) due(ctx context.Context, org access.Org, q Quote) (due billing.Money, estimated bool, err error) {
	if previewer, exact := s.gateway.(ports.ChangePreviewer); exact {
		due, err = previewer.PreviewChange(ctx, planChange(org, q))
		return due, false, err
	}
	present, err := s.gateway.Subscription(ctx, org.Subscription.ProviderID)
	if err != nil || present.Status == billing.Trialing {
		return q.To.Cost(0), false, err
	}
	return q.Prorate(q.QuotedAt, present.CurrentPeriodEnd), true, nil
}

// compare finds a change's old and new price, and the new plan's limits that the organization exceeds.
func (s *Service) compare(ctx context.Context, org access.Org, choice Choice) (move billing.Switch, excess []billing.Excess, err error) {
	sub := org.Subscription
	from, known := s.gate.KnownPlans().ByPrice(sub.PriceID)
	to, err := s.plans.MoveFrom(from, choice.PlanID, choice.Interval)
	switch {
	case err != nil:
		return move, nil, err
	case sub.Granted(s.clock.Now()):
		return move, nil, errGranted
	case !sub.PaidUp():
		return move, nil, errOverdue
	case !sub.CancelAt.IsZero() && !to.Free:
		return move, nil, errEnding
	case !known || !to.Free && to.Currency != from.Currency:
		return move, nil, errOwnDeal
	}
	members, err := s.store.Memberships().Count(ctx, org.ID)
	move = billing.Switch{From: from, To: to, FromQuantity: sub.Billed(), ToQuantity: to.Quantity(members)}
	if err == nil && to.ID != from.ID {
		excess, err = s.seats.Excess(ctx, org.Tenant, to.Plan)
	}
	return move, excess, err
}
