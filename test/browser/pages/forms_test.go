package pages

import (
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestARefusedFormKeepsItsInputButNoPassword(t *testing.T) {
	answer := stranger(t, harness.Start(t)).get("/signup").
		submit("/signup", "firstName", "Acme", "email", "nobody", "password", "s3cr3t", "country", "DE").is(http.StatusUnprocessableEntity)
	assert.Contains(t, answer.errorAt("email"), "name@example.com")
	assert.Contains(t, answer.errorAt("password"), "at least 8")
	assert.Equal(t, "Acme", answer.field("firstName").AttrOr("value", ""))
	assert.Equal(t, "Germany", answer.field("country").Find("[selected]").Text())
	assert.NotContains(t, string(answer.Body), "s3cr3t")
	assert.Zero(t, answer.doc.Find("[role=alert]").Length(), "what stands beside a field is not said twice")
}

func TestAnErrorWithoutAFieldIsShownAtTheTop(t *testing.T) {
	answer := stranger(t, harness.Start(t)).get("/pricing").submit("/pricing", "planId", "gold").is(http.StatusUnprocessableEntity)
	assert.Contains(t, answer.doc.Find("[role=alert]").Text(), "Choose one of these plans")
}

func TestAnOversizedFormIsRefused(t *testing.T) {
	stranger(t, harness.Start(t)).get("/login").submit("/login", "email", strings.Repeat("x", 64<<10)).is(http.StatusRequestEntityTooLarge).
		sees("64 KiB")
}

func TestGuessesOnAPageAreLimited(t *testing.T) {
	f := harness.Start(t, harness.Set("RATE_LIMITS", "on"))
	f.SignUp(owner, "Acme")
	login := stranger(t, f).get("/login")
	for range 5 {
		login.submit("/login", "email", owner, "password", "a wrong guess").is(http.StatusUnauthorized)
	}
	refused := login.submit("/login", "email", owner, "password", password).is(http.StatusTooManyRequests).sees("Too many attempts")
	assert.NotEmpty(t, refused.Header.Get("Retry-After"))
	f.Clock.Advance(16 * time.Minute)
	login.submit("/login", "email", owner, "password", password).is(http.StatusSeeOther)
}

func TestASignedInUsersPagesAreLimitedWithoutEndingTheSession(t *testing.T) {
	f := harness.Start(t, harness.Set("RATE_LIMITS", "on"), harness.Set("RATE_LIMIT_GENERAL", "3"))
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	for range 3 {
		v.get("/dashboard").is(http.StatusOK)
	}
	v.get("/dashboard").is(http.StatusTooManyRequests)
	f.Clock.Advance(2 * time.Minute)
	v.get("/dashboard").is(http.StatusOK)
}

func TestASignInSetsBothCookiesAndLeadsOnlyToAllowedPlaces(t *testing.T) {
	f := harness.Start(t, harness.Set("ALLOWED_ORIGINS", "https://app.example"))
	f.SignUp(owner, "Acme")
	for returnTo, want := range map[string]string{
		"/settings/audit": f.URL + "/settings/audit", "https://app.example/x": "https://app.example/x",
		"https://elsewhere.example": f.URL + "/dashboard", "//elsewhere.example": f.URL + "/dashboard",
	} {
		answer := stranger(t, f).get("/login?returnTo="+url.QueryEscape(returnTo)).submit("/login", "email", owner, "password", password)
		assert.Equal(t, want, answer.target())
		assert.NotNil(t, answer.Cookie("foyer_session"))
		assert.NotNil(t, answer.Cookie("foyer_refresh"))
	}
}

func TestAPageNeverShowsWordsFromItsAddress(t *testing.T) {
	v := stranger(t, harness.Start(t))
	assert.NotContains(t, v.get("/login?error=Call+this+number").sees("That did not work").says(), "Call")
	assert.NotContains(t, v.get("/verify-email?email=Call+this+number").says(), "Call")
}

func TestANoticeIsShownOnce(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	v.get("/account/profile").submit("/profile", "firstName", "Acme").follow().sees("Your profile is saved")
	assert.NotContains(t, v.get("/account/profile").says(), "is saved")
}

func TestContactChannelsAreAddedCorrectedAndRemovedByRow(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	channels := func() []harness.ContactChannel {
		return harness.As[harness.User](api.Get("/api/auth/profile")).ContactChannels
	}
	profile := operator(t, f, owner).get("/account/profile")

	refused := profile.submit("/channels", "contactChannels[0].type", "EMAIL", "contactChannels[1].type", "PHONE",
		"contactChannels[1].value", "12")
	assert.Contains(t, refused.errorAt("contactChannels[0].value"), "country code")
	assert.Equal(t, "12", refused.field("contactChannels[0].value").AttrOr("value", ""))

	saved := refused.submit("/channels", "contactChannels[0].type", "PHONE", "contactChannels[0].value", "+1 (415) 555-0132").follow()
	assert.Equal(t, []harness.ContactChannel{{Type: "PHONE", Value: "+14155550132"}}, channels())
	saved.submit("/channels", "contactChannels[0].type", "PHONE").is(http.StatusSeeOther)
	assert.Empty(t, channels())
}

func TestChangingThePasswordKeepsThisBrowserAndEndsTheOthers(t *testing.T) {
	f := harness.Start(t)
	other := f.SignUp(owner, "Acme")
	form := operator(t, f, owner).get("/account/security/password")
	refused := form.submit("/password", "currentPassword", "a wrong guess", "newPassword", password+"!").is(http.StatusForbidden)
	assert.Contains(t, refused.errorAt("currentPassword"), "not your current password")
	form.submit("/password", "currentPassword", password, "newPassword", password+"!").follow().is(http.StatusOK).
		sees("Your password is saved")
	other.Check().Is(http.StatusUnauthorized)
}

func TestDevicesAreSignedOutAndAnAccountIsDeleted(t *testing.T) {
	f := harness.Start(t)
	other := f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	v.get("/account/devices").submit(other.Session.ID + "/revoke").follow().sees("That device is signed out")
	other.Check().Is(http.StatusUnauthorized)
	v.get("/account/devices").submit("/revoke-all").follow().sees("signed out on every device")

	deletion := v.signIn("/login", owner).get("/account/profile/delete")
	deletion.submit("/delete").is(http.StatusForbidden)
	deletion.submit("/delete", "password", password).follow().sees("Your account is deleted")
	other.TryLogin(password).Is(http.StatusUnauthorized)
}
