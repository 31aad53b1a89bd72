package browser

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/picture"
	"github.com/foyer-project/foyer/adapters/mail/compose"
	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// amber is a hard colour: white is not legible on it, nor it on white.
const amber = "#ffb020"

// leftovers finds what is not the host's own: a word, the default icon, a picture that did not load,
// or any shade of the default indigo. Names that a program sends or reads are no words.
const leftovers = `() => {
	const words = document.title + " " + document.body.innerText.replace(/x-foyer-\S+|foyer_\w+|billing customer/gi, "");
	const indigo = (value) => [...value.matchAll(/rgba?\((\d+), (\d+), (\d+)/g)]
		.some(([, r, g, b]) => b - Math.max(r, g) > 30 || (b - g > 11 && r > 230));
	const painted = ["color", "backgroundColor", "backgroundImage", "borderTopColor", "fill", "stroke", "accentColor"];
	return [
		...(words.match(/.{0,30}(foyer|customer|wholesale|storefront|public page).{0,30}/gi) ?? []),
		...[...document.querySelectorAll("a[href*='/org/'], a[href*='realm='], [src*='favicon.svg'], [href*='favicon.svg']")]
			.map((e) => e.outerHTML),
		...(document.querySelector("img[src*='/brand/logo']") ? [] : ["there is no logo"]),
		...[...document.images].filter((e) => !e.naturalWidth).map((e) => e.src + " did not load"),
		...[...document.querySelectorAll("body, body *")].filter((e) => painted.some((p) => indigo(getComputedStyle(e)[p])))
			.map((e) => "indigo: " + e.cloneNode().outerHTML),
	];
}`

// audit starts axe-core, and gives null until it is through. Only contrast differs in the dark.
const audit = `(scheme) => {
	window.audits ??= {};
	if (!(scheme in audits)) {
		audits[scheme] = null;
		axe.run({ runOnly: scheme === "dark" ? ["color-contrast"] : ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"],
			resultTypes: ["violations"], iframes: false, preload: false })
			.then(({ violations }) => audits[scheme] = violations.flatMap((v) => v.nodes.map((n) => v.id + ": " + n.html + " " + n.failureSummary)));
	}
	return audits[scheme];
}`

// auditor judges pages as the host's own product.
type auditor struct {
	*tab
	axe string
}

func newAuditor(t *testing.T, f *harness.Foyer) auditor {
	axe, err := os.ReadFile(filepath.Join(need.NodeModules(t), "axe-core", "axe.min.js"))
	require.NoError(t, err)
	return auditor{newTab(t, f), string(axe)}
}

func (a auditor) judge(name string) {
	a.t.Helper()
	name = "brand" + strings.NewReplacer("/", "-", ":", "").Replace(name)
	_, err := chromedp.Run(a.ctx, chromedp.Evaluate[bool](a.axe+"\n;true"))
	require.NoError(a.t, err)
	for _, scheme := range []string{"dark", "light"} {
		_, err := chromedp.Call(a.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{
			{Name: "prefers-color-scheme", Value: scheme}, {Name: "prefers-reduced-motion", Value: "reduce"},
		}})
		require.NoError(a.t, err)
		assert.Empty(a.t, await[[]string](a.tab, "the page", leftovers), "%s in %s", name, scheme)
		assert.Empty(a.t, await[[]string](a.tab, "axe-core", audit, scheme), "%s in %s", name, scheme)
		if dir := os.Getenv("FOYER_TEST_SCREENSHOTS"); dir != "" {
			a.photograph(filepath.Join(dir, name+"-"+scheme+".png"), scheme)
		}
	}
}

func startBranded(t *testing.T, logo string, more ...harness.Option) *harness.Foyer {
	return harness.Start(t, append(more, harness.Set("LOGO_FILE", logo), harness.Set("BRAND_COLOR", amber),
		harness.Set("APP_NAME", "Blue Harbor"),
		harness.Set("TERMS_URL", "https://example.com/terms"), harness.Set("PRIVACY_URL", "https://example.com/privacy"),
		harness.Set("SUPPORT_EMAIL", "help@example.com"), harness.Set("CUSTOMERS", "off"), harness.Set("WHOLESALE", "off"))...)
}

func logoFile(t *testing.T, width, height int) string {
	path := filepath.Join(t.TempDir(), "logo.png")
	require.NoError(t, os.WriteFile(path, []byte(harness.Logo(width, height)), 0o600))
	return path
}

