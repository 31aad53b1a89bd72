package dev

import (
	"time"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

// sandboxPages play the payment provider's checkout and portal.
type sandboxPages struct {
	core    *web.Core
	sandbox *sandbox.Sandbox
	billing site.Billing
	plans   billing.Catalog
}

// MountSandbox adds the pages.
func MountSandbox(core *web.Core, sandbox *sandbox.Sandbox, billing site.Billing, plans billing.Catalog) {
	if sandbox == nil {
		return
	}
	p := &sandboxPages{core, sandbox, billing, plans}
	r := p.core.Platform()
	r.Page("/dev/checkout/:id", p.showSandboxCheckout).Post("", p.payInSandbox).Post("/code", p.applyCode).Post("/settle", p.settleDebit)
	r.Page("/dev/portal/:id", p.showSandboxPortal).Post("", p.actInPortal)
}

func (p *sandboxPages) showSandboxCheckout(v *web.Request) error {
	checkout, err := p.sandbox.Checkout(v.ID())
	if err != nil {
		return err
	}
	return web.Render(v, "dev/checkout", checkout)
}

func (p *sandboxPages) payInSandbox(v *web.Request) error {
	buyer := sandbox.Buyer{Email: v.Field("email"), Name: v.Field("name"), BusinessName: v.Field("businessName")}
	if v.Field("method") == "debit" {
		return p.returnToShop(v, p.sandbox.PayByDebit(v.Ctx, v.ID(), buyer))
	}
	return p.returnToShop(v, p.sandbox.Pay(v.Ctx, v.ID(), buyer))
}

func (p *sandboxPages) applyCode(v *web.Request) error {
	return v.Away(v.Frame.Self(), p.sandbox.ApplyCode(v.Ctx, v.ID(), v.Field("code")))
}

// settleDebit plays the bank, which also carries a refund.
func (p *sandboxPages) settleDebit(v *web.Request) error {
	if v.Checked("refund") {
		return v.Done(p.sandbox.Refund(v.Ctx, v.ID()), "The payment is refunded.")
	}
	return p.returnToShop(v, p.sandbox.SettleDebit(v.Ctx, v.ID(), v.Checked("arrives")))
}

func (p *sandboxPages) returnToShop(v *web.Request, err error) error {
	if err != nil {
		return err
	}
	checkout, err := p.sandbox.Checkout(v.ID())
	return v.Away(checkout.Order.SuccessURL, err)
}

type portalView struct {
	sandbox.Portal
	Plan, Next billing.Offer
	Plans      billing.Catalog
}

// Bills are the invoices as Foyer's own page lists them.
func (p portalView) Bills() (bills []billing.Invoice) {
	for _, invoice := range p.Invoices {
		bills = append(bills, invoice.Invoice)
	}
	return bills
}

func (p *sandboxPages) showSandboxPortal(v *web.Request) error {
	portal, err := p.sandbox.Portal(v.ID())
	if err != nil {
		return err
	}
	plan, _ := p.plans.ByPrice(portal.Subscription.Items[0].PriceID)
	next, _ := p.plans.ByPrice(portal.Subscription.NextPriceID)
	v.Frame.Layout = view.Wide
	return web.Render(v, "dev/portal", portalView{Portal: portal, Plan: plan, Next: next, Plans: p.plans})
}

func (p *sandboxPages) actInPortal(v *web.Request) error {
	sandbox, customer := p.sandbox, v.ID()
	if id := v.Given("planId"); id != nil {
		plan, err := p.plans.Sell(*id, "")
		if err != nil {
			return err
		}
		return v.Done(sandbox.SwitchPlan(v.Ctx, customer, plan), "The plan is now "+plan.Name+".")
	}
	switch v.Field("action") {
	case "halfway":
		return v.Done(sandbox.Halfway(v.Ctx, customer), "The clock has moved on, so an upgrade costs less.")
	case "break-card":
		return v.Done(sandbox.SetCard(v.Ctx, customer, false), "The card is now declined.")
	case "fix-card":
		return v.Done(sandbox.SetCard(v.Ctx, customer, true), "The card works again.")
	case "ask", "stop-asking":
		return v.Done(sandbox.AskToConfirm(v.Ctx, customer, v.Field("action") == "ask"), "The card is changed.")
	case "confirm":
		return v.Done(sandbox.Confirm(v.Ctx, customer), "The upgrade is paid.")
	case "invoice-seats":
		return v.Done(sandbox.InvoiceSeats(v.Ctx, customer), "The seats are invoiced.")
	case "dispute":
		return v.Done(sandbox.Dispute(v.Ctx, customer), "The bank has taken the latest payment back.")
	case "win-dispute", "lose-dispute":
		return v.Done(sandbox.CloseDispute(v.Ctx, customer, v.Field("action") == "win-dispute"), "The dispute is decided.")
	case "block-invoices":
		return v.Done(sandbox.FailInvoices(v.Ctx, customer, true), "The next invoice will not be issued. Renew to see that.")
	case "issue-invoices":
		return v.Done(sandbox.FailInvoices(v.Ctx, customer, false), "Invoices are issued again.")
	case "renew":
		return v.Done(sandbox.Renew(v.Ctx, customer), "The period has ended.")
	case "fail":
		return v.Done(sandbox.FailRenewal(v.Ctx, customer, 0), "The renewal failed, and the grace has begun.")
	case "lapse":
		return v.Done(sandbox.FailRenewal(v.Ctx, customer, p.billing.Grace+time.Hour), "The renewal failed, and the grace is over.")
	case "pay":
		return v.Done(sandbox.PayDue(v.Ctx, customer), "The open invoice is paid.")
	case "cancel-later":
		return v.Done(sandbox.ScheduleCancellation(v.Ctx, customer), "The subscription ends with this period.")
	case "resume":
		return v.Done(sandbox.Resume(v.Ctx, customer), "The subscription goes on.")
	case "cancel-now":
		return v.Done(sandbox.CancelNow(v.Ctx, customer), "The subscription has ended.")
	case "pause-collection":
		return v.Done(sandbox.PauseCollection(v.Ctx, customer, true), "Nothing is charged for now.")
	case "resume-collection":
		return v.Done(sandbox.PauseCollection(v.Ctx, customer, false), "Charging goes on.")
	case "give-up":
		return v.Done(sandbox.GiveUp(v.Ctx, customer), "The subscription is unpaid, and no invoice is open.")
	case "restart":
		return v.Done(sandbox.Restart(v.Ctx, customer), "A new subscription has begun.")
	}
	return fault.Invalid("action", "Use one of the portal's buttons.")
}
