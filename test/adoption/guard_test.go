package adoption

import (
	"fmt"
	"net"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"slices"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/adapters/guard/fiberguard"
	"github.com/foyer-project/foyer/test/harness"
)

func describe(who guard.Identity, _ bool) string {
	return fmt.Sprint(who.Email, " ", who.Role, " ", who.OrgID, " ", who.AccountType)
}

func onNetHTTP(t *testing.T, g *guard.Guard) string {
	echo := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { fmt.Fprint(w, describe(guard.From(r.Context()))) })
	mux := http.NewServeMux()
	mux.Handle("/user", g.RequireUser(echo))
	mux.Handle("/role", g.RequireRole("owner", "admin")(echo))
	mux.Handle("/permission", g.RequirePermission("invoice:create")(echo))
	server := httptest.NewServer(mux)
	t.Cleanup(server.Close)
	return server.URL
}

func onFiber(t *testing.T, g *guard.Guard) string {
	echo := func(c *fiber.Ctx) error { return c.SendString(describe(fiberguard.From(c))) }
	app := fiber.New(fiber.Config{DisableStartupMessage: true})
	app.All("/user", fiberguard.RequireUser(g), echo)
	app.All("/role", fiberguard.RequireRole(g, "owner", "admin"), echo)
	app.All("/permission", fiberguard.RequirePermission(g, "invoice:create"), echo)
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	go func() { _ = app.Listener(listener) }()
	t.Cleanup(func() { _ = listener.Close() })
	return "http://" + listener.Addr().String()
}

func made(t *testing.T, by func(guard.Config) (*guard.Guard, error), f *harness.Foyer) *guard.Guard {
	g, err := by(guard.Config{URL: f.URL})
	require.NoError(t, err)
	return g
}

func TestGuardsAdmitByUserRoleAndPermission(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	accountant, viewer := owner.AddMember("books@example.com", "accountant"), owner.AddMember("viewer@example.com", "viewer")
	customer := f.ClientIn(owner.Organization.Slug).SignUp("shopper@example.com", "")

	for way, by := range map[string]func(guard.Config) (*guard.Guard, error){"check": guard.ByCheck, "key set": guard.ByKeySet} {
		for framework, serve := range map[string]func(*testing.T, *guard.Guard) string{"net/http": onNetHTTP, "Fiber": onFiber} {
			t.Run(way+" on "+framework, func(t *testing.T) {
				g := made(t, by, f)
				host := serve(t, g)
				for who, want := range map[*harness.Client][3]int{
					owner: {200, 200, 200}, accountant: {200, 403, 200}, viewer: {200, 403, 403},
					customer: {401, 401, 401}, f.Client(): {401, 401, 401}, owner.Bearer(owner.AccessToken + "x"): {401, 401, 401},
				} {
					for i, path := range []string{"/user", "/role", "/permission"} {
						assert.Equal(t, want[i], ask(t, "GET", host+path, bearer(who)...).status, "%s at %s", who.Email, path)
					}
				}
				assert.Equal(t, "owner@example.com owner "+owner.Organization.OrgID+" ", ask(t, "GET", host+"/user", bearer(owner)...).body)

				shop := serve(t, g.CustomersOf(owner.Organization.Slug, owner.Organization.OrgID))
				assert.Equal(t, "shopper@example.com   retail", ask(t, "GET", shop+"/user", bearer(customer)...).body)
				assert.Equal(t, 401, ask(t, "GET", shop+"/user", bearer(owner)...).status)
				assert.Equal(t, 401, ask(t, "GET", serve(t, g.CustomersOf("", ""))+"/user", bearer(owner)...).status)
			})
		}
	}
}

func TestCheckRevokesAtOnceAndTheKeySetAtTheNextRefresh(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	asking, verifying := onNetHTTP(t, made(t, guard.ByCheck, f))+"/user", onNetHTTP(t, made(t, guard.ByKeySet, f))+"/user"

	f.Admin().Post("/api/admin/orgs/"+owner.Organization.OrgID+"/suspend", nil).Is(200)
	assert.Contains(t, ask(t, "GET", asking, bearer(owner)...).body, "ORG_SUSPENDED")
	assert.Equal(t, 200, ask(t, "GET", verifying, bearer(owner)...).status)
	assert.Contains(t, ask(t, "GET", verifying, bearer(owner.Refresh())...).body, "ORG_SUSPENDED")
}

