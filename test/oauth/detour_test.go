package oauth

import (
	"net/http"
	"net/url"
	"path"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func TestAnAuthorizationSurvivesEveryWayIn(t *testing.T) {
	for name, way := range map[string]func(t *testing.T, f *foyer, login page) page{
		"a password": func(_ *testing.T, f *foyer, login page) page {
			f.SignUp(owner, "Acme")
			return login.signIn(owner)
		},
		"a second factor": func(_ *testing.T, f *foyer, login page) page {
			secret := f.SignUp(owner, "Acme").EnrolTOTP().Secret
			return login.signIn(owner).press("Verify", "code", f.TOTP(secret))
		},
		"signing up, with the link opened in another browser": func(t *testing.T, f *foyer, login page) page {
			login.click("Sign up").press("Create", "email", owner, "password", harness.Password, "firstName", "Test", "orgName", "Acme")
			return open(t, f.Client().Elsewhere(), f.Link(owner, "/verify-email")).press("Verify", "password", harness.Password)
		},
		"a reset": func(t *testing.T, f *foyer, login page) page {
			f.SignUp(owner, "Acme")
			login.click("Forgot password").press("Send", "email", owner)
			return open(t, login.by, f.Link(owner, "/reset-password")).press("password", "password", harness.Password).signIn(owner)
		},
		"SSO": func(t *testing.T, f *foyer, login page) page {
			f.SignUp(owner, "Acme")
			f.Google.SignInAs(f.Google.Person(owner))
			return open(t, login.by, login.by.Get(f.Google.Visit(login.press("Google").at.String())).Location().String())
		},
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, harness.WithSSO())
			app := f.AddApp(nil)
			state := strings.Repeat("a long state ", 300)
			end := way(t, f, open(t, f.Client(), app.Request("state", state)).sees("Sign in"))
			assert.Equal(t, state, end.answer().Get("state"))
			assert.Equal(t, owner, claimsOf(t, end.redeem(app).ID)["email"])
		})
	}
}

func TestAStrangerPaysActivatesDaysLaterAndIsBackInTheApp(t *testing.T) {
	f := start(t, harness.Set("SIGNUP", "paid"))
	app, stranger := f.AddApp(nil), f.Client()
	atStripe := open(t, stranger, app.Request("screen_hint", "signup")).press("Choose Starter").at
	f.Stripe.Pay(path.Base(atStripe.Path), stripefake.Buyer{Email: owner, Name: "Acme Owner", BusinessName: "Acme"})
	f.Deliver()
	link := f.Link(owner, "/activate")
	f.Clock.Advance(71 * time.Hour)
	got := open(t, stranger, link).press("", "password", harness.Password).redeem(app)
	assert.Equal(t, "starter", verdict(stranger, got.Access).Organization.Plan)
}

func TestARequestThatIsTooOldOrWhoseAppHasChangedEndsOnAPage(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	moved, late := open(t, f.Client(), app.Request()), open(t, f.Client(), app.Request())
	f.Admin().Patch("/api/admin/apps/"+app.ID, body{"redirectUris": []string{harness.Callback + "2"}}).Is(http.StatusOK)
	moved.signIn(user.Email).sees("not registered for it")
	f.Clock.Advance(7 * 24 * time.Hour)
	late.signIn(user.Email).sees("Go back to the app")
}

