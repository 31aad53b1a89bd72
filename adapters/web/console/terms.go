package console

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/text"
)

func correctBuyersEmail(r *web.Request, console admin.Console) error {
	return r.Done(console.CorrectEmail(r.Ctx, r.ID(), r.Field("email")),
		"A link is on its way. Check that the payment provider, where invoices come from, shows the new address too.")
}

func suspendOrg(r *web.Request, console admin.Console) error {
	_, err := console.SetSuspended(r.Ctx, r.ID(), true)
	return r.Done(err, "The organization is suspended.")
}

func restoreOrg(r *web.Request, console admin.Console) error {
	_, err := console.SetSuspended(r.Ctx, r.ID(), false)
	return r.Done(err, "The organization follows its subscription again.")
}

func setTrial(r *web.Request, console admin.Console) error {
	endsAt, err := text.FutureTime("endsAt", r.Field("endsAt"), r.Frame.Now)
	if err == nil {
		_, err = console.SetTrial(r.Ctx, r.ID(), endsAt)
	}
	return r.Done(err, "The trial has its new end.")
}

func grantPlan(r *web.Request, console admin.Console) error {
	until, err := text.FutureTime("until", r.Field("until"), r.Frame.Now)
	if err == nil {
		_, err = console.GrantPlan(r.Ctx, r.ID(), r.Field("planId"), until)
	}
	return r.Done(err, "The plan is granted.")
}

func revokeGrant(r *web.Request, console admin.Console) error {
	_, err := console.RevokeGrant(r.Ctx, r.ID())
	return r.Done(err, "The grant has ended.")
}
