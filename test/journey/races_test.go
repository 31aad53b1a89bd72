package journey

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestOneTimeSecretsWorkOnceUnderARace(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		once := func(what string, status int, use func(c *client) harness.Response) {
			counts := race(6, func(int) harness.Response { return use(f.Client()) })
			assert.Equal(t, 1, counts[status], "%s: %v", what, counts)
			assert.Equal(t, 5, counts[400]+counts[401], "%s: %v", what, counts)
		}
		f.Pay("starter", ownerEmail, "Acme")
		f.Deliver()
		token := f.Token(ownerEmail, "/activate")
		once("activation", 200, func(c *client) harness.Response { return c.Activate(token) })

		f.Client().Register(userEmail, password, "").Is(202)
		code, _ := verification(t, f, userEmail)
		once("code", 200, func(c *client) harness.Response {
			return c.Post("/api/auth/verify-email", body{"email": userEmail, "code": code, "password": password})
		})

		owner := f.Client()
		owner.Email, owner.Password = ownerEmail, password
		token = resetToken(f, owner)
		once("reset", 204, func(c *client) harness.Response { return reset(c, token, password) })

		_, token = owner.Login().Invite(numbered(1), "viewer")
		once("invite", 200, func(c *client) harness.Response { return c.Accept(token) })

		key := addPasskey(t, f, owner)
		answer := key.Login(loginOptions(owner))
		once("passkey", 200, func(c *client) harness.Response { return c.Post("/api/auth/passkeys/login", body{"response": answer}) })

		factor := owner.EnrolTOTP()
		for method, code := range map[string]string{"TOTP": f.TOTP(factor.Secret), "RECOVERY": factor.RecoveryCodes[0]} {
			var tickets []string
			for range 6 {
				tickets = append(tickets, mfaChallenge(t, owner.TryLogin(password)))
			}
			assert.Equal(t, map[int]int{200: 1, 400: 5},
				race(6, func(i int) harness.Response { return finish(f.Client(), tickets[i], method, code) }), method)
		}

		ticket := mfaChallenge(t, owner.TryLogin(password))
		assert.Equal(t, map[int]int{200: 1, 400: 4},
			race(5, func(i int) harness.Response { return finish(f.Client(), ticket, "RECOVERY", factor.RecoveryCodes[1+i]) }))
		assert.Equal(t, 8, f.Count("recovery_codes"), "the losers burned nothing")
	})
}

func TestParallelGuessesCannotOutrunTheCountOfACode(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := f.Client()
		c.Email = userEmail
		c.Register(userEmail, password, "").Is(202)
		code, token := verification(t, f, userEmail)
		assert.Equal(t, map[int]int{400: 20}, race(20, func(int) harness.Response { return verifyCode(c, wrong(code)) }))
		assert.Equal(t, 1, f.Count("challenges WHERE attempts = 5"))
		verifyCode(c, code).Is(400)

		c.Enter(verifyLink(c, token)).EnrolTOTP()
		ticket := mfaChallenge(t, c.TryLogin(password))
		guesses := harness.AtOnce(20, func(int) string { return finish(c, ticket, "RECOVERY", "wrong").Fault().Code })
		assert.Len(t, slices.DeleteFunc(guesses, func(code string) bool { return code != "INVALID_CODE" }), 5)
	})
}

func TestOneAddressMakesOneUserUnderARace(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		spellings := []string{userEmail, "USER@example.com", " user@EXAMPLE.com "}
		assert.Equal(t, map[int]int{202: 9},
			race(9, func(i int) harness.Response { return f.Client().Register(spellings[i%3], password, "Acme") }))
		sent := mails(f, userEmail, "Verify")
		assert.Equal(t, 1, race(len(sent), func(i int) harness.Response {
			return f.Client().Post("/api/auth/verify-email", body{"token": harness.TokenOf(sent[i].Link("/verify-email")), "password": password})
		})[200])
		for _, table := range []string{"users", "tenants", "memberships"} {
			assert.Equal(t, 1, f.Count(table), table)
		}
	})
}

