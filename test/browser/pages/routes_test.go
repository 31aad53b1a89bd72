package pages

import (
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/harness"
)

var (
	notAPage = regexp.MustCompile(
		`/api/|^/(scim|healthz|readyz|metrics|openapi|favicon|assets|avatars)|/\.well-known/|/oauth/(token|userinfo|` +
			`jwks|revoke|introspect|device|register)$`)
	// openToApps takes a form from any site, and only leads to the page that does the work.
	openToApps = regexp.MustCompile(`/oauth/(authorize|logout)$`)
	// public lists what a stranger may open. Every other page, present or future, must turn them away.
	public = regexp.MustCompile(`^/$|^/org/acme$|^/(pricing|onboarding/pending|activate|resend-activation)$|` +
		`^(/org/acme)?/(oauth|signup|login|logout|verify-email|resend-verification|forgot-password|reset-password|` +
		`confirm-email|invite|impersonate)(/|$)`)
)

// pageRoutes reads the paths from the router itself, so that a new route cannot miss these tests.
func pageRoutes(byMethod map[string][]string) harness.Option {
	return harness.With(bootstrap.WithRoutes(func(router fiber.Router) {
		for _, route := range router.(*fiber.App).GetRoutes(true) {
			if !notAPage.MatchString(route.Path) {
				byMethod[route.Method] = append(byMethod[route.Method], strings.Replace(route.Path, ":slug", "acme", 1))
			}
		}
	}))
}

