package billing

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/billing"
)

func (p *pages) showPending(r *web.Request) error {
	progress, err := p.payments.Progress(r.Ctx, r.Field("session_id"))
	checkout := progress.Checkout
	// The origins that are allowed may have changed since the checkout was opened.
	checkout.ReturnTo, _ = p.site.Target(checkout.ReturnTo)
	switch done := checkout.Upgrade && checkout.State == billing.CheckoutDone; {
	case err != nil:
		return err
	case !p.payments.Configured():
		return payments.ErrNotConfigured
	case done && checkout.ReturnTo != "":
		return r.Redirect(checkout.ReturnTo)
	case done:
		return r.DoneAt(nil, "Thank you. Your subscription is active.", "/settings/billing?org="+checkout.OrgID)
	}
	return web.Render(r, "billing/pending", checkout)
}

func (p *pages) resendActivationToBuyer(r *web.Request) error {
	return r.Done(p.accounts.ResendActivation(r.Ctx, r.Caller, r.Field("email")),
		"If your account is still to be activated, a new link is on its way.")
}
