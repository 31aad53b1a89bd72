package adoption

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"io"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

var browserAccept = []string{"Accept", "text/html,application/xhtml+xml,*/*;q=0.8"}

// arrival is what reached the host app.
type arrival struct {
	Method, Target string
	Body           []byte
	// Identity has each header that speaks of Foyer and is not empty, however it is spelt.
	Identity map[string]string
}

func echo(w http.ResponseWriter, r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	seen := arrival{Method: r.Method, Target: r.RequestURI, Body: body, Identity: map[string]string{}}
	for name, values := range r.Header {
		if value := strings.Join(values, ","); value != "" && strings.Contains(strings.ToLower(name), "foyer") {
			seen.Identity[strings.TrimPrefix(name, "X-Foyer-")] = value
		}
	}
	_ = json.NewEncoder(w).Encode(seen)
}

// front is a host app as its visitors reach it.
type front struct {
	t      *testing.T
	origin string
}

func (p front) send(method, target string, body []byte, headers ...[]string) answer {
	p.t.Helper()
	host := strings.TrimPrefix(p.origin, "http://")
	all := slices.Concat([]string{"Host", host}, slices.Concat(headers...))
	return send(p.t, method, "http://"+strings.Replace(host, "app.shop.localhost", "127.0.0.1", 1)+target, body, all...)
}

func (p front) get(target string, headers ...[]string) answer {
	p.t.Helper()
	return p.send("GET", target, nil, headers...)
}

func (p front) arrived(a answer) (seen arrival) {
	p.t.Helper()
	require.Equal(p.t, 200, a.status, a.body)
	require.NoError(p.t, json.Unmarshal([]byte(a.body), &seen), a.body)
	return seen
}

func behindEachProxy(t *testing.T, test func(t *testing.T, f *harness.Foyer, app front)) {
	t.Parallel()
	for _, proxy := range harness.Proxies() {
		t.Run(proxy, func(t *testing.T) {
			f, origin := harness.StartBehind(t, proxy, http.HandlerFunc(echo))
			test(t, f, front{t, origin})
		})
	}
}

func identityOf(c *harness.Client, role string) map[string]string {
	return map[string]string{
		"User-Id": c.User.ID, "Email": c.Email, "Realm": "platform", "Org-Id": c.Organization.OrgID, "Org-Type": "tenant", "Role": role,
	}
}

func TestAProxyPassesAnyRequestOnWithWhoMadeIt(t *testing.T) {
	behindEachProxy(t, func(t *testing.T, f *harness.Foyer, app front) {
		owner := f.SignUp("owner@example.com", "Acme")
		viewer := owner.AddMember("viewer@example.com", "viewer")
		assert.Equal(t, identityOf(owner, "owner"), app.arrived(app.get("/", pageCookie(t, owner))).Identity)

		var packed bytes.Buffer
		packer := gzip.NewWriter(&packed)
		_, err := packer.Write([]byte(`{"total": 5}`))
		require.NoError(t, err)
		require.NoError(t, packer.Close())
		assert.Equal(t, arrival{"POST", "/invoices", packed.Bytes(), identityOf(owner, "owner")},
			app.arrived(app.send("POST", "/invoices", packed.Bytes(), bearer(owner), []string{"Content-Encoding", "gzip"})))
		assert.Equal(t, "/x?permission=read", app.arrived(app.get("/x?permission=read", bearer(viewer))).Target)
		assert.Equal(t, "PROPFIND", app.arrived(app.send("PROPFIND", "/files", nil, bearer(viewer))).Method)
		assert.Equal(t, 401, app.send("OPTIONS", "/", nil, []string{"Origin", app.origin}).status, "Foyer's own preflight is no pass")

		for _, target := range []string{"/invoices", "/invoices/7", "/INVOICES", "/%69nvoices", "/invoices?permission="} {
			assert.Equal(t, 403, app.send("POST", target, nil, bearer(viewer)).status, target)
		}
	})
}

func TestAProxyLetsNoDotSegmentsCarryAPathPastItsGuard(t *testing.T) {
	behindEachProxy(t, func(t *testing.T, f *harness.Foyer, app front) {
		viewer := f.SignUp("owner@example.com", "Acme").AddMember("viewer@example.com", "viewer")
		for _, target := range []string{"/invoices/../x", "/invoices/%2e%2E/x", "/invoices/..%2Fx", "/invoices/7/../../x?a=1"} {
			if a := app.get(target, bearer(viewer)); a.status == 200 {
				assert.NotContains(t, app.arrived(a).Target, "invoices", target)
			} else {
				assert.Contains(t, []int{400, 403}, a.status, target)
			}
		}
		assert.Equal(t, "/a..b/.well-known?up=/../", app.arrived(app.get("/a..b/.well-known?up=/../", bearer(viewer))).Target)
	})
}

