package journey

import (
	"net/url"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/oidcfake"
	"github.com/foyer-project/foyer/test/harness"
)

var providerNames = []string{"google", "azure", "oidc"}

func provider(f *foyer, name string) *oidcfake.Provider {
	return map[string]*oidcfake.Provider{"google": f.Google, "azure": f.Microsoft, "oidc": f.OIDC}[name]
}

// depart begins a trip and gives the callback address to which the provider sends the browser.
func depart(c *client, p *oidcfake.Provider, name string, intent body) string {
	return p.Visit(harness.As[harness.Link](c.Post("/api/auth/"+name+"/start", intent)).URL)
}

// via makes a whole trip, and gives where Foyer sends the browser in the end.
func via(c *client, p *oidcfake.Provider, name string, intent body) *url.URL {
	return c.Get(depart(c, p, name, intent)).Location()
}

func viaOIDC(f *foyer, c *client, intent body) *url.URL {
	f.OIDC.SignInAs(f.OIDC.Person(c.Email))
	return via(c, f.OIDC, "oidc", intent)
}

func cause(to *url.URL) string { return to.Query().Get("error") }

func TestEachProviderSignsUpAndInButLoginNeverCreatesAUser(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		assert.Equal(t, map[string]bool{"google": true, "azure": true, "oidc": true, "github": false},
			harness.As[map[string]bool](c.Get("/api/auth/sso/providers")))
		for i, name := range providerNames {
			p, person := provider(f, name), provider(f, name).Person(numbered(i))
			p.SignInAs(person)
			assert.Equal(t, c.URL("/login?error=SSO_NO_ACCOUNT"), via(c, p, name, body{"action": "login"}).String())
			assert.Equal(t, c.URL("/dashboard"), via(c, p, name, body{"action": "registerBusiness", "orgName": "Corner Cafe"}).String())
			first := verdict(c)
			assert.Equal(t, []string{numbered(i), "Corner Cafe", "owner"},
				[]string{first.User.Email, first.Organization.Name, first.Organization.Role})
			assert.True(t, first.User.EmailVerified)
			assert.Len(t, mails(f, numbered(i), "Welcome"), 1)

			person.Email = "renamed@example.com"
			p.SignInAs(person)
			device := c.NewDevice()
			back := device.Get(p.Visit(device.Get("/api/auth/" + name + "?returnTo=/settings/billing").Location().String())).Location()
			assert.Equal(t, f.URL+"/settings/billing", back.String())
			assert.Equal(t, first.User, verdict(device.Refresh()).User, "the subject is the identity, not the address")
		}
	}, harness.WithSSO())
}

func TestAFlawedIDTokenOpensNoSession(t *testing.T) {
	f := start(t, harness.WithSSO())
	for _, name := range providerNames {
		p := provider(f, name)
		p.SignInAs(p.Person(userEmail))
		for _, flaw := range oidcfake.Flaws() {
			p.Spoil(flaw)
			assert.NotEmpty(t, cause(via(f.Client(), p, name, body{"action": "register"})), "%s: %s", name, flaw)
		}
	}
	assert.Zero(t, f.Count("users"))
}

func TestAnAddressThatTheProviderDoesNotVouchForIsNeverLinkedAutomatically(t *testing.T) {
	f := start(t, harness.WithSSO())
	c := f.SignUp(userEmail, "Acme")
	for _, doubt := range []struct {
		name, what string
		spoil      func(*oidcfake.Claims)
	}{
		{"google", "unverified", func(p *oidcfake.Claims) { p.EmailVerified = false }},
		{"google", "hosted elsewhere", func(p *oidcfake.Claims) { p.HostedDomain = "" }},
		{"azure", "missing", func(p *oidcfake.Claims) { p.Email = "" }},
		{"azure", "set by a directory's admin", func(p *oidcfake.Claims) { p.DomainOwnerVerified, p.EmailVerified = false, true }},
		{"oidc", "unverified", func(p *oidcfake.Claims) { p.EmailVerified = false }},
	} {
		p := provider(f, doubt.name)
		person := p.Person(userEmail)
		doubt.spoil(&person)
		p.SignInAs(person)
		for _, action := range []string{"login", "register"} {
			assert.Equal(t, "SSO_EMAIL_UNVERIFIED", cause(via(f.Client(), p, doubt.name, body{"action": action})), "%s: %s", doubt.name, doubt.what)
		}
	}
	assert.Zero(t, f.Count("identities"))

	assert.Empty(t, cause(via(c, f.Microsoft, "azure", body{"action": "link"})), "the next step that the user is given")
	device := c.NewDevice()
	via(device, f.Microsoft, "azure", body{"action": "login"})
	assert.Equal(t, c.User.ID, verdict(device).User.ID)
}

