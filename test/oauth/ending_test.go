package oauth

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

// scene is a member who is logged in to an app of each party.
type scene struct {
	f                     *foyer
	boss, member, browser *client
	own, other            harness.App
	first, third          tokens
}

const (
	goesOn = http.StatusOK
	ends   = http.StatusUnauthorized
	closes = http.StatusForbidden
)

func TestWhatEndsAccessHoldsAtTheNextRequestInEveryAppAndOnEveryReplica(t *testing.T) {
	admin := func(s scene, path string) { s.f.Admin().Post("/api/admin/"+path, nil).Is(http.StatusNoContent) }
	remove := func(s scene) {
		s.boss.Delete("/api/orgs/current/members/"+s.member.User.ID, nil).Is(http.StatusNoContent)
	}
	cases := []struct {
		name         string
		first, third int
		happen       func(s scene)
	}{
		{"nothing", goesOn, goesOn, func(scene) {}},
		{"signing out on the page", ends, goesOn, func(s scene) { s.browser.Submit("/logout").Is(http.StatusSeeOther) }},
		{"signing out in the app", ends, goesOn, func(s scene) { s.member.NewDevice().Bearer(s.first.Access).Post("/api/auth/logout", nil) }},
		{"signing out on another device", goesOn, goesOn, func(s scene) { s.member.Post("/api/auth/logout", nil) }},
		{"signing out everywhere", ends, ends, func(s scene) { s.member.Post("/api/auth/logout-everywhere", nil).Is(http.StatusNoContent) }},
		{"a reset", ends, ends, func(s scene) {
			s.member.Post("/api/auth/reset/request", body{"email": s.member.Email})
			s.member.Post("/api/auth/reset/confirm", body{
				"token": s.f.Token(s.member.Email, "/reset-password"), "password": "amber-lantern-Evening-77",
			})
		}},
		{"a new password in the same browser", ends, ends, func(s scene) {
			s.browser.Submit("/account/security/password", "currentPassword", harness.Password, "newPassword", "amber-lantern-Evening-77").
				Is(http.StatusSeeOther)
		}},
		{"being disabled for a while", ends, ends, func(s scene) {
			admin(s, "users/"+s.member.User.ID+"/disable")
			admin(s, "users/"+s.member.User.ID+"/enable")
		}},
		{"deleting the account", ends, ends, func(s scene) {
			s.member.Delete("/api/auth/account", body{"password": harness.Password}).Is(http.StatusNoContent)
		}},
		{"removal", closes, ends, remove},
		{"removal and a new invitation", goesOn, ends, func(s scene) {
			remove(s)
			_, token := s.boss.Invite(s.member.Email, "viewer")
			s.member.Post("/api/invites/accept", body{"token": token}).Is(http.StatusOK)
		}},
		{"suspension", closes, closes, func(s scene) { suspend(s.f, s.boss) }},
		{"suspension for a while", goesOn, goesOn, func(s scene) {
			suspend(s.f, s.boss)
			s.other.Refresh(s.third.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
			s.f.Clock.Advance(time.Minute)
			restore(s.f, s.boss)
		}},
		{"a second factor being required", closes, closes, func(s scene) {
			s.boss.EnrolTOTP()
			s.boss.Put("/api/orgs/current", body{"requireMfa": true}).Is(http.StatusOK)
		}},
		{"disconnecting", goesOn, ends, func(s scene) { s.member.Delete("/api/auth/apps/"+s.other.ID, nil).Is(http.StatusNoContent) }},
		{"revoking by the access token", ends, ends, func(s scene) {
			s.own.Call("/oauth/revoke", "token", s.first.Access).Is(http.StatusOK)
			s.other.Call("/oauth/revoke", "token", s.third.Access).Is(http.StatusOK)
			s.browser.Get("/dashboard").Is(http.StatusOK)
		}},
		{"revoking by the refresh token", ends, goesOn, func(s scene) {
			s.own.Call("/oauth/revoke", "token", s.first.Refresh).Is(http.StatusOK)
			s.own.Call("/oauth/revoke", "token", s.first.Refresh).Is(http.StatusOK)
			s.own.Call("/oauth/revoke", "token", s.third.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
		}},
		{"a change of party", ends, ends, func(s scene) {
			s.f.Admin().Patch("/api/admin/apps/"+s.own.ID, body{"firstParty": false}).Is(http.StatusOK)
			s.f.Admin().Patch("/api/admin/apps/"+s.other.ID, body{"firstParty": true}).Is(http.StatusOK)
		}},
		{"fewer scopes, and a new name", goesOn, ends, func(s scene) {
			s.f.Admin().Patch("/api/admin/apps/"+s.own.ID, body{"name": "Books"}).Is(http.StatusOK)
			s.f.Admin().Patch("/api/admin/apps/"+s.other.ID, body{"scopes": []string{"member:read"}}).Is(http.StatusOK)
		}},
		{"signing everybody out", ends, ends, func(s scene) { admin(s, "sign-out-everybody") }},
	}
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		replica, api := f.Replica(), f.AddApp(body{"type": "machine"})
		for i, c := range cases {
			t.Run(c.name, func(t *testing.T) {
				s, elsewhere := scene{f: f.For(t)}, replica.For(t).Client()
				s.boss = s.f.SignUp(fmt.Sprintf("owner%d@example.com", i), "Acme")
				s.member, s.own, s.other = s.boss.AddMember(fmt.Sprintf("member%d@example.com", i), "viewer"), s.f.AddApp(nil), s.f.AddApp(thirdParty)
				s.browser = s.member.Browser()
				s.first, s.third = s.browser.Connect(s.own), s.browser.Connect(s.other, forMCP("report:view")...)
				check(elsewhere, s.first.Access).Is(http.StatusOK)
				check(elsewhere, s.third.Access).Is(http.StatusOK)

				c.happen(s)
				for _, held := range []struct {
					harness.App
					tokens
					want int
				}{{s.own, s.first, c.first}, {s.other, s.third, c.third}} {
					check(elsewhere, held.Access).Is(held.want)
					alive := held.want == goesOn
					assert.Equal(t, alive, introspect(api.For(elsewhere), held.Access)["active"])
					assert.Equal(t, alive, elsewhere.Bearer(held.Access).Get("/oauth/userinfo").Status == http.StatusOK)
					if r := held.For(elsewhere).Refresh(held.tokens.Refresh); alive {
						r.Is(http.StatusOK)
					} else {
						r.Refuses(http.StatusBadRequest, "invalid_grant")
					}
				}
			})
		}
	})
}

