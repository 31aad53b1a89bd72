package journey

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

const ssoRequired = "SSO_REQUIRED"

// tryOut makes the owner's test login.
func tryOut(owner *client, idp *harness.IdP, who person) *url.URL {
	link := harness.As[harness.Link](owner.Post(ssoPath+"/test", nil)).URL
	return idp.Deliver(owner, idp.Sign(idp.Ask(owner, link), who))
}

func enforceSSO(owner *client, idp *harness.IdP) {
	tryOut(owner, idp, person{Email: itEmail})
	owner.Put(ssoPath, body{"enforce": true}).Is(200)
}

func TestATestSignsNobodyInAndMustPassBeforeSSOIsEnforced(t *testing.T) {
	f := start(t)
	owner, idp := enterprise(f, body{"enabled": false})
	assert.Empty(t, harness.As[harness.Link](f.Client().Post("/api/auth/sso/discover", body{"email": employee})).URL)
	assert.NotEmpty(t, cause(f.Client().Get(idp.Connection.StartURL).Location()))

	assert.Equal(t, "/settings/sso", tryOut(owner, idp, person{Email: userEmail}).Path)
	assert.Equal(t, "test", ssoFailures(owner)[0].Kind)
	owner.Put(ssoPath, body{"enabled": true, "enforce": true}).Fails(409, "SSO_NOT_TESTED")

	tryOut(owner, idp, person{Email: employee})
	assert.Equal(t, itEmail, verdict(owner.Refresh()).User.Email)
	assert.Len(t, members(owner), 1)
	owner.Put(ssoPath, body{"enabled": true, "enforce": true}).Is(200)
	f.Mail.Await(t, itEmail, "made single sign-on required")

	another := body{"metadataXml": harness.NewIdP(t, f, "https://other.example/saml").XML()}
	replaced := harness.As[harness.Connection](owner.Put(ssoPath, another))
	assert.False(t, replaced.Enforce)
	assert.Zero(t, replaced.TestedAt)
}

func TestWithSSOEnforcedNoOtherWayInReachesTheOrganization(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, idp := enterprise(f, nil)
		acme, older := owner.Organization.OrgID, owner.AddMember(employee, "admin")
		key, app := addPasskey(t, f, older), f.AddApp(nil)
		viaOIDC(f, older, body{"action": "link"})
		grant := older.Browser().Connect(app)
		guest, replica := owner.AddMember(userEmail, "viewer"), f.Replica()
		_, invitation := owner.Invite("new@acme.example", "viewer")
		enforceSSO(owner, idp)

		shutOut := func(way string, c *client) {
			t.Log(way)
			c.At(replica).Check().Fails(403, ssoRequired)
			c.Get("/api/auth/check?org="+acme).Fails(403, ssoRequired)
			c.Get("/api/orgs/"+acme+"/members").Fails(403, ssoRequired)
			c.Post("/api/auth/switch-org", body{"orgId": acme}).Fails(403, ssoRequired)
			claims := claimsOf(t, c.Refresh().AccessToken)
			assert.Equal(t, ssoRequired, claims["orgClosed"], way)
			c.Get("/api/auth/profile").Is(200)
		}
		shutOut("an older session", older)
		shutOut("password", older.NewDevice().Login())
		device := older.NewDevice()
		shutOut("passkey", device.Enter(withPasskey(device, key)))
		device = older.NewDevice()
		code, _ := signInMail(t, f, device)
		shutOut("mail code", device.Enter(byCode(device, code)))
		device = older.NewDevice()
		assert.Contains(t, viaOIDC(f, device, body{"action": "login"}).String(), idp.Connection.StartURL)
		shutOut("social sign-in", device.Refresh())
		device = f.Client()
		shutOut("invitation", device.Enter(device.Accept(invitation)))

		older.Bearer(grant.Access).Check().Fails(403, ssoRequired)
		app.Refresh(grant.Refresh).Refuses(400, "invalid_grant")
		browser := older.Browser()
		page, at := browser.Follow(browser.Get(app.Request()))
		assert.Empty(t, at.Query().Get("code"))
		assert.Contains(t, string(page.Body)+at.String(), "/api/auth/sso/orgs/"+acme+"/start")
		assert.Contains(t, browser.Submit("/organizations/switch", "orgId", acme).Header.Get("Location"), idp.Connection.StartURL)

		through := idp.Member(f, employee)
		through.At(replica).Get("/api/auth/check?org=" + acme).Is(200)
		through.Bearer(through.Bearer("").Connect(app).Access).Check().Is(200)

		older.Post("/api/auth/change-email", body{"email": "private@example.com", "password": password}).Fails(409, "EMAIL_MANAGED")
		side := harness.As[harness.Org](older.Post("/api/orgs", body{"name": "Side project"}))
		older.Enter(older.Post("/api/auth/switch-org", body{"orgId": side.OrgID})).Check().Is(200)
		older.Get("/api/auth/check?org="+acme).Fails(403, ssoRequired)

		reset(older, resetToken(f, older), password).Is(204)
		older.Login().Get("/api/auth/check?org="+acme).Fails(403, ssoRequired)

		guest.Check().Is(200)
		owner.NewDevice().Login().Put(ssoPath, body{"enforce": false}).Is(200)
		older.Get("/api/auth/check?org=" + acme).Is(200)
	}, harness.WithSSO(), harness.WithoutStripe(), harness.Set("EMAIL_SIGN_IN", "on"))
}