func TestEveryFormRefusesAnotherSiteAndAWrongToken(t *testing.T) {
	routes := map[string][]string{}
	f := harness.Start(t, harness.Dev(), harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"), byEmail, pageRoutes(routes))
	f.Client().Register(owner, password, "Acme").Is(http.StatusCreated)
	f.ClientIn("acme").Register(shopper, password, "Shop").Is(http.StatusCreated)
	v := operator(t, f, owner).signIn("/org/acme/login", shopper)
	_, own := v.get("/dashboard").form("/logout")
	_, another := operator(t, f, owner).get("/dashboard").form("/logout")
	require.Greater(t, len(routes[http.MethodPost]), 90)

	events := f.Count("events")
	for _, path := range slices.DeleteFunc(routes[http.MethodPost], openToApps.MatchString) {
		for name, answer := range map[string]page{
			"another site":            v.with("Sec-Fetch-Site", "cross-site").post(path, own),
			"a sibling host":          v.with("Sec-Fetch-Site", "same-site").post(path, own),
			"another origin":          v.with("Origin", "https://elsewhere.example").post(path, own),
			"no token":                v.post(path, nil),
			"another browser's token": v.post(path, another),
		} {
			assert.Equal(t, http.StatusForbidden, answer.Status, "%s with %s", path, name)
			assert.Contains(t, string(answer.Body), "came from another site", "%s with %s", path, name)
		}
	}
	assert.Equal(t, events, f.Count("events"))
}

func TestATokenFromBeforeTheSignInIsWorthlessAfterIt(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	v := stranger(t, f)
	_, early := v.get("/login").form("/login")
	v.signIn("/login", owner).post("/logout", early).is(http.StatusForbidden)
	v.with("Sec-Fetch-Site", "same-origin").post("/logout", nil).follow().sees("You are signed out")
}

func TestEveryPrivatePageAndFormSendsAStrangerToSignIn(t *testing.T) {
	routes := map[string][]string{}
	f := harness.Start(t, pageRoutes(routes))
	f.SignUp(owner, "Acme")
	v := stranger(t, f).with("Sec-Fetch-Site", "same-origin")
	for _, method := range []string{http.MethodGet, http.MethodPost} {
		for _, path := range slices.DeleteFunc(routes[method], public.MatchString) {
			answer := v.Send(method, path, "", nil)
			if strings.HasSuffix(path, "/options") {
				answer.Fails(http.StatusUnauthorized, "UNAUTHORIZED")
				continue
			}
			login := "/login?returnTo="
			if strings.HasPrefix(path, "/org/") {
				login = "/org/acme" + login
			}
			assert.True(t, strings.HasPrefix(answer.Header.Get("Location"), login), "%s", answer)
		}
	}
}

func TestEveryPageRendersForTheRightUser(t *testing.T) {
	routes := map[string][]string{}
	f := harness.Start(t, pageRoutes(routes), byEmail, harness.WithSSO(), harness.WithAdmin(owner, password), harness.AllowLoopback)
	admin := f.SignInAdmin(owner, password)
	org := harness.As[harness.Org](admin.Post("/api/orgs", harness.Body{"name": "Acme"}))
	customer := f.ClientIn("acme").SignUp(shopper, "Shop")
	v := operator(t, f, owner).signIn("/org/acme/login", shopper)

	app := f.AddApp(nil)
	admin.Enter(admin.Post("/api/auth/switch-org", harness.Body{"orgId": org.OrgID})).ConnectSAML(nil)
	_, key := admin.AddKey()
	_, customersKey := customer.AddKey()
	ids := strings.NewReplacer("acme/settings/keys/:id", "acme/settings/keys/"+customersKey.ID, "keys/:id", "keys/"+key.ID,
		"domains/:id", "domains/"+admin.AddDomain("acme.example", nil).ID, "customers/:id", "customers/"+customer.User.ID, "organizations/:id",
		"organizations/"+org.OrgID,
		"acme/settings/members/:id", "acme/settings/members/"+customer.User.ID, "members/:id", "members/"+admin.User.ID,
		"users/:id", "users/"+admin.User.ID, "admin/apps/:id", "admin/apps/"+app.ID, "sso/:id", "sso/google", "pending",
		"pending?session_id="+f.Checkout("starter", owner, "").ID, "webhooks/:id", "webhooks/"+f.AddReceiver().ID)
	needsSecret := regexp.MustCompile(
		`/(activate|reset-password|confirm-email|invite|login/second-factor.*|oauth/authorize|oauth/continue.*)$|^(/org/acme)?/impersonate`)
	for _, path := range routes[http.MethodGet] {
		answer := v.get(ids.Replace(path))
		for answer.Status == http.StatusSeeOther {
			answer = answer.follow()
		}
		want := http.StatusOK
		if needsSecret.MatchString(path) {
			want = http.StatusBadRequest
		}
		assert.Equal(t, want, answer.Status, "%s: %s", path, answer.says())
		assert.Equal(t, 1, answer.doc.Find("h1").Length(), path)
		assert.Zero(t, answer.doc.Find("script:not([src]), style, [style], [onclick]").Length(), path)
		assert.Contains(t, answer.Header.Get("Content-Security-Policy"), "frame-ancestors 'none'", path)
		assert.Equal(t, "same-origin", answer.Header.Get("Referrer-Policy"), path)
		if !public.MatchString(path) {
			assert.NotZero(t, answer.doc.Find("form[action$='/logout']").Length(), "%s offers no way to sign out", path)
		}
	}
}

func TestPasswordFieldsAreMaskedAndOpenToPasswordManagers(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	for purpose, shown := range map[string]page{
		"current-password": stranger(t, f).get("/login"), "new-password": stranger(t, f).get("/signup"),
	} {
		field := shown.doc.Find("input[name=password]")
		assert.Equal(t, "password", field.AttrOr("type", ""), purpose)
		assert.Contains(t, field.AttrOr("autocomplete", ""), purpose)
		assert.False(t, field.Is("[onpaste], [readonly]"), purpose)
	}
}

func TestTheConsoleIsClosedToEverybodyButTheAdmin(t *testing.T) {
	routes := map[string][]string{}
	f := harness.Start(t, pageRoutes(routes))
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner).with("Sec-Fetch-Site", "same-origin")
	for _, method := range []string{http.MethodGet, http.MethodPost} {
		for _, path := range slices.DeleteFunc(routes[method], func(p string) bool { return !strings.HasPrefix(p, "/admin") }) {
			answer := v.read(v.Send(method, path, "", nil))
			if method == http.MethodGet && answer.Status == http.StatusSeeOther {
				answer = answer.follow()
			}
			answer.is(http.StatusForbidden).sees("Only a platform admin")
		}
	}
}

func TestDevPagesDoNotExistInProduction(t *testing.T) {
	v := stranger(t, harness.Start(t))
	for _, path := range []string{"/dev/mail", "/dev/checkout/cs_1", "/dev/portal/cus_1"} {
		v.get(path).is(http.StatusNotFound).sees("There is nothing at this address")
		v.post(path, url.Values{}).is(http.StatusNotFound)
	}
	assert.NotContains(t, string(v.get("/verify-email").Body), "/dev/")
}

func TestARealmIsFoundByItsSlugInAnyCaseAndClosesPolitely(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	v := stranger(t, f)
	assert.Equal(t, "/org/acme/login?returnTo=%2Fx",
		v.get("/org/ACME/login?returnTo=/x").is(http.StatusMovedPermanently).Header.Get("Location"))
	v.get("/org/acme/nowhere").is(http.StatusNotFound).sees("Acme")
	v.get("/org/nobody/login").is(http.StatusNotFound)
	f.Clock.Advance(15 * 24 * time.Hour)
	v.get("/org/acme/login").is(http.StatusForbidden).sees("Accounts at Acme are closed for now")
}
