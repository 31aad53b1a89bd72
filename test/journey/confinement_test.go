package journey

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const (
	loginRequired = "LOGIN_REQUIRED"
	confirmPath   = "/api/auth/confirm-login"
)

func confirmCode(t *testing.T, f *foyer, c *client) string {
	c.Post(confirmPath+"/send-code", nil).Is(202)
	return f.Mail.Await(t, c.Email, "security code").Code()
}

// confirmByCode opens the whole account to a session that came by single sign-on.
func confirmByCode(t *testing.T, f *foyer, c *client) *client {
	c.Post(confirmPath, body{"code": confirmCode(t, f, c)}).Is(204)
	return c
}

// consultant has an address at Acme, which has single sign-on, and is an admin of Globe.
type consultant struct {
	acme, globe *client
	idp         *harness.IdP
	// own logged in with the password.
	own *client
}

func newConsultant(f *foyer) (c consultant) {
	c.acme, c.idp = enterprise(f, body{"defaultRole": "admin"})
	c.globe = f.SignUp(ownerEmail, "Globe")
	c.own = c.globe.AddMember(employee, "admin")
	return c
}

func switchTo(c *client, orgID string) harness.Response {
	return c.Post("/api/auth/switch-org", body{"orgId": orgID})
}

// What a confined session of somebody with a second organization may call, besides the routes below its own.
// Every other route must refuse it, so a new one fails the walk if it is opened without being listed.
var openToSingleSignOn = strings.Fields(`check forward getProfile listOrgs getMfaStatus sendMfaCode switchOrg confirmLogin sendConfirmCode
	acceptInvite createCheckout openPortal getSubscription previewPlanChange changePlan cancelSubscription resumeSubscription listInvoices
	getStatement
	getUsage getOnboarding completeOnboardingStep`)

func TestEveryRouteRefusesASingleSignOnSessionOutsideItsOrganization(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := newConsultant(f)
		vouched, globe := c.idp.Member(f, employee).At(f.Replica()), c.globe.Organization.OrgID
		assert.Equal(t, "Acme", verdict(vouched).Organization.Name)
		vouched.Get("/api/auth/check?org="+globe).Fails(403, loginRequired)
		switchTo(vouched, globe).Fails(403, loginRequired)
		f.Idle()
		events := f.Count("events")

		for _, route := range routesOf(f, vouched) {
			id := f.Operation(route.name).OperationID
			if !f.TakesToken(route.name) || id == "logout" {
				continue
			}
			answer := vouched.Do(route.method, route.aimedAt(globe, c.own.User.ID), soundInput(id))
			assert.NotContains(t, string(answer.Body), "Globe", route.name)
			switch {
			case route.forAdmins():
				assert.Equal(t, 403, answer.Status, "%s", answer)
			case slices.Contains(openToSingleSignOn, id):
				assert.NotEqual(t, loginRequired, answer.Fault().Code, "%s", answer)
			default:
				assert.Equal(t, loginRequired, answer.Fault().Code, "%s", answer)
			}
		}
		assert.Equal(t, events, f.Count("events"))
		vouched.Get("/api/orgs/current/members").Is(200)
		vouched.Post("/api/auth/logout", nil).Is(204)
		c.own.Check().Is(200)
	}, harness.WithSSO())
}

// soundInput gets a request past its own validation, where that comes first.
func soundInput(operationID string) body {
	switch {
	case strings.HasPrefix(operationID, "start"):
		return body{"action": "link"}
	case operationID == "changePassword":
		return body{"newPassword": otherPassword}
	}
	return nil
}

