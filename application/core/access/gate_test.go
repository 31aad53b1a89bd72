package access_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestARequestThatIsUnderWayWhileThePasswordChangesChangesNothing(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.User, "Acme")
	underWay := d.Thief().Actor()
	f.Try(f.Accounts.ChangePassword(f.Ctx, d.Actor(), usecase.Password, usecase.OtherPassword, usecase.NoStepUp)).OK()

	f.Try(f.Accounts.UpdateProfile(f.Ctx, underWay, account.Profile{FirstName: new("Late")})).Unauthorized()
}

func TestARequestThatIsUnderWayWhileItsSessionEndsChangesNothing(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.User, "Acme")
	underWay := d.Actor()
	f.Try(f.Logins.LogOutEverywhere(f.Ctx, d.Actor())).OK()

	f.Try(f.Accounts.UpdateProfile(f.Ctx, underWay, account.Profile{FirstName: new("Late")})).Unauthorized()
}

func TestPayingIsNotOfferedToAnOrganizationThatAnAdminSuspended(t *testing.T) {
	f := usecase.Start(t)
	owner := f.SignUp(usecase.Owner, "Acme")
	subscribe := func() usecase.Result {
		return f.Try(f.Payments.Subscribe(f.Ctx, owner.Actor(), access.Current, payments.Choice{PlanID: "starter"}))
	}
	f.Try(f.Console().SetSuspended(f.Ctx, owner.Org.ID, true)).OK()
	subscribe().Forbidden("ORG_SUSPENDED")
	assert.Zero(t, f.Count("checkouts"))

	f.Try(f.Console().SetSuspended(f.Ctx, owner.Org.ID, false)).OK()
	subscribe().OK()
}
