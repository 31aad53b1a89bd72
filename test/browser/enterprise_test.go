package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

const clerk = "clerk@acme.example"

// identityProvider is a program that others wrote. It runs on 127.0.0.1, which is another site than Foyer's localhost.
type identityProvider struct {
	// connect fills in the owner's form, and signIn the provider's own.
	connect, signIn func(*tab) *tab
	// launch is the tile of the app at the provider.
	launch string
}

// typeInto is fill for pages whose fields have no labels.
func (b *tab) typeInto(name, value string) *tab {
	b.t.Helper()
	await[string](b, "a field",
		`(name, value) => { const field = document.getElementsByName(name)[0]; field.focus(); return field.value = value; }`, name, value)
	return b
}

func simpleSAMLphp(t *testing.T, f *harness.Foyer, own harness.Connection) identityProvider {
	address, data := harness.FreeAddress(t), t.TempDir()
	pair, err := demo.NewPair(time.Now().Add(-time.Hour), time.Now().AddDate(1, 0, 0))
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(filepath.Join(data, "pair.pem"), []byte(pair), 0o600))
	require.NoError(t, os.WriteFile(filepath.Join(data, "foyer.xml"), f.Client().Get(own.EntityID).Is(http.StatusOK).Body, 0o600))
	settings := map[string]string{
		"SIMPLESAMLPHP_CONFIG_DIR": harness.InRepo(t, "test/browser/testdata/simplesamlphp"), "IDP_URL": "http://" + address, "IDP_DATA": data,
	}
	f.Background(harness.Command(data, settings, need.Tool(t, "php"), "-S", address, "-t", filepath.Join(need.SimpleSAMLphp(t), "www")),
		address)
	return identityProvider{
		launch: "http://" + address + "/saml2/idp/SSOService.php?spentityid=" + url.QueryEscape(own.EntityID),
		connect: func(b *tab) *tab {
			return b.press("Another SAML provider").fill("Metadata address", "http://"+address+"/saml2/idp/metadata.php")
		},
		signIn: func(b *tab) *tab { return b.typeInto("username", "clerk").typeInto("password", "secret").enter() },
	}
}

func oidcProvider(t *testing.T, f *harness.Foyer, own harness.Connection) identityProvider {
	address, dir := harness.FreeAddress(t), t.TempDir()
	require.NoError(t, os.CopyFS(dir, os.DirFS("testdata")))
	require.NoError(t, os.Symlink(need.NodeModules(t), filepath.Join(dir, "node_modules")))
	f.Background(harness.Command(dir, nil, need.Node(t), "oidc-provider.mjs", "http://"+address, own.RedirectURI), address)
	return identityProvider{
		launch: own.StartURL + "?iss=" + url.QueryEscape("http://"+address),
		connect: func(b *tab) *tab {
			return b.press("An OpenID Connect provider").fill("Issuer", "http://"+address).fill("Client ID", "foyer").fill("Client secret", "secret")
		},
		signIn: func(b *tab) *tab {
			b.typeInto("login", "clerk").typeInto("password", "secret").enter()
			// It asks for consent once in a session.
			if await[bool](b, "the next page",
				`() => document.readyState === "complete" ? document.querySelector("h1")?.innerText === "Authorize" : null`) {
				b.press("Continue")
			}
			return b
		},
	}
}

