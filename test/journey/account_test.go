package journey

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAResetWorksOnceEndsEverySessionAndSendsANotice(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		c.SignUp(userEmail, "")
		expired := resetToken(f, c)
		f.Clock.Advance(45 * time.Minute)
		reset(c, expired, otherPassword).Fails(400, "TOKEN_EXPIRED")

		token, elsewhere := resetToken(f, c), c.NewDevice()
		f.Clock.Advance(44 * time.Minute)
		c.Refresh()
		reset(elsewhere, token, "short").Rejects("password")
		verifyLink(elsewhere, token).Is(400)
		reset(elsewhere, token, otherPassword).Is(204)
		reset(elsewhere, token, password).Fails(400, "TOKEN_USED")
		c.Check().Is(401)
		c.TryLogin(password).Is(401)
		c.TryLogin(otherPassword).Is(200)
		assert.Len(t, mails(f, userEmail, "was changed"), 1)
	})
}

func TestChangingThePasswordEndsTheOtherSessionsAndRekeysThisOne(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		c = native(c).SignUp(userEmail, "")
		other, before := c.NewDevice().Login(), c.SignedIn
		change := func(current, next string) harness.Response {
			return c.Post("/api/auth/change-password", body{"currentPassword": current, "newPassword": next})
		}
		change(otherPassword, otherPassword).Fails(403, "STEP_UP_REQUIRED")
		change(password, "short").Rejects("newPassword")
		c.Enter(change(password, otherPassword))

		assert.Equal(t, before.Session.ID, c.Session.ID)
		other.Check().Is(401)
		c.Bearer(before.AccessToken).Check().Fails(401, "UNAUTHORIZED")
		refresh(c, before.RefreshToken).Fails(401, "UNAUTHORIZED")
		c.Check().Is(200)
		refresh(c, c.RefreshToken).Is(200)
		other.TryLogin(otherPassword).Is(200)
		assert.Len(t, mails(f, userEmail, "was changed"), 1)
	})
}

func TestANewAddressIsConfirmedThereAndAnnouncedToTheOldOne(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		const taken, fresh = "taken@example.com", "new@example.com"
		f.ClientIn(c.Slug).SignUp(taken, "")
		staleReset := resetToken(f, c.SignUp(userEmail, ""))
		move := func(to string) harness.Response {
			c.Post("/api/auth/change-email", body{"email": to, "password": password}).Is(202)
			assert.Equal(t, userEmail, verdict(c).User.Email)
			return c.NewDevice().Post("/api/auth/change-email/confirm", body{"token": f.Token(to, "/confirm-email")})
		}
		move(taken).Is(409)
		move(fresh).Is(204)

		assert.Equal(t, fresh, verdict(c).User.Email)
		assert.Len(t, mails(f, userEmail, "Your email address"), 1)
		reset(c, staleReset, otherPassword).Is(400)
		c.TryLogin(password).Is(401)
		c.Email = fresh
		c.Login()
	})
}

func TestAProfileTakesPhonesAndChannelsAsPeopleTypeThem(t *testing.T) {
	inBothRealms(t, func(t *testing.T, _ *foyer, c *client) {
		saved := harness.As[harness.User](c.SignUp(userEmail, "").Put("/api/auth/profile", body{
			"firstName": " <b>Ünï</b> ", "phone": "+1 (415) 555-0132",
			"contactChannels": []body{
				{"type": "email", "label": "Billing", "value": " Bills@Example.com"}, {"type": "PHONE", "value": "+44 20 7946 0958"},
			},
		}))
		assert.Equal(t, []string{"<b>Ünï</b>", "User", "+14155550132"}, []string{saved.FirstName, saved.LastName, saved.Phone})
		assert.Equal(t, []harness.ContactChannel{
			{Type: "EMAIL", Label: "Billing", Value: "bills@example.com"}, {Type: "PHONE", Value: "+442079460958"},
		}, saved.ContactChannels)

		c.Put("/api/auth/profile", body{"lastName": "Changed", "phone": "call me", "contactChannels": []body{{"type": "FAX"}}}).
			Rejects("phone", "contactChannels[0].type")
		c.Put("/api/auth/profile", body{"contactChannels": slices.Repeat([]body{{"type": "EMAIL", "value": userEmail}}, 21)}).
			Rejects("contactChannels")
		assert.Equal(t, saved, harness.As[harness.User](c.Get("/api/auth/profile")))
	})
}

func TestDeletingAnAccountEndsAccessAtOnceAndFreesTheAddress(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		colleague := c.SignUp(userEmail, "Team").AddMember(ownerEmail, "admin")
		c.Delete("/api/auth/account", body{"password": password}).Fails(409, "LAST_OWNER")
		c.Patch(memberPath(colleague), body{"role": "owner"}).Is(200)
		c.Delete("/api/auth/account", body{"password": password}).Is(204)

		c.Check().Is(401)
		c.TryLogin(password).Is(401)
		assert.Len(t, members(colleague), 1)
		assert.NotEqual(t, c.User.ID, f.ClientIn(c.Slug).SignUp(userEmail, "").User.ID)
	})
}
