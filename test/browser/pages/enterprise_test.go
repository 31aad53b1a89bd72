package pages

import (
	"net/http"
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestMetadataIsUploadedAndTheSignInPageFindsTheProvider(t *testing.T) {
	const form = "/settings/sso/provider?vendor=google"
	f := harness.Start(t)
	it := f.SignUp(owner, "Acme")
	it.AddDomain("acme.example", nil)
	v, idp := operator(t, f, owner), harness.NewIdP(t, f, "https://idp.example/saml")
	v.upload(form, "/provider", []byte("-----BEGIN CERTIFICATE-----")).is(http.StatusUnprocessableEntity).sees("a certificate alone")
	v.upload(form, "/provider", []byte("\ufeff"+idp.XML())).follow().sees(idp.URL)

	signIn := func(email, password string) page {
		return stranger(t, f).with("Sec-Fetch-Site", "same-origin").
			post("/login?returnTo=/account/profile", url.Values{"email": {email}, "password": {password}})
	}
	assert.Empty(t, signIn("clerk@acme.example", "").Header.Get("Location"), "it begins switched off")
	start := harness.As[harness.Connection](it.Put("/api/orgs/current/sso", harness.Body{"enabled": true})).StartURL
	assert.Regexp(t, "^"+start+`\?login_hint=clerk%40acme.example&returnTo=.*profile$`,
		signIn("Clerk@acme.example", "").Header.Get("Location"))
	signIn("clerk@acme.example", "their password at work").sees("Your organization has its own sign-in")
	assert.Empty(t, signIn(owner, "").Header.Get("Location"))
}