func TestOrganizationsOfOneNameGetSlugsOfTheirOwnUnderARace(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		var tokens []string
		for i := range 6 {
			f.Client().Register(numbered(i), password, "Acme").Is(202)
			tokens = append(tokens, f.Token(numbered(i), "/verify-email"))
		}
		assert.Equal(t, map[int]int{200: 6}, race(6, func(i int) harness.Response { return verifyElsewhere(f, tokens[i]) }))
		assert.Equal(t, 5, f.Count("tenants WHERE slug LIKE 'acme-%'"))
	})
}

func TestAnOrganizationKeepsAnOwnerUnderARace(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		for i, act := range []func(self, other *client) harness.Response{
			func(self, _ *client) harness.Response { return self.Delete(memberPath(self), nil) },
			func(self, other *client) harness.Response { return self.Delete(memberPath(other), nil) },
			func(self, _ *client) harness.Response {
				return self.Delete("/api/auth/account", body{"password": password})
			},
			func(self, _ *client) harness.Response { return self.Patch(memberPath(self), body{"role": "admin"}) },
			func(self, other *client) harness.Response {
				return self.Patch(memberPath(other), body{"role": "admin"})
			},
		} {
			first := f.SignUp(numbered(i), "Acme")
			owners := []*client{first, first.AddMember(numbered(10+i), "owner")}
			first.AddMember(numbered(20+i), "viewer")
			counts := race(2, func(i int) harness.Response { return act(owners[i], owners[1-i]) })
			assert.Equal(t, 1, counts[200]+counts[204], "%v", counts)
			assert.Equal(t, 1, f.Count("memberships WHERE role = 'owner' AND org_id = '"+first.Organization.OrgID+"'"))
		}
	})
}

func TestParallelSignInsKeepTheCapOfTenSessions(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := f.SignUp(userEmail, "Acme")
		assert.Equal(t, map[int]int{200: 12}, race(12, func(int) harness.Response { return c.NewDevice().TryLogin(password) }))
		assert.Equal(t, 10, f.Count("sessions WHERE revoked_at IS NULL"))
	})
}

func TestChangesToAUserAndTheirOrganizationTakeTurnsWithoutADeadlock(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		member := owner.AddMember(userEmail, "admin")
		changes := []func(i int) harness.Response{
			func(int) harness.Response { return owner.Put("/api/auth/profile", body{"lastName": "Changed"}) },
			func(int) harness.Response { return member.Put("/api/auth/profile", body{"lastName": "Changed"}) },
			func(i int) harness.Response { return tryInvite(owner, numbered(i), "viewer") },
			func(i int) harness.Response { return tryInvite(member, numbered(i), "viewer") },
			func(int) harness.Response { return member.Put("/api/orgs/current", body{"name": "Changed"}) },
			func(int) harness.Response { return owner.Post("/api/orgs", body{"name": "Further"}) },
			func(int) harness.Response { return owner.NewDevice().TryLogin(password) },
			func(int) harness.Response { return owner.Post("/api/auth/switch-org", body{"orgId": "current"}) },
		}
		assert.Equal(t, map[int]int{200: 25, 201: 15}, race(40, func(i int) harness.Response { return changes[i%len(changes)](i) }))
	})
}

func TestASignInThatRacesAResetKeepsNoSession(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c := f.SignUp(userEmail, "Acme")
		token := resetToken(f, c)
		counts := race(9, func(i int) harness.Response {
			if i == 4 {
				return reset(c, token, otherPassword)
			}
			return c.NewDevice().TryLogin(password)
		})
		assert.Equal(t, 1, counts[204])
		assert.Zero(t, f.Count("sessions WHERE revoked_at IS NULL"))
	})
}

func TestTwoCheckoutsPaidAtOnceLeaveAnOrganizationOneSubscription(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		assert.Equal(t, map[int]int{200: 4}, race(4, func(int) harness.Response { return trySubscribe(owner, "starter") }))
		for _, checkout := range f.Stripe.Checkouts() {
			if checkout.Status == "open" {
				f.Stripe.Pay(checkout.ID, buyer)
			}
		}
		f.Deliver()
		f.Deliver()
		assert.Len(t, slices.DeleteFunc(f.Stripe.Subscriptions(), func(s stripefake.Subscription) bool { return s.Status == "canceled" }), 1)
		assert.Equal(t, "active", owner.Subscription().Status)
	})
}
