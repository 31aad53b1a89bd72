package httpserver_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"testing"
	"time"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

type server struct {
	*httpserver.Server
	t   *testing.T
	log *bytes.Buffer
}

func newServer(t *testing.T, config httpserver.Config) server {
	log := &bytes.Buffer{}
	config.Site = site.Site{URL: "http://localhost:8080", AllowedOrigins: []string{"https://app.example.com"}}
	config.Log = slog.New(httpserver.WithRequestID(slog.NewJSONHandler(log, nil)))
	return server{httpserver.New(config), t, log}
}

type answer struct {
	status int
	header http.Header
	body   string
}

func (s server) get(url string, header http.Header) answer {
	request := httptest.NewRequest(http.MethodGet, url, nil)
	request.Header = header
	response, err := s.App.Test(request, -1)
	require.NoError(s.t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(s.t, err)
	return answer{response.StatusCode, response.Header, string(body)}
}

func TestAnUnexpectedErrorOrPanicIsLoggedAndNotShown(t *testing.T) {
	for name, handler := range map[string]fiber.Handler{
		"error": func(*fiber.Ctx) error { return errors.New("inner detail") },
		"panic": func(*fiber.Ctx) error { panic("inner detail") },
	} {
		s := newServer(t, httpserver.Config{})
		s.App.Get("/api/x", handler)
		got := s.get("/api/x", http.Header{})
		assert.Equal(t, http.StatusInternalServerError, got.status, name)
		assert.NotContains(t, got.body, "inner detail", name)
		assert.Contains(t, s.log.String(), "inner detail", name)
	}
}

func TestATimeoutIs503AndAWaitIsRoundedUp(t *testing.T) {
	s := newServer(t, httpserver.Config{})
	s.App.Get("/api/slow", func(*fiber.Ctx) error { return context.DeadlineExceeded })
	s.App.Get("/api/often", func(*fiber.Ctx) error { return fault.RateLimited(1100 * time.Millisecond) })
	assert.Equal(t, http.StatusServiceUnavailable, s.get("/api/slow", http.Header{}).status)
	assert.Equal(t, "2", s.get("/api/often", http.Header{}).header.Get("Retry-After"))
}

func TestTheLogHasTheRequestIDButNeverTheQuery(t *testing.T) {
	s := newServer(t, httpserver.Config{})
	got := s.get("/activate?token=one-time-secret", http.Header{"X-Request-Id": {"from-the-proxy"}})
	assert.Equal(t, "from-the-proxy", got.header.Get("X-Request-Id"))
	assert.Contains(t, s.log.String(), `"requestId":"from-the-proxy"`)
	assert.NotContains(t, s.log.String(), "one-time-secret")
	assert.Regexp(t, `^\w+$`, s.get("/", http.Header{"X-Request-Id": {"two words"}}).header.Get("X-Request-Id"))
}

func TestDevModeAnswersOnlyToLoopbackNames(t *testing.T) {
	s := newServer(t, httpserver.Config{Dev: true})
	s.App.Get("/", func(*fiber.Ctx) error { return nil })
	for host, want := range map[string]int{
		"localhost:9": 200, "127.0.0.1:9": 200, "[::1]:9": 200, "other.example": 403, "localhost.other.example": 403,
	} {
		assert.Equal(t, want, s.get("http://"+host+"/", http.Header{}).status, host)
	}
}

func TestOnlyThisSiteAndTheAllowedOriginsAreTrustedSources(t *testing.T) {
	s := newServer(t, httpserver.Config{})
	var got httpserver.Source
	s.App.Get("/", func(c *fiber.Ctx) error { got = s.Source(c); return nil })
	for _, c := range []struct {
		fetchSite, origin string
		want              httpserver.Source
	}{
		{"", "", httpserver.SourceUnknown},
		{"same-origin", "", httpserver.SourceTrusted},
		{"", "http://localhost:8080", httpserver.SourceTrusted},
		{"cross-site", "https://app.example.com", httpserver.SourceTrusted},
		{"same-site", "http://localhost:9090", httpserver.SourceForeign},
		{"cross-site", "", httpserver.SourceForeign},
		{"", "null", httpserver.SourceForeign},
	} {
		s.get("/", http.Header{"Sec-Fetch-Site": {c.fetchSite}, "Origin": {c.origin}})
		assert.Equal(t, c.want, got, "%+v", c)
	}
}

func TestACookieIsClearedAtThePathAndDomainThatItWasSetFor(t *testing.T) {
	s := newServer(t, httpserver.Config{CookieDomain: "example.com"})
	s.App.Get("/", func(c *fiber.Ctx) error { s.SignOutBrowser(c, realm.Realm{ID: "id", Slug: "shop"}); return nil })
	paths := map[string]string{}
	for _, line := range s.get("/", http.Header{}).header.Values("Set-Cookie") {
		cookie, err := http.ParseSetCookie(line)
		require.NoError(t, err)
		assert.Equal(t, "example.com", cookie.Domain)
		assert.Equal(t, 1970, cookie.Expires.Year())
		paths[cookie.Name] = cookie.Path
	}
	assert.Equal(t, map[string]string{"foyer_customer": "/org/shop", "foyer_customer_refresh": "/org/shop/api/auth"}, paths)
}

func TestWhatAUserTypedStaysWithinItsHeader(t *testing.T) {
	const typed = "é \r\nX-Planted: yes"
	s := newServer(t, httpserver.Config{})
	s.App.Get("/", func(c *fiber.Ctx) error {
		c.Set("X-Foyer-Email", typed)
		c.Attachment(typed + ".csv")
		return c.Redirect("/search?q=" + typed)
	})

	got := s.get("/", http.Header{})

	assert.Empty(t, got.header.Get("X-Planted"))
	assert.Equal(t, "/search?q=%C3%A9%20%0D%0AX-Planted:%20yes", got.header.Get("Location"))
	assert.Regexp(t, `^attachment; filename="[ -~]+"$`, got.header.Get("Content-Disposition"))
}
