package console

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/domain/text"
)

func correctBuyersEmail(v *web.Request, console admin.Console) error {
	return v.Done(console.CorrectEmail(v.Ctx, v.ID(), v.Field("email")), "A link is on its way. Check that the payment provider, where invoices come from, shows the new address too.")
}

func suspendOrg(v *web.Request, console admin.Console) error {
	_, err := console.SetSuspended(v.Ctx, v.ID(), true)
	return v.Done(err, "The organization is suspended.")
}

func restoreOrg(v *web.Request, console admin.Console) error {
	_, err := console.SetSuspended(v.Ctx, v.ID(), false)
	return v.Done(err, "The organization follows its subscription again.")
}

func setTrial(v *web.Request, console admin.Console) error {
	endsAt, err := text.FutureTime("endsAt", v.Field("endsAt"), v.Frame.Now)
	if err == nil {
		_, err = console.SetTrial(v.Ctx, v.ID(), endsAt)
	}
	return v.Done(err, "The trial has its new end.")
}

func grantPlan(v *web.Request, console admin.Console) error {
	until, err := text.FutureTime("until", v.Field("until"), v.Frame.Now)
	if err == nil {
		_, err = console.GrantPlan(v.Ctx, v.ID(), v.Field("planId"), until)
	}
	return v.Done(err, "The plan is granted.")
}

func revokeGrant(v *web.Request, console admin.Console) error {
	_, err := console.RevokeGrant(v.Ctx, v.ID())
	return v.Done(err, "The grant has ended.")
}