func TestHintsAndPromptsChooseThePage(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	assert.Equal(t, owner, open(t, f.Client(), app.Request("login_hint", owner)).find("[name=email]").AttrOr("value", ""))
	assert.Empty(t, open(t, f.Client(), app.Request("login_hint", "call us now")).find("[name=email]").AttrOr("value", ""))
	assert.Equal(t, "/signup", open(t, f.Client(), app.Request("screen_hint", "signup")).at.Path)
	assert.Equal(t, "login_required", open(t, f.Client(), app.Request("prompt", "none")).answer().Get("error"))

	browser := user.Browser()
	signedInAt := claimsOf(t, browser.Connect(app, "prompt", "none", "screen_hint", "signup").ID)["auth_time"]
	for _, again := range [][]string{{"prompt", "login"}, {"max_age", "0"}} {
		login := open(t, browser, app.Request(again...)).sees("Sign in to")
		open(t, browser, login.at.Query().Get("returnTo")).sees("Sign in to")
		login.signIn(owner).redeem(app)
	}
	f.Clock.Advance(time.Hour)
	assert.Equal(t, signedInAt, claimsOf(t, browser.Connect(app, "max_age", "3601").ID)["auth_time"])
	assert.Equal(t, "login_required", browser.Authorize(app, "max_age", "3599", "prompt", "none").Get("error"))
	got := open(t, browser, app.Request("max_age", "3599")).signIn(owner).redeem(app)
	assert.InDelta(t, signedInAt.(float64)+3600, claimsOf(t, got.ID)["auth_time"], 0)

	somebodyElse := f.SignUp(colleague, "Globe").Browser()
	assert.Equal(t, "login_required", somebodyElse.Authorize(app, "id_token_hint", got.ID, "prompt", "none").Get("error"))
	assert.Equal(t, "login_required", open(t, somebodyElse, app.Request("id_token_hint", got.ID)).signIn(colleague).answer().Get("error"))
	open(t, somebodyElse, app.Request("id_token_hint", got.ID)).signIn(owner).redeem(app)
	open(t, browser, app.Request("prompt", "select_account")).click("Use another account").signIn(colleague).sees(colleague).
		press("Continue").redeem(app)

	posted := browser.With("Sec-Fetch-Site", "cross-site").
		Send(http.MethodPost, "/oauth/authorize", "application/x-www-form-urlencoded", []byte(app.Request()[len("/oauth/authorize?"):]))
	follow(t, browser, posted).redeem(app)
}

func TestWithSeveralOrganizationsAndNoneNamedTheUserChooses(t *testing.T) {
	f := start(t)
	user, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	browser, globe := user.Browser(), addOrg(user, "Globe")
	choice := open(t, browser, app.Request()).sees("Choose an organization")
	choice.press("Continue", "orgId", f.SignUp(colleague, "Dots").Organization.OrgID).sees("Choose an organization.")
	assert.Equal(t, "Globe", verdict(user, choice.press("Continue", "orgId", globe.OrgID).redeem(app).Access).Organization.Name)
	assert.Equal(t, "Globe", verdict(user, browser.Connect(app, "organization", globe.OrgID).Access).Organization.Name)
	assert.Equal(t, "interaction_required", browser.Authorize(app, "prompt", "none").Get("error"))
	suspend(f, user)
	assert.Equal(t, "Globe", verdict(user, open(t, browser, app.Request()).redeem(app).Access).Organization.Name)
}

func TestAClosedOrganizationShowsTheWayOnAndThenLeadsIntoTheApp(t *testing.T) {
	f := start(t)
	boss, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	member := boss.AddMember(colleague, "viewer")
	boss.EnrolMailCodes()
	boss.Put("/api/orgs/current", body{"requireMfa": true}).Is(http.StatusOK)
	setup := open(t, member.Browser(), app.Request()).sees("cannot be opened yet").click("Set up a second factor").press("Set up app")
	setup.press("Turn on", "code", f.TOTP(strings.ReplaceAll(setup.find("#secret").Text(), " ", ""))).click("I have saved them").redeem(app)

	lapsed := f.SignUp("lapsed@example.com", "Globe")
	f.Clock.Advance(15 * 24 * time.Hour)
	closed := open(t, lapsed.Browser(), app.Request()).sees("It is not active")
	assert.Equal(t, "access_denied", closed.press("Cancel").answer().Get("error"))
	assert.Zero(t, f.Count("challenges WHERE purpose = 'app_code' AND used_at IS NULL"))
	closed.by.Submit(closed.at.String()).Is(http.StatusForbidden)

	paid := f.Stripe.Pay(path.Base(closed.click("Restore access").press("Choose Starter").at.Path), stripefake.Buyer{Email: lapsed.Email})
	f.Deliver()
	f.Idle()
	open(t, closed.by, "/onboarding/pending?session_id="+url.QueryEscape(paid.ID)).redeem(app)
}

func TestSomebodyWhoseOnlyWayInIsAnInvitationAcceptsItOnTheWay(t *testing.T) {
	f := start(t)
	boss, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	member := boss.AddMember(colleague, "viewer")
	boss.Delete("/api/orgs/current/members/"+member.User.ID, nil).Is(http.StatusNoContent)
	boss.Invite(colleague, "admin")
	got := open(t, f.Client(), app.Request()).signIn(colleague).press("Accept").redeem(app)
	assert.Equal(t, "admin", claimsOf(t, got.ID)["role"])
}
