package journey

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// opened lists the operations that a scope other than admin opens. A route that is missing here
// must refuse them all, so a new one fails this test until somebody has thought about it.
var opened = map[string]string{
	"read": "adminOverview adminSearch adminListEvents adminListMail adminListFailedJobs adminListAudit adminListUnbilledOrgs " +
		"adminListRefunds " +
		"adminListPaymentProblems " +
		"adminListUsers adminGetUser adminListOrgs adminGetOrg adminListMembers adminListInvites adminGetOnboarding adminGetUsage " +
		"adminListDomains",
	"write": "adminCreateUser adminUpdateUser adminDeleteUser adminDisableUser adminEnableUser adminSignOutUser adminUnlockUser " +
		"adminResendActivation adminSendReset " +
		"adminCreateOrg adminUpdateOrg adminDeleteOrg adminSuspendOrg adminRestoreOrg adminCorrectEmail " +
		"adminSetMember adminGiveSeat adminRemoveMember adminInvite adminRevokeInvite adminResendInvite adminCompleteStep",
	"usage":   "adminReportUsage",
	"metrics": "metrics",
}

// askingForToken gives a body that makes a route on which a token is optional look at it, with those of more that the route takes.
func (r apiRoute) askingForToken(f *foyer, more ...body) body {
	input, takes := body{"action": "link", "purpose": "STEP_UP", "orgId": "current"}, f.Inputs(r.name)
	for _, fields := range more {
		maps.Copy(input, fields)
	}
	maps.DeleteFunc(input, func(name string, _ any) bool { return !slices.Contains(takes, name) })
	return input
}

// takingTokens lists the routes that judge a bearer, but for logging out, which answers anybody.
func takingTokens(f *foyer) (routes []apiRoute) {
	for _, name := range f.Routes() {
		method, path, _ := strings.Cut(name, " ")
		if f.TakesToken(name) && !strings.HasSuffix(path, "/logout") {
			routes = append(routes, apiRoute{
				name, method, pathParameter.ReplaceAllString(strings.NewReplacer("{slug}", "acme", "{org}", "current").Replace(path), "unknown"),
			})
		}
	}
	return routes
}

func TestEachScopeOpensItsOwnRoutesAndNoOthers(t *testing.T) {
	f := start(t, harness.WithSSO())
	f.SignUp(ownerEmail, "Acme")
	for _, scope := range []string{"read", "write", "usage", "metrics", "admin"} {
		backend, met := f.Backend(scope), 0
		for _, route := range takingTokens(f) {
			needed := "admin"
			for other, operations := range opened {
				if slices.Contains(strings.Fields(operations), f.Operation(route.name).OperationID) {
					needed = other
				}
			}
			switch answer := backend.Do(route.method, route.path, route.askingForToken(f)); {
			case !strings.HasPrefix(route.path, "/api/admin/") && route.path != "/metrics":
				assert.Equal(t, 401, answer.Status, "%s with %s", answer, scope)
			case needed == scope:
				met++
				assert.NotContains(t, []int{401, 403}, answer.Status, "%s with %s", answer, scope)
			default:
				assert.Equal(t, 403, answer.Status, "%s with %s", answer, scope)
			}
		}
		if scope != "admin" {
			assert.Len(t, strings.Fields(opened[scope]), met, scope)
		}
	}
}

func TestAnOrganizationKeyOpensNoRoute(t *testing.T) {
	f := start(t, harness.WithSSO())
	owner := f.SignUp(ownerEmail, "Acme")
	program, _ := owner.AddKey(verdict(owner).Permissions...)
	routes := takingTokens(f)
	require.Greater(t, len(routes), 100)
	for _, route := range routes {
		program.Do(route.method, route.path, route.askingForToken(f)).Is(401)
		if route.path != "/api/auth/check" {
			refusal := map[bool]int{true: 403, false: 401}[strings.HasSuffix(route.path, "/api/auth/forward")]
			program.Do(route.method, route.path+"?accept=keys", route.askingForToken(f)).Is(refusal)
		}
	}
	program.Get("/api/auth/check?accept=keys").Is(200)
}

func TestABackendKeyIsShownOnceAndEndsEverywhere(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		const path = "/api/admin/keys"
		f.Admin().Post(path, body{"scopes": []string{"root"}, "expiresAt": "soon"}).Rejects("name", "scopes", "expiresAt")
		key := harness.As[harness.Key](f.Admin().Post(path, body{"name": "CRM", "scopes": []string{"read"}}).Is(201))
		brief := harness.As[harness.Key](f.Admin().
			Post(path, body{"name": "Import", "scopes": []string{"read"}, "expiresAt": f.Clock.Now().Add(time.Hour)}))
		assert.Regexp(t, "^foyer_bk_.{40,}$", key.Key)
		assert.NotContains(t, strings.Join(cells(t, f, "SELECT * FROM api_keys"), " "), key.Key[9:30])

		backend := f.Replica().Client().Bearer(key.Key)
		backend.Get(usersPath).Is(200)
		listed := harness.Items[harness.Key](f.Admin().Get(path))[1]
		assert.Empty(t, listed.Key)
		assert.Equal(t, f.Clock.Now(), listed.LastUsedAt)
		f.Admin().Delete(path+"/"+key.ID, nil).Is(204)
		backend.Get(usersPath).Is(401)
		backend.Bearer(brief.Key).Get(usersPath).Is(200)
		f.Clock.Advance(time.Hour)
		backend.Bearer(brief.Key).Get(usersPath).Is(401)
	})
}

func TestAWriteKeyCannotReachTheConsoleThroughAnAdminsAccount(t *testing.T) {
	f := start(t, withAdmin...)
	backend, admin := f.Backend("write"), signInAdmin(f)
	path := usersPath + "/" + admin.User.ID
	backend.Patch(path, body{"password": password}).Is(403)
	backend.Patch(path, body{"email": thiefEmail, "emailVerified": true}).Is(403)
	backend.Delete(path, nil).Is(403)
	backend.Post(path+"/disable", nil).Is(403)
	backend.Post(usersPath, body{"email": thiefEmail, "admin": true}).Rejects("admin")
	admin.Check().Is(200)
}

func TestAdminsCanBeSeveralAndOneAlwaysRemains(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		const path = "/api/admin/admins"
		first := signInAdmin(f)
		first.Delete(path+"/"+first.User.ID, nil).Fails(409, "LAST_ADMIN")
		first.Post(usersPath+"/"+first.User.ID+"/disable", nil).Fails(409, "LAST_ADMIN")
		first.StepUp("RECOVERY", f.RecoveryCode(adminEmail)).Delete("/api/auth/account", nil).Fails(409, "LAST_ADMIN")

		second := f.Client()
		second.Email, second.Password = ownerEmail, password
		second.Register(ownerEmail, otherPassword, "Squat").Is(202)
		first.Post(path, body{"email": ownerEmail}).Is(201)
		second.TryLogin(otherPassword).Is(401)
		reset(second, f.Token(ownerEmail, "/reset-password"), password).Is(204)
		second = f.SignInAdmin(ownerEmail, password)
		assert.Len(t, harness.Items[harness.User](second.Get(path)), 2)

		both, replicas := []*client{first, second}, []*foyer{f, f.Replica()}
		gone := race(2, func(i int) harness.Response { return f.Admin().At(replicas[i]).Delete(path+"/"+both[i].User.ID, nil) })
		assert.Equal(t, map[int]int{204: 1, 409: 1}, gone)
		assert.ElementsMatch(t, []int{200, 403}, []int{first.Get(path).Status, second.Get(path).Status})
	}, withAdmin...)
}