func TestTheRuleFollowsTheConnectionTheDomainsAndTheRole(t *testing.T) {
	f := start(t, harness.WithoutStripe())
	owner, idp := enterprise(f, nil)
	later, partner := owner.AddMember("later@acme.test", "viewer"), owner.AddMember("partner@acme.example", "owner")
	enforceSSO(owner, idp)
	through := confirmByCode(t, f, idp.Member(f, employee))

	later.Check().Is(200)
	added := owner.AddDomain("acme.test", nil)
	later.Check().Fails(403, ssoRequired)
	owner.Delete("/api/orgs/current/domains/"+added.ID, nil).Is(204)
	later.Check().Is(200)

	partner.Check().Is(200)
	owner.Patch(memberPath(partner), body{"role": "admin"}).Is(200)
	partner.Check().Fails(403, ssoRequired)

	owner.Delete(ssoPath, nil).Is(204)
	partner.Check().Is(200)
	enforceSSO(owner, owner.ConnectSAML(nil))
	through.Check().Fails(403, ssoRequired)
}

func TestSSOSkipsNeitherASecondFactorNorTheSeatsNorAClosedOrganization(t *testing.T) {
	f := start(t, harness.WithExamplePlans())
	owner := f.SignUp(itEmail, "Acme")
	owner.Post("/api/orgs/current/domains", body{"domain": "acme.example"}).Fails(403, "FEATURE_NOT_IN_PLAN")
	org := "/api/admin/orgs/" + owner.Organization.OrgID
	f.Admin().Put(org+"/grant", body{"planId": "enterprise"}).Is(200)
	owner.AddDomain("acme.example", nil)
	idp := owner.ConnectSAML(nil)
	enforceSSO(owner, idp)

	secret, device := idp.Member(f, employee).EnrolTOTP().Secret, f.Client()
	assert.Equal(t, "/login/second-factor", idp.SignIn(device, person{Email: employee}).Path)
	device.Post("/api/auth/refresh", nil).Is(401)
	device.Enter(finish(device, device.Cookie("/login/second-factor", "foyer_mfa"), "TOTP", f.TOTP(secret))).Check().Is(200)

	f.Admin().Put(org+"/grant", body{"planId": "free"}).Is(200)
	assert.Equal(t, "/login/second-factor", idp.SignIn(f.Client(), person{Email: employee}).Path, "losing the feature locks nobody out")
	assert.Equal(t, "SEAT_LIMIT_REACHED", cause(idp.SignIn(f.Client(), person{Email: "third@acme.example"})))
	assert.Equal(t, "third@acme.example", ssoFailures(owner)[0].Email)

	f.Admin().Post(org+"/suspend", nil).Is(200)
	assert.Equal(t, "ORG_SUSPENDED", cause(idp.SignIn(f.Client(), person{Email: "third@acme.example"})))
	device.Check().Fails(403, "ORG_SUSPENDED")
	assert.Zero(t, f.Count("users WHERE email = 'third@acme.example'"))
}

func TestSSOTakesAnUnprovedAccountFromWhoeverMadeItAndNoCustomersAccount(t *testing.T) {
	f := start(t)
	squatter := f.Replica(unverified).Client()
	squatter.Email, squatter.Password = employee, password
	squatter.Enter(squatter.Register(employee, password, ""))
	owner, idp := enterprise(f, nil)
	customer := f.ClientIn(owner.Organization.Slug).SignUp(employee, "")

	assert.NotEqual(t, customer.User.ID, idp.Member(f, employee).User.ID)
	squatter.Get("/api/auth/profile").Is(401)
	squatter.TryLogin(password).Is(401)
	enforceSSO(owner, idp)
	customer.Login().Check().Is(200)
	customer.Post("/api/auth/sso/discover", body{"email": employee}).Is(404)
}

func TestADeletedOrganizationFreesItsDomainAndOpensNothing(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, idp := enterprise(f, nil)
		c := f.Client()
		underWay := idp.Sign(idp.Ask(c, idp.Connection.StartURL), person{Email: employee})
		owner.Delete("/api/orgs/current", body{"password": password}).Is(204)
		assert.NotEmpty(t, cause(idp.Deliver(c, underWay)))
		assert.Empty(t, harness.As[harness.Link](c.Post("/api/auth/sso/discover", body{"email": employee})).URL)
		assert.True(t, f.SignUp(ownerEmail, "Acme again").AddDomain("acme.example", nil).Verified)
	})
}

func TestWhatAProviderSaidOfSomebodyIsInTheirExportAndErasedWithThem(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, idp := enterprise(f, nil)
		c, who := f.Client(), person{Subject: "zq-extra", Email: "zq-first@acme.example", FirstName: "Zqgiven", LastName: "Zqfamily"}
		tryOut(owner, idp, who)
		idp.SignIn(c, who)
		idp.SignIn(f.Client(), person{Subject: "a twin", Email: who.Email})
		c.Email = who.Email
		assert.Contains(t, string(confirmByCode(t, f, c.Refresh()).Get("/api/auth/export").Is(200).Body), `"ssoSubject":"zq-extra"`)
		c.Delete("/api/auth/account", nil).Is(204)
		f.Clock.Advance(2 * day)
		f.CleanUp()
		assert.Empty(t, traces.FindAllString(dump(t, f), 20))
	}, harness.Set("ERASE_AFTER", "2d"))
}
