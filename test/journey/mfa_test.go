package journey

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
)

// mfaChallenge demands that an answer asks for the second factor and opens nothing, and gives its token.
func mfaChallenge(t *testing.T, r harness.Response) string {
	t.Helper()
	out := harness.As[harness.Outcome](r)
	require.True(t, out.MFARequired, "%s", r)
	require.Zero(t, out.SignedIn)
	require.NotContains(t, strings.Join(r.Header.Values("Set-Cookie"), " "), "refresh=")
	return out.MFAToken
}

func finish(c *client, ticket, method, code string) harness.Response {
	return c.Post("/api/auth/mfa/verify", body{"mfaToken": ticket, "method": method, "token": code})
}

type mfaStatus struct {
	Enabled           bool
	Methods           []string
	RecoveryCodesLeft int
}

func statusOfMFA(c *client) mfaStatus { return harness.As[mfaStatus](c.Get("/api/auth/mfa/status")) }

// A login method leads a device up to the point where a session would open, and gives the MFA challenge
// token, or nothing where it was let in.
type wayIn func(t *testing.T, f *foyer, device *client, key *authenticator.Authenticator) string

func ticketOf(r harness.Response) string { return harness.As[harness.Outcome](r).MFAToken }

func bySSO(name string) wayIn {
	return func(_ *testing.T, f *foyer, device *client, _ *authenticator.Authenticator) string {
		p := provider(f, name)
		p.SignInAs(p.Person(device.Email))
		via(device, p, name, body{"action": "login"})
		return device.Cookie("/login/second-factor", "foyer_mfa")
	}
}

var waysIn = map[string]wayIn{
	"password": func(_ *testing.T, _ *foyer, device *client, _ *authenticator.Authenticator) string {
		return ticketOf(device.TryLogin(password))
	},
	"reset": func(_ *testing.T, f *foyer, device *client, _ *authenticator.Authenticator) string {
		reset(device, resetToken(f, device), otherPassword).Is(204)
		return ticketOf(device.TryLogin(otherPassword))
	},
	"verification": func(_ *testing.T, f *foyer, device *client, _ *authenticator.Authenticator) string {
		device.Post("/api/auth/resend-verification", body{"email": device.Email}).Is(202)
		return ticketOf(verifyLink(device, f.Token(device.Email, "/verify-email")))
	},
	"activation": func(_ *testing.T, f *foyer, device *client, _ *authenticator.Authenticator) string {
		f.Pay("starter", device.Email, "Paid")
		f.Stripe.DeliverAll(f.WebhookURL())
		return ticketOf(device.Activate(f.Token(device.Email, "/activate")))
	},
	"invite": func(_ *testing.T, f *foyer, device *client, _ *authenticator.Authenticator) string {
		inviter := f.Client()
		_, token := inviter.Enter(inviter.Register("inviter-of-"+device.Email, password, "Team")).Invite(device.Email, "viewer")
		return ticketOf(device.Accept(token))
	},
	"passkey without user verification": func(_ *testing.T, _ *foyer, device *client, key *authenticator.Authenticator) string {
		key.UserVerified = false
		return ticketOf(withPasskey(device, key))
	},
	"google": bySSO("google"), "azure": bySSO("azure"), "oidc": bySSO("oidc"),
}

