package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

const keyCheck = "/api/auth/check?accept=keys"

func TestAnOrganizationKeyPassesOnlyACheckThatAsksForKeys(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, owner *client) {
		admin, viewer := owner.SignUp(userEmail, "Acme").AddMember(numbered(1), "admin"), owner.AddMember(numbered(2), "viewer")
		const path = "/api/orgs/current/keys"
		viewer.Post(path, body{"name": "Mine", "permissions": []string{}}).Is(403)
		viewer.Get(path).Is(403)
		admin.Post(path, body{"name": "More", "permissions": []string{"org:delete"}}).Fails(403, "INSUFFICIENT_PERMISSIONS")
		admin.Post(path, body{"expiresAt": "2001-01-01"}).Rejects("name", "permissions", "expiresAt")
		program, key := admin.AddKey("report:view")
		f.Mail.Await(t, admin.Email, "was made with your account")

		program.Check().Is(401)
		program.With("X-Forwarded-Uri", "/page?accept=keys").Get(keyCheck).Is(400)
		answer := program.At(f.Replica()).Get(keyCheck + "&permission=report:view")
		v := harness.As[harness.Verdict](answer)
		assert.Equal(t, []string{key.ID, "Program", owner.Organization.OrgID, "report:view"},
			append([]string{v.Key.ID, v.Key.Name, v.Organization.OrgID}, v.Permissions...))
		assert.NotContains(t, string(answer.Body), `"user"`)
		program.Get(keyCheck + "&permission=invoice:create").Is(403)
		program.Get(keyCheck + "&org=" + owner.User.ID).Is(403)
		assert.Equal(t, owner.User.ID, harness.As[harness.Verdict](owner.Get(keyCheck)).User.ID)
		assert.Equal(t, f.Clock.Now(), harness.Items[harness.Key](owner.Get(path))[0].LastUsedAt)

		otherRealm := ""
		if owner.Slug == "" {
			otherRealm = "acme"
		}
		program.In(otherRealm).Get(keyCheck).Is(401)
		f.ClientIn(owner.Slug).SignUp(ownerEmail, "Globex").Delete(path+"/"+key.ID, nil).Is(404)
		owner.Post(path+"/"+key.ID+"/take-over", nil).Is(200)
		owner.Delete(path+"/"+key.ID, nil).Is(204)
		program.Get(keyCheck).Is(401)
		assert.Subset(t, auditTypes(owner.Get("/api/orgs/current/audit")), []string{"key.created", "key.deleted"})
	})
}

func TestAMachineAppsTokenPassesAsAKeyAtItsOwnResource(t *testing.T) {
	const resource = "https://api.example.com"
	f := start(t, harness.Set("OAUTH_RESOURCES", resource))
	app := f.AddApp(body{"type": "machine", "redirectUris": nil, "postLogoutUris": nil, "scopes": []string{"report:view"}})
	holding := func(more ...string) *client {
		return f.Client().Bearer(harness.As[harness.AppTokens](app.Call("/oauth/token",
			append(more, "grant_type", "client_credentials", "scope", "report:view")...)).Access)
	}
	plain, bound := holding(), holding("resource", resource)

	plain.Check().Is(401)
	v := harness.As[harness.Verdict](plain.Get(keyCheck + "&permission=report:view"))
	assert.Equal(t, app.ClientID, v.Key.ID)
	assert.Nil(t, v.Organization)
	plain.Get(keyCheck + "&permission=org:delete").Is(403)
	plain.Get(keyCheck + "&audience=" + resource).Is(401)
	bound.Get(keyCheck).Is(401)
	bound.Get(keyCheck + "&audience=" + resource).Is(200)
	f.Admin().Delete("/api/admin/apps/"+app.ID, nil).Is(204)
	plain.Get(keyCheck).Is(401)
}
