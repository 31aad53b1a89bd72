package journey

import (
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

var byEmail = harness.Set("EMAIL_SIGN_IN", "on")

// signInMail asks for an email to the client's address, and gives its code and its link's token.
func signInMail(t *testing.T, f *foyer, c *client) (code, token string) {
	c.Post("/api/auth/login/email", body{"email": c.Email}).Is(202)
	mail := f.Mail.Await(t, c.Email, "/login/email/verify?token=")
	return mail.Code(), harness.TokenOf(mail.Link("/login/email/verify"))
}

func byCode(c *client, code string) harness.Response {
	return c.Post("/api/auth/login/email/verify", body{"email": c.Email, "code": code})
}

func byLink(c *client, token string) harness.Response {
	return c.Post("/api/auth/login/email/verify", body{"token": token})
}

func TestAMailedCodeOrLinkSignsInOnceAndOnlyInItsRealm(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		c.Register(userEmail, "", "Acme").Is(202)
		_, token := verification(t, f, userEmail)
		phone := c.Elsewhere()
		assert.Equal(t, "Acme", phone.Enter(verifyLink(phone, token)).Organization.Name, "no password is asked for in another browser")
		c.TryLogin(password).Fails(401, "INVALID_CREDENTIALS")

		older, olderLink := signInMail(t, f, c)
		code, token := signInMail(t, f, c)
		byLink(c, olderLink).Fails(400, "INVALID_TOKEN")
		if older != code {
			byCode(c, older).Fails(400, "INVALID_CODE")
		}
		if c.Slug != "" {
			byLink(c.In(""), token).Fails(400, "INVALID_TOKEN")
		}
		verifyLink(c, token).Fails(400, "INVALID_TOKEN")
		c.Enter(byCode(c.At(f.Replica()), code)).Check().Is(200)
		byCode(c, code).Fails(400, "INVALID_CODE")
		byLink(c, token).Fails(400, "INVALID_TOKEN")

		_, token = signInMail(t, f, c)
		assert.Equal(t, map[int]int{200: 1, 400: 3}, race(4, func(int) harness.Response { return byLink(c.Elsewhere(), token) }))
		code, token = signInMail(t, f, c)
		f.Clock.Advance(15 * time.Minute)
		byCode(c, code).Fails(400, "INVALID_CODE")
		byLink(c, token).Fails(400, "TOKEN_EXPIRED")
	}, byEmail)
}

func TestAMailedSignInTellsNobodyWhetherAnAddressIsKnown(t *testing.T) {
	f := start(t, byEmail)
	known, disabled := f.SignUp(userEmail, "Acme"), f.SignUp(ownerEmail, "Other")
	code, _ := signInMail(t, f, known)
	_, early := signInMail(t, f, disabled)
	require.Less(t, f.Admin().Post("/api/admin/users/"+disabled.User.ID+"/disable", nil).Status, 300)
	byLink(f.Client(), early).Fails(400, "INVALID_TOKEN")
	answers := func(email string) []string {
		guess := f.Client().Post("/api/auth/login/email/verify", body{"email": email, "code": wrong(code)}).Is(400).Fault()
		return []string{fmt.Sprint(guess), string(f.Client().Post("/api/auth/login/email", body{"email": email}).Is(202).Body)}
	}
	want := answers(userEmail)
	assert.Equal(t, want, answers(ownerEmail))
	assert.Equal(t, want, answers(numbered(1)))
	assert.Len(t, mails(f, ownerEmail, "Sign in to"), 1)
	assert.Empty(t, mails(f, numbered(1), ""))
}

func TestAMailedSignInSkipsNoSecondFactorAndIsNotBoth(t *testing.T) {
	f := start(t, byEmail)
	c := f.SignUp(userEmail, "Acme")
	recovery := c.EnrolMailCodes().RecoveryCodes
	_, token := signInMail(t, f, c)
	answer := byLink(c.NewDevice(), token)
	assert.Contains(t, string(answer.Body), `"availableMethods":[]`)
	ticket := mfaChallenge(t, answer)
	c.Post("/api/auth/mfa/email/send-code", body{"purpose": "LOGIN", "mfaToken": ticket}).Fails(409, "MFA_METHOD_NOT_ALLOWED")
	other := c.MailCode(body{"purpose": "LOGIN", "mfaToken": mfaChallenge(t, c.NewDevice().TryLogin(password))})
	finish(c.NewDevice(), ticket, "EMAIL", other).Fails(409, "MFA_METHOD_NOT_ALLOWED")
	finish(c.NewDevice(), ticket, "RECOVERY", recovery[0]).Is(200)
}

func TestAUserWithoutAPasswordStepsUpByMailAndCannotLockThemselvesOut(t *testing.T) {
	f := start(t, byEmail)
	_, token := f.SignUp(ownerEmail, "Acme").Invite(userEmail, "viewer")
	c := f.Client()
	c.Email = userEmail
	c.Enter(c.Post("/api/invites/accept", body{"token": token, "fullName": "Test Colleague"}))
	addPasskey(t, f, c)
	f.Clock.Advance(6 * time.Minute)
	key := "/api/auth/passkeys/" + passkeysOf(c)[0].ID
	c.Delete(key, nil).Fails(403, "STEP_UP_REQUIRED")
	code, _ := signInMail(t, f, c)
	c.Enter(byCode(c, code)).Thief().Delete(key, nil).Fails(403, "STEP_UP_REQUIRED")
	c.Delete(key, nil).Is(204)

	enable := body{"method": "EMAIL", "token": c.MailCode(body{"purpose": "ENABLE"})}
	c.Post("/api/auth/mfa/enable", enable).Fails(409, "LAST_SIGN_IN_METHOD")
	app := c.EnrolTOTP()
	c.StepUp("TOTP", f.TOTP(app.Secret)).Post("/api/auth/mfa/enable", enable).Is(200)
	c.StepUp("TOTP", f.TOTP(app.Secret)).Post("/api/auth/mfa/disable", body{"method": "TOTP"}).Fails(409, "LAST_SIGN_IN_METHOD")
	code, _ = signInMail(t, f, c)
	answer := byCode(c, code)
	assert.Contains(t, string(answer.Body), `"availableMethods":["TOTP"]`)
	finish(c, mfaChallenge(t, answer), "TOTP", f.TOTP(app.Secret)).Is(200)
}

func TestAClosedRealmTakesAMailedSignInForTheAccountAlone(t *testing.T) {
	f := start(t, byEmail)
	c := f.ClientIn(f.SignUp(ownerEmail, "Acme").Organization.Slug).SignUp(userEmail, "")
	f.Clock.Advance(15 * day)
	c.Post("/api/auth/login/email", body{"email": userEmail}).Fails(403, "ORG_SUSPENDED")
	c.Post("/api/auth/login/email", body{"email": userEmail, "accountOnly": true}).Is(202)
	token := f.Token(userEmail, "/login/email/verify")
	byLink(c, token).Fails(403, "ORG_SUSPENDED")
	c.Enter(c.Post("/api/auth/login/email/verify", body{"token": token, "accountOnly": true})).Check().Is(403)
}
