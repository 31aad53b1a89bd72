package adoption

import (
	"bufio"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const forwardPath = "/api/auth/forward"

func startForwarding(t *testing.T) *harness.Foyer {
	t.Parallel()
	return harness.Start(t, harness.Set("APP_URL", "https://id.example.com"), harness.Set("TRUSTED_PROXIES", "127.0.0.1"),
		harness.Set("ALLOWED_ORIGINS", "https://app.example.com,http://intranet.example.com"))
}

func TestForwardTakesAnyMethodPathAndBody(t *testing.T) {
	f := startForwarding(t)
	owner := f.SignUp("owner@example.com", "Acme")
	// None of these is about Foyer: the request was the host app's.
	theirs := []string{"Content-Encoding", "br", "Origin", "https://app.example.com", "X-Forwarded-Proto", "http"}
	for _, method := range []string{"GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "PROPFIND"} {
		for target, body := range map[string][]byte{"": nil, "/": []byte("{"), "/a/b/avatar?permission=nobody:has&org=x": make([]byte, 17<<20)} {
			a := send(t, method, f.URL+forwardPath+target, body, slices.Concat(bearer(owner), theirs)...)
			assert.Equal(t, []any{200, owner.User.ID}, []any{a.status, a.header.Get("X-Foyer-User-Id")}, "%s %s", method, target)
			assert.Equal(t, []string{""}, a.header.Values("X-Foyer-Account-Type"))
			assert.Empty(t, a.header.Get("Strict-Transport-Security"))
			assert.Equal(t, 401, send(t, method, f.URL+forwardPath+target, body, theirs...).status, "%s %s", method, target)
		}
	}
	assert.Equal(t, 404, ask(t, "GET", f.URL+forwardPath+"ed", bearer(owner)...).status)
	assert.Equal(t, 404, ask(t, "GET", f.URL+"/org/nobody"+forwardPath, bearer(owner)...).status)
}

func TestForwardWaitsForNoBodyAndTakesNoneForARequest(t *testing.T) {
	f := startForwarding(t)
	const inner = "GET /.well-known/jwks.json HTTP/1.1\r\nHost: localhost\r\n\r\n"
	for _, rest := range []string{
		"Content-Length: 900\r\n\r\n", "Content-Length: 900\r\nExpect: 100-continue\r\n\r\n", "Transfer-Encoding: chunked\r\n\r\n",
		fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(inner), inner),
	} {
		conn, err := net.Dial("tcp", strings.TrimPrefix(f.URL, "http://"))
		require.NoError(t, err)
		_, err = fmt.Fprintf(conn, "POST %s HTTP/1.1\r\nHost: localhost\r\n%s", forwardPath, rest)
		require.NoError(t, err)
		response, err := http.ReadResponse(bufio.NewReader(conn), nil)
		require.NoError(t, err)
		assert.Equal(t, []any{401, true}, []any{response.StatusCode, response.Close}, rest)
		require.NoError(t, response.Body.Close())
		require.NoError(t, conn.Close())
	}
	f.Stop()
	assert.NotContains(t, f.Logs(), "jwks.json")
}

func TestForwardDemandsEveryPermissionAndTellsABrowserWhyNot(t *testing.T) {
	f := startForwarding(t)
	viewer := f.SignUp("owner@example.com", "Acme").AddMember("viewer@example.com", "viewer")
	viewer.With("X-Foyer-Require", "report:view").Get(forwardPath).Is(200)
	viewer.With("X-Foyer-Require", "report:view, org:delete").Get(forwardPath).Fails(403, "INSUFFICIENT_PERMISSIONS")
	assert.Equal(t, 403, ask(t, "GET", f.URL+forwardPath,
		slices.Concat(bearer(viewer), []string{"X-Foyer-Require", "", "X-Foyer-Require", "org:delete"})...).status)

	page := viewer.With("X-Foyer-Require", "org:delete").With("Accept", "text/html").Get(forwardPath).Is(403)
	assert.Contains(t, string(page.Body), `href="https://id.example.com/dashboard"`)
	assert.Empty(t, page.Header.Get("X-Foyer-User-Id"))
}

func TestForwardLeadsBackOnlyToAnAllowedOrigin(t *testing.T) {
	f := startForwarding(t)
	from := func(scheme, host, target string) []string {
		return []string{"X-Forwarded-Proto", scheme, "X-Forwarded-Host", host, "X-Forwarded-Uri", target}
	}
	const app = "https://app.example.com"
	for _, c := range []struct {
		below   string
		headers []string
		want    string
	}{
		{"", from("https", "app.example.com", "/reports?from=1&to=2&q=a%2Bb"), app + "/reports?from=1&to=2&q=a%2Bb"},
		{"", from("HTTPS, http", "App.example.com:443, inner", `/find?q=a\b`), app + "/find?q=a%5Cb"},
		{"", from("http", "intranet.example.com", "/"), "http://intranet.example.com/"},
		{"", []string{"X-Original-URL", app + "/a?b=1&c=2"}, app + "/a?b=1&c=2"},
		{"/a/b?c=1&d=2", []string{"Host", "app.example.com", "X-Forwarded-Proto", "https"}, app + "/a/b?c=1&d=2"},
		{"", from("https", "app.example.com", "/find?q="+strings.Repeat("a", 2048)), app + "/find"},
		{"", from("https", "app.example.com", "@other.example/"), app + "/"},
		{"", from("https", "app.example.com", ".other.example/"), app + "/"},
		{"", from("https", "app.example.com", "//other.example/"), app + "//other.example/"},
		{"", from("https", "other.example", "/"), ""},
		{"", from("https", "app.example.com@other.example", "/"), ""},
		{"", from("https", "app.example.com.other.example", "/"), ""},
		{"", from("http", "app.example.com", "/"), ""},
		{"", from("javascript", "app.example.com", "/"), ""},
		{"", nil, ""},
	} {
		login := "https://id.example.com/login"
		if c.want != "" {
			login += "?returnTo=" + url.QueryEscape(c.want)
		}
		browser := ask(t, "GET", f.URL+forwardPath+c.below, slices.Concat(browserAccept, c.headers)...)
		assert.Equal(t, []any{302, login}, []any{browser.status, browser.location}, c.headers)
		if c.below == "" {
			nginx := ask(t, "GET", f.URL+forwardPath+"?redirect=header", slices.Concat(browserAccept, c.headers)...)
			assert.Equal(t, []any{401, login}, []any{nginx.status, nginx.header.Get("X-Foyer-Login-Url")}, c.headers)
		}
	}
	assert.Contains(t, f.Logs(), `ALLOWED_ORIGINS lacks the origin","origin":"https://other.example"`)
	f.Client().Get(forwardPath).Fails(401, "UNAUTHORIZED")
}
