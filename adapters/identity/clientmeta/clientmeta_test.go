package clientmeta_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/clientmeta"
	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

func FuzzWhatAClientSaysOfItselfMakesNoMoreThanAThirdParty(f *testing.F) {
	const address = "https://app.example/client.json"
	for _, uri := range []string{
		"https://app.example/cb", "http://127.0.0.1:1/cb", "com.example.app:/cb", "javascript:alert(1)", "http://app.example/",
		"https://{slug}.a.example/", "a:" + strings.Repeat("b", 200),
	} {
		f.Add(`{"client_id": "` + address + `", "redirect_uris": ["` + uri + `"], "token_endpoint_auth_method": "none"}`)
		f.Add(`{"client_name": "A\n\u202eB", "redirect_uris": ["` + uri +
			`"], "grant_types": ["client_credentials", "authorization_code"], "firstParty": true}`)
	}
	f.Fuzz(func(t *testing.T, body string) {
		said, err := clientmeta.Parse([]byte(body))
		if err != nil {
			require.Equal(t, "invalid_client_metadata", fault.From(err).Code)
			return
		}
		for _, admit := range []func() (apps.App, error){said.Register, func() (apps.App, error) { return said.Document(address) }} {
			app, err := admit()
			if err != nil {
				require.Contains(t, []string{"invalid_client_metadata", "invalid_redirect_uri"}, fault.From(err).Code)
				continue
			}
			require.True(t, app.SelfRegistered() && !app.FirstParty)
			require.Equal(t, []apps.Flow{apps.CodeFlow, apps.RefreshFlow}, app.Flows())
			// The name stands in the consent page's heading, and in an email.
			require.Regexp(t, `^[^\p{Cc}\x{202d}\x{202e}]{1,60}$`, app.Name)
			for _, uri := range app.RedirectURIs {
				u, err := url.Parse(uri)
				require.NoError(t, err)
				require.NotContains(t, []string{"", "javascript", "data", "file"}, u.Scheme)
				require.True(t, u.Scheme != "http" || apps.Loopback(uri), uri)
				require.True(t, app.RedirectsTo(uri, realm.Realm{}), uri)
			}
		}
	})
}
