package harness

import (
	"strings"
	"sync"
	"time"

	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/require"
)

// adminFactors holds the second factor of each platform admin whom a test has enrolled, by address.
type adminFactors struct {
	sync.Mutex
	of map[string]*Factor
}

// WithAdmin makes a first platform admin, who has no second factor yet.
func WithAdmin(email, password string) Option {
	return func(f *Foyer) { f.settings["FOYER_ADMIN_EMAIL"], f.settings["FOYER_ADMIN_PASSWORD"] = email, password }
}

// SignInAdmin logs a platform admin in, and the first time gives them the second factor that they must have.
// From then on Login, Browser and FinishOnPage pass it. The clock stays as it is.
func (f *Foyer) SignInAdmin(email, password string) *Client {
	f.t.Helper()
	c := f.Client()
	c.Email, c.Password = email, password
	if c.Login(); f.enrolled(email) {
		return c
	}
	now := f.Clock.Now()
	if f.binary != "" {
		now = time.Now()
	}
	secret := As[Factor](c.Post("/api/auth/mfa/setup", nil)).Secret
	code, err := totp.GenerateCode(secret, now)
	require.NoError(f.t, err)
	factor := As[Factor](c.Post("/api/auth/mfa/enable", Body{"token": code}))
	f.admins.Lock()
	defer f.admins.Unlock()
	f.admins.of[email] = &Factor{Secret: secret, RecoveryCodes: factor.RecoveryCodes}
	return c
}

func (f *Foyer) enrolled(email string) bool {
	f.admins.Lock()
	defer f.admins.Unlock()
	return f.admins.of[email] != nil
}

// RecoveryCode gives an unused one of an admin whom SignInAdmin has enrolled.
func (f *Foyer) RecoveryCode(email string) string {
	f.t.Helper()
	f.admins.Lock()
	defer f.admins.Unlock()
	codes := f.admins.of[email].RecoveryCodes
	require.NotEmpty(f.t, codes, "%s has no recovery code left", email)
	f.admins.of[email].RecoveryCodes = codes[1:]
	return codes[0]
}

// AdminSecret gives the secret of such an admin's authenticator app.
func (f *Foyer) AdminSecret(email string) string {
	f.admins.Lock()
	defer f.admins.Unlock()
	return f.admins.of[email].Secret
}

// finish passes the second factor of an admin whom SignInAdmin has enrolled. Any other answer to a login stays as it is.
func (c *Client) finish(login Response) Response {
	if c.Slug != "" || !c.f.enrolled(c.Email) {
		return login
	}
	return c.Post("/api/auth/mfa/verify", Body{
		"mfaToken": As[Outcome](login).MFAToken, "method": "RECOVERY", "token": c.f.RecoveryCode(c.Email),
	})
}

// FinishOnPage does the same for the answer to the login form.
func (c *Client) FinishOnPage(email string, login Response) Response {
	to := login.Header.Get("Location")
	if !strings.Contains(to, "/login/second-factor") || !c.f.enrolled(email) {
		return login
	}
	return c.Submit(to, "method", "RECOVERY", "code", c.f.RecoveryCode(email))
}
