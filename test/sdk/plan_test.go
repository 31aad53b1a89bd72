package sdk

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/gofiber/fiber/v2/middleware/adaptor"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/adapters/guard/fiberguard"
	"github.com/foyer-project/foyer/test/harness"
)

var withPlans = harness.SetFile("PLANS_FILE", "plans.yaml", `plans:
  - { id: basic, name: Basic, price: 5, priceId: price_basic, quotas: { api_calls: 3 } }
  - { id: plus, name: Plus, price: 9, priceId: price_plus, features: [api], quotas: { api_calls: 100 } }
`)

func orgKey(owner *harness.Client, permissions ...string) (made struct{ ID, Key string }) {
	body := harness.Body{"name": "CI", "permissions": permissions, "password": owner.Password}
	return harness.As[struct{ ID, Key string }](owner.Post("/api/orgs/current/keys", body).Is(201))
}

func TestKeysPassOnlyWhereTheyAreAskedFor(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		h.start(f, nil)
		owner := f.SignUp("owner@example.com", "Acme")
		acme := "/api/admin/orgs/" + owner.Organization.OrgID
		f.Admin().Patch(acme, harness.Body{
			"externalId": "acct_7", "metadata": harness.Body{"tier": "gold"}, "privateMetadata": harness.Body{"risk": "low"},
		}).Is(200)
		f.Admin().Patch("/api/admin/users/"+owner.User.ID, harness.Body{"externalId": "u_7", "metadata": harness.Body{"theme": "dark"}}).Is(200)
		writer, reader := orgKey(owner, "invoice:create"), orgKey(owner, "report:view")
		machine := harness.As[struct {
			Token string `json:"access_token"`
		}](f.AddApp(harness.Body{"type": "machine", "redirectUris": []string{}}).Call("/oauth/token", "grant_type", "client_credentials").
			Is(200)).Token

		guards := goGuards(t, guard.Config{URL: f.URL})
		_, err := guards["keys"].WithKeys()
		require.ErrorContains(t, err, "ByCheck")
		for way, g := range guards {
			assert.Equal(t, "UNAUTHORIZED", h.agrees(g, "GET", "permission", "accept=keys&way="+way, bearer(writer.Key)), way)
		}
		withKeys, err := guards["check"].WithKeys()
		require.NoError(t, err)
		judged := func(rule, token string) string {
			return h.agrees(withKeys, "POST", rule, "way=check&keys", bearer(token))
		}
		assert.Equal(t, "OK", judged("permission", writer.Key))
		assert.Equal(t, "OK", judged("permission", owner.AccessToken))
		assert.Equal(t, "INSUFFICIENT_PERMISSIONS", judged("permission", reader.Key))
		assert.Equal(t, "INSUFFICIENT_PERMISSIONS", judged("role", writer.Key))
		for _, stranger := range []string{machine, backendKey(f, "read"), "foyer_ok_unknown"} {
			assert.Equal(t, "UNAUTHORIZED", judged("user", stranger))
		}
		customers := "way=check&keys&slug=acme&orgId=" + owner.Organization.OrgID
		assert.Equal(t, "UNAUTHORIZED",
			h.agrees(withKeys.CustomersOf("acme", owner.Organization.OrgID), "GET", "permission", customers, bearer(writer.Key)))

		key := as[guard.Identity](t, h.get("/api/permission?way=check&keys", bearer(writer.Key)))
		assert.Equal(t, []string{writer.ID, "CI", "", owner.Organization.OrgID, "acct_7"},
			[]string{key.KeyID, key.KeyName, key.UserID, key.OrgID, key.OrgExternalID})
		assert.False(t, guard.AnyUser(key))
		user := as[guard.Identity](t, h.get("/api/user?way=check", bearer(owner.AccessToken)))
		assert.Equal(t, []string{"u_7", `{"theme":"dark"}`, `{"tier":"gold"}`},
			[]string{user.ExternalID, string(user.Metadata), string(user.OrgMetadata)})

		owner.Delete("/api/orgs/current/keys/"+reader.ID, nil).Is(204)
		assert.Equal(t, "UNAUTHORIZED", judged("user", reader.Key))
		f.Admin().Post(acme+"/suspend", nil).Is(200)
		assert.Equal(t, "ORG_SUSPENDED", judged("permission", writer.Key))
	})
}

