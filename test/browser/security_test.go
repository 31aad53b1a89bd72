package browser

import (
	"encoding/base64"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/webauthn"
	"github.com/chromedp/chromedp"
	"github.com/oauth2-proxy/mockoidc"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAnAuthenticatorAppIsEnrolledAndThenAskedFor(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	b := signedInAs(t, f, owner).withoutScript().press("Security").press("Set up app")
	secret := b.text("#secret")
	assert.Positive(t, await[int](b, "the QR code", `() => document.querySelector(".qr img").naturalWidth`))
	b.fill("Code from the app", "12345").enter().sees("That code is not right")
	b.fill("Code from the app", f.TOTP(secret)).enter().sees("Save your recovery codes")

	codes := strings.Fields(b.text(".codes"))
	require.Len(t, codes, 10)
	_, encoded, _ := strings.Cut(await[string](b, "the download", `() => document.querySelector("a[download]").href`), ",")
	file, err := base64.StdEncoding.DecodeString(encoded)
	require.NoError(t, err)
	assert.Subset(t, strings.Fields(string(file)), codes)

	b.press("Sign out").open("/account/devices").signIn(owner, password).at("/login/second-factor")
	b.fill("Code", f.TOTP(secret)).enter().at("/account/devices")
	b.press("Sign out").signIn(owner, password).press("Recovery code").fill("Recovery code", strings.ToLower(codes[0])).enter().
		at("/dashboard")

	b.press("Security").sees("9 codes left").press("Turn off").fill("Your password", password).fill("Its code", f.TOTP(secret)).enter()
	b.sees("The second factor is off")
}

func TestMailCodesSignInAndStepUp(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	code := func() string { return f.Mail.Await(t, owner, "security code").Code() }
	b := signedInAs(t, f, owner).press("Security").press("Set up email").fill("Code from the email", code()).enter().
		sees("Save your recovery codes")
	b.press("Sign out").signIn(owner, password).press("Email me a code").fill("Code", code()).enter().at("/dashboard")

	b.press("Profile").press("Change address").fill("New email address", "new@example.com").press("Email me a code")
	b.fill("Its code", code()).enter().sees("We have sent a link to the new address")
	b.open(f.Link("new@example.com", "/confirm-email")).press("Use this address").sees("Your email address is changed").sees("new@example.com")
}

func TestAPasskeyIsAddedAndSignsInByButtonAndByAutofill(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	b := signedInAs(t, f, owner)
	_, err := chromedp.Call(b.ctx, webauthn.Enable, webauthn.EnableParams{})
	require.NoError(t, err)
	device, err := chromedp.Call(b.ctx, webauthn.AddVirtualAuthenticator,
		webauthn.AddVirtualAuthenticatorParams{Options: &webauthn.VirtualAuthenticatorOptions{
			Protocol: "ctap2", Transport: "internal", HasResidentKey: true, HasUserVerification: true, IsUserVerified: true,
			AutomaticPresenceSimulation: true,
		}})
	require.NoError(t, err)
	touch := func(enabled bool) {
		_, err := chromedp.Call(b.ctx, webauthn.SetAutomaticPresenceSimulation,
			webauthn.SetAutomaticPresenceSimulationParams{AuthenticatorID: device.AuthenticatorID, Enabled: enabled})
		require.NoError(t, err)
	}

	f.Clock.Advance(10 * time.Minute)
	b.press("Security").press("Add a passkey").fill("Name", "Work laptop").fill("Your password", "not the password").click("Create passkey")
	b.sees("not your current password").fill("Your password", password).press("Create passkey").sees("Work laptop")

	// The virtual authenticator answers the autofill's request at once.
	b.press("Sign out").at("/dashboard").press("Security").sees("· Passkey")

	touch(false)
	b.press("Sign out").sees("Sign in with a passkey")
	await[bool](b, "the autofill's request", `() => performance.getEntriesByType("resource").some((r) => r.name.endsWith("/options")) || null`)
	b.leave(func() {
		b.click("Sign in with a passkey")
		touch(true)
	}).at("/dashboard")

	b.press("Security").press("Remove").fill("Your password", password).enter().sees("No passkeys yet")
}

func TestOpenIDSignsUpSignsInAndExplainsAnUnknownAccount(t *testing.T) {
	provider, err := mockoidc.Run()
	require.NoError(t, err)
	t.Cleanup(func() { assert.NoError(t, provider.Shutdown()) })
	f := harness.Start(t, harness.Set("OIDC_ISSUER_URL", provider.Issuer()), harness.Set("OIDC_NAME", "Example ID"),
		harness.Set("OIDC_CLIENT_ID", provider.ClientID), harness.Set("OIDC_CLIENT_SECRET", provider.ClientSecret))
	b := newTab(t, f)
	via := func(button string) *tab {
		provider.QueueUser(&mockoidc.MockUser{Subject: "42", Email: owner, EmailVerified: true})
		return b.press(button)
	}

	b.open("/login")
	via("Continue with Example ID").at("/login").sees("No account here belongs to that sign-in").press("Sign up").
		fill("Organization name", "Acme")
	via("Sign up with Example ID").at("/onboarding").press("Finish later").press("Security").sees("Linked as " + owner)
	b.press("Unlink").press("Unlink").sees("This is your only way to sign in")

	f.Clock.Advance(6 * time.Minute)
	b.open("/account/security/password").press("sign in again")
	via("Continue with Example ID").at("/account/security/password").fill("New password", password).enter().sees("Your password is saved")
	b.press("Unlink").fill("Your password", password).enter().sees("Not linked").press("Link")
	via("Continue to Example ID").at("/account/security").sees("Linked as " + owner)

	b.open("/org/acme/signup").fill("Business name", "Corner Café")
	via("Sign up with Example ID").at("/org/acme/dashboard").sees("Your role in this business is owner")
}
