package billing

import (
	"strconv"
	"time"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/payments"
)

type changeView struct {
	payments.Quote
	Back string
}

func (p *pages) showChange(r *web.Request) error {
	if r.Field("planId") == "" {
		return r.Redirect(billingPage(r))
	}
	quote, err := p.payments.PreviewChange(r.Ctx, r.Actor, changeOf(r))
	if err != nil {
		return err
	}
	return web.Render(r, "billing/change", changeView{Quote: quote, Back: billingPage(r)})
}

func (p *pages) change(r *web.Request) error {
	var agreed payments.Agreed
	if due, err := strconv.ParseInt(r.Field("amountDue"), 10, 64); err == nil {
		agreed.Due = &due
	}
	if seconds, err := strconv.ParseInt(r.Field("quotedAt"), 10, 64); err == nil {
		agreed.QuotedAt = time.Unix(seconds, 0).UTC()
	}
	quote, address, err := p.payments.ChangePlan(r.Ctx, r.Actor, changeOf(r), agreed)
	notice := "Your change to the " + quote.To.Name + " plan is made."
	switch quote.Timing {
	case payments.AtPeriodEnd:
		notice = "You move to the " + quote.To.Name + " plan when this period ends."
	case payments.Unchanged:
		notice = "You keep the " + quote.To.Name + " plan."
	}
	return finish(r, address, err, notice)
}

func changeOf(r *web.Request) payments.Choice {
	return payments.Choice{PlanID: r.Field("planId"), Interval: r.Field("interval")}
}
