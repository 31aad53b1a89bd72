package journey

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/authenticator"
	"github.com/foyer-project/foyer/test/harness"
)

func adminDoes(f *foyer, action string, to *client) {
	f.Admin().Post("/api/admin/users/"+to.User.ID+"/"+action+"?realm="+to.Slug, nil).Is(204)
}

// endings end a client's session, from another device or by an admin.
var endings = map[string]func(f *foyer, c *client){
	"sign out everywhere": func(_ *foyer, c *client) { c.Elsewhere().Login().Post("/api/auth/logout-everywhere", nil).Is(204) },
	"reset":               func(f *foyer, c *client) { reset(c.Elsewhere(), resetToken(f, c), password).Is(204) },
	"change of password": func(_ *foyer, c *client) {
		c.Elsewhere().Login().Post("/api/auth/change-password", body{"currentPassword": password, "newPassword": password}).Is(200)
	},
	"reuse of a refresh token": func(f *foyer, c *client) {
		app := native(c.Elsewhere()).Login()
		refresh(app, app.RefreshToken).Is(200)
		f.Clock.Advance(time.Minute)
		refresh(app, app.RefreshToken).Fails(401, "REFRESH_TOKEN_REUSE_DETECTED")
	},
	"an admin signs out":           func(f *foyer, c *client) { adminDoes(f, "sign-out", c) },
	"an admin signs everybody out": func(f *foyer, _ *client) { f.Admin().Post("/api/admin/sign-out-everybody", nil).Is(204) },
	"disabled, and enabled again": func(f *foyer, c *client) {
		adminDoes(f, "disable", c)
		adminDoes(f, "enable", c)
	},
}

func TestWhateverEndsSessionsEndsWhatTheyBegan(t *testing.T) {
	t.Parallel()
	for name, end := range endings {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				c := f.SignUp(userEmail, "Acme")
				c.Post("/api/auth/change-email", body{"email": thiefEmail, "password": password}).Is(202)
				newAddress := f.Token(thiefEmail, "/confirm-email")
				newKey := authenticator.New(t, f.URL).Register(registerOptions(c))
				f.OIDC.SignInAs(f.OIDC.Person(thiefEmail))
				newLink := depart(c, f.OIDC, "oidc", body{"action": "link"})
				_, newOwner := c.Invite(numbered(1), "owner")

				end(f, c)
				c.Check().Is(401)
				f.Client().Post("/api/auth/change-email/confirm", body{"token": newAddress}).Fails(400, "INVALID_TOKEN")
				assert.Equal(t, "SSO_STATE_INVALID", cause(c.Bearer("").Get(newLink).Location()))
				f.Client().Accept(newOwner).Fails(400, "INVALID_TOKEN")
				registerPasskey(c.Login(), newKey).Is(400)
			}, harness.WithSSO())
		})
	}
}

func TestNoRouteHeedsSomebodyWhoIsDisabledSignedOutOrRemoved(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		owner := c.SignUp(ownerEmail, "Acme")
		disabled, signedOut, removed := owner.AddMember(numbered(1), "owner"), owner.AddMember(numbered(2), "owner"),
			owner.AddMember(numbered(3), "owner")
		adminDoes(f, "disable", disabled)
		adminDoes(f, "sign-out", signedOut)
		owner.Delete(memberPath(removed), nil).Is(204)
		f.Idle()
		events := f.Count("events")

		for _, route := range routesOf(f, c) {
			path, _ := route.fill(body{
				"{org}": owner.Organization.OrgID, "{userId}": owner.User.ID, "{id}": owner.User.ID, "{domainId}": "any", "{inviteId}": "any",
				"{deliveryId}": "any",
				"{keyId}":      "any", "{provider}": "oidc",
			})
			if !f.TakesToken(route.name) {
				continue
			}
			input := body{
				"password": password, "action": "link", "purpose": "STEP_UP", "role": "viewer", "email": thiefEmail, "disabled": true,
				"orgId": owner.Organization.OrgID, "planId": "starter",
			}
			maps.DeleteFunc(input, func(name string, _ any) bool { return !slices.Contains(f.Inputs(route.name), name) })
			for _, gone := range []*client{disabled, signedOut} {
				// To log out twice is no fault.
				if answer := gone.Thief().Do(route.method, path, input); route.path != "/api/auth/logout" {
					answer.Fails(401, "UNAUTHORIZED")
				}
			}
			if strings.Contains(route.path, "{org}") {
				removed.Do(route.method, path, input).Is(404)
			}
		}
		assert.Equal(t, events, f.Count("events"))
	}, harness.WithSSO())
}

func TestADisabledOwnerIsNoHeirAndTakesNoSeat(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		partner := owner.AddMember(userEmail, "owner")
		tryInvite(owner, numbered(1), "viewer").Fails(409, "SEAT_LIMIT_REACHED")
		adminDoes(f, "disable", partner)

		owner.Delete(memberPath(owner), nil).Fails(409, "LAST_OWNER")
		owner.Patch(memberPath(owner), body{"role": "viewer"}).Fails(409, "LAST_OWNER")
		tryInvite(owner, numbered(1), "viewer").Is(201)
		owner.Delete(memberPath(partner), nil).Is(204)
	}, harness.SetFile("PLANS_FILE", "plans.yaml", "plans:\n  - {id: duo, name: Duo, price: 9, priceId: price_duo, limits: {seats: 2}}"))
}
