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

func (p *sandboxPages) showSandboxCheckout(r *web.Request) error {
	checkout, err := p.sandbox.Checkout(r.ID())
	if err != nil {
		return err
	}
	return web.Render(r, "dev/checkout", checkout)
}

func (p *sandboxPages) payInSandbox(r *web.Request) error {
	buyer := sandbox.Buyer{Email: r.Field("email"), Name: r.Field("name"), BusinessName: r.Field("businessName")}
	if r.Field("method") == "debit" {
		return p.returnToShop(r, p.sandbox.PayByDebit(r.Ctx, r.ID(), buyer))
	}
	return p.returnToShop(r, p.sandbox.Pay(r.Ctx, r.ID(), buyer))
}

func (p *sandboxPages) applyCode(r *web.Request) error {
	return r.Away(r.Frame.Self(), p.sandbox.ApplyCode(r.Ctx, r.ID(), r.Field("code")))
}

// settleDebit plays the bank, which also carries a refund.
func (p *sandboxPages) settleDebit(r *web.Request) error {
	if r.Checked("refund") {
		return r.Done(p.sandbox.Refund(r.Ctx, r.ID()), "The payment is refunded.")
	}
	return p.returnToShop(r, p.sandbox.SettleDebit(r.Ctx, r.ID(), r.Checked("arrives")))
}

func (p *sandboxPages) returnToShop(r *web.Request, err error) error {
	if err != nil {
		return err
	}
	checkout, err := p.sandbox.Checkout(r.ID())
	return r.Away(checkout.Order.SuccessURL, err)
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

func (p *sandboxPages) showSandboxPortal(r *web.Request) error {
	portal, err := p.sandbox.Portal(r.ID())
	if err != nil {
		return err
	}
	plan, _ := p.plans.ByPrice(portal.Subscription.Items[0].PriceID)
	next, _ := p.plans.ByPrice(portal.Subscription.NextPriceID)
	r.Frame.Layout = view.Wide
	return web.Render(r, "dev/portal", portalView{Portal: portal, Plan: plan, Next: next, Plans: p.plans})
}

func (p *sandboxPages) actInPortal(r *web.Request) error {
	sandbox, customer := p.sandbox, r.ID()
	if id := r.Given("planId"); id != nil {
		plan, err := p.plans.Sell(*id, "")
		if err != nil {
			return err
		}
		return r.Done(sandbox.SwitchPlan(r.Ctx, customer, plan), "The plan is now "+plan.Name+".")
	}
	switch r.Field("action") {
	case "halfway":
		return r.Done(sandbox.Halfway(r.Ctx, customer), "The clock has moved on, so an upgrade costs less.")
	case "break-card":
		return r.Done(sandbox.SetCard(r.Ctx, customer, false), "The card is now declined.")
	case "fix-card":
		return r.Done(sandbox.SetCard(r.Ctx, customer, true), "The card works again.")
	case "ask", "stop-asking":
		return r.Done(sandbox.AskToConfirm(r.Ctx, customer, r.Field("action") == "ask"), "The card is changed.")
	case "confirm":
		return r.Done(sandbox.Confirm(r.Ctx, customer), "The upgrade is paid.")
	case "invoice-seats":
		return r.Done(sandbox.InvoiceSeats(r.Ctx, customer), "The seats are invoiced.")
	case "dispute":
		return r.Done(sandbox.Dispute(r.Ctx, customer), "The bank has taken the latest payment back.")
	case "win-dispute", "lose-dispute":
		return r.Done(sandbox.CloseDispute(r.Ctx, customer, r.Field("action") == "win-dispute"), "The dispute is decided.")
	case "block-invoices":
		return r.Done(sandbox.FailInvoices(r.Ctx, customer, true), "The next invoice will not be issued. Renew to see that.")
	case "issue-invoices":
		return r.Done(sandbox.FailInvoices(r.Ctx, customer, false), "Invoices are issued again.")
	case "renew":
		return r.Done(sandbox.Renew(r.Ctx, customer), "The period has ended.")
	case "fail":
		return r.Done(sandbox.FailRenewal(r.Ctx, customer, 0), "The renewal failed, and the grace has begun.")
	case "lapse":
		return r.Done(sandbox.FailRenewal(r.Ctx, customer, p.billing.Grace+time.Hour), "The renewal failed, and the grace is over.")
	case "pay":
		return r.Done(sandbox.PayDue(r.Ctx, customer), "The open invoice is paid.")
	case "cancel-later":
		return r.Done(sandbox.ScheduleCancellation(r.Ctx, customer), "The subscription ends with this period.")
	case "resume":
		return r.Done(sandbox.Resume(r.Ctx, customer), "The subscription goes on.")
	case "cancel-now":
		return r.Done(sandbox.CancelNow(r.Ctx, customer), "The subscription has ended.")
	case "pause-collection":
		return r.Done(sandbox.PauseCollection(r.Ctx, customer, true), "Nothing is charged for now.")
	case "resume-collection":
		return r.Done(sandbox.PauseCollection(r.Ctx, customer, false), "Charging goes on.")
	case "give-up":
		return r.Done(sandbox.GiveUp(r.Ctx, customer), "The subscription is unpaid, and no invoice is open.")
	case "restart":
		return r.Done(sandbox.Restart(r.Ctx, customer), "A new subscription has begun.")
	}
	return fault.Invalid("action", "Use one of the portal's buttons.")
}
