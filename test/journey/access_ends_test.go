package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestWhatAProviderAloneVouchedForEndsWithIt(t *testing.T) {
	t.Parallel()
	for name, end := range map[string]func(owner *client, f *foyer){
		"removed":      func(owner *client, _ *foyer) { owner.Delete(ssoPath, nil).Is(204) },
		"switched off": func(owner *client, _ *foyer) { owner.Put(ssoPath, body{"enabled": false}).Is(200) },
		"replaced": func(owner *client, f *foyer) {
			owner.Put(ssoPath, body{"metadataXml": harness.NewIdP(t, f, "https://other.example/saml").XML()}).Is(200)
		},
		"domain removed": func(owner *client, _ *foyer) {
			owner.Delete("/api/orgs/current/domains/"+harness.Items[harness.Domain](owner.Get("/api/orgs/current/domains"))[0].ID, nil).Is(204)
		},
		"organization deleted": func(owner *client, _ *foyer) { owner.Delete("/api/orgs/current", body{"password": password}).Is(204) },
	} {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				c := newConsultant(f)
				vouched, confirmed := c.idp.Member(f, employee), confirmByCode(t, f, c.idp.Member(f, employee))
				app, third := f.AddApp(nil), f.AddApp(body{"firstParty": false})
				own, granted := vouched.Bearer("").Connect(app), vouched.Bearer("").Connect(third)
				secret, halfway, replica := c.own.EnrolTOTP().Secret, f.Client(), f.Replica()
				c.idp.SignIn(halfway, person{Email: employee})
				c.acme.Put(ssoPath, body{"defaultRole": "viewer"}).Is(200)
				vouched.At(replica).Check().Is(200)

				end(c.acme, f)
				vouched.At(replica).Check().Is(401)
				app.Refresh(own.Refresh).Refuses(400, "invalid_grant")
				third.Refresh(granted.Refresh).Refuses(400, "invalid_grant")
				finish(halfway, halfway.Cookie("/login/second-factor", "foyer_mfa"), "TOTP", f.TOTP(secret)).Fails(403, ssoRefused)
				confirmed.Get("/api/auth/check?org=" + c.globe.Organization.OrgID).Is(200)
				c.own.Check().Is(200)
			})
		})
	}
}

func TestRemovingAPasskeyOrASocialAccountEndsTheOtherSessionsThatItOpened(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		key := addPasskey(t, f, c.SignUp(userEmail, "Acme"))
		viaOIDC(f, c, body{"action": "link"})
		byPasskey, mine, bySocial, byPassword := c.NewDevice(), c.NewDevice(), c.NewDevice(), c.NewDevice().Login()
		byPasskey.Enter(withPasskey(byPasskey, key))
		mine.Enter(withPasskey(mine, key))
		viaOIDC(f, bySocial, nil)

		mine.Delete("/api/auth/passkeys/"+passkeysOf(c)[0].ID, body{"password": password}).Is(204)
		byPasskey.Check().Is(401)
		bySocial.Check().Is(200)
		mine.Delete("/api/auth/sso/unlink/oidc", body{"password": password}).Is(204)
		bySocial.Check().Is(401)
		mine.Check().Is(200)
		byPassword.Check().Is(200)
	}, harness.WithSSO())
}

func TestLoggingInAsSomebodyElseEndsTheSessionThatTheBrowserHeld(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		audience := "platform"
		if c.Slug != "" {
			audience = "customers"
		}
		first, app := c.SignUp(userEmail, "Acme"), f.AddApp(body{"realm": audience})
		f.ClientIn(c.Slug).SignUp(ownerEmail, "Globe")
		for _, agent := range []string{harness.UserAgent, harness.OtherUserAgent} {
			browser := first.Browser()
			tokens := browser.Connect(app)
			browser.With("User-Agent", agent).Submit("/login", "email", ownerEmail, "password", password).Is(303)
			f.ClientIn(c.Slug).Bearer(tokens.Access).Check().Is(401)
			app.For(c).Refresh(tokens.Refresh).Refuses(400, "invalid_grant")
		}
		first.Check().Is(200)
	})
}

func TestAProgramHoldsSeveralUsersAndABrowserOneInEachRealm(t *testing.T) {
	f := start(t)
	staff, other := f.SignUp(ownerEmail, "Acme"), f.SignUp(userEmail, "Globe")
	staff.In("acme").Bearer("").SignUp(userEmail, "").Check().Is(200)
	staff.Check().Is(200)

	program := native(staff.NewDevice()).Login()
	program.Post("/api/auth/login", body{"email": other.Email, "password": password}).Is(200)
	program.Check().Is(200)
}

func TestLoggingOutOfAnImpersonationEndsTheAdminsOwnSessionInThatBrowser(t *testing.T) {
	f := start(t, withAdmin...)
	owner, admin := f.SignUp(ownerEmail, "Acme"), signInAdmin(f)
	browser := admin.Browser()
	own := browser.Cookie("/", "foyer_session")
	browser.Submit(admin.ImpersonationLink(owner)).Is(303)
	held := f.Client().With("Cookie", "foyer_session="+own)
	held.Check().Is(200)
	browser.Submit("/logout").Is(303)
	held.Check().Is(401)
}

func TestASessionEndsWhenItsSocialProviderLeavesTheSettings(t *testing.T) {
	t.Parallel()
	for name, settings := range map[string][]harness.Option{
		"removed":  {harness.Set("OIDC_CLIENT_ID", ""), harness.Set("OIDC_CLIENT_SECRET", "")},
		"replaced": {func(f *foyer) { harness.Set("OIDC_ISSUER_URL", f.Google.URL)(f) }},
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, harness.WithSSO())
			c := f.SignUp(userEmail, "Acme")
			viaOIDC(f, c, body{"action": "link"})
			social, halfway, app := c.NewDevice(), c.NewDevice(), f.AddApp(nil)
			viaOIDC(f, social, nil)
			tokens, secret := social.Bearer("").Connect(app), c.EnrolTOTP().Secret
			viaOIDC(f, halfway, nil)
			social.At(f.Replica()).Check().Is(200)

			restarted := f.Replica(settings...)
			social.At(restarted).Check().Is(401)
			social.At(restarted).Post("/api/auth/refresh", nil).Is(401)
			restarted.Client().Bearer(tokens.Access).Check().Is(401)
			finish(halfway.At(restarted), halfway.Cookie("/login/second-factor", "foyer_mfa"), "TOTP", f.TOTP(secret)).Is(401)
			assert.Len(t, harness.Items[struct{ ID string }](c.At(restarted).Get("/api/auth/sessions")), 1)
		})
	}
}

func TestSingleSignOnInheritsNothingFromASessionWhoseSocialProviderIsGone(t *testing.T) {
	f := start(t)
	c := newConsultant(f)
	_, err := f.SQL().Exec("UPDATE sessions SET credential_id = 'setting:google:' WHERE user_id = $1", c.own.User.ID)
	require.NoError(t, err)
	c.own.Check().Is(401)
	c.idp.SignIn(c.own.Bearer(""), person{Email: employee})
	c.own.Refresh().Get(orgCheck(c.globe)).Fails(403, loginRequired)
}
