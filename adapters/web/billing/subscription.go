package billing

import (
	"net/url"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
)

const invoicesShown = 12

type billingView struct {
	shelf
	// Plan is the current plan, Paid the running subscription's, Next that of a scheduled change, and Free the fallback. Each is zero
	// if there is none.
	Plan, Free billing.Plan
	Paid, Next billing.Offer
	Can        payments.Abilities
	// Changeable is set where another plan can be chosen without a checkout.
	Changeable bool
	// FreeSeats is what Seats would be on Free.
	Seats, FreeSeats billing.SeatCount
	Gauges           []gauge
	Invoices         []billing.Invoice
	Statement        payments.Statement
	// InvoicesFailed and StatementFailed are set where the provider could not be asked.
	InvoicesFailed, StatementFailed bool
	ReturnTo                        string
}

// gauge is how much of a quota is used.
type gauge struct {
	billing.Usage
	Label billing.Label
}

// Tone becomes a warning at the same point at which the owners are notified.
func (g gauge) Tone() string {
	switch {
	case g.Limit == billing.Unlimited:
		return "accent"
	case g.Used >= g.Limit:
		return "bad"
	case billing.Low(g.Used, g.Limit):
		return "warn"
	}
	return "accent"
}

func (p *pages) showBilling(r *web.Request) error {
	org, err := p.payments.FreshSubscription(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	// The banner must agree with the page.
	r.Frame.Org = &org
	data, sub := p.terms(org), org.Subscription
	if data.Plan, err = p.gate.PlanOf(r.Ctx, org); err != nil {
		return err
	}
	data.shelf, data.ReturnTo = newShelf(r, p.plans, data.Paid.Price.Interval), r.Caller.ReturnTo
	data.Changeable = sub.PaidUp() && sub.CancelAt.IsZero() && data.Paid.ID != "" && !sub.Granted(r.Frame.Now) && !org.SuspendedByAdmin
	used, err := p.usage.Read(r.Ctx, r.Actor)
	if err != nil {
		return err
	}
	if data.Seats, err = p.payments.CountSeats(r.Ctx, org); err != nil {
		return err
	}
	data.FreeSeats = data.Free.CountSeats(int(data.Seats.Billed+data.Seats.Unseated), 0)
	for _, u := range used {
		data.Gauges = append(data.Gauges, gauge{u, p.label(data.Plan, u.Meter)})
	}
	if r.Frame.Can(string(membership.BillingManage)) {
		// The rest of the page needs no provider.
		data.Invoices, err = p.payments.Invoices(r.Ctx, r.Actor, invoicesShown)
		data.InvoicesFailed = err != nil
		data.Statement, err = p.payments.Statement(r.Ctx, r.Actor)
		data.StatementFailed = err != nil
	}
	return web.Render(r, "billing/subscription", data)
}

func (p *pages) terms(org access.Org) billingView {
	data, sub := billingView{Can: p.payments.Abilities()}, org.Subscription
	data.Free, _ = p.gate.KnownPlans().ByID(sub.FreePlanID)
	if sub.Running() {
		data.Paid, _ = p.gate.KnownPlans().ByPrice(sub.PriceID)
		data.Next, _ = p.gate.KnownPlans().ByPrice(sub.NextPriceID)
	}
	return data
}

// label also serves an organization without a plan.
func (p *pages) label(plan billing.Plan, name string) billing.Label {
	if plan.ID == "" && len(p.plans) > 0 {
		plan = p.plans[0]
	}
	return plan.Label(name)
}

func (p *pages) subscribe(r *web.Request) error {
	return r.Away(p.payments.Subscribe(r.Ctx, r.Actor, access.Current, p.choiceOf(r)))
}

func (p *pages) openPortal(r *web.Request) error { return r.Away(p.payments.Portal(r.Ctx, r.Actor)) }

func (p *pages) cancel(r *web.Request) error {
	address, err := p.payments.CancelAtPeriodEnd(r.Ctx, r.Actor)
	return finish(r, address, err, "The subscription ends with this period. You can resume it until then.")
}

func (p *pages) resume(r *web.Request) error {
	address, err := p.payments.Resume(r.Ctx, r.Actor)
	return finish(r, address, err, "The subscription goes on.")
}

// finish redirects to the provider's page if there is more to do there, or else to the billing page.
func finish(r *web.Request, address string, err error, notice string) error {
	if address != "" {
		return r.Away(address, err)
	}
	return r.DoneAt(err, notice, billingPage(r))
}

func billingPage(r *web.Request) string {
	return r.Frame.Address("/settings/billing", url.Values{"org": {r.Actor.OrgID}, "returnTo": r.Frame.Query["returnTo"]})
}
