package journey

import (
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
)

// resident is one person in one realm, with a credential of every kind.
type resident struct {
	*client
	credentials map[string]string
	key         *authenticator.Authenticator
}

// presenters offer a credential of a kind to the realm of c, on the device that it was issued to.
var presenters = map[string]func(c *client, value string) harness.Response{
	"access token":  func(c *client, v string) harness.Response { return c.Bearer(v).Get("/api/auth/profile") },
	"refresh token": refresh,
	"page cookie": func(c *client, v string) harness.Response {
		return c.NewDevice().With("Cookie", "foyer_session="+v+"; foyer_customer="+v).Check()
	},
	"refresh cookie": func(c *client, v string) harness.Response {
		return c.NewDevice().With("Cookie", "foyer_refresh="+v+"; foyer_customer_refresh="+v).Post("/api/auth/refresh", nil)
	},
	"MFA token": func(c *client, v string) harness.Response {
		return c.Post("/api/auth/mfa/email/send-code", body{"purpose": "LOGIN", "mfaToken": v})
	},
	"recovery code": func(c *client, v string) harness.Response {
		return finish(c.NewDevice(), ticketOf(c.TryLogin(password)), "RECOVERY", v)
	},
	"verification code": func(c *client, v string) harness.Response {
		return c.NewDevice().Post("/api/auth/verify-email", body{"email": numbered(1), "code": v, "password": password})
	},
	"verification link": func(c *client, v string) harness.Response {
		return c.NewDevice().Post("/api/auth/verify-email", body{"token": v, "password": password})
	},
	"reset link": func(c *client, v string) harness.Response { return reset(c, v, password) },
	"address link": func(c *client, v string) harness.Response {
		return c.Post("/api/auth/change-email/confirm", body{"token": v})
	},
	"invite": func(c *client, v string) harness.Response { return c.NewDevice().Accept(v) },
}

func settle(t *testing.T, f *foyer, slug string) resident {
	c := f.ClientIn(slug).SignUp(userEmail, "Own")
	r := resident{client: c, key: addPasskey(t, f, c), credentials: map[string]string{"access token": c.AccessToken}}
	r.credentials["refresh token"] = native(c.NewDevice()).Login().RefreshToken

	browser := c.NewDevice()
	viaOIDC(f, browser, nil)
	r.credentials["page cookie"] = browser.Cookie("/", "foyer_session") + browser.Cookie("/", "foyer_customer")
	r.credentials["refresh cookie"] = browser.Cookie("/api/auth/refresh", "foyer_refresh") +
		browser.Cookie("/api/auth/refresh", "foyer_customer_refresh")

	for i := 1; i <= 4; i++ {
		f.ClientIn(slug).Register(numbered(i), password, "").Is(202)
	}
	r.credentials["verification code"], _ = verification(t, f, numbered(1))
	_, r.credentials["verification link"] = verification(t, f, numbered(2))
	c.Post("/api/auth/reset/request", body{"email": numbered(3)}).Is(202)
	r.credentials["reset link"] = f.Token(numbered(3), "/reset-password")
	_, r.credentials["invite"] = c.Invite(numbered(4), "viewer")
	f.ClientIn(slug).SignUp(numbered(5), "").Post("/api/auth/change-email", body{"email": numbered(6), "password": password}).Is(202)
	r.credentials["address link"] = f.Token(numbered(6), "/confirm-email")

	r.credentials["recovery code"] = c.EnrolMailCodes().RecoveryCodes[0]
	r.credentials["MFA token"] = mfaChallenge(t, c.TryLogin(password))
	return r
}

func TestNoCredentialCrossesBetweenThePlatformAndTwoCustomerRealms(t *testing.T) {
	f := start(t, harness.WithSSO())
	f.SignUp("roastery@example.com", "Roastery")
	f.SignUp("agency@example.com", "Agency")
	residents := []resident{settle(t, f, ""), settle(t, f, "roastery"), settle(t, f, "agency")}

	for _, home := range residents {
		callback := depart(home.client, f.OIDC, "oidc", nil)
		for _, abroad := range residents {
			if abroad.Slug == home.Slug {
				continue
			}
			there := home.In(abroad.Slug).Bearer("")
			for kind, present := range presenters {
				foreign, madeUp := present(there, home.credentials[kind]), present(there, "made-up")
				assert.Contains(t, []int{400, 401}, foreign.Status, "%s from %q in %q", kind, home.Slug, abroad.Slug)
				assert.Equal(t, string(madeUp.Is(foreign.Status).Body), string(foreign.Body), kind)
			}
			withPasskey(there, home.key).Fails(401, "INVALID_CREDENTIALS")
			answerWith(there, abroad.key.Login(loginOptions(home.client))).Is(400)
			for _, moved := range movedCallbacks(t, callback, abroad.Slug) {
				assert.Equal(t, "SSO_STATE_INVALID", cause(there.Get(moved).Location()), moved)
			}
		}

		// Each still works at home, so it was genuine and nothing was burned.
		for kind, present := range presenters {
			assert.Equal(t, 2, present(home.client, home.credentials[kind]).Status/100, "%s at home in %q", kind, home.Slug)
		}
		withPasskey(home.NewDevice(), home.key).Is(200)
		assert.Empty(t, cause(home.Get(callback).Location()))
	}
}

// movedCallbacks aims a callback at another realm: by the slug in its state, and by its path.
func movedCallbacks(t *testing.T, callback, slug string) []string {
	u, err := url.Parse(callback)
	require.NoError(t, err)
	query, state := u.Query(), u.Query().Get("state")
	query.Set("state", strings.TrimPrefix(slug+"."+state[strings.Index(state, ".")+1:], "."))
	moved := []string{"/api/auth/oidc/callback?" + query.Encode()}
	if slug != "" {
		moved = append(moved, "/api/auth/oidc/callback?"+u.RawQuery)
	}
	return moved
}

func TestOneBrowserIsSignedInToThreeRealmsAsThreeUnrelatedUsers(t *testing.T) {
	f := start(t, harness.WithSSO())
	f.SignUp("roastery@example.com", "Shop")
	f.SignUp("agency@example.com", "Shop Two")
	f.Google.SignInAs(f.Google.Person(userEmail))
	browser, slugs := f.Client(), []string{"", "shop", "shop-two"}
	for _, slug := range slugs {
		via(browser.In(slug), f.Google, "google", body{"action": "register"})
	}
	users, audiences := map[string]bool{}, map[string]bool{}
	for _, slug := range slugs {
		users[verdict(browser.In(slug)).User.ID] = true
		audiences[fmt.Sprint(claimsOf(t, browser.In(slug).Refresh().AccessToken)["aud"])] = true
	}
	assert.Len(t, users, 3)
	assert.Len(t, audiences, 3)

	browser.In("shop").Post("/api/auth/logout", nil).Is(204)
	assert.Equal(t, []int{200, 401, 200}, pluck(slugs, func(slug string) int { return browser.In(slug).Check().Status }))
}
