package pages

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestEditUserChangesOnlyWhatTheAdminChanged(t *testing.T) {
	f, admin := startWithAdmin(t)
	user := f.Client()
	user.Register(owner, password, "Acme")
	id := harness.Items[harness.User](f.Admin().Get("/api/admin/users?email=" + owner))[0].ID
	edit := admin.get("/admin/users/" + id + "/edit")
	user.Enter(user.Post("/api/auth/verify-email", harness.Body{"token": f.Token(owner, "/verify-email")}))
	f.Admin().Patch("/api/admin/users/"+id, harness.Body{"lastName": "Newer", "externalId": "U-7"}).Is(http.StatusOK)

	// A refusal in between must not make the old values count as typed.
	refused := edit.fill("/edit", "firstName", "Edited", "metadata", "[1]").send().is(http.StatusUnprocessableEntity)
	refused.fill("/edit", "metadata", "").send().follow().sees("The user is saved")
	edit.fill("/edit", "firstName", "Edited again").send().follow().sees("The user is saved")

	now := harness.As[harness.Verdict](user.Check()).User
	assert.Equal(t, []any{"Edited again", "Newer", "U-7", true}, []any{now.FirstName, now.LastName, now.ExternalID, now.EmailVerified})
}

func TestAnAdminVouchesOnlyForTheAddressThatTheySaw(t *testing.T) {
	f, admin := startWithAdmin(t)
	id := harness.As[harness.User](f.Admin().Post("/api/admin/users", harness.Body{"email": owner})).ID
	edit := admin.get("/admin/users/" + id + "/edit")
	f.Admin().Patch("/api/admin/users/"+id, harness.Body{"email": colleague}).Is(http.StatusOK)

	edit.fill("/edit", "emailVerified", "true").send().is(http.StatusConflict).sees("the address has changed to " + colleague)

	assert.False(t, harness.As[harness.User](f.Admin().Get("/api/admin/users/"+id)).EmailVerified)
}

func TestAnOldFormKeepsWhatOthersChangedOfAProfileAnOrganizationOrAnApp(t *testing.T) {
	f, admin := startWithAdmin(t)
	api, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	v, orgID := operator(t, f, owner), api.Organization.OrgID
	forms := []filled{
		v.get("/account/profile").fill("/profile", "firstName", "Edited"),
		v.get("/onboarding?step=workspace").fill("/onboarding", "currency", "EUR"),
		v.get("/settings/organization").fill("/settings/organization", "country", "DE"),
		admin.get("/admin/organizations/"+orgID+"/edit").fill("/edit", "externalId", "O-1"),
		admin.get("/admin/apps/"+app.ID).fill(app.ID, "name", "Edited"),
	}
	api.Put("/api/auth/profile", harness.Body{"lastName": "Newer"}).Is(http.StatusOK)
	api.Put("/api/orgs/current", harness.Body{"name": "Newer"}).Is(http.StatusOK)
	f.Admin().Patch("/api/admin/apps/"+app.ID, harness.Body{"firstParty": false, "redirectUris": []string{"https://app.example.com/newer"}})

	for i, form := range forms {
		if i == 3 {
			f.Admin().Patch("/api/admin/orgs/"+orgID, harness.Body{"requireMfa": true}).Is(http.StatusOK)
		}
		form.send().is(http.StatusSeeOther)
	}

	assert.Subset(t, harness.As[map[string]any](f.Admin().Get("/api/admin/users/"+api.User.ID)),
		map[string]any{"firstName": "Edited", "lastName": "Newer"})
	assert.Subset(t, harness.As[map[string]any](f.Admin().Get("/api/admin/orgs/"+orgID)),
		map[string]any{"name": "Newer", "country": "DE", "currency": "EUR", "externalId": "O-1", "requireMfa": true})
	assert.Subset(t, harness.As[map[string]any](f.Admin().Get("/api/admin/apps/"+app.ID)),
		map[string]any{"name": "Edited", "firstParty": false, "redirectUris": []any{"https://app.example.com/newer"}})
}