func TestEveryGuardSaysWhoImpersonates(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		h.start(f, nil)
		owner := f.SignUp("owner@example.com", "Acme")
		support := harness.As[struct{ ID, Key string }](f.Admin().
			Post("/api/admin/keys", harness.Body{"name": "Helpdesk", "scopes": []string{"admin"}}).Is(201))
		link := harness.As[struct{ URL string }](f.Client().Bearer(support.Key).
			Post("/api/admin/users/"+owner.User.ID+"/impersonate", harness.Body{"reason": "Ticket 7"}))
		v := newVisitor(t)
		v.submit(v.open(link.URL), "form", url.Values{})
		token := as[struct{ AccessToken string }](t,
			send(t, v.Client, "POST", f.URL+"/api/auth/refresh", http.Header{"Content-Type": {"application/json"}}, "{}")).AccessToken
		for way, g := range goGuards(t, guard.Config{URL: f.URL}) {
			assert.Equal(t, "OK", h.agrees(g, "GET", "user", "way="+way, bearer(token)))
			assert.Equal(t, support.ID, as[guard.Identity](t, h.get("/api/user?way="+way, bearer(token))).ImpersonatedBy, way)
			assert.Empty(t, as[guard.Identity](t, h.get("/api/user?way="+way, bearer(owner.AccessToken))).ImpersonatedBy, way)
		}
		assert.Contains(t, as[guard.Identity](t, h.get("/api/user?way=check", bearer(token))).ImpersonatorName, "Helpdesk")
	})
}

// goHost serves /api/feature and /metered as the SDK's test hosts do, on net/http or on Fiber.
func goHost(t *testing.T, onFiber bool, config guard.Config) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		query, config := r.URL.Query(), config
		config.BackendKey = query.Get("backendKey")
		g := goGuards(t, config)[query.Get("way")]
		if query.Has("keys") {
			g, _ = g.WithKeys()
		}
		if query.Has("slug") {
			g = g.CustomersOf(query.Get("slug"), query.Get("orgId"))
		}
		if onFiber {
			app, done := fiber.New(), func(*fiber.Ctx) error { return nil }
			app.Get("/api/feature", fiberguard.RequireFeature(g, "api"), done)
			app.Get("/metered", fiberguard.Require(g, guard.AnyCaller), fiberguard.Meter(g, "api_calls", 1), done)
			adaptor.FiberApp(app)(w, r)
			return
		}
		mux, done := http.NewServeMux(), http.HandlerFunc(func(http.ResponseWriter, *http.Request) {})
		mux.Handle("/api/feature", g.RequireFeature("api")(done))
		mux.Handle("/metered", g.Require(guard.AnyCaller)(g.Meter("api_calls", 1)(done)))
		mux.ServeHTTP(w, r)
	}))
	t.Cleanup(server.Close)
	return server.URL
}

func TestFeaturesAndQuotasHoldOnEveryFramework(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		holdsToThePlan(t, func(f *harness.Foyer, line string) string {
			h.start(f, settings{"INTERNAL_URL": line})
			return h.url
		})
	})
	for name, onFiber := range map[string]bool{"net/http": false, "fiber": true} {
		t.Run(name, func(t *testing.T) {
			holdsToThePlan(t, func(f *harness.Foyer, line string) string {
				return goHost(t, onFiber, guard.Config{URL: f.URL, InternalURL: line})
			})
		})
	}
}

