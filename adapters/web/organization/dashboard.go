package organization

import (
	"errors"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

const dashboardMembers = 5

type dashboardView struct {
	Plan  billing.Plan
	Setup checklist
	Team  page.Of[store.Member]
}

func (p *pages) showDashboard(r *web.Request) error {
	if r.Actor.Org == nil {
		return web.Draw(r, "organization/none")
	}
	progress, err := p.members.Onboarding(r.Ctx, r.Actor)
	switch {
	case errors.Is(err, tenant.ErrSuspended):
		return web.Draw(r, "organization/closed")
	case errors.Is(err, billing.ErrNoSeat):
		return web.Draw(r, "organization/no-seat")
	case errors.Is(err, tenant.ErrSSORequired):
		return web.Draw(r, "organization/needs-sso")
	case errors.Is(err, tenant.ErrMFARequired):
		return web.Draw(r, "organization/needs-factor")
	case err != nil:
		return err
	}
	data := dashboardView{Setup: newChecklist(progress)}
	if data.Plan, err = p.gate.PlanOf(r.Ctx, *r.Actor.Org); err != nil {
		return err
	}
	data.Team, err = p.teams.Members(r.Ctx, r.Actor, access.Current, page.Request{Limit: dashboardMembers})
	if err != nil && !errors.Is(err, membership.ErrForbidden) {
		return err
	}
	return web.Render(r, "organization/dashboard", data)
}
