package journey

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/githubfake"
	"github.com/foyer-project/foyer/test/harness"
)

func withGitHub(hub *githubfake.Server) []harness.Option {
	return []harness.Option{
		harness.Set("GITHUB_BASE_URL", hub.URL), harness.Set("GITHUB_CLIENT_ID", githubfake.ClientID),
		harness.Set("GITHUB_CLIENT_SECRET", githubfake.ClientSecret),
	}
}

func viaGitHub(hub *githubfake.Server, c *client, action string, p githubfake.Person) *url.URL {
	return c.Get(hub.Approve(harness.As[harness.Link](c.Post("/api/auth/github/start", body{"action": action})).URL, p)).Location()
}

func TestGitHubSignsUpWithAPrivateAddressAndKnowsTheAccountByItsID(t *testing.T) {
	hub := githubfake.New(t)
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		person := githubfake.Person{ID: 7, Login: "test", Name: "Test User", Addresses: []githubfake.Address{
			{Email: ownerEmail, Verified: true}, {Email: userEmail, Primary: true, Verified: true},
		}}
		assert.Equal(t, "SSO_NO_ACCOUNT", cause(viaGitHub(hub, c, "login", person)))
		assert.Equal(t, c.URL("/dashboard"), viaGitHub(hub, c, "register", person).String())
		first := verdict(c).User
		assert.Equal(t, userEmail, first.Email)
		assert.True(t, first.EmailVerified)

		device := c.NewDevice()
		viaGitHub(hub, device, "login", githubfake.Person{ID: 7, Login: "renamed", ListStatus: 503})
		assert.Equal(t, first, verdict(device).User)
		assert.Equal(t, "SSO_EMAIL_UNVERIFIED", cause(viaGitHub(hub, c.NewDevice(), "login", githubfake.Person{ID: 8, Login: "test"})))
	}, withGitHub(hub)...)
}

func TestGitHubIsTrustedOnlyWithAVerifiedAddress(t *testing.T) {
	hub := githubfake.New(t)
	f := start(t, withGitHub(hub)...)
	c := f.SignUp(userEmail, "Acme")
	unproved, madeUp := githubfake.Address{Email: userEmail, Primary: true},
		githubfake.Address{Email: "7+test@users.noreply.github.com", Verified: true}
	for name, try := range map[string]struct {
		person githubfake.Person
		want   string
	}{
		"no address": {githubfake.Person{}, "SSO_EMAIL_UNVERIFIED"},
		"public and unverified": {
			githubfake.Person{Public: userEmail, Addresses: []githubfake.Address{unproved, madeUp}}, "SSO_EMAIL_UNVERIFIED",
		},
		"no token for that":  {githubfake.Person{TokenError: "unverified_user_email"}, "SSO_EMAIL_UNVERIFIED"},
		"list not permitted": {githubfake.Person{Public: userEmail, ListStatus: 403}, "SSO_EMAIL_UNVERIFIED"},
		"list down":          {githubfake.Person{ListStatus: 502}, "UNAVAILABLE"},
		"spent code":         {githubfake.Person{TokenError: "bad_verification_code"}, "SSO_REJECTED"},
		"wrong secret":       {githubfake.Person{TokenError: "incorrect_client_credentials"}, "SSO_MISCONFIGURED"},
	} {
		try.person.ID = 7
		assert.Equal(t, try.want, cause(viaGitHub(hub, f.Client(), "register", try.person)), name)
	}
	assert.Zero(t, f.Count("identities"))

	other := f.Client()
	viaGitHub(hub, other, "register", githubfake.Person{
		ID: 8, Addresses: []githubfake.Address{madeUp, unproved, {Email: ownerEmail, Verified: true}},
	})
	assert.Equal(t, ownerEmail, verdict(other).User.Email)

	assert.Empty(t, cause(viaGitHub(hub, c, "link", githubfake.Person{ID: 7})))
	c.EnrolTOTP()
	assert.Equal(t, "/login/second-factor", viaGitHub(hub, c.NewDevice(), "login", githubfake.Person{ID: 7}).Path)
}
