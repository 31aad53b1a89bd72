package stepup_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestOnlyTheClientThatSignedInUnderFiveMinutesAgoAddsAFirstFactorWithoutAStepUp(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.User, "Acme")
	secret := usecase.Must(f.MFA.Setup(f.Ctx, d.Thief().Actor()))(t).Secret
	f.Try(f.MFA.Enable(f.Ctx, d.Thief().Actor(), "", f.TOTP(secret), usecase.NoStepUp)).Forbidden("STEP_UP_REQUIRED")

	f.Clock.Advance(5 * time.Minute)
	code := f.TOTP(secret)
	f.Try(f.MFA.Enable(f.Ctx, d.Renew().Actor(), "", code, usecase.NoStepUp)).Forbidden("STEP_UP_REQUIRED")
	f.Try(f.MFA.Enable(f.Ctx, d.Actor(), "", code, usecase.WithPassword)).OK()
}

func TestGuessesAtAStepUpAreLimitedToo(t *testing.T) {
	d := usecase.Start(t, usecase.Limited).SignUp(usecase.User, "Acme")
	guess := func(wrong stepup.Credentials) {
		for range 5 {
			d.DeleteAccount(wrong).Forbidden()
		}
		assert.Positive(t, d.DeleteAccount(wrong).RateLimited())
	}
	guess(stepup.Credentials{Password: usecase.OtherPassword})
	d.EnrolTOTP()
	guess(stepup.Credentials{Method: "RECOVERY", Code: "wrong"})
	d.Check().OK()
}
