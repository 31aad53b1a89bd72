package access

import (
	"context"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// KnownPlans gives every plan that is or was on sale, as this process last read them.
func (g *Gate) KnownPlans() billing.Catalog {
	if known := g.knownPlans.Load(); known != nil {
		return *known
	}
	return g.onSale
}

// ReadPlans reloads the known plans, because another replica may have started with a newer plans file.
func (g *Gate) ReadPlans(ctx context.Context, reads store.LiveReads) (billing.Catalog, error) {
	known, err := reads.Plans(ctx)
	if err == nil && len(known) > 0 {
		g.knownPlans.Store(&known)
	}
	return g.KnownPlans(), err
}

// Plan returns an organization's plan, on sale or not, or the zero plan if it has none. An unknown plan grants nothing.
func (g *Gate) Plan(ctx context.Context, repos store.Common, t tenant.Tenant) (billing.Plan, error) {
	return g.planOf(ctx, repos.Live(), t.Entitlement(g.clock.Now()))
}

// planOf takes an entitlement that was already computed, so that one check never mixes state from before and after a trial's end.
func (g *Gate) planOf(ctx context.Context, reads store.LiveReads, e tenant.Entitlement) (billing.Plan, error) {
	plan, found := g.KnownPlans().ByID(e.PlanID)
	if found || e.PlanID == "" {
		return plan, nil
	}
	known, err := g.ReadPlans(ctx, reads)
	plan, _ = known.ByID(e.PlanID)
	plan.ID = e.PlanID
	return plan, err
}

// PlanOf is Plan for an organization that is being shown.
func (g *Gate) PlanOf(ctx context.Context, org Org) (billing.Plan, error) {
	return g.planOf(ctx, g.store.Live(), org.Plan)
}
