package account_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/test/usecase"
)

// loginMail asks for an email to log in with, and gives its code and its link's token.
func loginMail(f *usecase.Foyer, d *usecase.Device) (code, token string) {
	f.Try(f.Accounts.RequestSignInMail(f.Ctx, d.Caller(), d.Email)).OK()
	return f.Secrets(d.Email, "/login/email/verify")
}

func byCode(f *usecase.Foyer, d *usecase.Device, code string) usecase.Attempt {
	return f.Attempt(f.Accounts.SignInByMail(f.Ctx, d.Caller(), account.MailProof{Email: d.Email, Code: code}))
}

func byLink(f *usecase.Foyer, d *usecase.Device, token string) usecase.Attempt {
	return f.Attempt(f.Accounts.SignInByMail(f.Ctx, d.Caller(), account.MailProof{Token: token}))
}

func TestSigningInByEmailIsOffUntilItIsSet(t *testing.T) {
	f := usecase.Start(t, usecase.ByEmail)
	d := f.SignUp(usecase.User, "Acme")
	_, token := loginMail(f, d)

	f = f.Restart(usecase.Set("EMAIL_SIGN_IN", ""))
	byLink(f, d, token).NotFound("NOT_FOUND")
	f.Try(f.Accounts.RequestSignInMail(f.Ctx, d.Caller(), d.Email)).NotFound("NOT_FOUND")
	f.Device(usecase.Owner).Register("", "Other").Rejects("password")
}

func TestGuessesAtAMailedCodeRunOutForTheDayButItsLinkDoesNot(t *testing.T) {
	f := usecase.Start(t, usecase.Limited, usecase.ByEmail)
	d := f.SignUp(usecase.User, "Acme").NewDevice()
	for round := range 3 {
		code, _ := loginMail(f, d)
		for range 5 {
			byCode(f, d.From(round), usecase.Wrong(code)).Malformed("INVALID_CODE")
		}
		f.Clock.Advance(time.Hour)
	}
	code, token := loginMail(f, d)
	byCode(f, d.From(9), code).RateLimited()
	d.Enter(byLink(f, d, token))
}

func TestAMailedSignInTakesASquattedAddressAndSparesItsOwnRegistrant(t *testing.T) {
	f := usecase.Start(t, usecase.ByEmail, usecase.Unverified)
	squatter := f.SignUp(usecase.User, "Acme")
	squatter.EnrolTOTP()
	owner := squatter.Elsewhere()
	code, _ := loginMail(f, owner)
	assert.True(t, owner.Enter(byCode(f, owner, code)).User.EmailVerified)
	squatter.Check().Unauthorized()
	squatter.TryLogin(usecase.Password).Unauthorized()

	honest := f.SignUp(usecase.Owner, "Other")
	code, _ = loginMail(f, honest)
	assert.True(t, honest.Enter(byCode(f, honest, code)).User.EmailVerified)
	honest.Login()
}

func TestTheNewestSignUpFormDecidesWhetherAPasswordIsAskedFor(t *testing.T) {
	f := usecase.Start(t, usecase.ByEmail)
	afterAStranger := func(email, theirs, own string) (*usecase.Device, usecase.Attempt) {
		owner := f.Device(email)
		owner.Elsewhere().Register(theirs, "Squat").OK()
		f.Token(email, "/verify-email")
		owner.Register(own, "Acme").OK()
		return owner, owner.Verify(account.Verification{Token: f.Token(email, "/verify-email")})
	}
	owner, attempt := afterAStranger(usecase.User, usecase.Password, "")
	assert.Equal(t, "Acme", owner.Enter(attempt).Org.Name)
	owner.Elsewhere().TryLogin(usecase.Password).Unauthorized()

	_, attempt = afterAStranger(usecase.Owner, "", usecase.Password)
	attempt.Invalid("PASSWORD_REQUIRED")
}
