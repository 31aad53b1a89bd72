package apps_test

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
)

var acme = realm.Realm{ID: "1", Slug: "acme"}

func app(t apps.Type, audience apps.Audience, uris ...string) (apps.App, error) {
	return apps.NewApp(apps.Details{Name: new("App"), Type: &t, Audience: &audience, RedirectURIs: &uris}, membership.DefaultRoles())
}

func TestOnlyAnAddressThatLeadsToOnePlaceCanBeRegistered(t *testing.T) {
	for uri, want := range map[string]string{
		"https://app.example.com/callback?tenant=1": "", "https://app.example.com": "", "http://localhost:3000/callback": "",
		"http://[::1]/callback":         "",
		"http://app.localhost/callback": "", "https://{slug}.example.com/cb": "", "https://shop-{slug}.example.com:8443": "",
		"https://example.com/{slug}/cb": "", "http://{slug}.localhost:3002/cb": "",

		"http://app.example.com/callback": "must use https", "http://localhost.example.com/": "must use https",
		"http://127.0.0.1.example.com/": "must use https",
		"com.example.app:/callback":     "if the app is native", "https://*.example.com/": "wildcard", "https://example.com/#x": "fragment",
		"/callback": "whole address", "app.example.com/callback": "whole address", "https://a@example.com/": "whole address",
		`https://example.com\@other.example/`: "whole address", "https://example.com/a b": "whole address",
		"HTTPS://example.com/": "whole address",
		"https:///callback":    "no host", "https:callback": "no host",
		"https://{slug}/cb": "below a domain", "https://{slug}.com/cb": "below a domain", "https://example.com{slug}/cb": "below a domain",
		"https://shop.example.{slug}/cb": "below a domain", "https://{slug}.example.{slug}/cb": "below a domain",
		"https://{slug}.com./cb":              "below a domain",
		"https://{slug}.example.com{slug}/cb": "below a domain",
	} {
		if _, err := app(apps.Web, apps.Customers, uri); want == "" {
			assert.NoError(t, err, uri)
		} else {
			assert.ErrorContains(t, err, want, uri)
		}
	}
	_, err := app(apps.Web, apps.Staff, "https://{slug}.example.com/cb")
	assert.ErrorContains(t, err, "realm customers")
	for uri, sound := range map[string]bool{
		"com.example.app:/callback": true, "editor://extension/callback": true, "javascript:alert(1)": false, "data:text/html,x": false,
		"file:///etc/passwd": false,
	} {
		_, err := app(apps.Native, apps.Staff, uri)
		assert.Equal(t, sound, err == nil, uri)
	}
}

func TestLoopbackTakesAnyPortAndNothingElseVaries(t *testing.T) {
	a := apps.App{RedirectURIs: []string{"http://127.0.0.1/cb", "http://localhost:3000/cb", "http://[::1]/cb", "https://example.com/cb"}}
	for uri, want := range map[string]bool{
		"http://127.0.0.1:4711/cb": true, "http://localhost/cb": true, "http://localhost:1/cb": true, "http://[::1]:80/cb": true,
		"http://127.0.0.2/cb": false, "https://127.0.0.1/cb": false, "http://127.0.0.1:1/cb/": false,
		"http://127.0.0.1:1@other.example/cb": false,
		"http://localhost:1.other.example/cb": false, "https://example.com:443/cb": false, "": false,
	} {
		assert.Equal(t, want, a.RedirectsTo(uri, acme), uri)
	}
}

func FuzzAnAcceptedAddressLeadsToTheRegisteredHostAndPath(f *testing.F) {
	a := apps.App{RedirectURIs: []string{"http://localhost/cb", "https://{slug}.example.com/cb"}}
	for _, seed := range []string{"http://localhost:80/cb", "https://acme.example.com/cb", "http://localhost:1@x/cb"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, uri string) {
		if a.RedirectsTo(uri, acme) {
			u, err := url.Parse(uri)
			if assert.NoError(t, err) {
				assert.Contains(t, []string{"localhost/cb", "acme.example.com/cb"}, u.Hostname()+u.RequestURI())
			}
		}
	})
}

func TestOnlyAPlainHTTPSAddressWithAPathIsADocuments(t *testing.T) {
	for id, want := range map[string]bool{
		"https://example.com/client.json": true, "https://example.com:8443/a/b?v=1": true,
		"https://example.com": false, "https://example.com/": false, "http://example.com/c": false, "https://a:b@example.com/c": false,
		"https://example.com/a/../c": false, "https://example.com/%2e%2e/c": false, "https://example.com/c#x": false, "app_123": false,
	} {
		assert.Equal(t, want, apps.IsDocumentAddress(id), id)
	}
}
