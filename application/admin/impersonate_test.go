package admin_test

import (
	"testing"
	"time"

	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/test/usecase"
)

const adminEmail = "admin@example.com"

var withAdmin = []usecase.Option{usecase.Set("FOYER_ADMIN_EMAIL", adminEmail), usecase.Set("FOYER_ADMIN_PASSWORD", usecase.Password)}

func backendKey(t *testing.T, f *usecase.Foyer, expiresAt string) keys.Created {
	return usecase.Must(f.Console().CreateKey(f.Ctx, apikey.Details{Name: "Support", Powers: []string{"admin"}, ExpiresAt: expiresAt}))(t)
}

// pass gives the token of a link that logs in as a user.
func pass(t *testing.T, f *usecase.Foyer, by admin.Console, of *usecase.Device) string {
	return f.TokenOf(usecase.Must(by.Impersonate(f.Ctx, of.Ref(), "Ticket 7"))(t).URL)
}

func begin(f *usecase.Foyer, token string) usecase.Attempt {
	return f.Attempt(f.Admins.BeginImpersonation(f.Ctx, f.Device("").Caller(), token))
}

func impersonate(t *testing.T, f *usecase.Foyer, by admin.Console, of *usecase.Device) *usecase.Device {
	return of.NewDevice().Enter(begin(f, pass(t, f, by, of)))
}

func TestAnImpersonationEndsWithWhoeverAllowedItAndSparesTheUser(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		boss, d, key := f.Device(adminEmail).Login(), f.SignUp(usecase.User, "Acme"), backendKey(t, f, "")
		boss.EnrolTOTP()
		console, backend := f.ConsoleOf(boss.Access), f.ConsoleOf(key.Plain)
		f.Try(backend.Impersonate(f.Ctx, boss.Ref(), "Curious")).Forbidden()

		byKey, keysLink := impersonate(t, f, backend, d), pass(t, f, backend, d)
		f.Try(console.DeleteKey(f.Ctx, byKey.Verdict().Session.ImpersonatorID)).OK()
		byKey.Check().Unauthorized()
		begin(f, keysLink).Malformed("INVALID_TOKEN")

		byAdmin, adminsLink := impersonate(t, f, console, d), pass(t, f, console, d)
		f.Try(console.AddAdmin(f.Ctx, usecase.Owner)).OK()
		console = f.Console()
		f.Try(console.RemoveAdmin(f.Ctx, boss.User.ID)).OK()
		byAdmin.Check().Unauthorized()
		begin(f, adminsLink).Malformed("INVALID_TOKEN")

		support := impersonate(t, f, console, d)
		support.TryRenew(support.Refresh).OK()
		f.Clock.Advance(5 * time.Minute)
		support.TryRenew(support.Refresh).Unauthorized("REFRESH_TOKEN_REUSE_DETECTED")
		for range 11 {
			impersonate(t, f, console, d)
		}
		d.Check().OK()

		late := pass(t, f, console, d)
		f.Clock.Advance(5 * time.Minute)
		begin(f, late).Malformed("TOKEN_EXPIRED")

		support, waiting := impersonate(t, f, console, d), pass(t, f, console, d)
		f.Try(console.AddAdmin(f.Ctx, d.Email)).OK()
		f.Try(support.Authenticate()).Unauthorized()
		begin(f, waiting).Malformed("INVALID_TOKEN")
	}, withAdmin...)
}

func TestAnImpersonationAndItsLinkEndWhenTheKeyExpires(t *testing.T) {
	f := usecase.Start(t)
	owner := f.SignUp(usecase.Owner, "Acme")
	backend := f.ConsoleOf(backendKey(t, f, f.Clock.Now().Add(2*time.Minute).Format(time.RFC3339)).Plain)
	link, support := pass(t, f, backend, owner), impersonate(t, f, backend, owner)
	support.Renew().Check().OK()

	f.Clock.Advance(2 * time.Minute)
	begin(f, link).Malformed("INVALID_TOKEN")
	support.Check().Unauthorized()
}

const otherAdminKey = "Mq3Wx8Ec1Rv6Tb9Yn2Um5Ik7Ol0Pa4Sd8Fg1Hj6"

func TestAnImpersonationLinkEndsWithTheAdminKeyThatMadeIt(t *testing.T) {
	f := usecase.Start(t)
	link := pass(t, f, f.Console(), f.SignUp(usecase.Owner, "Acme"))
	begin(f.Restart(usecase.Set("ADMIN_API_KEY", otherAdminKey)), link).Malformed("INVALID_TOKEN")
}

func TestAnImpersonationEndsWithTheAdminKeyThatMadeIt(t *testing.T) {
	f := usecase.Start(t)
	owner := f.SignUp(usecase.Owner, "Acme")
	byAdminKey, byBackendKey := impersonate(t, f, f.Console(), owner), impersonate(t, f, f.ConsoleOf(backendKey(t, f, "").Plain), owner)
	byAdminKey.At(f.Restart()).Check().OK()

	for _, key := range []string{otherAdminKey, ""} {
		restarted := f.Restart(usecase.Set("ADMIN_API_KEY", key))
		byAdminKey.At(restarted).Check().Unauthorized()
		byAdminKey.At(restarted).TryRenew(byAdminKey.Refresh).Unauthorized()
		byBackendKey.At(restarted).Check().OK()
		owner.At(restarted).Check().OK()
	}
}
