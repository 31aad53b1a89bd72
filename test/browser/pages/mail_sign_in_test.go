package pages

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

var byEmail = harness.Set("EMAIL_SIGN_IN", "on")

func TestAMailedLinkSurvivesAScannerAndLeadsOnInAnotherBrowser(t *testing.T) {
	f := harness.Start(t, byEmail)
	f.SignUp(owner, "Acme")
	laptop := stranger(t, f)
	login := laptop.get("/login?returnTo=/settings/members")
	_, form := login.form("/login")
	form.Set("email", owner)
	asked := laptop.post(login.doc.Find(`button:contains("Email me a code")`).AttrOr("formaction", ""), form).follow().
		sees("If " + owner + " has an account")
	asked.submit("/login/email/verify", "code", "12345").is(http.StatusBadRequest).sees("That code is not right")

	link := f.Link(owner, "/login/email/verify")
	scanner := stranger(t, f)
	scanner.Send(http.MethodHead, link, "", nil).Is(http.StatusOK)
	scanner.get(link).is(http.StatusOK)
	scanner.Check().Is(http.StatusUnauthorized)

	phone := stranger(t, f).with("User-Agent", harness.OtherUserAgent)
	assert.Equal(t, f.URL+"/settings/members", phone.get(link).sees("Continue as "+owner).submit("/login/email/verify").target())
	phone.get("/settings/members").is(http.StatusOK)
	laptop.get(link).is(http.StatusBadRequest).sees("already been used").open("Send a new link").
		submit("/login/email", "email", owner).follow()

	code := f.Mail.Await(t, owner, "/login/email/verify").Code()
	assert.Equal(t, f.URL+"/settings/members", asked.submit("/login/email/verify", "code", code).target())
}

func TestThePagesTakeASignUpWithoutAPasswordAndOfferNoSecondMail(t *testing.T) {
	f := harness.Start(t, byEmail)
	signup := stranger(t, f).get("/signup")
	assert.False(t, signup.field("password").Is("[required]"))
	signup.submit("/signup", "email", colleague, "firstName", "Test").follow().sees("Check your email")
	opened := stranger(t, f).with("User-Agent", harness.OtherUserAgent).get(f.Link(colleague, "/verify-email"))
	assert.Zero(t, opened.field("password").Length())
	assert.Equal(t, f.URL+"/onboarding", opened.submit("/verify-email").target())

	f.SignUp(owner, "Acme").EnrolMailCodes()
	v := stranger(t, f)
	v.get("/login/email").submit("/login/email", "email", owner)
	second := v.get(f.Link(owner, "/login/email/verify")).submit("/login/email/verify").follow().sees("You began by email")
	assert.NotContains(t, second.says(), "Email me a code")
}
