// Package usage counts what organizations use of their plans' quotas.
package usage

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the use cases of quotas.
type Service struct {
	store       store.Store
	gate        *access.Gate
	outbox      *outbox.Outbox
	audit       *audit.Log
	idempotency *idempotency.Ledger
	clock       ports.Clock
	onSale      billing.Catalog

	lines batches
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, outbox *outbox.Outbox, audit *audit.Log, idempotency *idempotency.Ledger, clock ports.Clock,
	onSale billing.Catalog,
) *Service {
	return &Service{store: store, gate: gate, outbox: outbox, audit: audit, idempotency: idempotency, clock: clock, onSale: onSale}
}

// Backend is the host's backend or a platform admin, once admitted.
type Backend interface {
	// Attempt is the request's idempotency key, or nil.
	Attempt() *idempotency.Attempt
}

// Read gives a member the active organization's usage of each meter, in order of name.
func (s *Service) Read(ctx context.Context, a access.Actor) ([]billing.Usage, error) {
	org, err := s.gate.EnterBilling(ctx, a, access.Current, access.AnyMember)
	if err != nil {
		return nil, err
	}
	return s.read(ctx, org.Tenant)
}

// ReadAny is Read for the host's backend and admins.
func (s *Service) ReadAny(ctx context.Context, _ Backend, orgID string) ([]billing.Usage, error) {
	org, err := s.store.Tenants().ByID(ctx, realm.Platform, orgID)
	if err != nil {
		return nil, fault.Replace(err, tenant.ErrNotFound)
	}
	return s.read(ctx, org)
}

func (s *Service) read(ctx context.Context, org tenant.Tenant) (all []billing.Usage, err error) {
	plan, err := s.gate.Plan(ctx, s.store, org)
	meters := billing.Catalog{plan}.Meters()
	if plan.Quotas == nil {
		meters = s.onSale.Meters()
	}
	if err != nil || len(meters) == 0 {
		return nil, err
	}
	counters, err := s.store.Counters().Of(ctx, org.ID)
	cycle := org.Cycle(s.gate.KnownPlans(), s.clock.Now())
	for _, meter := range meters {
		counter := billing.Counter{Meter: meter}
		if at := slices.IndexFunc(counters, func(c billing.Counter) bool { return c.Meter == meter }); at >= 0 {
			counter = counters[at]
		}
		all = append(all, counter.Read(plan.Quota(meter), cycle))
	}
	return all, err
}

// Purge deletes the counts of deleted organizations.
func (s *Service) Purge(ctx context.Context) error { return s.store.Counters().Purge(ctx) }
