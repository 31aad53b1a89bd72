package guard_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/guard"
	"github.com/foyer-project/foyer/test/harness"
)

const shops = "https://shop.example.com"

func TestOneStorefrontKeepsManyShopsApart(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		w := newWorld(t)
		ids := map[string]string{"acme": w.owner.Organization.OrgID, "globe": w.SignUp("other@example.com", "Globe").Organization.OrgID}
		for slug := range ids {
			w.ClientIn(slug).SignUp(shopper, "")
		}
		for address, callback := range map[string]string{
			"https://{slug}.example.com": "https://{slug}.example.com/callback", shops + "/{slug}": shops + "/{slug}/callback",
			shops + "/at/{slug}": shops + "/callback",
		} {
			config := w.register(address, harness.Body{"realm": "customers", "redirectUris": []string{callback}})
			config.RedirectURI = callback
			w.run(w.guard(by), config)
			at := func(slug, path string) string { return strings.ReplaceAll(address, "{slug}", slug) + path }
			b, cookies := w.browser(), map[string][2]string{}
			for slug, id := range ids {
				set := b.get(b.open(at(slug, "/orders?n=1")).answer(shopper).String())
				cookies[slug] = [2]string{set.cookies[0].Name, set.cookies[0].Value}
				back := set.follow()
				assert.Equal(t, []string{at(slug, "/orders?n=1"), id, "retail"}, []string{back.url.String(), back.who().Realm, back.who().AccountType})
				assert.Len(t, b.jar.Cookies(back.url), 2, "a shop is sent no other's tokens")
			}

			for _, name := range []string{cookies["acme"][0], cookies["globe"][0]} {
				w.browser().script().with("Cookie", name+"="+cookies["acme"][1]).get(at("globe", "/orders")).is(401)
			}
			w.Clock.Advance(pastExpiry)
			assert.Equal(t, at("acme", "/"), b.post(at("acme", "/logout")).follow().url.String())
			b.script().get(at("acme", "/orders")).is(401)
			assert.Equal(t, ids["globe"], b.script().open(at("globe", "/orders")).who().Realm)
		}
	})
}

func TestAStorefrontServesNoAddressWhoseShopIsInDoubt(t *testing.T) {
	t.Parallel()
	w := newWorld(t)
	w.ClientIn("acme").SignUp(shopper, "")
	w.run(w.guard(guard.ByCheck), w.register(shops+"/{slug}", harness.Body{"realm": "customers"}))
	b := w.browser()
	answer := b.open(shops + "/acme/orders").answer(shopper)
	b.get(strings.Replace(answer.String(), "/acme/callback", "/globe/callback", 1)).is(400)
	b.open(answer.String()).is(200)

	for _, path := range []string{
		"/acme/../globe/orders", "/acme/%2e%2e/globe/orders", "/ACME/orders", "/%61cme/orders", "/acme%2Fx/orders", "//orders", "/-/orders",
	} {
		b.frozen(shops + "/acme/").get(shops + path).is(404)
	}
	assert.Equal(t, "/org/nobody/oauth/authorize", b.open(shops+"/nobody/orders").is(404).url.Path)
	for _, outside := range []string{"/globe/orders", "/acmex", "/"} {
		assert.Equal(t, "/acme/", b.open(shops+"/acme/login?returnTo="+url.QueryEscape(outside)).url.Path)
	}

	w.run(w.guard(guard.ByCheck), w.register("https://{slug}.example.com", harness.Body{"realm": "customers"}))
	for _, host := range []string{"example.com", "a.acme.example.com", "acme.example.com.other.example"} {
		b.get("https://" + host + "/orders").is(404)
	}
}

func TestAShopOfOneOrganizationSaysWhenItIsClosed(t *testing.T) {
	bothWays(t, func(t *testing.T, by way) {
		w := newWorld(t)
		w.ClientIn("acme").SignUp(shopper, "")
		w.run(w.guard(by).CustomersOf("acme", w.owner.Organization.OrgID), w.register(shops, harness.Body{"realm": "customers"}))
		b := w.browser()
		assert.Equal(t, shopper, b.open(shops+"/orders").signIn(shopper).who().Email)

		w.suspend()
		w.Clock.Advance(pastExpiry)
		assert.Equal(t, "/org/acme/oauth/authorize", b.open(shops+"/orders").is(403).url.Path)
		w.restore()
		assert.Equal(t, shopper, b.script().open(shops+"/orders").who().Email)
	})
}
