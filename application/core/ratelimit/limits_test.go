package ratelimit_test

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/test/usecase"
)

type outcome func(usecase.Result)

func succeeds(r usecase.Result)      { r.OK() }
func wrongPassword(r usecase.Result) { r.Unauthorized() }
func wrongCode(r usecase.Result)     { r.Malformed() }

// exhaust demands an outcome as often as allowed and then a refusal, and gives the wait that the refusal names.
func exhaust(allowed int, want outcome, call func(i int) usecase.Result) time.Duration {
	for i := range allowed {
		want(call(i))
	}
	return call(allowed).RateLimited()
}

func guess(d *usecase.Device) usecase.Result { return d.TryLogin(usecase.OtherPassword).Result }

func TestEachAnonymousLimitRefusesOneAddressForAsLongAsItSays(t *testing.T) {
	t.Parallel()
	for name, limit := range map[string]struct {
		allowed int
		want    outcome
		window  time.Duration
		call    func(f *usecase.Foyer, d *usecase.Device) usecase.Result
	}{
		"failed logins": {5, wrongPassword, time.Minute, func(_ *usecase.Foyer, d *usecase.Device) usecase.Result { return guess(d) }},
		"register": {5, succeeds, time.Minute, func(_ *usecase.Foyer, d *usecase.Device) usecase.Result {
			return d.Register(usecase.Password, "").Result
		}},
		"checkout": {5, succeeds, time.Minute, func(f *usecase.Foyer, d *usecase.Device) usecase.Result {
			return f.Try(f.Payments.Buy(f.Ctx, d.Caller(), payments.Choice{PlanID: "starter"}, "", ""))
		}},
		"code entry": {5, wrongCode, time.Minute, func(_ *usecase.Foyer, d *usecase.Device) usecase.Result {
			return d.Verify(account.Verification{Code: "123456"}).Result
		}},
		"looking an address up": {3, succeeds, time.Minute, func(f *usecase.Foyer, d *usecase.Device) usecase.Result {
			return f.Try(f.Accounts.Known(f.Ctx, d.Caller(), d.Email))
		}},
		"mail": {500, succeeds, time.Hour, func(f *usecase.Foyer, d *usecase.Device) usecase.Result {
			return f.Try(f.Accounts.RequestReset(f.Ctx, d.Caller(), d.Email))
		}},
	} {
		t.Run(name, func(t *testing.T) {
			f := usecase.Start(t, usecase.Limited, usecase.Set("EMAIL_DISCOVERY", "true"))
			wait := exhaust(limit.allowed, limit.want, func(i int) usecase.Result { return limit.call(f, f.Device(usecase.Numbered(i))) })
			assert.Equal(t, limit.window, wait)
			limit.want(limit.call(f, f.Device(usecase.User).From(1)))
			f.Clock.Advance(wait)
			limit.want(limit.call(f, f.Device(usecase.User)))
		})
	}
}

func TestFiveWrongPasswordsLockOnlyThatAddressFromThatIPForFifteenMinutes(t *testing.T) {
	f := usecase.Start(t, usecase.Limited)
	d := f.SignUp(usecase.User, "Acme")
	for range 6 {
		d.Login()
	}
	assert.Equal(t, 15*time.Minute, exhaust(5, wrongPassword, func(int) usecase.Result { return guess(d) }))
	f.Clock.Advance(14 * time.Minute)
	d.TryLogin(usecase.Password).RateLimited()
	d.Check().OK()
	guess(d.Neighbour(usecase.Owner)).Unauthorized()
	d.NewDevice().From(2).Login()
	f.Clock.Advance(time.Minute)
	d.Login()
}

func TestFiftyGuessesAnHourCloseAnAddressToUnknownDevicesOnly(t *testing.T) {
	d := usecase.Start(t, usecase.Limited).SignUp(usecase.User, "Acme")
	assert.Equal(t, time.Hour, exhaust(50, wrongPassword, func(i int) usecase.Result { return guess(d.NewDevice().From(i)) }))
	d.NewDevice().TryLogin(usecase.Password).RateLimited()
	d.Login()
}

func TestOneAddressGetsFiveMailsAnHourWhoeverAsks(t *testing.T) {
	f := usecase.Start(t, usecase.Limited)
	d := f.Device(usecase.User)
	ask := []func(context.Context, access.Caller, string) error{
		f.Accounts.RequestReset, f.Accounts.ResendVerification, f.Accounts.ResendActivation,
	}
	assert.Equal(t, time.Hour, exhaust(5, succeeds, func(i int) usecase.Result { return f.Try(ask[i%3](f.Ctx, d.From(i).Caller(), d.Email)) }))
	d.Register(usecase.Password, "").RateLimited()
}

func TestEmailToAddressesThatHaveNoAccountHasASmallerAllowance(t *testing.T) {
	f := usecase.Start(t, usecase.Limited, usecase.Set("RATE_LIMIT_AUTH", "1"))
	d := f.SignUp(usecase.User, "Acme")
	assert.Equal(t, time.Hour, exhaust(9, succeeds, func(i int) usecase.Result {
		return f.Try(f.Accounts.RequestEmailChange(f.Ctx, d.Actor(), usecase.Numbered(i), usecase.WithPassword))
	}))
	d.ResetToken()
}

func TestAUserHasAHundredCallsAndAHundredRefreshesAMinuteAndTheCheckIsExempt(t *testing.T) {
	f := usecase.Start(t, usecase.Limited)
	d := f.SignUp(usecase.User, "Acme")
	exhaust(100, succeeds, func(i int) usecase.Result { return f.Try(d.From(i).Authenticate()) })
	for range 100 {
		d.Renew()
	}
	d.TryRenew(d.Refresh).RateLimited()
	d.Check().OK()
	f.Try(f.SignUp(usecase.Owner, "Other").Authenticate()).OK()
	f.Clock.Advance(time.Minute)
	f.Try(d.Renew().Authenticate()).OK()
}

func TestVerifyingAnAddressLiftsTheLockoutThatItsRightPasswordCaused(t *testing.T) {
	f := usecase.Start(t, usecase.Limited)
	d := f.Device(usecase.User)
	d.Register(usecase.Password, "Acme").OK()
	exhaust(5, wrongPassword, func(int) usecase.Result { return d.TryLogin(usecase.Password).Result })

	d.Verify(account.Verification{Token: f.Token(d.Email, "/verify-email")}).OK()
	d.Login()
}