func TestACodeThatIsStillOutGivesNothingOnceAccessHasEnded(t *testing.T) {
	f := start(t)
	boss, own, other := f.SignUp(owner, "Acme"), f.AddApp(nil), f.AddApp(thirdParty)
	for name, end := range map[string]func(member, browser *client){
		"out":      func(_, browser *client) { browser.Submit("/logout") },
		"disabled": func(member, _ *client) { f.Admin().Post("/api/admin/users/"+member.User.ID+"/disable", nil) },
		"removed":  func(member, _ *client) { boss.Delete("/api/orgs/current/members/"+member.User.ID, nil) },
		"rekeyed": func(_, browser *client) {
			browser.Submit("/account/security/password", "currentPassword", harness.Password, "newPassword", "amber-lantern-Evening-77")
		},
	} {
		member := boss.AddMember(name+"@example.com", "viewer")
		browser := member.Browser()
		first, third := browser.Authorize(own).Get("code"), browser.Authorize(other).Get("code")
		end(member, browser)
		own.Exchange(first).Refuses(http.StatusBadRequest, "invalid_grant")
		other.Exchange(third).Refuses(http.StatusBadRequest, "invalid_grant")
	}
	assert.Zero(t, f.Count("oauth_grants"))
}

func TestWhoeverProvesAnAddressEndsTheGrantsOfAStrangerWhoRegisteredIt(t *testing.T) {
	f := start(t, harness.Set("REQUIRE_EMAIL_VERIFICATION", "false"))
	stranger := f.Client()
	stranger.Email, stranger.Password = owner, harness.Password
	stranger.Register(owner, harness.Password, "Acme").Is(http.StatusCreated)
	got := stranger.Browser().Connect(f.AddApp(thirdParty), forMCP()...)
	f.Client().Post("/api/auth/reset/request", body{"email": owner})
	f.Client().Post("/api/auth/reset/confirm", body{"token": f.Token(owner, "/reset-password"), "password": "amber-lantern-Evening-77"})
	check(stranger, got.Access).Is(http.StatusUnauthorized)
}

