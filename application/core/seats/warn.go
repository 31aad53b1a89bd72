package seats

import (
	"cmp"
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

const warnBatch = 300

// Outlook is the next change of an organization's plan, and what that would do to its members.
type Outlook struct {
	// At is zero where no change is coming.
	At time.Time
	// Plan is zero where the organization closes then.
	Plan  billing.Plan
	Seats billing.SeatCount
}

func (s *Service) outlook(ctx context.Context, repos store.Organizations, org tenant.Tenant) (o Outlook, err error) {
	if o.At = org.Subscription.NextChange(); o.At.IsZero() {
		return o, nil
	}
	if then := org.Subscription.EntitlementAt(o.At, s.gate.KnownPlans()); then.Standing.Usable() {
		o.Plan, _ = s.gate.KnownPlans().ByID(then.PlanID)
	}
	if o.Plan.SeatLimit() == billing.Unlimited {
		return o, nil
	}
	members, err := repos.Memberships().Count(ctx, org.ID)
	o.Seats = o.Plan.CountSeats(members, 0)
	return o, err
}

func (o Outlook) message(template email.Template) email.Message {
	return email.Message{Template: template, Date: email.Moment(o.At), Plan: o.Plan.Name, Detail: o.Seats.Shortage()}
}

// Warn tells owners, some days ahead, that a granted plan ends or that members will lose their seats.
func (s *Service) Warn(ctx context.Context) error {
	for {
		due, err := s.store.Tenants().ToWarn(ctx, s.clock.Now(), warnBatch)
		for _, org := range due {
			err = errors.Join(err, s.store.Tx(ctx, func(tx store.Repos) error { return s.warn(ctx, tx, org.ID) }))
		}
		if err != nil || len(due) < warnBatch {
			return err
		}
	}
}

func (s *Service) warn(ctx context.Context, tx store.Organizations, orgID string) error {
	org, err := tx.Tenants().Lock(ctx, realm.Platform, orgID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	switch at := org.WarnAt(); {
	case org.Subscription.SeatsUnreviewed:
		err = s.review(ctx, tx, &org)
	case !at.IsZero() && !at.After(s.clock.Now()):
		org.Subscription.WarnedOf = org.Subscription.NextChange()
		err = s.warnOfChange(ctx, tx, org)
	}
	return cmp.Or(err, tx.Tenants().Update(ctx, org))
}

func (s *Service) warnOfChange(ctx context.Context, tx store.Organizations, org tenant.Tenant) error {
	o, err := s.outlook(ctx, tx, org)
	switch sub := org.Subscription; {
	case err != nil || !o.At.After(s.clock.Now()):
		return err
	case sub.GrantPlanID != "" && sub.GrantPlanID != o.Plan.ID:
		return s.outbox.MailAboutBilling(ctx, tx, org, o.message(email.GrantEnding))
	case o.Seats.Unseated > 0:
		return s.outbox.MailAboutBilling(ctx, tx, org, o.message(email.SeatsEnding))
	}
	return nil
}

// warnOfNewcomer warns an organization that outgrows its next plan only after Warn has checked it.
func (s *Service) warnOfNewcomer(ctx context.Context, tx store.Organizations, org tenant.Tenant) error {
	if sub := org.Subscription; sub.WarnedOf.IsZero() || !sub.WarnedOf.Equal(sub.NextChange()) {
		return nil
	}
	o, err := s.outlook(ctx, tx, org)
	if err != nil || o.Seats.Unseated != 1 {
		return err
	}
	return s.outbox.MailAboutBilling(ctx, tx, org, o.message(email.SeatsEnding))
}

// review gives a grace period to an organization that was too large before seats were enforced.
func (s *Service) review(ctx context.Context, tx store.Organizations, org *tenant.Tenant) error {
	org.Subscription.SeatsUnreviewed = false
	count, err := s.Count(ctx, tx, *org)
	if err != nil || count.Unseated == 0 || !org.Status(s.clock.Now()).Usable() {
		return err
	}
	org.Subscription.SeatGraceEndsAt = s.clock.Now().Add(s.billing.Grace)
	o := Outlook{At: org.Subscription.SeatGraceEndsAt, Seats: count}
	if o.Plan, err = s.gate.Plan(ctx, tx, *org); err != nil {
		return err
	}
	return s.outbox.MailAboutBilling(ctx, tx, *org, o.message(email.SeatsEnding))
}
