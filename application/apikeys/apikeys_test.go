package apikeys_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestOnlyAMemberWhoCouldHaveCreatedAKeyTakesItOver(t *testing.T) {
	usecase.InBothRealms(t, func(t *testing.T, f *usecase.Foyer, d *usecase.Device) {
		owner := d.SignUp("Acme")
		deputy, viewer := owner.AddMember(usecase.Numbered(1), "admin"), owner.AddMember(usecase.Numbered(2), "viewer")
		mighty, key := owner.AddKey("org:delete"), deputy.AddKey("report:view")
		takeOver := func(by *usecase.Device, id string, stepUp stepup.Credentials) usecase.Result {
			return f.Try(f.Keys.TakeOver(f.Ctx, by.Actor(), access.Current, id, stepUp))
		}
		takeOver(deputy, mighty.ID, usecase.WithPassword).Forbidden("INSUFFICIENT_PERMISSIONS")
		takeOver(viewer, key.ID, usecase.WithPassword).Forbidden("INSUFFICIENT_PERMISSIONS")
		takeOver(d.Neighbour(usecase.Owner).SignUp("Globex"), key.ID, usecase.WithPassword).NotFound()
		takeOver(owner.Thief(), key.ID, usecase.NoStepUp).Forbidden("STEP_UP_REQUIRED")

		takeOver(owner, key.ID, usecase.WithPassword).OK()
		owner.Remove(deputy, usecase.NoStepUp).OK()
		f.Try(d.CheckKey(key)).OK()
	})
}

func TestAKeyFollowsItsOrganization(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		owner := f.SignUp(usecase.Owner, "Acme")
		business := f.Device(usecase.User).In("acme").SignUp("Cafe")
		key, leaked, ofBusiness := owner.AddKey(), owner.AddKey(), business.AddKey()

		f.Try(f.Console().SetSuspended(f.Ctx, owner.Org.ID, true)).OK()
		f.Try(owner.CheckKey(key)).Forbidden("ORG_SUSPENDED")
		f.Try(business.CheckKey(ofBusiness)).Forbidden("ORG_SUSPENDED")
		another := apikey.Details{Name: "New", Powers: []string{}}
		f.Try(f.Keys.Create(f.Ctx, owner.Actor(), access.Current, another, usecase.NoStepUp)).Forbidden("ORG_SUSPENDED")
		f.Try(f.Keys.Revoke(f.Ctx, owner.Actor(), access.Current, leaked.ID)).OK()
		f.Try(f.Console().SetSuspended(f.Ctx, owner.Org.ID, false)).OK()
		f.Try(owner.CheckKey(leaked)).Unauthorized()
		assert.NotEmpty(t, usecase.Must(owner.CheckKey(key))(t).Limits)

		f.Clock.Advance(15 * usecase.Day)
		f.Try(owner.CheckKey(key)).Forbidden("ORG_SUSPENDED")
		f.Try(usecase.Must(f.Console().Manage(f.Ctx, "", owner.Org.ID))(t).Delete(f.Ctx)).OK()
		f.Try(owner.CheckKey(key)).Unauthorized()
		f.CleanUp()
		assert.Zero(t, f.Count("api_keys"))
	})
}

func TestAKeyThatAStrangerMadeEndsWhenTheAddressIsProved(t *testing.T) {
	f := usecase.Start(t, usecase.Unverified)
	stranger := f.SignUp(usecase.User, "Acme")
	key := stranger.AddKey()
	stranger.Elsewhere().Reset(usecase.OtherPassword)
	f.Try(stranger.CheckKey(key)).Unauthorized()
}
