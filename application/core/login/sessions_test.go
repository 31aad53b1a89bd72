package login_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestAGraceOfZeroIsStrict(t *testing.T) {
	d := usecase.Start(t, usecase.Set("REFRESH_GRACE", "0s")).SignUp(usecase.User, "Acme")
	d.TryRenew(d.Refresh).OK()
	d.TryRenew(d.Refresh).Unauthorized("REFRESH_TOKEN_REUSE_DETECTED")
}

func TestAMadeUpRefreshTokenEndsNoSession(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.User, "Acme")
	d.TryRenew(d.Refresh).OK()
	f.Clock.Advance(time.Minute)
	for _, token := range []string{"", "nonsense", d.Refresh + "A", d.Access, "r1.\x00.0.x"} {
		d.TryRenew(token).Unauthorized("UNAUTHORIZED")
	}
	d.Bearer(d.Refresh).Check().Unauthorized()
	d.Check().OK()
}

func TestADeadRefreshTokenUsesUpNobodysLimit(t *testing.T) {
	f := usecase.Start(t, usecase.Limited, usecase.Set("RATE_LIMIT_GENERAL", "5"))
	d := f.SignUp(usecase.User, "Acme")
	dead := d.Refresh
	f.Try(f.Logins.LogOutEverywhere(f.Ctx, d.Actor())).OK()
	d.Login()
	for range 6 {
		d.NewDevice().TryRenew(dead).Unauthorized()
	}
	d.Renew()
}

func TestSigningInAgainReplacesTheDevicesSessionAndTheEleventhDeviceEndsTheOldest(t *testing.T) {
	f := usecase.Start(t)
	devices := func(d *usecase.Device) []session.Session { return usecase.Must(f.Logins.Devices(f.Ctx, d.Actor()))(t) }
	d := f.SignUp(usecase.User, "Acme")
	replaced := d.Access
	assert.Len(t, devices(d.Login()), 1)
	d.Bearer(replaced).Check().Unauthorized()

	second := d.NewDevice().Login()
	for range 8 {
		d.NewDevice().Login()
	}
	assert.Len(t, devices(d), 10)
	d.NewDevice().Login()
	d.Check().Unauthorized()
	assert.Len(t, devices(second), 10)
}

func TestSwitchingOrganizationTouchesThisSessionOnly(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.User, "First")
	other := d.NewDevice().Login()
	second := usecase.Must(f.Teams.Create(f.Ctx, d.Actor(), members.Details{Name: new("Second")}))(t)
	f.Try(f.Logins.SwitchOrg(f.Ctx, d.Actor(), second.ID)).OK()
	assert.Equal(t, "Second", d.Renew().Verdict().Org.Name)
	assert.Equal(t, "First", other.Renew().Verdict().Org.Name)
	f.Try(f.Logins.SwitchOrg(f.Ctx, d.Actor(), "")).Rejects("orgId")
}

func TestAHashOfAnotherKindVerifiesAndIsUpgradedAtSignIn(t *testing.T) {
	f := usecase.Start(t, usecase.Set("PASSWORD_HASH", "bcrypt"))
	d := f.SignUp(usecase.User, "Acme")
	assert.Equal(t, 1, f.Count("users WHERE password_hash LIKE '$2_$12$%'"))
	d.At(f.Restart(usecase.Set("PASSWORD_HASH", "argon2id"))).Login().Login()
	assert.Equal(t, 1, f.Count("users WHERE password_hash LIKE '$argon2id$v=19$m=19456,t=2,p=1$%'"))
}
