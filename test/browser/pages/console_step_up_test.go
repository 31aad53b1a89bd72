package pages

import (
	"maps"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestEveryConsoleFormThatLetsSomebodyInTakesAStepUp(t *testing.T) {
	f, admin := startWithAdmin(t, harness.WithWebhooks())
	member, app := f.SignUp(owner, "Acme"), f.AddApp(nil)
	user, org := "/admin/users/"+member.User.ID, "/admin/organizations/"+member.Organization.OrgID
	domain := member.AddDomain("acme.example", nil)
	f.Clock.Advance(6 * time.Minute)
	_, token := admin.get("/admin").form("/logout")

	events := f.Count("events")
	for _, path := range []string{
		"/admin/users/new", user + "/edit", user + "/reset-second-factor", user + "/impersonate", user + "/unlock",
		org + "/members", org + "/members/" + member.User.ID + "/role", org + "/domains/" + domain.ID + "/verify", org + "/correct-email",
		"/admin/apps/new", "/admin/apps/" + app.ID, "/admin/apps/" + app.ID + "/rotate-secret",
		"/admin/webhooks/new", "/admin/webhooks/settings", "/admin/webhooks/settings/rotate-secret",
	} {
		assert.Contains(t, admin.post(path, token).says(), "Confirm that it is you", path)
	}
	assert.Equal(t, events, f.Count("events"))
}

func TestAFormWaitsSealedForItsStepUpAndServesNoOther(t *testing.T) {
	const chosen = "amber-lantern-Harbor-77"
	f, admin := startWithAdmin(t)
	member, other := f.SignUp(owner, "Acme"), f.SignUp(colleague, "Globe")
	f.Clock.Advance(6 * time.Minute)
	signsIn := func(email string) bool {
		return f.Client().Post("/api/auth/login", harness.Body{"email": email, "password": chosen}).Status == http.StatusOK
	}

	asked := admin.get("/admin/users/"+member.User.ID+"/edit").submit("/edit", "email", owner, "emailVerified", "true", "password", chosen)
	assert.NotContains(t, string(asked.Body), chosen)
	asked = asked.submit("/edit", "twoFactorCode", "000000").is(http.StatusForbidden)
	assert.Contains(t, asked.errorAt("twoFactorCode"), "That code is not right")
	assert.False(t, signsIn(owner))

	_, held := asked.form("/edit")
	maps.Copy(held, harness.Form(stepUpOf(f, "admin@example.com")...))
	admin.post("/admin/users/"+other.User.ID+"/edit", held).is(http.StatusBadRequest)

	asked.submit("/edit", stepUpOf(f, "admin@example.com")...).follow().sees("The user is saved")
	assert.True(t, signsIn(owner))
	assert.False(t, signsIn(colleague))

	refused := admin.get("/admin/users/new").submit("/new", "email", "nobody", "firstName", "Kept").
		submit("/new", stepUpOf(f, "admin@example.com")...)
	assert.Equal(t, "Kept", refused.is(http.StatusUnprocessableEntity).field("firstName").AttrOr("value", ""))
}