func TestWhileFoyerIsDownNoGuardSignsAnybodyOut(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	owner := f.SignUp("owner@example.com", "Acme")
	asking, warm, cold := onNetHTTP(t, made(t, guard.ByCheck, f)), onNetHTTP(t, made(t, guard.ByKeySet, f)),
		onNetHTTP(t, made(t, guard.ByKeySet, f))
	require.Equal(t, 200, ask(t, "GET", warm+"/user", bearer(owner)...).status)

	f.Stop()
	assert.Equal(t, 503, ask(t, "GET", asking+"/user", bearer(owner)...).status)
	assert.Equal(t, 503, ask(t, "GET", cold+"/user", bearer(owner)...).status)
	assert.Equal(t, 200, ask(t, "GET", warm+"/user", bearer(owner)...).status)
}

func TestGuardTakesThePageCookieButNotForAnotherSitesChange(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	cookie := pageCookie(t, f.SignUp("owner@example.com", "Acme"))
	for _, serve := range []func(*testing.T, *guard.Guard) string{onNetHTTP, onFiber} {
		host := serve(t, made(t, guard.ByCheck, f))
		with := func(method string, more ...string) int {
			return ask(t, method, host+"/user", slices.Concat(cookie, more)...).status
		}
		assert.Equal(t, 200, with("GET", "Sec-Fetch-Site", "cross-site"))
		assert.Equal(t, 200, with("POST", "Sec-Fetch-Site", "same-origin"))
		assert.Equal(t, 200, with("POST", "Origin", host))
		assert.Equal(t, 403, with("POST", "Sec-Fetch-Site", "same-site"))
		assert.Equal(t, 403, with("POST", "Origin", "https://other.example"))
	}
}

func TestKeySetGuardTakesTheOperatorsOwnRoles(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "clerk: [invoice:create]"))
	clerk := f.SignUp("owner@example.com", "Acme").AddMember("clerk@example.com", "clerk")
	g, err := guard.ByKeySet(guard.Config{URL: f.URL, Roles: map[string][]string{"clerk": {"invoice:create"}}})
	require.NoError(t, err)
	assert.Equal(t, 200, ask(t, "GET", onNetHTTP(t, g)+"/permission", bearer(clerk)...).status)
	assert.Equal(t, 403, ask(t, "GET", onNetHTTP(t, made(t, guard.ByKeySet, f))+"/permission", bearer(clerk)...).status)
}

func TestKeySetGuardGrantsNothingThatTheRolesFileTookAway(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "admin: [report:view]"))
	owner := f.SignUp("owner@example.com", "Acme")
	host := onNetHTTP(t, made(t, guard.ByKeySet, f))
	for _, c := range []*harness.Client{owner, owner.AddMember("admin@example.com", "admin")} {
		assert.Equal(t, 403, ask(t, "GET", host+"/permission", bearer(c)...).status)
	}
}

func TestGuardPullsInNeitherCgoNorTheServer(t *testing.T) {
	t.Parallel()
	list := exec.Command("go", "list", "-deps", "-f", "{{if not .Standard}}{{.ImportPath}}{{if .CgoFiles}} uses cgo{{end}}{{end}}",
		"./adapters/guard/...")
	list.Dir = harness.InRepo(t, ".")
	dependencies := harness.Exec(t, list).OK()
	require.Contains(t, dependencies, "golang-jwt")
	for _, unwanted := range []string{"uses cgo", "foyer/application", "foyer/bootstrap", "foyer/ports", "gorm.io", "stripe"} {
		assert.NotContains(t, dependencies, unwanted)
	}
}

func TestGuardsTellABusinessFromTheShopThatItBuysFrom(t *testing.T) {
	t.Parallel()
	f := harness.Start(t)
	staff := f.SignUp("owner@example.com", "Acme")
	customer := f.ClientIn("acme").SignUp("shopper@example.com", "Acme")
	for _, by := range []func(guard.Config) (*guard.Guard, error){guard.ByCheck, guard.ByKeySet} {
		identify := func(g *guard.Guard, c *harness.Client) (who guard.Identity) {
			request := httptest.NewRequestWithContext(t.Context(), "GET", "/", nil)
			request.Header.Set("Authorization", "Bearer "+c.AccessToken)
			g.RequireUser(http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { who, _ = guard.From(r.Context()) })).
				ServeHTTP(httptest.NewRecorder(), request)
			return who
		}
		g := made(t, by, f)
		seller, buyer := identify(g, staff), identify(g.CustomersOf("acme", staff.Organization.OrgID), customer)
		assert.Equal(t, []string{"platform", "tenant", staff.Organization.OrgID, "business"},
			[]string{seller.Realm, seller.OrgType, buyer.Realm, buyer.OrgType})
		assert.Contains(t, seller.Permissions, "billing:manage")
		assert.NotContains(t, buyer.Permissions, "billing:manage")
	}
}
