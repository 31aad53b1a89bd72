package journey

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestSigningUpByCodeTakesSloppyTypingAndWelcomesOnce(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		found := func() bool {
			return harness.As[struct{ Found bool }](c.Post("/api/auth/check-email", body{"email": "USER@example.com"})).Found
		}
		assert.False(t, found())
		c.Post("/api/auth/register", body{
			"email": " User@Example.com ", "password": password, "firstName": " Test ", "lastName": "User",
			"orgName": "  Corner   Cafe ", "country": "gb", "currency": " eur",
		}).Is(202)
		assert.True(t, found())

		code, token := verification(t, f, userEmail)
		verifyCode(c, wrong(code)).Fails(400, "INVALID_CODE")
		c.Enter(verifyCode(c, code[:3]+" "+code[3:]))
		assert.Equal(t, harness.User{
			ID: c.User.ID, Email: userEmail, FirstName: "Test", LastName: "User", EmailVerified: true, ContactChannels: []harness.ContactChannel{},
			Metadata: []byte("{}"),
		}, c.User)
		org := c.Organization
		assert.Equal(t, []string{"Corner Cafe", "owner", "GB", "EUR"}, []string{org.Name, org.Role, org.Country, org.Currency})
		verifyCode(c, code).Is(400)
		verifyLink(c, token).Is(400)

		reset(c, resetToken(f, c), otherPassword).Is(204)
		assert.Len(t, mails(f, userEmail, "Welcome"), 1)
	}, harness.Set("EMAIL_DISCOVERY", "true"))
}

func TestKnownAndUnknownAddressesGetTheSameAnswers(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		c.SignUp(userEmail, "")
		stranger := f.ClientIn(c.Slug)
		for _, route := range []string{"/api/auth/reset/request", "/api/auth/resend-verification"} {
			assert.Equal(t, stranger.Post(route, body{"email": numbered(1)}).Is(202).Body,
				stranger.Post(route, body{"email": userEmail}).Is(202).Body)
		}
		assert.Empty(t, mails(f, numbered(1), ""))
		assert.Equal(t, stranger.Register(numbered(1), otherPassword, "").Is(202).Body,
			stranger.Register(userEmail, otherPassword, "").Is(202).Body)
		assert.Len(t, mails(f, userEmail, "already have an account"), 1)
		stranger.Post("/api/auth/check-email", body{"email": userEmail}).Is(404)
		c.Login()
	})
}

func TestEverySignInFailureIsTheSame401(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		unknown := c.TryLogin(password).Fails(401, "INVALID_CREDENTIALS").Body
		c.Register(userEmail, password, "").Is(202)
		assert.Equal(t, unknown, c.TryLogin(password).Is(401).Body, "unverified")
		c.Enter(verifyLink(c, f.Token(userEmail, "/verify-email")))
		assert.Equal(t, unknown, c.TryLogin(otherPassword).Is(401).Body, "wrong")
		f.Admin().Post("/api/admin/users/"+c.User.ID+"/disable?realm="+c.Slug, nil).Is(204)
		assert.Equal(t, unknown, c.TryLogin(password).Is(401).Body, "disabled")
	})
}

func TestWithoutVerificationSigningUpSignsIn(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		assert.False(t, c.Enter(c.Register(userEmail, password, "").Is(201)).User.EmailVerified)
		c.Login().Check().Is(200)
		assert.Len(t, mails(f, userEmail, "Welcome"), 1)
		c.Register(userEmail, password, "").Is(409)
	}, harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
}

func TestPaidSignUpAdmitsOnlyBuyersInviteesAndCustomers(t *testing.T) {
	f := start(t, harness.Set("SIGNUP", "paid"), harness.WithSSO())
	f.Client().Register(userEmail, password, "").Fails(403, "SIGNUP_CLOSED")
	f.Client().Post("/api/auth/oidc/start", body{"action": "register"}).Fails(403, "SIGNUP_CLOSED")
	owner, _ := f.Buy("starter", ownerEmail, "Acme")
	owner.AddMember(userEmail, "viewer").Post("/api/orgs", body{"name": "Unpaid"}).Is(403)
	f.ClientIn("acme").SignUp(userEmail, "").Check().Is(200)
}

func TestInviteOnlySignUpBeginsWithTheAdmin(t *testing.T) {
	f := start(t, append(slices.Clip(withAdmin), harness.Set("SIGNUP", "invite"))...)
	f.Client().Register(userEmail, password, "").Fails(403, "SIGNUP_CLOSED")
	f.Client().Post("/api/billing/create-checkout-session", body{"planId": "starter"}).Fails(403, "SIGNUP_CLOSED")
	admin := signInAdmin(f)
	admin.Post("/api/orgs", body{"name": "First"}).Is(201)
	admin.AddMember(userEmail, "viewer").Check().Is(200)
}