func TestAnITAdminConnectsTheirProviderAndAMemberArrivesInTheHostApp(t *testing.T) {
	for name, run := range map[string]func(*testing.T, *harness.Foyer, harness.Connection) identityProvider{
		"saml": simpleSAMLphp, "oidc": oidcProvider,
	} {
		t.Run(name, func(t *testing.T) {
			site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				fmt.Fprintf(w, "arrived at %s with %s", r.URL.Query().Get("state"), r.URL.Query().Get("code"))
			}))
			defer site.Close()
			f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.Set("OUTBOUND_ALLOW", "127.0.0.1/32"))
			it, app := f.SignUp("it@acme.example", "Acme"), f.AddApp(harness.Body{"redirectUris": []string{site.URL + "/callback"}})
			it.AddDomain("acme.example", nil)
			idp := run(t, f, harness.As[harness.Connection](it.Get("/api/orgs/current/sso")))

			b := idp.connect(signedInAs(t, f, it.Email).open("/settings/sso").press("Pick a provider")).press("Save provider")
			idp.signIn(b.press("Run a test sign-in")).sees("succeeded").sees(clerk).sees("Test Clerk").sees("Everyone, Finance")
			b.press("Roles and access").click("Required").fill("Group 1", "Finance").choose("Role of group 1", "Accountant").press("Save").
				sees("Required")

			arrives := func(b *tab, state string) {
				_, code, _ := strings.Cut(strings.TrimSpace(b.sees("arrived at "+state).text("body")), " with ")
				who := harness.As[harness.Verdict](f.Client().Bearer(harness.As[harness.AppTokens](app.Exchange(code)).Access).Check())
				assert.Equal(t, []string{clerk, "Acme", "accountant"}, []string{who.User.Email, who.Organization.Name, who.Organization.Role})
			}
			for _, order := range [][]int{{0, 1}, {1, 0}} {
				first := newTab(t, f)
				tabs := []*tab{first, first.another()}
				for i, b := range tabs {
					b.front().open(app.Request("state", fmt.Sprint("tab", i))).fill("Email address", clerk).enter()
				}
				for _, i := range order {
					arrives(idp.signIn(tabs[i].front()), fmt.Sprint("tab", i))
				}
			}

			b = idp.signIn(newTab(t, f).open(idp.launch)).at("/dashboard")
			arrives(b.open(app.Request("state", "the tile")), "the tile")
		})
	}
}

func (b *tab) front() *tab {
	_, err := chromedp.Call(b.ctx, page.BringToFront, cdp.Empty{})
	require.NoError(b.t, err)
	return b
}

func TestTheDemonstrationProviderNeedsNoAccountAndThePagesFitAPhone(t *testing.T) {
	f := harness.Start(t, harness.Dev(), func(f *harness.Foyer) { harness.Set("SMTP_URL", f.Mail.URL())(f) },
		harness.Set("MAIL_FROM", "hello@foyer.example"))
	it := f.SignUp("it@demo.example", "Acme")
	f.Admin().Put("/api/admin/orgs/"+it.Organization.OrgID+"/grant", harness.Body{"planId": "enterprise"}).Is(http.StatusOK)
	member := it.AddMember("member@demo.example", "viewer")
	b := signedInAs(t, f, it.Email).open("/settings/sso").inspect("sso-empty").press("Add a domain").fill("Domain", "demo.example").
		inspect("sso-domain")
	b.press("Add domain").sees("TXT record").inspect("sso-record").press("Verify").sees("Verified").press("Pick a provider").
		inspect("sso-vendors")
	for _, vendor := range []string{"entra", "okta", "google", "adfs", "saml", "oidc"} {
		b.open("/settings/sso/provider?vendor=" + vendor).inspect("sso-" + vendor)
	}
	b.open("/settings/sso/provider?vendor=okta").fill("Or its text", "-----BEGIN CERTIFICATE-----").press("Save provider").
		sees("a certificate alone")
	b.open("/settings/sso/provider").press("The demonstration provider").press("Save provider")

	b.press("Run a test sign-in").fill("Email address", "member@other.example").inspect("sso-demo").enter().press("Continue").
		sees("none of the organization's verified domains")
	b.press("Run a test sign-in").press("Sign in").press("Continue").sees("succeeded")
	older := signedInAs(t, f, member.Email)
	b.press("Roles and access").click("Required").inspect("sso-access").press("Save")

	older.open("/dashboard").inspect("sso-needed").press("single sign-on").press("Sign in").press("Continue").at("/dashboard").sees("Team")
	stranger := newTab(t, f).open("/login").inspect("sso-login").fill("Email address", "new@demo.example").
		press("Continue with single sign-on")
	stranger.fill("Email address", "new@other.example").enter().press("Continue").at("/login").inspect("sso-refused")
	b.open("/settings/sso").sees("Sign-in of new@other.example").inspect("sso-done").press("Remove").inspect("sso-remove")
}
