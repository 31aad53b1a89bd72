package billing

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/billing"
)

func (p *pages) showPending(v *web.Request) error {
	progress, err := p.payments.Progress(v.Ctx, v.Field("session_id"))
	checkout := progress.Checkout
	// The origins that are allowed may have changed since the checkout was opened.
	checkout.ReturnTo, _ = p.site.Target(checkout.ReturnTo)
	switch done := checkout.Upgrade && checkout.State == billing.CheckoutDone; {
	case err != nil:
		return err
	case !p.payments.Configured():
		return payments.ErrNotConfigured
	case done && checkout.ReturnTo != "":
		return v.Redirect(checkout.ReturnTo)
	case done:
		return v.DoneAt(nil, "Thank you. Your subscription is active.", "/settings/billing?org="+checkout.OrgID)
	}
	return web.Render(v, "billing/pending", checkout)
}

func (p *pages) resendActivationToBuyer(v *web.Request) error {
	return v.Done(p.accounts.ResendActivation(v.Ctx, v.Caller, v.Field("email")), "If your account is still to be activated, a new link is on its way.")
}
