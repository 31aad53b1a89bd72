package journey

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheCheckRefusesAndNamesWhatItDoesNotUnderstand(t *testing.T) {
	inBothRealms(t, func(t *testing.T, _ *foyer, visitor *client) {
		viewer := visitor.SignUp(userEmail, "Acme").AddMember(numbered(1), "viewer")
		org := viewer.Organization.OrgID
		for query, named := range map[string]string{
			"permision=org:delete": "permision", "permissions=org:delete": "permissions", "Permission=org:delete": "Permission",
			"permission[]=org:delete": "permission[]", "role=owner": "role", "orgId=" + org: "orgId", "org:delete": "org:delete",
			"permission=": "permission", "permission": "permission", "permission=report:view&permission=": "permission",
			"permission=report:view,org:delete": "permission", "feature=": "feature", "feature=api,sso": "feature",
			"org=": "org", "org=" + org + "&org=other": "org", "org=" + org + ",other": "org", "audience=": "audience",
			"audience=a&audience=b": "audience", "accept=key": "accept", "accept=keys&accept=keys": "accept",
		} {
			viewer.Get("/api/auth/check?" + query).Rejects(named)
		}
		assert.Contains(t, viewer.Get("/api/auth/check?permision=org:delete").Fault().Error, "Did you mean permission?")
		viewer.With("X-Foyer-Require", "org:delete").Check().Rejects("X-Foyer-Require")
		viewer.Get("/api/auth/check?permission=report:view&permission=report:view&accept=keys&org=" + org).Is(200)
	})
}

func TestTheCheckSendsAProxyToForward(t *testing.T) {
	inBothRealms(t, func(t *testing.T, _ *foyer, visitor *client) {
		owner := visitor.SignUp(userEmail, "Acme")
		for header, value := range map[string]string{"X-Forwarded-Uri": "/reports", "X-Original-URL": "https://app.example/reports"} {
			assert.Contains(t, owner.With(header, value).Check().Fails(400, "MALFORMED_REQUEST").Fault().Error, "/api/auth/forward")
		}
	})
}

func TestForwardRefusesAProxysOwnParametersAndIgnoresThePages(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, visitor *client) {
		owner := visitor.SignUp(userEmail, "Acme")
		viewer := owner.AddMember(numbered(1), "viewer")
		const forward = "/api/auth/forward"
		for _, asker := range []*client{viewer, owner} {
			for _, query := range []string{
				"permission=org:delete", "feature=sso", "role=owner", "redirect=headers", "redirect=header&permission=x",
			} {
				for _, page := range []string{"", "/reports", "/reports?permission=report:view&page=2"} {
					asker.With("X-Forwarded-Uri", page).Get(forward+"?"+query).Fails(403, "MALFORMED_REQUEST")
				}
			}
			for _, header := range []string{"X-Foyer-Requires", "X-Foyer-Required", "X-Foyer-Permission", "X-Foyer-Require-Features"} {
				assert.Contains(t, asker.With(header, "org:delete").Get(forward).Fails(403, "MALFORMED_REQUEST").Fault().Details, header)
			}
		}
		assert.Contains(t, f.Logs(), "X-Foyer-Require")

		query := "permission=org:delete&q=" + url.QueryEscape("a b&c") + "&q=2&flag"
		viewer.With("X-Forwarded-Uri", "/reports?"+query).Get(forward + "?" + query).Is(200)
		viewer.With("X-Forwarded-Uri", "/reports?"+query).Get(forward + "?redirect=header").Is(200)
		viewer.With("X-Original-URL", "https://app.example/reports?"+query).Get(forward + "?" + query).Is(200)
	})
}

func TestAListRefusesAMisspeltOrRepeatedParameter(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, visitor *client) {
		owner := visitor.SignUp(userEmail, "Acme")
		for path, named := range map[string]string{
			"/api/admin/users?external_id=7": "external_id", "/api/admin/users?emial=a@example.com": "emial",
			"/api/admin/users?realms=acme":                             "realms",
			"/api/admin/users?email=a@example.com&email=b@example.com": "email", "/api/admin/orgs?status[]=active": "status[]",
			"/api/admin/audit?org_id=1": "org_id", "/api/admin/events?limits=5": "limits",
		} {
			f.Admin().Get(path).Rejects(named)
			f.Client().Get(path).Is(401)
		}
		f.Admin().Delete("/api/admin/users/"+owner.User.ID+"?Realm=acme", nil).Rejects("Realm")
		owner.Get("/api/orgs/current/members?limit=1&limit=2").Rejects("limit")
		owner.Get("/api/orgs/current/members?curser=abc").Rejects("curser")
		assert.Equal(t, 200, owner.Get("/api/orgs/current/members?limit=1&_=1700000000").Status, "another program's parameter is harmless")
	})
}
