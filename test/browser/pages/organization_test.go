package pages

import (
	"bytes"
	"image"
	"image/png"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAFormActsOnItsOwnOrganizationAfterASwitchInAnotherTab(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	settings, wizard := v.get("/settings/organization"), v.get("/onboarding")
	v.get("/organizations/new").submit("/new", "name", "Globe").follow().sees("owner of Globe")

	wizard.submit("/onboarding", "firstName", "Acme").is(http.StatusSeeOther)
	offer := settings.submit("/settings/organization", "name", "Acme Two").follow().sees("The details are saved").sees("Switch to Acme Two?")
	orgs := harness.Items[harness.Org](api.Get("/api/orgs"))
	assert.Equal(t, []string{"Acme Two", "Globe"}, []string{orgs[0].Name, orgs[1].Name})
	v.get("/dashboard").sees("0 of 4 steps done")

	offer.submit("/switch").follow().sees("How Acme Two appears")
	v.get("/dashboard").sees("2 of 4 steps done")
}

func TestAFormOrLinkForAStrangersOrganizationFindsNothing(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	foreign := f.SignUp(colleague, "Globe").Organization.OrgID
	v := operator(t, f, owner)
	v.get("/settings/billing?org=" + foreign).is(http.StatusNotFound)
	settings := v.get("/settings/organization")
	settings.submit("/settings/organization", "orgId", foreign, "name", "Taken").is(http.StatusNotFound)
	settings.submit("/settings/organization", "orgId", "", "name", "Taken").is(http.StatusUnprocessableEntity)
}

func TestAViewerIsOfferedNothingAndRefusedAnyway(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	api.AddMember(colleague, "viewer")
	v := operator(t, f, colleague)
	assert.Zero(t, v.get("/settings/members").is(http.StatusOK).doc.Find("main form").Length())
	assert.Equal(t, "/dashboard", v.get("/onboarding").target())
	_, hidden := v.get("/settings/organization").form("/leave")
	for _, path := range []string{
		"/settings/organization", "/settings/organization/delete", "/settings/members/invites", "/settings/members/" + api.User.ID + "/remove",
		"/settings/billing/subscribe", "/settings/customers/export", "/onboarding/skip",
	} {
		v.post(path, hidden).is(http.StatusForbidden).sees("Your role does not allow this")
	}
}

func TestOwnershipIsHandedOverBeforeTheOwnerLeaves(t *testing.T) {
	f := harness.Start(t)
	heir := f.SignUp(owner, "Acme").AddMember(colleague, "admin")
	v := operator(t, f, owner)
	v.get("/settings/organization").submit("/leave").is(http.StatusConflict).sees("An organization needs an owner")
	asked := v.get("/settings/members").submit(heir.User.ID + "/owner").is(http.StatusForbidden).sees("Confirm that it is you")
	assert.Empty(t, asked.errorAt("password"))
	asked.submit("/owner", "password", password).follow().sees("is now an owner")
	v.get("/settings/organization").submit("/leave").follow().sees("You are not in an organization")
	operator(t, f, colleague).get("/settings/organization/delete").submit("/delete", "password", password).follow().sees("Acme is deleted")
}

func TestAMemberWithoutARequiredSecondFactorIsLedToSetOneUp(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	api.AddMember(colleague, "admin")
	settings := operator(t, f, owner).get("/settings/organization")
	assert.Contains(t, settings.submit("/settings/organization", "requireMfa", "true").errorAt("requireMfa"), "for yourself")
	api.EnrolTOTP()
	assert.Contains(t, settings.submit("/settings/organization", "requireMfa", "true").errorAt("requireMfa"),
		"sign in with the one that you have")
	api.Put("/api/orgs/current", harness.Body{"requireMfa": true}).Is(http.StatusOK)
	settings.by.get("/dashboard").sees("You signed in here before you set yours up").sees("Sign in again")

	v := operator(t, f, colleague)
	v.get("/dashboard").sees("A second factor is required")
	v.get("/settings/members").is(http.StatusForbidden).sees("Set up a second factor")
	v.get("/account/security").is(http.StatusOK)
}

func TestALogoIsUploadedShownAndRemoved(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	upload := func(file []byte) page { return v.upload("/settings/organization", "/avatar", file) }
	assert.Contains(t, upload([]byte("not a picture")).is(http.StatusUnprocessableEntity).errorAt("file"), "PNG")
	upload(make([]byte, 6<<20)).is(http.StatusRequestEntityTooLarge).sees("5 MiB")

	var picture bytes.Buffer
	require.NoError(t, (&png.Encoder{CompressionLevel: png.NoCompression}).Encode(&picture, image.NewRGBA(image.Rect(0, 0, 300, 300))))
	saved := upload(picture.Bytes()).follow().sees("The logo is saved")
	v.Get(v.get("/org/acme").doc.Find("img.avatar").AttrOr("src", "/none")).Is(http.StatusOK)
	assert.Zero(t, saved.submit("/avatar/remove").follow().doc.Find("img.avatar").Length())
}

func TestACustomStepIsPartOfTheWizardAndStepsCanBeSkipped(t *testing.T) {
	f := harness.Start(t, harness.Set("ONBOARDING_STEPS", "connect_bank,invite_member"), harness.Set("POST_LOGIN_URL", "https://app.example/"))
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	_, hidden := v.get("/onboarding").sees("Connect bank").submit("/onboarding").follow().sees("Step 2 of 2").form("/onboarding")
	closing := v.post("/onboarding/skip", hidden).follow().sees("You are all set")
	assert.Equal(t, "https://app.example/", closing.doc.Find(".button.primary").AttrOr("href", ""))
}

func TestListsArePagedByCursorAndKeepTheirFilter(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	for _, email := range []string{"a@shop.example", "b@other.example", "c@shop.example"} {
		f.ClientIn("acme").Register(email, password, "")
	}
	v := operator(t, f, owner)
	first := v.get("/settings/customers?q=shop&limit=1").sees("c@shop.example")
	last := v.get(first.doc.Find("[rel=next]").AttrOr("href", "")).sees("a@shop.example").sees("First page")
	assert.Zero(t, last.doc.Find("[rel=next]").Length())
	v.get("/settings/customers?q=nobody").sees("No customer matches")
	v.get("/settings/customers?cursor=*").is(http.StatusUnprocessableEntity)
}

func TestARejectedCustomerSeesTheReasonAndADisabledOneIsSignedOut(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	id := f.ClientIn("acme").SignUp(shopper, "").User.ID
	customer := stranger(t, f).signIn("/org/acme/login", shopper)
	customer.get("/org/acme/wholesale/apply").submit("/apply", "companyName", "Shop", "businessType", "Café").is(http.StatusSeeOther)

	decided := operator(t, f, owner).get("/settings/customers/"+id).submit("/reject", "reason", "No tax ID").follow()
	customer.get("/org/acme/wholesale/status").sees("No tax ID").sees("Apply again")
	decided.submit("/disable").follow().sees("Enable customer")
	assert.Contains(t, customer.get("/org/acme/dashboard").target(), "/org/acme/login")
}

func TestAWrongClaimTokenIsRefused(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	operator(t, f, owner).get("/organizations/claim").submit("/claim", "legacyToken", "made up").is(http.StatusBadRequest).sees("not valid")
}
