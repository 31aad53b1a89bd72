package admin

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// SetTrial moves the end of an organization's trial, or gives it one. It does not count towards
// its owner's trials.
func (c Console) SetTrial(ctx context.Context, orgID string, endsAt time.Time) (access.Org, error) {
	plan, _ := c.s.plans.TrialPlan()
	return c.changeTerms(ctx, orgID, event.TrialSet, func(sub *tenant.Subscription, now time.Time) error {
		return sub.TrialUntil(plan.ID, endsAt, now)
	})
}

// GrantPlan gives an organization any plan without payment, for good where until is zero.
func (c Console) GrantPlan(ctx context.Context, orgID, planID string, until time.Time) (access.Org, error) {
	return c.changeTerms(ctx, orgID, event.PlanGranted, func(sub *tenant.Subscription, now time.Time) error {
		plan, err := c.s.plans.Choose(planID)
		if err != nil {
			return err
		}
		return sub.Grant(plan.ID, until, now)
	})
}

// RevokeGrant lets an organization follow its subscription again.
func (c Console) RevokeGrant(ctx context.Context, orgID string) (access.Org, error) {
	return c.changeTerms(ctx, orgID, event.GrantRevoked, func(sub *tenant.Subscription, _ time.Time) error {
		sub.Revoke()
		return nil
	})
}

// changeTerms audits nothing if nothing changed.
func (c Console) changeTerms(
	ctx context.Context, orgID string, what event.Type, change func(*tenant.Subscription, time.Time) error,
) (access.Org, error) {
	return c.changeOrg(ctx, orgID, func(tx store.Repos, t *tenant.Tenant) error {
		before, now := t.Subscription, c.s.clock.Now()
		if err := change(&t.Subscription, now); err != nil {
			return err
		}
		updated, changed := event.OfSubscription(*t, before, now)
		if !changed {
			t.Subscription = before
			return nil
		}
		done := event.OfOrg(what, *t, now).WithTime("trialEndsAt", t.Subscription.TrialEndsAt).WithTime("grantEndsAt", t.Subscription.GrantEndsAt)
		if err := c.s.audit.Record(ctx, tx, c.by, done); err != nil {
			return err
		}
		return c.s.audit.Record(ctx, tx, c.by, updated)
	})
}
