package httpserver_test

import (
	"log/slog"
	"net/url"
	"slices"
	"strings"
	"testing"

	"github.com/gofiber/fiber/v2"
	"github.com/stretchr/testify/require"
	"github.com/valyala/fasthttp"

	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/realm"
)

func FuzzAForwardedAddressLeadsBackOnlyToTheSiteAndClimbsOutOfNoFolder(f *testing.F) {
	for _, target := range []string{"/a?b=\\c", "/a/%2e./b", `/a\..;/b`, "/a/..", "/a/..#b", "//other.example/", "/a?/../", "@other.example"} {
		f.Add("https", "id.example", target)
	}
	f.Add("HTTPS, http", "ID.example:443, other.example", "/")
	f.Add("https://id.example@other.example/#", "id.example", "/")
	server := httpserver.New(httpserver.Config{Site: site.Site{URL: "https://id.example"}, Log: slog.New(slog.DiscardHandler)})
	f.Fuzz(func(t *testing.T, scheme, host, target string) {
		c := server.App.AcquireCtx(&fasthttp.RequestCtx{})
		defer server.App.ReleaseCtx(c)
		c.Request().Header.Set(fiber.HeaderXForwardedProto, scheme)
		c.Request().Header.Set(fiber.HeaderXForwardedHost, host)
		c.Request().Header.Set("X-Forwarded-Uri", target)

		login, err := url.Parse(server.LoginURL(c, realm.Realm{ID: realm.Platform}))
		require.NoError(t, err)
		require.Equal(t, "id.example/login", login.Host+login.Path)
		if returnTo := login.Query().Get("returnTo"); returnTo != "" {
			require.Regexp(t, `^https://id\.example/[^\\\r\n]*$`, returnTo)
		}

		// This is how a host app may read the path.
		if page, err := url.Parse("https://app.example" + target); err == nil && strings.HasPrefix(target, "/") {
			climbs := slices.Contains(strings.FieldsFunc(page.Path, func(r rune) bool { return r == '/' || r == '\\' }), "..")
			require.True(t, !climbs || httpserver.HasDotSegment(c), target)
		}
	})
}
