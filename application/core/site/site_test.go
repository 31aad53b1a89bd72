package site_test

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/realm"
)

var here = site.Site{URL: "https://id.example.com", AllowedOrigins: []string{"https://app.example.com"}}

var foreignTargets = []string{
	"https://other.example", "//other.example", `/\other.example`, `https://app.example.com\@other.example`, "other.example",
	"https://app.example.com@other.example", "https://user@app.example.com", "https://app.example.com.other.example",
	"http://app.example.com", "https://app.example.com:8443", "javascript:alert(1)", "https:other.example", "/a\r\nSet-Cookie: b=c",
	"/\t/other.example", " //other.example",
}

func TestTargetsOnTheSiteOrAnAllowedOriginPass(t *testing.T) {
	for raw, want := range map[string]string{
		"":                              "",
		"/settings/billing?org=1#top":   "https://id.example.com/settings/billing?org=1#top",
		"https://app.example.com":       "https://app.example.com",
		"https://app.example.com/a?b=c": "https://app.example.com/a?b=c",
	} {
		got, err := here.Target(raw)
		require.NoError(t, err, raw)
		assert.Equal(t, want, got)
	}
}

func TestTargetsElsewhereAreRefused(t *testing.T) {
	for _, raw := range foreignTargets {
		_, err := here.Target(raw)
		assert.ErrorIs(t, err, site.ErrForeignTarget, "%q", raw)
	}
}

func FuzzAcceptedTargetStaysOnATrustedOriginAndOneLine(f *testing.F) {
	for _, seed := range append([]string{"/a", "HTTPS://APP.example.com/%2f", "/a?b c", "/a#\r\nSet-Cookie: b=c"}, foreignTargets...) {
		f.Add(seed)
	}
	safe := regexp.MustCompile(`^$|^https://(?i:id|app)\.(?i:example\.com)([/?#][^\x00-\x1f\\]*)?$`)
	f.Fuzz(func(t *testing.T, raw string) {
		if target, err := here.Target(raw); err == nil {
			require.Regexp(t, safe, target)
		}
	})
}

func TestCustomersStayInTheirRealmWhereOperatorsGoToTheHostApp(t *testing.T) {
	s, shop := here, realm.Realm{ID: "id", Slug: "shop"}
	s.PostLoginURL, s.Signup = "https://app.example.com/home", site.SignupPaid
	assert.Equal(t, s.PostLoginURL, s.Home(s.Platform()))
	assert.Equal(t, "https://id.example.com/org/shop/dashboard", s.Home(shop))
	assert.Equal(t, "https://id.example.com/org/shop/invite?token=a%2Bb", s.TokenLink(shop, "/invite", "a+b"))
	assert.True(t, s.SignupOpen(shop))
	assert.False(t, s.SignupOpen(s.Platform()))
}
