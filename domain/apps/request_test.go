package apps_test

import (
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/membership"
)

func FuzzAnAcceptedRequestIsBoundAndAsksForNoMoreThanTheAppMay(f *testing.F) {
	const back, resource, issuer = "https://app.example/cb?own=1", "https://api.example/mcp", "https://id.example"
	pkce := "response_type=code&code_challenge_method=S256&code_challenge=" + strings.Repeat("a", 43)
	for _, seed := range []string{
		pkce + "&scope=openid+report:view+org:delete&state=a%26code%3Db%23", pkce + "&resource=https://API.example/mcp/&max_age=0&prompt=login",
		pkce + "&scope=org:delete", "response_type=code&scope=openid&nonce=n", "response_type=token&state=1&state=2",
		pkce + "&max_age=4294967295",
	} {
		f.Add(seed, true)
		f.Add(seed, false)
	}
	offer := apps.Offer{
		Roles: membership.NewRoles(map[membership.Role][]membership.Permission{"viewer": {"report:view"}}), Resources: []string{resource},
	}
	now := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	f.Fuzz(func(t *testing.T, query string, hasSecret bool) {
		app := apps.App{Type: apps.SPA, Scopes: []string{"report:view"}}
		if hasSecret {
			app.Type = apps.Web
		}
		params, _ := url.ParseQuery(query)
		params.Set("redirect_uri", back)
		r, refused := offer.Request(app, params, "", now)

		reply, err := url.Parse(r.Reply(issuer, url.Values{"code": {"c"}}))
		require.NoError(t, err)
		want := url.Values{"own": {"1"}, "code": {"c"}, "iss": {issuer}}
		if state := params.Get("state"); state != "" {
			want.Set("state", state)
		}
		require.Equal(t, want, reply.Query(), "the state adds nothing to the answer")
		if refused != nil {
			return
		}
		require.Equal(t, []string{"code"}, params["response_type"])
		require.True(t, (len(r.Challenge) == 43 && params.Get("code_challenge_method") == "S256") ||
			(hasSecret && r.Nonce != "" && r.Scopes.Has(apps.OpenID)))
		require.Subset(t, []string{"openid", "email", "profile", "offline_access", "report:view"}, []string(r.Scopes))
		require.Contains(t, []string{"", resource}, r.Resource)
		require.False(t, r.SignedInSince.After(now))
	})
}
