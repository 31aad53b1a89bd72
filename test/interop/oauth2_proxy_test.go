package interop

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// startProxy runs oauth2-proxy with the manual's file in front of an app that repeats what it is told, and gives its origin.
func (r realm) startProxy(flags ...string) string {
	program, address, dir := need.Tool(r.t, "oauth2-proxy"), harness.FreeAddress(r.t), r.t.TempDir()
	origin := "http://" + address
	upstream := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, asked *http.Request) {
		fmt.Fprint(w, asked.Header.Get("X-Forwarded-User"), " ", asked.Header.Get("X-Forwarded-Email"), " ",
			asked.Header.Get("X-Forwarded-Groups"))
	}))
	r.t.Cleanup(upstream.Close)
	app := r.AddApp(harness.Body{
		"realm": r.kind, "redirectUris": []string{origin + "/oauth2/callback"}, "postLogoutUris": []string{origin + "/"},
	})
	write(r.t, dir, "proxy.cfg", strings.NewReplacer(
		"https://id.example.com", r.issuer, "id.example.com", strings.TrimPrefix(r.URL, "http://"), "https://app.example.com", origin,
		"http://127.0.0.1:3000", upstream.URL,
	).Replace(fromManual(r.t, "toml")))
	r.Background(harness.Command(dir, map[string]string{
		"OAUTH2_PROXY_CLIENT_ID": app.ClientID, "OAUTH2_PROXY_CLIENT_SECRET": app.ClientSecret, "OAUTH2_PROXY_COOKIE_SECRET": harness.Secret[:32],
	}, program, append([]string{"--config=proxy.cfg", "--http-address=" + address, "--cookie-secure=false"}, flags...)...), address)
	return origin
}

// throughProxy gives a browser that has logged in at a page, and the proxy's answer to its return.
func (r realm) throughProxy(page string) (*harness.Client, harness.Response) {
	browser := r.user.NewDevice()
	return browser, browser.Get(r.signIn(browser, location(browser.Get(page))))
}

func TestOAuth2ProxySignsInAndOut(t *testing.T) {
	inBothRealms(t, func(t *testing.T, r realm) {
		origin := r.startProxy("--allowed-group=" + r.user.Organization.OrgID)
		browser, back := r.throughProxy(origin + "/reports?n=1")
		assert.Equal(t, "/reports?n=1", location(back))
		assert.Equal(t, r.user.User.ID+" "+r.user.Email+" "+r.user.Organization.OrgID,
			string(browser.Get(origin+"/reports").Is(http.StatusOK).Body))

		logout := r.issuer + "/oauth/logout?id_token_hint={id_token}&post_logout_redirect_uri=" + origin + "/"
		_, at := browser.Follow(browser.Get(location(browser.Get(origin + "/oauth2/sign_out?rd=" + url.QueryEscape(logout)))))
		assert.Equal(t, origin+"/", at.String())
		browser.Check().Is(http.StatusUnauthorized)
		browser.Get(origin + "/reports").Is(http.StatusFound)

		r.user = r.ClientIn(r.user.Slug).SignUp("other@example.com", "Globe")
		_, back = r.throughProxy(origin)
		back.Is(http.StatusForbidden)
	})
}

func TestOAuth2ProxysRefreshNoticesASignOutAndASuspension(t *testing.T) {
	// When a refresh is refused, the proxy goes on trusting its last ID token until that expires.
	shortTokens := harness.Set("JWT_ACCESS_EXPIRY", "5s")
	inBothRealms(t, func(t *testing.T, r realm) {
		origin := r.startProxy("--cookie-refresh=1s")
		leaving, _ := r.throughProxy(origin)
		staying, _ := r.throughProxy(origin)
		r.Eventually("both sessions have been refreshed", func() bool {
			leaving.Get(origin).Is(http.StatusOK)
			staying.Get(origin).Is(http.StatusOK)
			return r.Count("oauth_grants WHERE counter > 0") == 2
		})

		leaving.Submit("/logout").Is(http.StatusSeeOther)
		r.Eventually("the proxy notices the sign-out", func() bool { return leaving.Get(origin).Status == http.StatusFound })
		staying.Get(origin).Is(http.StatusOK)

		r.suspend()
		r.Eventually("the proxy notices the suspension", func() bool { return staying.Get(origin).Status == http.StatusFound })
		page, _ := staying.Follow(staying.Get(location(staying.Get(origin))))
		assert.Contains(t, page.Header.Get("Content-Type"), "text/html", "the way back in ends on a page of Foyer's")
		assert.Empty(t, page.Header.Get("Location"))
	}, shortTokens)
}