func TestAProxyLetsNoClientChooseItsIdentityOrWhatIsRequired(t *testing.T) {
	behindEachProxy(t, func(t *testing.T, f *harness.Foyer, app front) {
		owner := f.SignUp("owner@example.com", "Acme")
		viewer, loner := owner.AddMember("viewer@example.com", "viewer"), f.SignUp("loner@example.com", "Gone")
		loner.Delete("/api/orgs/current", harness.Body{"password": harness.Password}).Is(204)
		loner.Login()
		require.Zero(t, loner.Organization)

		var forged []string
		for _, name := range []string{
			"User-Id", "Email", "Realm", "Org-Id", "Org-Type", "Role", "Account-Type", "Impersonated-By", "Key-Id", "Require",
		} {
			forged = append(forged, "X-Foyer-"+name, "forged", "X_Foyer_"+strings.ReplaceAll(name, "-", "_"), "forged", "x-foyer_"+name, "forged",
				"X.Foyer."+name, "forged")
		}
		assert.Equal(t, 401, app.get("/", forged).status)
		assert.Equal(t, identityOf(viewer, "viewer"), app.arrived(app.get("/", bearer(viewer), forged)).Identity)
		assert.Equal(t, identityOf(owner, "owner"), app.arrived(app.get("/invoices", bearer(owner), forged)).Identity)
		for _, sent := range [][]string{nil, forged} {
			assert.Equal(t, map[string]string{"User-Id": loner.User.ID, "Email": loner.Email, "Realm": "platform"},
				app.arrived(app.get("/", bearer(loner), sent)).Identity)
		}

		for _, own := range [][]string{
			{"X-Foyer-Require", ""}, {"X-Foyer-Require", "org:read"}, {"X_Foyer_Require", ""}, {"Connection", "X-Foyer-Require"},
		} {
			assert.Contains(t, []int{400, 403}, app.get("/invoices", bearer(viewer), own).status, own)
		}
		// A proxy drops the headers that Connection names.
		if a := app.get("/", bearer(viewer), []string{"Connection", "X-Foyer-Role, X-Foyer-Realm"}); a.status != 400 {
			assert.Equal(t, identityOf(viewer, "viewer"), app.arrived(a).Identity)
		}
	})
}

func returnTo(t *testing.T, a answer, login string) string {
	t.Helper()
	require.Equal(t, 302, a.status, a.body)
	to, err := url.Parse(a.location)
	require.NoError(t, err)
	assert.Equal(t, login, to.Path)
	assert.Equal(t, "id.shop.localhost", to.Hostname())
	return to.Query().Get("returnTo")
}

func TestAProxySendsAStrangersBrowserToSignInWithTheWholeAddress(t *testing.T) {
	behindEachProxy(t, func(t *testing.T, _ *harness.Foyer, app front) {
		for _, target := range []string{
			"/reports?from=1&to=2&q=a%2Bb", "/a%2Fb/caf%C3%A9?next=https://x.example/?a%26b", "/x?redirect=header",
			"/invoices?q=" + strings.Repeat("%2B", 600),
		} {
			assert.Equal(t, app.origin+target, returnTo(t, app.get(target, browserAccept), "/login"))
		}
		program := app.get("/reports", []string{"Accept", "application/json"})
		assert.Equal(t, []any{401, ""}, []any{program.status, program.location})

		elsewhere := []string{
			"X-Forwarded-Host", "other.example", "X-Forwarded-Uri", "//other.example", "X-Original-URL", "https://other.example/",
		}
		assert.Equal(t, app.origin+"/reports", returnTo(t, app.get("/reports", browserAccept, elsewhere), "/login"))
		assert.Empty(t, returnTo(t, app.get("/reports", browserAccept, []string{"Host", "other.example"}), "/login"))
	})
}

func TestAProxyFollowsDisabledUsersClosedOrganizationsAndRealms(t *testing.T) {
	behindEachProxy(t, func(t *testing.T, f *harness.Foyer, app front) {
		owner := f.SignUp("owner@example.com", "Acme")
		viewer, shopper := owner.AddMember("viewer@example.com", "viewer"), f.ClientIn("acme").SignUp("shopper@example.com", "")

		seen := app.arrived(app.get("/org/acme/cart", bearer(shopper))).Identity
		assert.Equal(t, []string{shopper.User.ID, owner.Organization.OrgID, "retail"},
			[]string{seen["User-Id"], seen["Realm"], seen["Account-Type"]})
		assert.Equal(t, 401, app.get("/", bearer(shopper)).status)
		assert.Equal(t, 401, app.get("/org/acme/cart", bearer(owner)).status)
		assert.Equal(t, app.origin+"/org/acme/cart?a=1&b=2", returnTo(t, app.get("/org/acme/cart?a=1&b=2", browserAccept), "/org/acme/login"))

		cookie := pageCookie(t, viewer)
		f.Admin().Post("/api/admin/users/"+viewer.User.ID+"/disable", nil).Is(204)
		assert.Equal(t, 401, app.get("/", bearer(viewer)).status)
		assert.Equal(t, app.origin+"/", returnTo(t, app.get("/", cookie, browserAccept), "/login"))

		cookie = pageCookie(t, owner)
		f.Admin().Post("/api/admin/orgs/"+owner.Organization.OrgID+"/suspend", nil).Is(200)
		assert.Equal(t, 403, app.get("/", cookie, browserAccept).status, "a redirect would loop")
		assert.Equal(t, 403, app.get("/org/acme/cart", bearer(shopper)).status)
		assert.Equal(t, 403, app.get("/org/acme/cart", browserAccept).status)

		f.Stop()
		assert.GreaterOrEqual(t, app.get("/", cookie).status, 500)
	})
}