func TestOfTwoDecisionsOnOneApplicationTheSecondIsToldOfTheFirst(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme").AddMember(colleague, "admin")
	customer := f.ClientIn("acme").SignUp(shopper, "")
	customer.Post("/api/wholesale/apply", harness.Body{"companyName": "Cafe", "businessType": "Bar"})
	path := "/settings/customers/" + customer.User.ID
	first, second := operator(t, f, owner).get(path), operator(t, f, colleague).get(path)

	first.fill("/approve", "paymentTerms", "Net 30", "priceList", "A").send().is(http.StatusSeeOther)
	second.fill("/approve", "paymentTerms", "Net 60", "priceList", "B").send().is(http.StatusConflict)
	told := second.fill("/reject", "reason", "No tax ID").send().is(http.StatusConflict).
		sees("somebody has approved this application, on “Net 30”")

	assert.Equal(t, "Net 30", harness.As[harness.Verdict](customer.Check()).PaymentTerms)
	told.fill("/reject").send().follow().sees("buys at retail prices")
	first.fill("/approve", "paymentTerms", "Net 10", "priceList", "A").send().is(http.StatusConflict).sees("somebody has rejected")
}

func TestTheGrantFormBeginsWithThePresentPlanAndEnd(t *testing.T) {
	f, admin := startWithAdmin(t)
	buyer, _ := f.Buy("enterprise", owner, "Acme")
	path, end := "/admin/organizations/"+buyer.Organization.OrgID, f.Clock.Now().AddDate(0, 2, 0)

	granted := admin.get(path).fill("/grant", "until", end.Format(time.DateOnly)).send().follow().sees("Enterprise Granted until")
	granted.fill("/grant", "planId", "professional").send().follow().sees("Professional Granted until " + end.Format("2 Jan 2006"))

	granted.fill("/grant", "until", "2099-01-01").send().is(http.StatusConflict).sees("“Plan without payment” has changed to “Professional”")
	granted.fill("/grant/revoke").send().is(http.StatusConflict).sees("“Granted plan” has changed")
	admin.get(path).sees("Professional Granted until " + end.Format("2 Jan 2006"))
}

func TestAnOldAccessFormIsRefusedAndComesBackWithBothChanges(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	api.AddDomain("acme.example", nil)
	api.ConnectSAML(nil)
	access := operator(t, f, owner).get("/settings/sso/access")
	api.Put("/api/orgs/current/sso", harness.Body{"enabled": false}).Is(http.StatusOK)

	told := access.fill("/access", "defaultRole", "admin").send().is(http.StatusConflict).sees("“Single sign-on” has changed to “off”")
	told.fill("/access").send().is(http.StatusSeeOther)

	now := harness.As[harness.Connection](api.Get("/api/orgs/current/sso"))
	assert.Equal(t, []any{false, "admin"}, []any{now.Enabled, now.DefaultRole})
}

func TestAnOldListOfContactChannelsRemovesNoneThatWasAddedSince(t *testing.T) {
	f := harness.Start(t)
	api := f.SignUp(owner, "Acme")
	profile := operator(t, f, owner).get("/account/profile")
	api.Put("/api/auth/profile", harness.Body{"contactChannels": []harness.Body{{"type": "EMAIL", "value": shopper}}}).Is(http.StatusOK)

	profile.fill("/channels").send().is(http.StatusConflict).sees(shopper).fill("/channels").send().is(http.StatusSeeOther)

	assert.Contains(t, string(api.Get("/api/auth/profile").Body), shopper)
}

func TestAMemberWhoseRoleHasChangedIsNeitherDemotedNorRemovedFromAnOldPage(t *testing.T) {
	f, admin := startWithAdmin(t)
	api := f.SignUp(owner, "Acme")
	id := api.AddMember(colleague, "viewer").User.ID
	pages := []page{operator(t, f, owner).get("/settings/members"), admin.get("/admin/organizations/" + api.Organization.OrgID)}
	f.Clock.Advance(6 * time.Minute)
	stepUp := pages[1].fill(id + "/role").send().sees("Confirm that it is you")
	f.Admin().Put("/api/admin/orgs/"+api.Organization.OrgID+"/members/"+id, harness.Body{"role": "admin"}).Is(http.StatusOK)

	stepUp.fill("/role", stepUpOf(f, "admin@example.com")...).send().is(http.StatusConflict)
	for _, old := range pages {
		old.fill(id+"/role", "role", "manager").send().is(http.StatusConflict).sees("“Role of Test Colleague” has changed")
		old.fill(id + "/remove").send().is(http.StatusConflict)
	}
	assert.Equal(t, 1, f.Count("memberships WHERE role = 'admin'"))
}

func TestAFormIsNotAppliedToAnAccountThatSignedInSince(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	other := f.SignUp(colleague, "Globe")
	v := operator(t, f, owner)
	form := v.get("/account/profile").fill("/profile", "firstName", "Meant for the owner")
	v.get("/dashboard").submit("/logout").by.signIn("/login", colleague)

	form.send().is(http.StatusConflict).sees("you have signed in to another account")

	assert.Equal(t, "Test", harness.As[harness.Verdict](other.Check()).User.FirstName)
}
