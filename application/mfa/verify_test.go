package mfa_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestAnMFATokenLastsFiveMinutesAllowsFiveAttemptsAndWorksOnce(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.User, "Acme")
	_, codes := d.EnrolTOTP()
	expired := d.TryLogin(usecase.Password).Challenge()
	f.Clock.Advance(5 * time.Minute)
	guessedAt, good := d.TryLogin(usecase.Password).Challenge(), d.TryLogin(usecase.Password).Challenge()
	for range 5 {
		d.Finish(guessedAt, "RECOVERY", "wrong").Malformed("INVALID_CODE")
	}
	for _, useless := range []string{expired, guessedAt, d.ResetToken(), d.Access, ""} {
		d.Finish(useless, "RECOVERY", codes[0]).Malformed("INVALID_MFA_TOKEN")
	}
	f.Try(f.Accounts.Reset(f.Ctx, d.Caller(), good, usecase.OtherPassword)).Malformed()
	d.Enter(d.Finish(good, "RECOVERY", codes[0]))
	d.Finish(good, "RECOVERY", codes[1]).Malformed("INVALID_MFA_TOKEN")
	assert.Equal(t, 9, usecase.Must(f.MFA.Status(f.Ctx, d.Actor()))(t).RecoveryCodesLeft)
}

func TestAResetVoidsAHalfFinishedSignIn(t *testing.T) {
	f := usecase.Start(t)
	d := f.SignUp(usecase.User, "Acme")
	secret, _ := d.EnrolTOTP()
	challenge := d.TryLogin(usecase.Password).Challenge()
	d.Reset(usecase.OtherPassword)
	d.Finish(challenge, "TOTP", f.TOTP(secret)).Malformed()
}

func TestAMailCodeFinishesOnlyTheSignInThatAskedForIt(t *testing.T) {
	owner := usecase.Start(t).SignUp(usecase.Owner, "Acme")
	owner.EnrolMailCodes()
	d := owner.NewDevice()
	asking, other := d.TryLogin(usecase.Password).Challenge(), d.TryLogin(usecase.Password).Challenge()
	code := d.LoginCode(asking)

	d.Finish(other, "", code).Malformed("INVALID_CODE")
	d.Enter(d.Finish(asking, "", code))
}

func TestAMailCodeLastsTenMinutesAndServesOnlyItsPurpose(t *testing.T) {
	usecase.InBothRealms(t, func(t *testing.T, f *usecase.Foyer, d *usecase.Device) {
		d.SignUp("").EnrolMailCodes()
		attempt := d.TryLogin(usecase.Password)
		stepUp := stepup.Credentials{Method: "EMAIL", Code: d.MailCode("STEP_UP")}
		d.Finish(attempt.Challenge(), "EMAIL", stepUp.Code).Malformed("INVALID_CODE")
		assert.Equal(t, []credential.Method{"EMAIL"}, attempt.MFA.Methods)

		f.Clock.Advance(10*time.Minute - time.Second)
		f.Try(f.MFA.RenewRecoveryCodes(f.Ctx, d.Actor(), stepUp)).OK()
		f.Try(f.MFA.RenewRecoveryCodes(f.Ctx, d.Actor(), stepUp)).Forbidden()
		code := d.LoginCode(d.TryLogin(usecase.Password).Challenge())
		f.Clock.Advance(10 * time.Minute)
		d.Finish(d.TryLogin(usecase.Password).Challenge(), "EMAIL", code).Malformed("INVALID_CODE")
	})
}

func TestAThiefsGuessesAndMailsUseUpNothingThatSigningInNeeds(t *testing.T) {
	f := usecase.Start(t, usecase.Limited)
	d := f.SignUp(usecase.User, "Acme")
	d.EnrolMailCodes()
	thief := d.Thief().From(2).Actor()
	for range 12 {
		_ = f.MFA.SendCode(f.Ctx, thief, "STEP_UP")
		_, _ = f.MFA.RenewRecoveryCodes(f.Ctx, thief, stepup.Credentials{Method: "RECOVERY", Code: "wrong"})
	}
	f.Try(f.MFA.SendCode(f.Ctx, thief, "STEP_UP")).RateLimited()

	challenge := d.NewDevice().TryLogin(usecase.Password).Challenge()
	f.Try(f.MFA.SendLoginCode(f.Ctx, d.Caller(), challenge)).OK()
	mails := f.Mails(d.Email, "security code")
	d.Enter(d.Finish(challenge, "EMAIL", mails[len(mails)-1].Code()))
}

func TestSigningInAgainAndAgainDoesNotLiftTheLimitOnMailedCodes(t *testing.T) {
	f := usecase.Start(t, usecase.Limited, usecase.Unverified)
	d := f.SignUp(usecase.User, "Acme")
	for range 4 {
		d.Login()
		for range 10 {
			_ = f.MFA.SendCode(f.Ctx, d.Actor(), "ENABLE")
		}
	}
	assert.Len(t, f.Mails(d.Email, "security code"), 30)
}
