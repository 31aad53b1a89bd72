package sdk

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const (
	owner    = "owner@example.com"
	deepLink = "/pages/user?quarter=4&tag=a%26b"
)

// startApp registers the host as a web app of a realm, and starts it with a guard for its login.
func (h host) startApp(f *harness.Foyer, realm, guard string) {
	app := f.AddApp(harness.Body{"realm": realm, "redirectUris": []string{h.url + "/callback"}, "postLogoutUris": []string{h.url + "/"}})
	h.start(f, settings{"CLIENT_ID": app.ClientID, "CLIENT_SECRET": app.ClientSecret, "SIGN_IN_GUARD": guard})
}

func TestAServerRenderedAppSignsInRefreshesAndSignsOut(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		h.startApp(f, "platform", "way=check")
		f.SignUp(owner, "Acme").AddMember("viewer@example.com", "viewer")
		v := newVisitor(t)
		call := func(method, path, site string) answer {
			return send(t, v.Client, method, h.url+path, http.Header{"Sec-Fetch-Site": {site}}, "")
		}
		assert.Equal(t, 401, call("GET", "/pages/user", "same-origin").status, "a script is not sent to Foyer")

		first, second := v.open(h.url+deepLink), v.open(h.url+"/pages/user?tab=2")
		back := v.signIn(first, "viewer@example.com")
		assert.Equal(t, h.url+deepLink, back.at)
		assert.Equal(t, "viewer@example.com", as[caller](t, back).Email)
		assert.Equal(t, h.url+"/pages/user?tab=2", v.open(second.at).at)
		assert.Equal(t, 200, call("POST", "/pages/user", "same-origin").status)
		assert.Equal(t, 403, call("POST", "/pages/user", "same-site").status)
		assert.Equal(t, 403, call("POST", "/logout", "cross-site").status)

		// Had the refusal not kept the renewed token, the next refresh would pass for reuse.
		for _, c := range []struct {
			path string
			want int
		}{{"/pages/permission", 403}, {"/pages/user", 200}, {"/pages/user", 200}} {
			f.Clock.Advance(16 * time.Minute)
			assert.Equal(t, c.want, v.stoppingAt(f.URL).open(h.url+c.path).status, c.path)
		}

		app, err := url.Parse(h.url)
		require.NoError(t, err)
		copied := newVisitor(t)
		copied.Jar.SetCookies(app, v.Jar.Cookies(app))
		require.Equal(t, 200, copied.stoppingAt(f.URL).open(h.url+deepLink).status)
		assert.Equal(t, h.url+"/", call("POST", "/logout", "same-origin").at)
		assert.Empty(t, v.Jar.Cookies(app))
		for _, gone := range []visitor{v, copied} {
			assert.Contains(t, gone.open(h.url+deepLink).at, f.URL+"/login")
		}
	})
}

func TestACallbackInAnotherBrowserStartsOneMoreSignIn(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		acme := f.SignUp(owner, "Acme").Organization
		h.startApp(f, "customers", "way=keys&slug=acme&orgId="+acme.OrgID)
		f.ClientIn("acme").SignUp("shopper@example.com", "")

		begun := newVisitor(t).stoppingAt(f.URL).open(h.url + deepLink).header.Get("Location")
		phone := signedInAtFoyer(t, f.URL+"/org/acme", "shopper@example.com")
		back := phone.open(begun)
		assert.Equal(t, h.url+deepLink, back.at)
		assert.Equal(t, acme.OrgID, as[caller](t, back).Realm)

		for _, away := range []string{"//example.net", "https://example.net", "/.//example.net"} {
			to := phone.stoppingAt(h.url + "/callback").open(h.url + "/login?returnTo=" + url.QueryEscape(away)).header.Get("Location")
			assert.Equal(t, h.url+"/", phone.stoppingAt("").open(to).header.Get("Location"), away)
		}

		phone.Jar = withoutCookiesOf{phone.Jar, h.address}
		lost := phone.open(h.url + deepLink)
		assert.Equal(t, 400, lost.status)
		assert.Contains(t, lost.body, "did not keep the sign-in")
	})
}

type withoutCookiesOf struct {
	http.CookieJar
	host string
}

func (j withoutCookiesOf) Cookies(u *url.URL) []*http.Cookie {
	if u.Host == j.host {
		return nil
	}
	return j.CookieJar.Cookies(u)
}

func TestAGuardThatRefusesEachNewTokenDoesNotLoop(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t, harness.Set("JWT_SECRET", strings.ToLower(harness.Secret)))
		h.startApp(f, "platform", "way=keys")
		f.SignUp(owner, "Acme")

		refused := signedInAtFoyer(t, f.URL, owner).open(h.url + deepLink)
		assert.Equal(t, 401, refused.status)
		assert.Contains(t, refused.at, h.url+"/callback")
	})
}

func TestAnOutageKeepsTheCookieOfAServerRenderedApp(t *testing.T) {
	onEachFramework(t, func(t *testing.T, h host) {
		f := harness.Start(t)
		h.startApp(f, "platform", "way=check")
		f.SignUp(owner, "Acme")
		v := signedInAtFoyer(t, f.URL, owner)
		require.Equal(t, 200, v.open(h.url+deepLink).status)

		f.Stop()
		down := v.open(h.url + deepLink)
		assert.Equal(t, 503, down.status)
		assert.Empty(t, down.header.Values("Set-Cookie"))
	})
}
