package admin_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestAnAdminSignsEverybodyOutOfHalfFinishedSignInsToo(t *testing.T) {
	f := usecase.Start(t)
	owner := f.SignUp(usecase.Owner, "Acme")
	shopper := f.Device(usecase.User).In("acme").SignUp("")
	secret, _ := shopper.EnrolTOTP()
	challenge := shopper.TryLogin(usecase.Password).Challenge()
	_, asOwner := owner.Invite(usecase.Numbered(1), "owner")

	f.Try(f.Console().SignOutEverybody(f.Ctx)).OK()
	f.Device(usecase.Numbered(1)).Accept(asOwner).Malformed()
	assert.Equal(t, 1, f.Count("events WHERE type = 'invite.revoked'"))
	owner.Check().Unauthorized()
	shopper.Check().Unauthorized()
	shopper.Finish(challenge, "TOTP", f.TOTP(secret)).Malformed()
	owner.Login().Check().OK()
	assert.Equal(t, 1, f.Count("events WHERE type = 'admin.everybody_signed_out'"))
}

// writer is the host's backend with a key that has the scopes read and write.
func writer(t *testing.T, f *usecase.Foyer) admin.Console {
	key := usecase.Must(f.Console().CreateKey(f.Ctx, apikey.Details{Name: "Backend", Powers: []string{"read", "write"}}))(t)
	return usecase.Must(f.Admins.AdmitBearer(f.Ctx, f.Device("").Caller(), access.Credential{Token: key.Plain}, apikey.Write, nil))(t)
}

func TestAResetNeverLiftsTheLockoutOfASecondFactorAndSupportCan(t *testing.T) {
	usecase.InBothRealms(t, func(t *testing.T, f *usecase.Foyer, d *usecase.Device) {
		secret, _ := d.SignUp("Acme").EnrolTOTP()
		try := func(n int, code string) usecase.Attempt {
			device := d.NewDevice().From(n)
			return device.Finish(device.TryLogin(d.Password).Challenge(), "TOTP", code)
		}
		code := f.TOTP(secret)
		for i := range 25 {
			try(i, usecase.Wrong(code)).Malformed()
		}
		try(25, usecase.Wrong(code)).RateLimited()

		d.Reset(usecase.OtherPassword)
		try(30, code).RateLimited()
		assert.Equal(t, []ratelimit.Lockout{{Lock: "second_factor", Until: f.Clock.Now().Add(time.Hour)}},
			usecase.Must(f.Console().User(f.Ctx, d.Ref()))(t).Lockouts)
		f.Try(writer(t, f).Unlock(f.Ctx, d.Ref())).Forbidden()
		try(31, code).RateLimited()
		f.Try(f.Console().Unlock(f.Ctx, d.Ref())).OK()
		d.Enter(try(32, code))
	}, usecase.Limited)
}

func TestABusinessIsNotFoundedForWhoeverRegisteredItsOwnersAddress(t *testing.T) {
	f := usecase.Start(t, usecase.Unverified)
	squatter := f.Device(usecase.User).In(f.SignUp(usecase.User, "Acme").Org.Slug).SignUp("Acme")
	business := members.NewOrg{Details: members.Details{Name: new("Cafe")}, OwnerEmail: squatter.Email}
	f.Try(writer(t, f).CreateOrg(f.Ctx, squatter.Slug, business)).Rejects("ownerEmail")
}

func TestAnAddressThatTheBackendLeavesUnverifiedPassesNoCheck(t *testing.T) {
	f := usecase.Start(t)
	backend, lenient := writer(t, f), f.Restart(usecase.Unverified)
	for i, change := range []users.Record{{Email: new(usecase.Owner)}, {EmailVerified: new(false)}} {
		d := f.Device(usecase.Numbered(i))
		f.Try(backend.CreateUser(f.Ctx, "", users.Record{Email: &d.Email, Password: &d.Password, EmailVerified: new(true)})).OK()
		f.Try(writer(t, lenient).UpdateUser(f.Ctx, d.Login().Ref(), change)).OK()
		d.At(lenient).Check().OK()
		f.Try(backend.UpdateUser(f.Ctx, d.Ref(), users.Record{Email: new(usecase.Numbered(i + 2)), EmailVerified: new(true)})).OK()
		d.Check().OK()
		f.Try(backend.UpdateUser(f.Ctx, d.Ref(), change)).OK()
		d.Check().Unauthorized()
	}
}