func TestMicrosoftAdmitsOnlyTheConfiguredDirectories(t *testing.T) {
	t.Parallel()
	for setting, admitted := range map[string][]string{
		oidcfake.Directory: {oidcfake.Directory},
		"organizations":    {oidcfake.Directory, oidcfake.ForeignDirectory},
		"common":           {oidcfake.Directory, oidcfake.ForeignDirectory, oidcfake.PersonalDirectory},
	} {
		t.Run(setting, func(t *testing.T) {
			f := start(t, harness.WithSSO(), harness.Set("AZURE_TENANT_ID", setting))
			for i, directory := range []string{oidcfake.Directory, oidcfake.ForeignDirectory, oidcfake.PersonalDirectory} {
				person := f.Microsoft.Person(userEmail)
				person.TenantID, person.Email = directory, numbered(i)
				f.Microsoft.SignInAs(person)
				assert.Equal(t, slices.Contains(admitted, directory),
					cause(via(f.Client(), f.Microsoft, "azure", body{"action": "register"})) == "", directory)
			}
			assert.Equal(t, len(admitted), f.Count("users"), "one object id in two directories is two people")
		})
	}
}

func TestAStateWorksOnceInItsBrowserWithItsProviderForTenMinutes(t *testing.T) {
	f := start(t, harness.WithSSO())
	c, intent := f.Client(), body{"action": "register"}
	f.OIDC.SignInAs(f.OIDC.Person(userEmail))
	late := depart(c, f.OIDC, "oidc", intent)
	f.Clock.Advance(10 * time.Minute)
	callback := depart(c, f.OIDC, "oidc", intent)
	for _, refused := range []harness.Response{
		c.Get(late), f.Client().Get(callback), c.Get(strings.Replace(callback, "/oidc/", "/google/", 1)), c.Get("/api/auth/oidc/callback?code=x"),
	} {
		assert.Equal(t, "SSO_STATE_INVALID", cause(refused.Location()))
	}
	assert.Zero(t, f.Count("sessions"))
	assert.Empty(t, cause(c.Get(callback).Location()))
	assert.Equal(t, "SSO_STATE_INVALID", cause(c.Get(callback).Location()))
}

func TestAnIdentityIsLinkedToOneUserAndUnlinked(t *testing.T) {
	f := start(t, harness.WithSSO())
	c, other := f.SignUp(userEmail, "Acme"), f.SignUp(ownerEmail, "Other")
	f.Google.SignInAs(f.Google.Person("personal@example.com"))
	f.Client().Post("/api/auth/google/start", body{"action": "link"}).Is(401)
	assert.Empty(t, cause(via(c, f.Google, "google", body{"action": "link"})))
	assert.Equal(t, "IDENTITY_TAKEN", cause(via(other, f.Google, "google", body{"action": "link"})))
	assert.Empty(t, cause(via(f.Client(), f.Google, "google", nil)))

	c.Delete("/api/auth/sso/unlink/google", body{"password": password}).Is(204)
	assert.Equal(t, "SSO_NO_ACCOUNT", cause(via(f.Client(), f.Google, "google", nil)))
	assert.Len(t, mails(f, userEmail, "security settings"), 2)
}

func TestAnUnlinkedIdentityWithTheUsersOwnAddressStaysOutUntilItIsLinkedOnPurpose(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := f.SignUp(userEmail, "Acme")
		assert.Empty(t, cause(viaOIDC(f, c.NewDevice(), nil)))
		c.Delete("/api/auth/sso/unlink/oidc", body{"password": password}).Is(204)
		for _, action := range []string{"login", "register"} {
			assert.Equal(t, "SSO_UNLINKED", cause(viaOIDC(f, c.NewDevice(), body{"action": action})))
		}
		assert.Zero(t, f.Count("identities"))

		assert.Empty(t, cause(viaOIDC(f, c, body{"action": "link"})))
		assert.Empty(t, cause(viaOIDC(f, c.NewDevice(), nil)))
	}, harness.WithSSO())
}

func TestACancelledTripOrAProviderThatIsDownLeadsToSignInWithTheCause(t *testing.T) {
	f := start(t, harness.WithSSO(), func(f *foyer) { f.Google.GoDown() })
	c := f.Client()
	assert.Equal(t, f.URL+"/login?error=UNAVAILABLE", c.Get("/api/auth/google").Location().String())
	c.Post("/api/auth/google/start", nil).Is(503)
	f.Google.ComeBack()
	f.Google.DenyNext()
	assert.Equal(t, f.URL+"/login?error=SSO_CANCELLED", via(c, f.Google, "google", nil).String())
}

func TestABadIntentOrAProviderThatIsNotConfiguredStartsNoTrip(t *testing.T) {
	f := start(t, harness.WithSSO(), harness.Set("GOOGLE_CLIENT_ID", ""), harness.Set("GOOGLE_CLIENT_SECRET", ""))
	c := f.Client()
	assert.False(t, harness.As[map[string]bool](c.Get("/api/auth/sso/providers"))["google"])
	c.Post("/api/auth/google/start", nil).Is(404)
	c.Post("/api/auth/oidc/start", body{"action": "other"}).Rejects("action")
	c.Post("/api/auth/oidc/start", body{"action": "registerBusiness"}).Rejects("orgName")
	c.Post("/api/auth/oidc/start", body{"returnTo": "https://other.example/"}).Rejects("returnTo")
	assert.Zero(t, f.Count("challenges"))
}