// Verification is off here, so that an account can have a second factor while the links that
// prove an address still lead into it.
func TestNoWayInGivesAnEnrolledUserASessionWithoutTheirSecondFactor(t *testing.T) {
	t.Parallel()
	for name, way := range waysIn {
		t.Run(name, func(t *testing.T) {
			f := start(t, harness.WithSSO(), harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
			for _, method := range []string{"NONE", "TOTP", "EMAIL", "RECOVERY"} {
				c := f.Client()
				c.Email = strings.ToLower(method) + "@example.com"
				key := addPasskey(t, f, c.Enter(c.Register(c.Email, password, "Acme")))
				var factor harness.Factor
				if method == "EMAIL" {
					factor = c.EnrolMailCodes()
				} else if method != "NONE" {
					factor = c.EnrolTOTP()
				}
				opened := func() int { return f.Count("sessions WHERE user_id = '"+c.User.ID+"'") - 1 }

				// On another device, proving the address would drop a factor that a stranger may have set up.
				c.Post("/api/auth/logout", nil).Is(204)
				device := c.Bearer("")
				ticket := way(t, f, device, key)
				if method != "NONE" {
					require.NotEmpty(t, ticket, method)
					require.Zero(t, opened(), method)
					device.Bearer(ticket).Check().Is(401)
					device.Check().Is(401)
					refresh(device, ticket).Is(401)
					code := factor.RecoveryCodes[0]
					switch method {
					case "TOTP":
						code = f.TOTP(factor.Secret)
					case "EMAIL":
						code = device.MailCode(body{"purpose": "LOGIN", "mfaToken": ticket})
					}
					finish(device, ticket, method, code).Is(200)
				}
				assert.Equal(t, 1, opened(), method)
				assert.Equal(t, c.User.ID, verdict(device.Refresh()).User.ID)
			}
		})
	}
}

func TestAnAuthenticatorAppGuardsOnlyOnceEnabledAndEachCodeWorksOnce(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		setup := harness.As[struct{ Secret, URI, QRCodeDataURL string }](c.SignUp(userEmail, "").Post("/api/auth/mfa/setup", nil))
		assert.Contains(t, setup.URI, "secret="+setup.Secret)
		assert.Contains(t, setup.QRCodeDataURL, "data:image/png;base64,")
		c.NewDevice().Login()

		code := f.TOTP(setup.Secret)
		c.Post("/api/auth/mfa/enable", body{"token": "12345"}).Fails(400, "INVALID_CODE")
		c.Post("/api/auth/mfa/enable", body{"token": code}).Is(200)
		assert.Equal(t, mfaStatus{true, []string{"TOTP"}, 10}, statusOfMFA(c))
		ticket := mfaChallenge(t, c.TryLogin(password))
		finish(c, ticket, "", code).Fails(400, "INVALID_CODE")

		tooOld, drifted := f.TOTP(setup.Secret), f.TOTP(setup.Secret)
		f.Clock.Advance(30 * time.Second)
		finish(c, ticket, "", tooOld).Fails(400, "INVALID_CODE")
		c.Enter(finish(c, ticket, "", drifted[:3]+" "+drifted[3:]))

		c.StepUp("TOTP", f.TOTP(setup.Secret)).Post("/api/auth/mfa/disable", body{"password": password}).Is(204)
		assert.Equal(t, mfaStatus{Methods: []string{}}, statusOfMFA(c.Login()))
		assert.Len(t, mails(f, userEmail, "security settings"), 2)
	})
}

func TestRecoveryCodesWorkOnceInAnyCaseAndRenewingVoidsTheRest(t *testing.T) {
	inBothRealms(t, func(t *testing.T, _ *foyer, c *client) {
		old := c.SignUp(userEmail, "Acme").EnrolTOTP().RecoveryCodes
		use := func(code string) harness.Response {
			return c.NewDevice().Post("/api/auth/mfa/verify", body{
				"mfaToken": mfaChallenge(t, c.TryLogin(password)), "token": code, "useRecovery": true,
			})
		}
		use(" " + strings.ToLower(strings.ReplaceAll(old[0], "-", " "))).Is(200)
		use(old[0]).Is(400)
		fresh := harness.As[harness.Factor](c.StepUp("RECOVERY", old[1]).Post("/api/auth/mfa/recovery-codes", nil)).RecoveryCodes
		require.Len(t, fresh, 10)
		use(old[2]).Is(400)
		use(fresh[0]).Is(200)
	})
}

func TestWhereASecondFactorIsRequiredMembersWithoutOneCanOnlyEnrol(t *testing.T) {
	owner := start(t).SignUp(ownerEmail, "Acme")
	member := owner.AddMember(userEmail, "viewer")
	owner.EnrolTOTP()
	assert.True(t, harness.As[harness.Org](owner.Put("/api/orgs/current", body{"requireMfa": true})).RequireMFA)
	for _, path := range []string{"/api/auth/check", "/api/orgs/current/members", "/api/billing/subscription", "/api/onboarding/progress"} {
		member.Get(path).Fails(403, "MFA_ENROLLMENT_REQUIRED")
	}
	member.Login().EnrolTOTP()
	member.Check().Is(200)
}
