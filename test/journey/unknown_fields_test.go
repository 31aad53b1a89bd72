package journey

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestEveryLoggedInChangeRefusesAFieldThatItDoesNotHave(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	f.Idle()
	events, tried := f.Count("events"), 0
	for _, route := range loggedInChanges(f) {
		c, path := owner, route.aimedAt("current", "any")
		if route.forAdmins() {
			c = f.Admin()
		}
		if strings.HasSuffix(route.name, "/avatar") && route.method == "PUT" {
			continue
		}
		for _, name := range f.Inputs(route.name) {
			typo := name[:1] + name
			answer := c.Do(route.method, path, body{typo: nil})
			assert.Contains(t, answer.Fault().Details, typo, "%s", answer)
			tried++
		}
		answer := c.Do(route.method, path, body{"colour": "red"})
		assert.Contains(t, answer.Fault().Details, "colour", "%s", answer)
	}
	assert.Greater(t, tried, 150)
	assert.Equal(t, events, f.Count("events"))
}

func TestAMisspeltFieldIsNamedWithTheOneThatWasMeant(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	meant := func(answer harness.Response, sent string) string { return answer.Rejects(sent).Fault().Details[sent] }

	f.Admin().Post("/api/admin/apps", body{"name": "Ledger", "type": "machine", "thirdParty": true}).Rejects("thirdParty")
	f.Admin().Put(adminPath(owner, "/grant"), body{"planId": "starter", "endsAt": "2099-01-01", "quotas": body{}}).Rejects("endsAt", "quotas")
	key := body{"name": "CI", "permissions": []string{}, "expires_at": "2099-01-01"}
	assert.Contains(t, meant(owner.Post("/api/orgs/current/keys", key), "expires_at"), `"expiresAt"`)
	assert.Contains(t, meant(owner.Put("/api/orgs/current", body{"require_mfa": true}), "require_mfa"), `"requireMfa"`)
	channels := body{"contactChannels": []body{{"type": "EMAIL", "value": userEmail, "lable": "Home"}}}
	assert.Contains(t, meant(owner.Put("/api/auth/profile", channels), "contactChannels[0].lable"), `"label"`)

	twice := `{"email": "user@example.com", "role": "viewer", "role": "owner"}`
	owner.Send("POST", "/api/orgs/current/invites", "application/json", []byte(twice)).Rejects("role")
	owner.Post("/api/orgs/current/invites", body{"email": []string{userEmail, thiefEmail}, "role": "viewer"}).Rejects("email")
	assert.Zero(t, f.Count("oauth_apps")+f.Count("api_keys")+f.Count("invites"))
}

func TestAnOpenRouteIgnoresAnUnknownFieldButNotANearMiss(t *testing.T) {
	f := start(t)
	form := body{"email": userEmail, "password": password, "password2": password, "firstName": "Test", "newsletter": true}
	f.Client().Post("/api/auth/register", form).Is(202)
	form["org_name"] = "Acme"
	f.Client().Post("/api/auth/register", form).Rejects("org_name")
}
