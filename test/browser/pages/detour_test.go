package pages

import (
	"net/http"
	"net/url"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const (
	day  = 24 * time.Hour
	goal = "https://app.example/reports?from=1&q=a%2Bb"
)

var withHostApp = harness.Set("ALLOWED_ORIGINS", "https://app.example")

func elsewhere(t *testing.T, f *harness.Foyer) visitor { return visitor{f.Client().Elsewhere(), t} }

func TestReturnToSurvivesSigningUpAndAMailedLinkOnAnotherDevice(t *testing.T) {
	f := harness.Start(t, withHostApp)
	stranger(t, f).get("/login?returnTo="+url.QueryEscape(goal)).open("Sign up").
		submit("/signup", "firstName", "Acme", "email", owner, "password", password).follow().sees("Check your email")

	asked := elsewhere(t, f).get(f.Link(owner, "/verify-email")).sees("Choose your password")
	assert.Equal(t, goal, asked.submit("/verify-email", "password", password).target())
}

func TestReturnToSurvivesAResetAndASecondFactor(t *testing.T) {
	const next = "amber-Lantern-harbour-77"
	f := harness.Start(t, withHostApp)
	secret := f.SignUp(owner, "Acme").EnrolTOTP().Secret
	stranger(t, f).get("/login?returnTo="+url.QueryEscape(goal)).open("Forgot password?").submit("/forgot-password", "email", owner).follow()

	login := elsewhere(t, f).get(f.Link(owner, "/reset-password")).submit("/reset-password", "password", next).follow()
	assert.Equal(t, goal, login.submit("/login", "email", owner, "password", next).follow().
		submit("/second-factor", "code", f.TOTP(secret)).target())
}

func TestReturnToSurvivesAProviderThatSendsTheVisitorBack(t *testing.T) {
	f := harness.Start(t, withHostApp, harness.WithSSO())
	f.SignUp(owner, "Acme")
	v := stranger(t, f)
	f.OIDC.DenyNext()
	away := v.Get("/api/auth/oidc?returnTo=" + url.QueryEscape(goal)).Location()
	login := v.get(v.Get(f.OIDC.Visit(away.String())).Location().String()).sees("cancelled")
	assert.Equal(t, goal, login.submit("/login", "email", owner, "password", password).target())
}

func TestTheMailAboutAPurchaseLeadsIntoItWhoeverIsSignedIn(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Trial")
	signedIn := operator(t, f, owner)
	f.Pay("starter", owner, "Bought")
	f.Deliver()
	link := f.Mail.Await(t, owner, "/login?org=").Link("/login")

	assert.Equal(t, "Bought", elsewhere(t, f).get(link).submit("/login", "email", owner, "password", password).follow().doc.Find("h1").Text())
	assert.Equal(t, "Bought", signedIn.get(link).sees("Bought is ready").submit("/switch").follow().doc.Find("h1").Text())
}

func TestEveryPageMentionsAnOpenInvitation(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme").Invite(colleague, "admin")
	f.SignUp(colleague, "Own")
	list := operator(t, f, colleague).get("/account/profile").sees("You are invited to Acme").open("See your invitation")
	assert.NotContains(t, list.submit("/accept").follow().sees("You have joined Acme").says(), "You are invited")
}

func TestAMemberOfALapsedOrganizationIsShownTheWayOn(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme").AddMember(colleague, "viewer")
	f.Clock.Advance(15 * day)

	refused := stranger(t, f).get("/login").submit("/login", "email", colleague, "password", password).is(http.StatusForbidden)
	closed := refused.open("sign in to your account alone").submit("/login", "email", colleague, "password", password).follow().
		sees("Delete your account")
	closed.submit("/leave").follow().sees("You have left Acme")
	closed.by.get("/organizations/new").submit("/new", "name", "Own").follow().sees("owner of Own")
}

func TestTheOwnerOfALapsedOrganizationRemovesMembersAndIsWarnedBeforeDeletingIt(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme").AddMember(colleague, "viewer")
	f.Clock.Advance(15 * day)
	closed := operator(t, f, owner).get("/dashboard")
	closed.submit("/leave").is(http.StatusConflict).sees("An organization needs an owner")
	assert.NotContains(t, closed.open("See members").sees(colleague).submit("/remove").follow().sees("The member is removed").
		says(), colleague)
	closed.open("Delete organization").sees("the accounts of all its customers are deleted").submit("/delete", "password", password).follow().
		sees("Acme is deleted")
}

func TestACustomerOfAClosedShopDeletesTheirAccount(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	f.ClientIn("acme").SignUp(shopper, "")
	f.Clock.Advance(15 * day)
	login := stranger(t, f).get("/org/acme/login").open("Delete your account").follow()
	login.submit("/login", "email", shopper, "password", password).follow().submit("/delete", "password", password).is(http.StatusSeeOther)
	assert.Equal(t, 1, f.Count("users WHERE deleted_at IS NOT NULL"))
}

func TestInvitingAnOwnerOnAPageTakesAStepUp(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	operator(t, f, owner).get("/settings/members").submit("/invites", "email", colleague, "role", "owner").is(http.StatusForbidden)
	assert.Zero(t, f.Count("invites"))
}

func TestDailyUseKeepsAPageSessionForNinetyDays(t *testing.T) {
	f := harness.Start(t, harness.WithoutStripe())
	f.SignUp(owner, "Acme")
	v, idle := operator(t, f, owner), operator(t, f, owner)
	for range 89 {
		f.Clock.Advance(day)
		require.Equal(t, http.StatusOK, v.Check().Status)
	}
	idle.Check().Is(http.StatusUnauthorized)
	f.Clock.Advance(day)
	v.Check().Is(http.StatusUnauthorized)
}

func TestThePagesNeverShowAnAuthenticatorSecretThatAnotherClientSetUp(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	setup := v.get("/account/security").submit("/totp/start").follow()
	own := setup.doc.Find("#secret").Text()
	planted := harness.As[harness.Factor](api.Login().Thief().Post("/api/auth/mfa/setup", nil)).Secret

	assert.NotContains(t, setup.submit("/totp", "code", f.TOTP(own)).says(), planted)
	assert.Equal(t, "/account/security", v.get("/account/security/totp").target())
}
