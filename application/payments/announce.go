package payments

import (
	"context"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// save stores a locked organization's subscription and announces how it differs from before. Emails depend only on that difference,
// so a repeated event sends none twice.
func (s *Service) save(ctx context.Context, tx store.Organizations, org tenant.Tenant, before tenant.Subscription) error {
	if err := s.saveWithoutMail(ctx, tx, org, before); err != nil {
		return err
	}
	if template := emailFor(before, org.Subscription); template != "" {
		return s.tellOwners(ctx, tx, org, template)
	}
	return nil
}

// emailFor picks the email for a change, if it needs one.
func emailFor(before, after tenant.Subscription) email.Template {
	had, has := before.Settled(), after.Settled()
	moved := after.Standing != before.Standing
	switch {
	case moved && after.Standing == tenant.PastDue:
		return email.PaymentFailed
	case moved && after.Standing == tenant.Active && before.Standing != tenant.Trialing:
		return email.AccessRestored
	case has.Source != had.Source && has.Standing.Usable() && (has.Source == tenant.ByFreePlan || had.Source == tenant.ByGrant && !moved):
		return email.PlanMoved
	case has.Standing == had.Standing:
		return ""
	case has.Standing == tenant.Suspended:
		return email.Suspended
	case has.Standing == tenant.Archived:
		return email.SubscriptionEnded
	}
	return ""
}

func (s *Service) saveWithoutMail(ctx context.Context, tx store.Organizations, org tenant.Tenant, before tenant.Subscription) error {
	if err := tx.Tenants().Update(ctx, org); err != nil {
		return err
	}
	return s.record(ctx, tx, org, before)
}

func (s *Service) record(ctx context.Context, tx store.Common, org tenant.Tenant, before tenant.Subscription) error {
	now, sub := s.clock.Now(), org.Subscription
	if _, known := s.gate.KnownPlans().ByPrice(sub.PriceID); !known && sub.PriceID != before.PriceID {
		s.log.ErrorContext(ctx, "no plan has this price; the organization keeps its plan", "price", sub.PriceID, "org", org.ID)
		if err := s.audit.Record(ctx, tx, event.Origin{}, event.OfOrg(event.UnknownPrice, org, now).With("priceId", sub.PriceID)); err != nil {
			return err
		}
	}
	updated, changed := event.OfSubscription(org, before, now)
	if !changed {
		return nil
	}
	next, _ := s.gate.KnownPlans().ByPrice(sub.NextPriceID)
	return s.audit.Record(ctx, tx, event.Origin{}, updated.With("nextPlan", next.ID))
}

// tellOwners names the plan that the organization has once its deadline has passed, if it stays open.
func (s *Service) tellOwners(ctx context.Context, tx store.Organizations, org tenant.Tenant, template email.Template) error {
	deadline := org.Subscription.Deadline()
	l := email.Message{Template: template, Date: email.Moment(deadline)}
	then := org.Entitlement(deadline)
	if template == email.PlanMoved {
		then = org.Subscription.Settled()
		count, err := s.seats.Count(ctx, tx, org)
		if err != nil {
			return err
		}
		l.Detail = count.Shortage()
	}
	if plan, _ := s.gate.KnownPlans().ByID(then.PlanID); then.Standing.Usable() {
		l.Plan = plan.Name
	}
	if then.Source == tenant.ByGrant && template == email.TrialEnding {
		return nil
	}
	return s.outbox.MailAboutBilling(ctx, tx, org, l)
}