func holdsToThePlan(t *testing.T, start func(f *harness.Foyer, line string) (address string)) {
	f := harness.Start(t, withPlans)
	h := host{t: t, url: start(f, losingEverySecondAnswer(t, f))}
	owner, loner := f.SignUp("owner@example.com", "Acme"), f.SignUp("loner@example.com", "Globe")
	loner.Delete("/api/orgs/current", harness.Body{"password": loner.Password}).Is(204)
	acme, key, shopper := owner.Organization.OrgID, orgKey(owner, "report:view").Key,
		f.ClientIn("acme").SignUp("shopper@example.com", "Corner Café")
	refusal := func(path, token string, status int) string {
		t.Helper()
		got := h.get(path, bearer(token))
		require.Equal(t, status, got.status, "%s: %s", path, got.body)
		if status == 200 || status == 500 {
			return ""
		}
		return as[guard.Refusal](t, got).Code
	}

	metered := "/metered?way=check&keys&backendKey=" + backendKey(f, "usage")
	refusal(metered, "", 401)
	refusal(metered, loner.Login().AccessToken, 403)
	// A key that may not count is the host's mistake, and no refusal of the caller.
	refusal("/metered?way=check&backendKey=foyer_bk_wrong", owner.AccessToken, 500)
	refusal(metered, owner.AccessToken, 200)
	refusal(metered, key, 200)
	refusal(metered+"&slug=acme&orgId="+acme, shopper.AccessToken, 200)
	assert.Equal(t, "QUOTA_EXCEEDED", refusal(metered, key, 402))
	assert.EqualValues(t, 3, harness.Items[guard.Usage](owner.Get("/api/billing/usage"))[0].Used,
		"each counted once, though half the answers were lost")

	const feature = "/api/feature?way=check&keys"
	refusal(feature, "", 401)
	assert.Equal(t, "FEATURE_NOT_IN_PLAN", refusal(feature, owner.AccessToken, 403))
	assert.Equal(t, "FEATURE_NOT_IN_PLAN", refusal(feature, key, 403))
	f.Admin().Put("/api/admin/orgs/"+acme+"/grant", harness.Body{"planId": "plus"}).Is(200)
	refusal(feature, owner.AccessToken, 200)
	refusal(feature, key, 200)
	refusal(metered, key, 200)
	refusal("/api/feature?way=keys", owner.AccessToken, 500)
}

func TestTheGoGuardReportsUsageOnceAndSaysWhyNot(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, withPlans)
	acme := f.SignUp("owner@example.com", "Acme").Organization.OrgID
	g := goGuards(t, guard.Config{URL: f.URL, BackendKey: backendKey(f, "usage")})["keys"]
	for range 2 {
		usage, err := g.ReportUsageOnce(t.Context(), "job-1", acme, "api_calls", 2)
		require.NoError(t, err)
		assert.Equal(t, guard.Usage{Meter: "api_calls", Used: 2, Limit: 3, Remaining: 1, ResetsAt: usage.ResetsAt}, usage)
		assert.True(t, usage.ResetsAt.After(f.Clock.Now()))
	}
	refused := func(g *guard.Guard, orgID, meter string, amount int64) (refusal *guard.Refusal) {
		_, err := g.ReportUsage(t.Context(), orgID, meter, amount)
		require.ErrorAs(t, err, &refusal)
		return refusal
	}
	assert.Equal(t, "QUOTA_EXCEEDED", refused(g, acme, "api_calls", 2).Code)
	assert.Equal(t, 422, refused(g, acme, "api_calls", -1).Status)
	assert.ErrorContains(t, refused(g, acme, "calls", 1), "api_calls")
	assert.ErrorContains(t, refused(g, "", "api_calls", 1), "organization's id")
	assert.ErrorContains(t, refused(goGuards(t, guard.Config{URL: f.URL})["check"], acme, "api_calls", 1), "BackendKey")
	f.Stop()
	assert.Equal(t, 503, refused(g, acme, "api_calls", 1).Status)
}
