package usage

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// report is one call, with its outcome.
type report struct {
	amount  int64
	attempt *idempotency.Attempt

	usage   billing.Usage
	refusal error
}

// Count adds an amount to an organization's meter, or refuses all of it. It returns once that is
// durable. Calls for one meter that wait at the same time share a transaction.
func (s *Service) Count(ctx context.Context, by Backend, orgID, meter string, amount int64) (billing.Usage, error) {
	if !slices.Contains(s.gate.KnownPlans().Meters(), meter) {
		if _, err := s.gate.ReadPlans(ctx, s.store.Live()); err != nil {
			return billing.Usage{}, err
		}
	}
	wrong := fault.Fields{}
	wrong.Check("meter", s.checkMeter(meter))
	wrong.Check("amount", billing.CheckAmount(amount))
	if err := wrong.Err(); err != nil {
		return billing.Usage{}, err
	}
	r := &report{amount: amount, attempt: by.Attempt()}
	err := s.lines.join(ctx, counterID{orgID, meter}, r, func(ctx context.Context, reports []*report) error {
		for {
			// Each retry finds one more receipt, so this loop ends.
			err := s.store.Tx(ctx, func(tx store.Repos) error { return s.count(ctx, tx, orgID, meter, reports) })
			if !errors.Is(err, store.ErrReceiptExists) {
				return err
			}
		}
	})
	if err != nil {
		return billing.Usage{}, err
	}
	return r.usage, r.refusal
}

func (s *Service) checkMeter(meter string) error {
	switch meters := s.gate.KnownPlans().Meters(); {
	case len(meters) == 0:
		return fault.Invalid("meter", "No plan has a quota. Name the meter under quotas in PLANS_FILE.")
	case !slices.Contains(meters, meter):
		return fault.Invalid("meter", "Use one of these meters: "+strings.Join(meters, ", ")+".")
	}
	return nil
}

func (s *Service) count(ctx context.Context, tx store.Repos, orgID, meter string, reports []*report) error {
	org, err := tx.Tenants().ByID(ctx, realm.Platform, orgID)
	if err != nil {
		return fault.Replace(err, tenant.ErrNotFound)
	}
	counter, err := tx.Counters().Lock(ctx, org.ID, meter)
	if err != nil {
		return err
	}
	// Under the lock, so that a repeat which another replica took first is seen.
	book, err := s.findReceipts(ctx, tx, reports)
	if err != nil {
		return err
	}
	plan, err := s.gate.Plan(ctx, tx, org)
	if err != nil {
		return err
	}
	before, now := counter, s.clock.Now()
	quota, cycle := plan.Quota(meter), org.Cycle(s.gate.KnownPlans(), now)
	for _, r := range reports {
		if book.recall(r) {
			continue
		}
		if !org.Status(now).Usable() {
			r.refusal = tenant.ErrSuspended
			continue
		}
		var due billing.Notice
		r.usage, due, r.refusal = counter.Count(r.amount, quota, cycle)
		if err := errors.Join(book.note(r), s.announce(ctx, tx, org, plan.Label(meter), r.usage, due)); err != nil {
			return err
		}
	}
	if counter != before {
		if err := tx.Counters().Update(ctx, counter); err != nil {
			return err
		}
	}
	return tx.Receipts().Keep(ctx, s.idempotency.Since(), book.fresh...)
}

var noticeMails = map[billing.Notice]email.Template{
	billing.QuotaLow: email.QuotaLow, billing.QuotaRefused: email.QuotaRefused, billing.QuotaExhausted: email.QuotaExhausted,
}

// announce gives the host app and the owners a notice, unless that is zero.
func (s *Service) announce(ctx context.Context, tx store.Organizations, org tenant.Tenant, label billing.Label, u billing.Usage,
	notice billing.Notice,
) error {
	if notice == 0 {
		return nil
	}
	if err := s.audit.Record(ctx, tx, event.Origin{}, event.OfUsage(org, u, notice, s.clock.Now())); err != nil {
		return err
	}
	return s.outbox.MailAboutBilling(ctx, tx, org, email.Message{
		Template: noticeMails[notice], Date: email.Moment(u.ResetsAt),
		Detail: billing.Number(u.Used) + " of " + label.Count(u.Limit),
	})
}