func TestAStorefrontsTokensStopWhileItsOrganizationIsClosedAndItsCustomersCanStillSignOut(t *testing.T) {
	f := start(t)
	staff := f.SignUp(owner, "Acme")
	browser := f.ClientIn("acme").SignUp(shopper, "").Browser()
	app := f.AddApp(body{"realm": "customers", "postLogoutUris": []string{"https://app.example.com/"}}).For(browser)
	machine, got := f.AddApp(body{"realm": "customers", "type": "machine"}).For(browser), browser.Connect(app)
	suspend(f, staff)

	check(browser, got.Access).Fails(http.StatusForbidden, "ORG_SUSPENDED")
	app.Refresh(got.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
	machine.Call("/oauth/token", "grant_type", "client_credentials").Refuses(http.StatusBadRequest, "invalid_grant")
	assert.Equal(t, false, introspect(app, got.Access)["active"])
	browser.Get(app.Request()).Is(http.StatusForbidden)
	browser.Get("/.well-known/openid-configuration").Is(http.StatusOK)
	assert.Equal(t, "app.example.com",
		open(t, browser, "/oauth/logout?post_logout_redirect_uri=https://app.example.com/&id_token_hint="+got.ID).at.Host)
	restore(f, staff)
	check(browser, got.Access).Is(http.StatusUnauthorized)
}

func TestAFirstPartyKeepsItsSessionGoingAndAThirdPartyOutlivesIt(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		const day = 24 * time.Hour
		user, _ := f.Buy("starter", owner, "Acme")
		browser, own, other := user.Browser(), f.AddApp(nil), f.AddApp(thirdParty)
		first, third := browser.Connect(own), browser.Connect(other, forMCP()...)
		for range 2 {
			f.Clock.Advance(6 * day)
			first = harness.As[tokens](own.Refresh(first.Refresh))
		}
		f.Clock.Advance(15 * day)
		f.CleanUp()
		own.Refresh(first.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
		third = harness.As[tokens](other.Refresh(third.Refresh))
		check(user, third.Access).Is(http.StatusOK)
		assert.Equal(t, 1, f.Count("oauth_grants"), "a first party's grant goes with its session")

		f.Clock.Advance(38 * day)
		other.Refresh(third.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
		f.CleanUp()
		assert.Zero(t, f.Count("oauth_grants"))
	})
}

func TestAThirdPartysGrantEndsAfterAYearHoweverOftenItIsRefreshed(t *testing.T) {
	const day = 24 * time.Hour
	f := start(t)
	user, _ := f.Buy("starter", owner, "Acme")
	app := f.AddApp(thirdParty)
	got := user.Browser().Connect(app, forMCP()...)
	for range 13 {
		f.Clock.Advance(28 * day)
		got = harness.As[tokens](app.Refresh(got.Refresh).Is(http.StatusOK))
	}
	f.Clock.Advance(day)
	app.Refresh(got.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
}

func TestAnAppThatSwitchesOrganizationStaysBoundToItsGrant(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	browser, globe := user.Browser(), addOrg(user, "Globe")
	got, sibling := browser.Connect(app, "organization", "acme"), browser.Connect(app, "organization", "acme")

	switched := harness.As[harness.SignedIn](user.NewDevice().Bearer(got.Access).Post("/api/auth/switch-org", body{"orgId": globe.OrgID}))
	assert.Empty(t, switched.RefreshToken)
	got = harness.As[tokens](app.Refresh(got.Refresh))
	assert.Equal(t, "Globe", claimsOf(t, got.ID)["org_name"])
	assert.Equal(t, "Acme", verdict(user, harness.As[tokens](app.Refresh(sibling.Refresh)).Access).Organization.Name,
		"another app stays where it is")

	app.Refresh(got.Refresh, "organization", f.SignUp(colleague, "Dots").Organization.OrgID).Refuses(http.StatusBadRequest, "invalid_grant")
	got = harness.As[tokens](app.Refresh(got.Refresh, "organization", user.Organization.OrgID))
	assert.Equal(t, "Acme", verdict(user, harness.As[tokens](app.Refresh(got.Refresh)).Access).Organization.Name)

	app.Call("/oauth/revoke", "token", got.Refresh).Is(http.StatusOK)
	check(user, switched.AccessToken).Is(http.StatusUnauthorized)
}

func TestSigningOutAsksFirstUnlessTheAppHoldsAnIDTokenOfThisSession(t *testing.T) {
	f := start(t)
	user, home := f.SignUp(owner, "Acme"), "https://app.example.com/?bye=1"
	own, other := f.AddApp(body{"postLogoutUris": []string{home}}), f.AddApp(body{"firstParty": false, "postLogoutUris": []string{home}})
	logout := func(pairs ...string) string {
		return "/oauth/logout?" + harness.Form(append([]string{"post_logout_redirect_uri", home, "state", "s"}, pairs...)...).Encode()
	}
	browser, earlier := user.Browser(), user.Browser().Connect(own)
	got := browser.Connect(own)
	for _, path := range []string{
		logout("client_id", own.ClientID), logout("id_token_hint", earlier.ID), logout("id_token_hint", browser.Connect(other).ID),
		logout("id_token_hint", got.Access),
	} {
		open(t, browser, path).sees("Sign out?")
	}
	for _, path := range []string{
		logout("id_token_hint", got.ID, "post_logout_redirect_uri", "https://elsewhere.example/"),
		logout("id_token_hint", got.ID, "client_id", other.ClientID),
	} {
		browser.Get(path).Is(http.StatusBadRequest)
	}
	check(user, got.Access).Is(http.StatusOK)

	f.Clock.Advance(time.Hour)
	fresh := harness.As[tokens](own.Refresh(got.Refresh))
	posted := browser.With("Sec-Fetch-Site", "cross-site").Send(http.MethodPost, "/oauth/logout", "application/x-www-form-urlencoded",
		[]byte(logout("id_token_hint", got.ID)[len("/oauth/logout?"):]))
	assert.Equal(t, home+"&state=s", follow(t, browser, posted).at.String(), "an expired ID token will do")
	check(user, fresh.Access).Is(http.StatusUnauthorized)

	browser = user.Browser()
	assert.Equal(t, home+"&state=s", open(t, browser, logout("client_id", own.ClientID)).press("Sign out").at.String())
	assert.Equal(t, "/login", open(t, browser, "/dashboard").at.Path)
}

func TestAnAppThatSignsInAgainAndAgainDisplacesItsOldestGrants(t *testing.T) {
	f := start(t)
	browser, app := f.SignUp(owner, "Acme").Browser(), f.AddApp(nil)
	oldest := browser.Connect(app)
	for range 20 {
		browser.Connect(app)
	}
	assert.Equal(t, 20, f.Count("oauth_grants"))
	app.Refresh(oldest.Refresh).Refuses(http.StatusBadRequest, "invalid_grant")
}

func TestNoGrantSlipsInWhileItsAppIsChangedOrDeleted(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		browser := f.SignUp(owner, "Acme").Browser()
		for round := range 12 {
			app, codes := f.AddApp(nil), make([]string, 4)
			for i := range codes {
				codes[i] = browser.Authorize(app).Get("code")
			}
			for _, r := range harness.AtOnce(len(codes)+1, func(i int) harness.Response {
				if i < len(codes) {
					return app.Exchange(codes[i])
				}
				if round%2 == 1 {
					return f.Admin().Delete("/api/admin/apps/"+app.ID, nil)
				}
				return f.Admin().Patch("/api/admin/apps/"+app.ID, body{"firstParty": false})
			}) {
				assert.Less(t, r.Status, http.StatusInternalServerError, "%s", r)
			}
			assert.Zero(t, f.Count("oauth_grants"))
		}
	})
}