func TestEveryPageLooksLikeTheHostsOwnProductAndIsAccessible(t *testing.T) {
	// The paths come from the router itself, so that a new page cannot miss this test.
	var paths []string
	notAPage := regexp.MustCompile(
		`/api/|^/(healthz|readyz|metrics|openapi|favicon|assets|avatars|scim)|/\.well-known/|/oauth/(token|userinfo|` +
			`jwks|revoke|introspect|device|register)$`)
	f := startBranded(t, logoFile(t, 160, 160), withAdmin, harness.WithSSO(), harness.Set("POST_LOGIN_URL", "https://app.example.com/"),
		harness.WithWebhooks(), harness.With(bootstrap.WithRoutes(func(router fiber.Router) {
			for _, route := range router.(*fiber.App).GetRoutes(true) {
				if route.Method == http.MethodGet && !notAPage.MatchString(route.Path) {
					paths = append(paths, route.Path)
				}
			}
		})))
	buyer, _ := f.Buy("professional", owner, "Acme")
	member := buyer.AddMember("finance@example.com", "accountant")
	_, invitation := buyer.Invite("newcomer@example.com", "admin")
	checkout := f.Pay("starter", colleague, "Globe")
	f.Deliver()
	app := f.AddApp(harness.Body{"firstParty": false})
	ids := strings.NewReplacer("members/:id", "members/"+member.User.ID, "users/:id", "users/"+buyer.User.ID, "organizations/:id",
		"organizations/"+buyer.Organization.OrgID,
		"admin/apps/:id", "admin/apps/"+app.ID, "sso/:id", "sso/google", "pending", "pending?session_id="+checkout.ID,
		"webhooks/:id", "webhooks/settings")

	a, seen := newAuditor(t, f), map[string]bool{}
	visit := func(name, address string) {
		// Many routes only lead to another page.
		if page := await[string](a.open(address), "the page", `() => document.body.innerText`); !seen[page] {
			seen[page] = true
			a.judge(name)
		}
	}
	f.Client().Post("/api/auth/reset/request", harness.Body{"email": member.Email})
	for name, address := range map[string]string{
		"/nowhere": "/nowhere", "/signup": "/signup", "/login": "/login", "/pricing-visitor": "/pricing",
		"/invitation": "/invite?token=" + invitation,
		"/activation": f.Link(colleague, "/activate"), "/new-password": f.Link(member.Email, "/reset-password"),
	} {
		visit(name, address)
	}
	a.open("/login").signIn(owner, password)
	visit("/consent", app.Request())
	for _, inConsole := range []bool{false, true} {
		for _, path := range paths {
			require.NotContains(t, path, "/org/")
			if strings.HasPrefix(path, "/admin") == inConsole && !strings.Contains(path, "export") && !strings.HasPrefix(path, "/login") &&
				!strings.HasPrefix(path, "/signup") {
				visit(path, ids.Replace(path))
			}
		}
		a.open("/login?again=true&returnTo=/admin").signInAsAdmin(f)
	}
	assert.Greater(t, len(seen), 40)
}

func TestEveryMailLooksLikeTheHostsOwnProductAndIsAccessible(t *testing.T) {
	wordmark := logoFile(t, 640, 160)
	f := startBranded(t, wordmark)
	f.SignUp(owner, "Acme").Invite(colleague, "viewer")
	color, err := brand.ParseColor(amber)
	require.NoError(t, err)
	host := compose.Host{Name: "Blue Harbor", URL: f.URL, Look: brand.Look{Color: &color}, SupportEmail: "help@example.com"}
	_, host.Look.MailLogo, err = picture.ReadLogo(wordmark)
	require.NoError(t, err)
	composer, err := compose.NewFor(host, "")
	require.NoError(t, err)

	mails := map[string]string{"/sent": f.Mail.Await(t, owner, "Welcome").HTML, "/sent-invitation": f.Mail.To(colleague)[0].HTML}
	for _, template := range email.Templates() {
		message, err := composer.Compose(email.Message{
			Template: template, To: owner, Brand: email.Brand{Name: host.Name}, Link: f.URL + "/dashboard", Code: "493817",
			Org: "Acme", Person: "Acme Owner", Detail: "The details.", Date: "4 March 2027",
		})
		require.NoError(t, err)
		if !strings.HasPrefix(string(template), "wholesale") {
			mails[fmt.Sprint("/", template)] = message.HTML
		}
	}
	inbox := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { _, _ = io.WriteString(w, mails[r.URL.Path]) }))
	t.Cleanup(inbox.Close)
	a := newAuditor(t, f)
	a.open("/login").inspect("wordmark")
	a.judge("/wordmark")
	a.do(chromedp.EmulateViewport(640, 560))
	for path := range mails {
		a.open(inbox.URL + path).sees("Write to help@example.com")
		a.judge("/mail" + path)
	}
}