func TestAPasswordAPasskeyOrAnEmailedCodeOpensTheRestOfTheAccount(t *testing.T) {
	f := start(t)
	c := newConsultant(f)
	globe, key, strangersKey := c.globe.Organization.OrgID, addPasskey(t, f, c.own), addPasskey(t, f, c.acme)
	for name, confirm := range map[string]func(vouched *client) harness.Response{
		"password": func(v *client) harness.Response { return v.Post(confirmPath, body{"password": password}) },
		"passkey": func(v *client) harness.Response {
			return v.Post(confirmPath, body{"passkey": key.Login(loginOptions(v))})
		},
		"code": func(v *client) harness.Response { return v.Post(confirmPath, body{"code": confirmCode(t, f, v)}) },
		"password with a change": func(v *client) harness.Response {
			return v.Post("/api/auth/switch-org", body{"orgId": globe, "password": password})
		},
	} {
		vouched, other := c.idp.Member(f, employee), c.idp.Member(f, employee)
		vouched.Post(confirmPath, body{"password": otherPassword}).Is(403)
		vouched.Post(confirmPath, body{"passkey": strangersKey.Login(loginOptions(vouched))}).Is(403)
		vouched.Post(confirmPath, body{"code": confirmCode(t, f, other)}).Fails(400, "INVALID_CODE")
		vouched.Get("/api/auth/check?org="+globe).Fails(403, loginRequired)

		require.Less(t, confirm(vouched).Status, 300, name)
		vouched.Get("/api/auth/check?org=" + globe).Is(200)
		vouched.Get("/api/auth/passkeys").Is(200)
		vouched.Post(confirmPath, body{"password": password}).Is(204)
		other.Get("/api/auth/check?org="+globe).Fails(403, loginRequired)
	}
	assert.Equal(t, 4, f.Count("events WHERE type = 'session.confirmed'"))
}

func TestAPasswordAndSingleSignOnInOneBrowserAddUpButTheProvidersWordIsNotRenewed(t *testing.T) {
	f := start(t)
	c := newConsultant(f)
	enforceSSO(c.acme, c.idp)
	acme, globe := "/api/auth/check?org="+c.acme.Organization.OrgID, "/api/auth/check?org="+c.globe.Organization.OrgID

	c.idp.SignIn(c.own, person{Email: employee})
	c.own.Refresh().Get(acme).Is(200)
	c.own.Get(globe).Is(200)

	second := c.idp.Member(f, employee)
	second.Password = password
	second.Login().Get(acme).Is(200)
	second.Get(globe).Is(200)
	second.Login().Get(acme).Fails(403, ssoRequired)
}

func TestAnAppGetsNoMoreThanTheSingleSignOnSessionThatLetItIn(t *testing.T) {
	f := start(t)
	c := newConsultant(f)
	browser, globe := c.idp.Member(f, employee).Bearer(""), c.globe.Organization.OrgID
	app, third := f.AddApp(nil), f.AddApp(body{"firstParty": false})

	own := browser.Connect(app)
	assert.Equal(t, "Acme", verdict(f.Client().Bearer(own.Access)).Organization.Name)
	f.Client().Bearer(own.Access).Get("/api/auth/check?org="+globe).Fails(403, loginRequired)
	app.Refresh(own.Refresh, "organization", globe).Refuses(400, "invalid_grant")
	for _, asking := range []harness.App{app, third} {
		_, at := browser.Follow(browser.Get(asking.Request("organization", globe)))
		assert.Equal(t, "/login/confirm", at.Path)
		assert.Equal(t, "interaction_required", browser.Authorize(asking, "organization", globe, "prompt", "none").Get("error"))
	}
}

func TestAnInvitationElsewhereIsHiddenFromASingleSignOnSessionAndNotItsToAccept(t *testing.T) {
	f := start(t)
	_, idp := enterprise(f, nil)
	vouched := idp.Member(f, employee)
	offer, token := f.SignUp(ownerEmail, "Globe").Invite(employee, "admin")

	assert.NotContains(t, string(vouched.Bearer("").Get("/dashboard").Is(200).Body), "Globe")
	vouched.Post("/api/auth/invites/"+offer.ID+"/accept", nil).Fails(403, loginRequired)
	vouched.Post("/api/invites/accept", body{"token": token}).Fails(403, loginRequired)
	confirmByCode(t, f, vouched).Post("/api/invites/accept", body{"token": token}).Is(200)
}

