package access

import (
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
)

// Plan gives an organization's plan, on sale or not, and is zero where it has none.
func (g *Gate) Plan(t tenant.Tenant) billing.Plan {
	return g.planOf(t.Entitlement(g.Clock.Now()))
}

// planOf lets a check go by the moment at which the organization was viewed, so that one answer never spans the end of a trial.
func (g *Gate) planOf(e tenant.Entitlement) billing.Plan {
	plan, _ := g.Plans.ByID(e.PlanID)
	return plan
}
