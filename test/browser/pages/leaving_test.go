package pages

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestRemovingAMemberOffersToTakeOverTheirKeys(t *testing.T) {
	f := harness.Start(t)
	c := f.SignUp(owner, "Acme")
	program, _ := c.AddMember(colleague, "admin").AddKey("report:view")
	v := operator(t, f, owner)
	f.Clock.Advance(6 * time.Minute)

	ask := v.get("/settings/members").sees("The API keys that they created are paused: Program").open("Take over their keys")
	ask.submit("/keys").is(http.StatusForbidden)
	assert.Equal(t, 2, f.Count("memberships"))
	ask.submit("/keys", "password", password).follow().sees("The member is removed")
	assert.Equal(t, 1, f.Count("memberships"))
	program.Get("/api/auth/check?accept=keys").Is(http.StatusOK)
	assert.Zero(t, f.Count("mails WHERE template = 'keys_paused'"))
}

func TestTheKeysPageNamesTheCreatorAndResumesAPausedKey(t *testing.T) {
	f := harness.Start(t)
	c := f.SignUp(owner, "Acme")
	program, _ := c.AddMember(colleague, "admin").AddKey("report:view")
	v := operator(t, f, owner)
	assert.NotContains(t, v.get("/settings/keys").sees(colleague).says(), "Paused")

	v.get("/settings/members").submit("/remove").follow().sees("The member is removed")
	program.Get("/api/auth/check?accept=keys").Is(http.StatusUnauthorized)
	after := v.get("/settings/keys").sees(colleague).sees("Paused").open("Take over").submit("/take-over").follow().sees("The key is yours")
	assert.NotContains(t, after.says(), colleague)
	program.Get("/api/auth/check?accept=keys").Is(http.StatusOK)
}

func TestTheProfileOffersTheAddressThatADirectoryProposes(t *testing.T) {
	const before, after = "ada@staff.example", "ada.new@staff.example"
	f := harness.Start(t)
	c := f.SignUp(owner, "Acme")
	c.AddDomain("staff.example", nil)
	f.SignUp(before, "Ada's own")
	d := c.ConnectDirectory()
	d.Replace(d.Add(before), harness.Staff{Email: after}).Is(http.StatusOK)

	form := operator(t, f, before).get("/account/profile").sees("Acme now knows you as " + after).open("Change address")
	assert.Equal(t, after, form.field("email").AttrOr("value", ""))
}

func TestTheSetupStepsAskForAnIdThatOutlastsARename(t *testing.T) {
	f := harness.Start(t)
	f.SignUp(owner, "Acme")
	v := operator(t, f, owner)
	for vendor, id := range map[string]string{"okta": `user.getInternalProperty("id")`, "google": "Employee ID", "adfs": "objectGUID"} {
		v.get("/settings/sso/provider?vendor=" + vendor).sees(id)
	}
	v.get("/settings/directory").sees("from mailNickname to objectId")
}