func TestAnAccountThatIsOnlyTheOrganizationsAddsASecondFactorButNoWayToLogIn(t *testing.T) {
	f := start(t)
	owner, idp := enterprise(f, nil)
	vouched := idp.Member(f, employee)
	vouched.Put("/api/auth/profile", body{"firstName": "Changed"}).Is(200)
	vouched.Get("/api/auth/sessions").Is(200)
	vouched.Post("/api/auth/passkeys/register-options", nil).Fails(403, loginRequired)
	vouched.Post("/api/auth/change-password", body{"newPassword": otherPassword}).Fails(403, loginRequired)
	vouched.Post("/api/auth/change-password", body{"newPassword": otherPassword, "currentPassword": "any"}).Fails(403, loginRequired)
	vouched.Post(confirmPath, body{"password": "any"}).Fails(403, loginRequired)

	secret := vouched.EnrolTOTP().Secret
	again := f.Client()
	idp.SignIn(again, person{Email: employee})
	again.Enter(finish(again, again.Cookie("/login/second-factor", "foyer_mfa"), "TOTP", f.TOTP(secret))).Check().Is(200)
	again.Get("/api/auth/export").Fails(403, loginRequired)

	owner.AddMember("keeps@acme.example", "viewer")
	idp.Member(f, "keeps@acme.example").Post("/api/auth/mfa/setup", nil).Fails(403, loginRequired)
}

func TestAnEmailedCodeLetsSomebodyWithoutAPasswordSetOneHoursAfterLoggingIn(t *testing.T) {
	f := start(t)
	_, idp := enterprise(f, nil)
	vouched := idp.Member(f, employee)
	f.Clock.Advance(3 * time.Hour)
	confirmByCode(t, f, vouched.Refresh()).Post("/api/auth/change-password", body{"newPassword": password}).Is(200)
}

type confirmable struct {
	Fingerprint     string
	SpeaksForOwners bool
}

func TestAProviderSpeaksForAnOwnerOnlyIfAnOwnerConnectedOrConfirmedIt(t *testing.T) {
	roles := "viewer: [member:read]\nit: [sso:manage, member:read]\n"
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(itEmail, "Acme")
		owner.AddDomain("acme.example", nil)
		it := owner.AddMember(userEmail, "it")
		asOwner := func(idp *harness.IdP) string { return cause(idp.SignIn(f.Client(), person{Email: itEmail})) }
		read := func() confirmable { return harness.As[confirmable](owner.Get(ssoPath)) }

		idp := it.ConnectSAML(nil)
		require.Equal(t, "SSO_NOT_CONFIRMED", asOwner(idp))
		owner.Invite("heir@acme.example", "owner")
		assert.Equal(t, "SSO_NOT_CONFIRMED", cause(idp.SignIn(f.Client(), person{Email: "heir@acme.example"})))

		promoted := idp.Member(f, employee)
		third := promoted.Bearer("").Connect(f.AddApp(body{"firstParty": false}))
		owner.Patch(memberPath(promoted), body{"role": "owner"}).Is(200)
		promoted.Check().Fails(403, loginRequired)
		promoted.Post(ssoPath+"/confirm", body{"fingerprint": read().Fingerprint}).Fails(403, loginRequired)
		promoted.Post("/api/auth/mfa/setup", nil).Fails(403, loginRequired)
		assert.NotEqual(t, 200, f.Client().Bearer(third.Access).Get("/oauth/userinfo").Status)

		owner.Put(ssoPath, body{"enabled": true}).Is(200)
		it.Post(ssoPath+"/confirm", body{"fingerprint": read().Fingerprint}).Fails(403, "INSUFFICIENT_PERMISSIONS")
		require.False(t, read().SpeaksForOwners)
		seen := read().Fingerprint
		owner.Post(ssoPath+"/confirm", body{"fingerprint": seen}).Is(200)
		assert.Empty(t, asOwner(idp))
		it.Put(ssoPath, body{"metadataXml": idp.XML(), "defaultRole": "viewer"}).Is(200)
		assert.Empty(t, asOwner(idp), "the keys are the same")

		rekeyed := it.ConnectSAML(nil)
		assert.Equal(t, "SSO_NOT_CONFIRMED", asOwner(rekeyed))
		owner.Post(ssoPath+"/confirm", body{"fingerprint": seen}).Fails(409, "SSO_CHANGED")
		assert.Empty(t, asOwner(owner.ConnectSAML(nil)))
	}, harness.SetFile("ROLES_FILE", "roles.yaml", roles))
}
