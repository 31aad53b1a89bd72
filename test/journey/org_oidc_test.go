package journey

import (
	"net"
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/oidcfake"
	"github.com/foyer-project/foyer/test/harness"
)

func oidcSettings(p *oidcfake.Provider) body {
	return body{"type": "oidc", "issuer": p.URL, "clientId": oidcfake.ClientID, "clientSecret": oidcfake.ClientSecret}
}

func TestAnOrganizationsOIDCProviderIsProbedAndJudgedAtEachSignIn(t *testing.T) {
	f, p := start(t, harness.Set("OUTBOUND_ALLOW", "127.0.0.0/8")), oidcfake.New(t)
	owner, settings := f.SignUp(itEmail, "Acme"), oidcSettings(p)
	owner.AddDomain("acme.example", nil)
	settings["clientSecret"] = "the secret's id"
	owner.Put(ssoPath, settings).Rejects("clientSecret")
	saved := owner.Put(ssoPath, oidcSettings(p))
	assert.NotContains(t, string(saved.Body)+dump(t, f), oidcfake.ClientSecret)
	owner.Put(ssoPath, body{"issuer": "https://other.example"}).Rejects("clientSecret")

	trip := func(c *client, who oidcfake.Claims) *url.URL {
		p.SignInAs(who)
		return c.Get(p.Visit(c.Get(harness.As[harness.Connection](saved).StartURL).Location().String())).Location()
	}
	for _, flaw := range oidcfake.Flaws() {
		p.Spoil(flaw)
		assert.Equal(t, ssoRefused, cause(trip(f.Client(), p.Person(employee))), flaw)
	}
	assert.Len(t, ssoFailures(owner), len(oidcfake.Flaws()))
	p.DenyNext()
	trip(f.Client(), p.Person(employee))
	assert.Contains(t, ssoFailures(owner)[0].Cause, "access_denied")
	assert.Equal(t, ssoRefused, cause(trip(f.Client(), p.Person(userEmail))))
	assert.Len(t, members(owner), 1)

	f.Run("keys", "rotate").OK()
	c := f.Client()
	trip(c, p.Person(employee))
	assert.Equal(t, "viewer", verdict(c.Refresh()).Organization.Role)

	owner.Put(ssoPath, body{"enforce": true}).Is(200)
	p.GoDown()
	assert.Equal(t, ssoRefused, cause(f.Client().Get(harness.As[harness.Connection](saved).StartURL).Location()))
	assert.Contains(t, string(owner.Browser().Get("/settings/sso").Is(200).Body), "openid-configuration cannot be used",
		"an owner still gets in, and learns why")
}

func TestAnOwnerCannotAimFoyerAtAPrivateAddress(t *testing.T) {
	f, asked := start(t), new(atomic.Int32)
	server := httptest.NewUnstartedServer(http.NotFoundHandler())
	server.Config.ConnState = func(net.Conn, http.ConnState) { asked.Add(1) }
	server.StartTLS()
	t.Cleanup(server.Close)
	owner := f.SignUp(itEmail, "Acme")
	for _, address := range []string{server.URL, strings.Replace(server.URL, "https", "http", 1)} {
		owner.Put(ssoPath, body{"type": "saml", "metadataUrl": address}).Rejects("metadataUrl")
		owner.Put(ssoPath, body{"type": "oidc", "issuer": address, "clientId": "id", "clientSecret": "secret"}).Rejects("issuer")
	}
	assert.Zero(t, asked.Load())
}
