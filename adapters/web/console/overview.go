package console

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
)

type trend struct {
	Title, Meaning string
	Chart          chart
}

type overviewView struct {
	admin.Overview
	SignUps, Statuses, Plans chart
	Trials, PastDue          int
	Trends                   []trend
	// Aged is set if the figures are more than a minute old.
	Aged    bool
	Period  period
	Periods []period
	// OrgNames has, by id, the organizations with a payment problem that still exist.
	OrgNames map[string]string
}

// Troubled reports whether anything needs attention.
func (o overviewView) Troubled() bool {
	return o.WaitingMail.Count+o.RefusedMail.Count+o.FailedWebhooks.Count+o.OtherFailedJobs.Count+o.RefundsOwed.Count+o.Unbilled.Count+
		o.Problems.Count+len(o.UnknownPlans)+len(o.UnknownPrices) > 0 || slices.ContainsFunc(o.Backlogs, ports.Backlog.Late)
}

func (p *pages) showOverview(r *web.Request, console admin.Console) error {
	o, err := console.Overview(r.Ctx)
	if err != nil {
		return err
	}
	shown := periods[max(0, slices.IndexFunc(periods, func(p period) bool { return p.ID == r.Field("period") }))]
	trends := []trend{
		{"Sign-ups", "New accounts", shown.chart(o.Days, func(d admin.Day) int { return d.SignUps })},
		{"Trials", "Organizations that began on a trial", shown.chart(o.Days, func(d admin.Day) int { return d.Trials })},
		{"Conversions", "Organizations that began to pay", shown.chart(o.Days, func(d admin.Day) int { return d.Conversions })},
		{"Cancellations", "Organizations that ceased to pay", shown.chart(o.Days, func(d admin.Day) int { return d.Cancellations })},
	}
	var statuses, plans []bar
	for _, status := range []tenant.Status{tenant.Active, tenant.Trialing, tenant.Pending, tenant.PastDue, tenant.Suspended, tenant.Archived} {
		statuses = append(statuses, bar{Label: view.Words(string(status)), Count: o.ByStatus[status]})
	}
	for _, plan := range p.plans {
		plans = append(plans, bar{Label: plan.Name, Count: o.ByPlan[plan.ID]})
		delete(o.ByPlan, plan.ID)
	}
	for _, retired := range slices.Sorted(maps.Keys(o.ByPlan)) {
		plans = append(plans, bar{Label: cmp.Or(retired, "No plan"), Count: o.ByPlan[retired]})
	}
	names := map[string]string{}
	for _, problem := range o.Problems.Items {
		org, err := console.Org(r.Ctx, problem.OrgID)
		if err != nil && !fault.Missing(err) {
			return err
		}
		names[problem.OrgID] = org.Name
	}
	return web.Render(r, "admin/overview", overviewView{
		Overview: o, Aged: r.Frame.Now.Sub(o.CountedAt) > time.Minute, Trends: trends, Period: shown, Periods: periods, SignUps: trends[0].Chart,
		Statuses: newChart(statuses), Plans: newChart(plans), OrgNames: names,
		Trials: o.ByStatus[tenant.Trialing], PastDue: o.ByStatus[tenant.PastDue],
	})
}

func (p *pages) dismissRefund(r *web.Request, console admin.Console) error {
	return r.Done(console.DismissRefund(r.Ctx, r.ID()), "The refund is off the list.")
}

func (p *pages) settleProblem(r *web.Request, console admin.Console) error {
	return r.Done(console.SettleProblem(r.Ctx, r.ID()), "The problem is off the list.")
}
