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

func (p *pages) showChange(v *web.Request) error {
	if v.Field("planId") == "" {
		return v.Redirect(billingPage(v))
	}
	quote, err := p.payments.PreviewChange(v.Ctx, v.Actor, changeOf(v))
	if err != nil {
		return err
	}
	return web.Render(v, "billing/change", changeView{Quote: quote, Back: billingPage(v)})
}

func (p *pages) change(v *web.Request) error {
	var agreed payments.Agreed
	if due, err := strconv.ParseInt(v.Field("amountDue"), 10, 64); err == nil {
		agreed.Due = &due
	}
	if seconds, err := strconv.ParseInt(v.Field("quotedAt"), 10, 64); err == nil {
		agreed.QuotedAt = time.Unix(seconds, 0).UTC()
	}
	quote, address, err := p.payments.ChangePlan(v.Ctx, v.Actor, changeOf(v), agreed)
	notice := "Your change to the " + quote.To.Name + " plan is made."
	switch quote.Timing {
	case payments.AtPeriodEnd:
		notice = "You move to the " + quote.To.Name + " plan when this period ends."
	case payments.Unchanged:
		notice = "You keep the " + quote.To.Name + " plan."
	}
	return finish(v, address, err, notice)
}

func changeOf(v *web.Request) payments.Choice {
	return payments.Choice{PlanID: v.Field("planId"), Interval: v.Field("interval")}
}
