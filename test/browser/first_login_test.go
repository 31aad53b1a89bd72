package browser

import (
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAPlatformAdminsFirstLoginSetsUpASecondFactorAndEndsInTheConsole(t *testing.T) {
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)), withAdmin)
	b := newTab(t, f).open("/login").signIn(admin, password).at("/account/security")
	b.sees("A platform admin needs two-step verification").inspect("admin-needs-factor")
	b.open("/admin/users").at("/account/security").press("Set up app")

	code, err := totp.GenerateCode(strings.ReplaceAll(b.text("#secret"), " ", ""), time.Now())
	require.NoError(t, err)
	b.fill("Code from the app", code).enter().sees("Save your recovery codes").press("I have saved them").at("/admin/users").sees(admin)
	assert.NotContains(t, b.text("body"), "needs two-step verification")
}

func TestAConsultantComesBySingleSignOnAndConfirmsToOpenTheirOtherOrganization(t *testing.T) {
	f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.Set("OUTBOUND_ALLOW", "127.0.0.1/32"))
	it, globe := f.SignUp("it@acme.example", "Acme"), f.SignUp(owner, "Globe")
	it.AddDomain("acme.example", nil)
	globe.AddMember(clerk, "admin")
	idp := simpleSAMLphp(t, f, harness.As[harness.Connection](it.Get("/api/orgs/current/sso")))
	setup := idp.connect(signedInAs(t, f, it.Email).open("/settings/sso").press("Pick a provider")).press("Save provider")
	idp.signIn(setup.press("Run a test sign-in")).press("Roles and access").click("Required").press("Save").sees("Required")
	check := func(b *tab, org *harness.Client) *tab { return b.open("/api/auth/check?org=" + org.Organization.OrgID) }
	bySSO := func() *tab {
		return idp.signIn(newTab(t, f).open("/login").fill("Email address", clerk).press("Continue with single sign-on")).at("/dashboard")
	}

	b := bySSO().sees("Acme")
	assert.NotContains(t, await[string](b, "the page", `() => document.body.innerHTML`), "Globe")
	check(b, globe).sees("LOGIN_REQUIRED")
	b.open("/organizations").at("/login/confirm").inspect("confirm-login").fill("Your password", "not the password").enter()
	b.sees("not your current password").fill("Your password", password).enter().at("/organizations").sees("Globe")
	check(b, globe).sees(`"role":"admin"`)
	check(b, it).sees(`"name":"Acme"`)

	b = bySSO().open("/settings/members?org=" + globe.Organization.OrgID).at("/login/confirm").press("Email me a code")
	b.inspect("confirm-login-code").fill("The code that we sent to "+clerk, f.Mail.Await(t, clerk, "security code").Code()).enter()
	b.at("/settings/members").sees("Globe")

	b = newTab(t, f).open("/login").signIn(clerk, password)
	check(idp.signIn(b).at("/dashboard"), globe).sees(`"role":"admin"`)
	check(b, it).sees(`"name":"Acme"`)
}

func TestAnOwnerConfirmsTheProviderThatSomebodyElseConnected(t *testing.T) {
	f := harness.Start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "it: [sso:manage]\n"))
	f.SignUp(owner, "Acme").AddMember(colleague, "it").ConnectSAML(nil)
	signedInAs(t, f, colleague).open("/settings/sso").sees("Ask one to do so")
	b := signedInAs(t, f, owner).open("/settings/sso").inspect("sso-unconfirmed").press("Confirm the provider").inspect("sso-confirm")
	assert.NotContains(t, b.press("Confirm provider").sees("Owners can now sign in").text("main"), "no owner has confirmed")
}
