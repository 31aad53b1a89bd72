package usecase

import (
	"time"

	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/stepup"
)

// Step-ups that many tests offer.
var (
	NoStepUp     = stepup.Credentials{}
	WithPassword = stepup.Credentials{Password: Password}
)

// SignUp gives a new operator, logged in.
func (f *Foyer) SignUp(email, orgName string) *Device {
	f.t.Helper()
	return f.Device(email).SignUp(orgName)
}

// SignUp registers, verifies the address where that is required, and logs in.
func (d *Device) SignUp(orgName string) *Device {
	d.f.t.Helper()
	attempt := d.Register(d.Password, orgName)
	if attempt.OK(); attempt.LoggedIn == nil {
		attempt = d.Verify(account.Verification{Token: d.f.Token(d.Email, "/verify-email")})
	}
	return d.Enter(attempt)
}

// Register sends the sign-up form.
func (d *Device) Register(password, orgName string) Attempt {
	d.f.t.Helper()
	form := account.Registration{Email: d.Email, Password: password, FirstName: "Test", LastName: "User", OrgName: orgName}
	return d.f.Attempt(d.f.Accounts.Register(d.f.Ctx, d.Caller(), form))
}

// Verify proves the person's address.
func (d *Device) Verify(v account.Verification) Attempt {
	d.f.t.Helper()
	v.Email = d.Email
	return d.f.Attempt(d.f.Accounts.Verify(d.f.Ctx, d.Caller(), v))
}

// Enter demands that a login opened a session, and takes it.
func (d *Device) Enter(a Attempt) *Device {
	d.f.t.Helper()
	a.OK()
	require.NotNil(d.f.t, a.LoggedIn)
	d.LoggedIn = *a.LoggedIn
	return d
}

// TryLogin offers a password.
func (d *Device) TryLogin(password string) Attempt {
	d.f.t.Helper()
	return d.f.Attempt(d.f.Logins.WithPassword(d.f.Ctx, d.Caller(), d.Email, password, false))
}

// Login logs in with the person's password.
func (d *Device) Login() *Device {
	d.f.t.Helper()
	return d.Enter(d.TryLogin(d.Password))
}

// TryRenew offers a refresh token, and keeps nothing.
func (d *Device) TryRenew(token string) Result {
	d.f.t.Helper()
	return d.f.Try(d.f.Logins.Refresh(d.f.Ctx, d.Caller(), token))
}

// Renew trades the refresh token for new tokens.
func (d *Device) Renew() *Device {
	d.f.t.Helper()
	d.Tokens = Must(d.f.Logins.Refresh(d.f.Ctx, d.Caller(), d.Refresh))(d.f.t)
	return d
}

// ResetToken asks for a reset link, and reads it from the email.
func (d *Device) ResetToken() string {
	d.f.t.Helper()
	d.f.Try(d.f.Accounts.RequestReset(d.f.Ctx, d.Caller(), d.Email)).OK()
	return d.f.Token(d.Email, "/reset-password")
}

// Reset chooses a new password by way of a reset link.
func (d *Device) Reset(password string) {
	d.f.t.Helper()
	d.f.Try(d.f.Accounts.Reset(d.f.Ctx, d.Caller(), d.ResetToken(), password)).OK()
	d.Password = password
}

// AskToMove asks for a new address, and gives the token that was sent there.
func (d *Device) AskToMove(to string) string {
	d.f.t.Helper()
	d.f.Try(d.f.Accounts.RequestEmailChange(d.f.Ctx, d.Actor(), to, WithPassword)).OK()
	return d.f.Token(to, "/confirm-email")
}

// DeleteAccount deletes the account, given a step-up.
func (d *Device) DeleteAccount(stepUp stepup.Credentials) Result {
	d.f.t.Helper()
	return d.f.Try(d.f.Accounts.Delete(d.f.Ctx, d.Actor(), stepUp))
}

// EnrolTOTP turns an authenticator app on, in a fresh session.
func (d *Device) EnrolTOTP() (secret string, recoveryCodes []string) {
	d.f.t.Helper()
	secret = Must(d.f.MFA.Setup(d.f.Ctx, d.Actor()))(d.f.t).Secret
	return secret, Must(d.f.MFA.Enable(d.f.Ctx, d.Actor(), "TOTP", d.f.TOTP(secret), NoStepUp))(d.f.t)
}

// EnrolMailCodes turns codes by email on, in a fresh session.
func (d *Device) EnrolMailCodes() {
	d.f.t.Helper()
	d.f.Try(d.f.MFA.Enable(d.f.Ctx, d.Actor(), "EMAIL", d.MailCode("ENABLE"), NoStepUp)).OK()
}

// MailCode asks for a code for ENABLE or STEP_UP, and reads it from the email.
func (d *Device) MailCode(purpose string) string {
	d.f.t.Helper()
	d.f.Try(d.f.MFA.SendCode(d.f.Ctx, d.Actor(), purpose)).OK()
	return d.f.Read(d.Email, "security code").Code()
}

// LoginCode is MailCode for a half-finished login.
func (d *Device) LoginCode(challenge string) string {
	d.f.t.Helper()
	d.f.Try(d.f.MFA.SendLoginCode(d.f.Ctx, d.Caller(), challenge)).OK()
	return d.f.Read(d.Email, "security code").Code()
}

// Finish offers a second factor for a half-finished login.
func (d *Device) Finish(challenge, method, code string) Attempt {
	d.f.t.Helper()
	return d.f.Attempt(d.f.MFA.Verify(d.f.Ctx, d.Caller(), challenge, method, code))
}

// TOTP moves the clock one step on and gives the code that an app then shows, which is thus unused.
func (f *Foyer) TOTP(secret string) string {
	f.t.Helper()
	f.Clock.Advance(30 * time.Second)
	return Must(totp.GenerateCode(secret, f.Clock.Now()))(f.t)
}
