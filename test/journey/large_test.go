package journey

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/testdb"
)

// joinMany makes the only user an owner of many more organizations, whose ids come before that of their own.
func joinMany(f *foyer, n int) {
	const id = "'00000000-' || (10000 + n)"
	f.CopyRows("tenants", "true", n, map[string]string{"id": id, "slug": "'org-' || n", "name": "'Org ' || n"})
	f.CopyRows("memberships", "true", n, map[string]string{"org_id": id})
}

func TestAUserInTwoThousandOrganizationsGetsSmallAnswersAndReachesEach(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		joinMany(f, 2000)
		login := owner.TryLogin(password)
		assert.Less(t, len(login.Body), 40<<10)
		assert.Equal(t, "Acme", owner.Enter(login).Organization.Name, "the one last used")
		pages := owner.Browser()
		for _, path := range []string{"/settings/members", "/organizations", "/settings/organization?org=00000000-11500"} {
			assert.Less(t, len(pages.Get(path).Is(200).Body), 60<<10, path)
		}
		assert.Contains(t, string(pages.Get("/organizations?cursor=00000000-11998").Body), "Org 1999")
		assert.Len(t, harness.Items[harness.Org](owner.Get("/api/orgs?cursor=00000000-11990")), 11)

		owner.Enter(owner.Post("/api/auth/switch-org", body{"orgId": "00000000-11500"}))
		assert.Equal(t, "Org 1500", verdict(owner.Refresh()).Organization.Name)
		testdb.Exec(t, f.SQL(), "UPDATE tenants SET suspended_by_admin = true WHERE name <> 'Org 700'")
		assert.Equal(t, "Org 700", owner.NewDevice().Login().Organization.Name, "the only one that is open")
	})
}

func TestTheConsentPageAndTheConsoleShowOnlySomeOfTwoThousandOrganizations(t *testing.T) {
	f := harness.Start(t, harness.WithAdmin("root@example.com", password))
	owner := f.SignUp(ownerEmail, "Acme")
	joinMany(f, 2000)
	browser, app := owner.Browser(), f.AddApp(nil)
	question, at := browser.Follow(browser.Get(app.Request()))
	assert.Equal(t, 101, strings.Count(string(question.Is(200).Body), `name="orgId"`))
	assert.Contains(t, string(question.Body), "Acme", "the current one")
	assert.Contains(t, string(question.Body), "Switch organization")
	_, at = browser.Follow(browser.Submit(f.URL+at.RequestURI(), "orgId", "00000000-11500"))
	assert.NotEmpty(t, at.Query().Get("code"))
	assert.NotEmpty(t, browser.Authorize(app, "organization", "org-1700").Get("code"))

	admin := f.SignInAdmin("root@example.com", password).Browser()
	assert.Less(t, len(admin.Get("/admin/users/"+owner.User.ID).Is(200).Body), 60<<10)
	assert.True(t, strings.Contains(string(admin.Get("/admin/users/"+owner.User.ID+"?orgs=00000000-11998").Body), "Org 1999"))
	profile := harness.As[struct{ Organizations []harness.Org }](f.Admin().Get("/api/admin/users/" + owner.User.ID))
	assert.Len(t, profile.Organizations, 2001, "a host replaces its copy of the memberships with these")
}

func TestDeletingTheOwnerOfManyOrganizationsRunsNoCleanUp(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Acme")
	joinMany(f, 100)
	f.Idle()
	owner.Delete("/api/auth/account", body{"password": password}).Is(204)
	f.Idle()
	require.Equal(t, 101, f.Count("tenants WHERE deleted_at IS NOT NULL"))
	assert.LessOrEqual(t, f.Count("river_job WHERE kind = 'clean_up'"), 1, "only the one at the start")
}

func TestTheEventsOfMembersAccountsArePagedInOrderAcrossMembers(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		f.SignUp("stranger@example.com", "Other")
		members := []*client{owner}
		for i := range 4 {
			members = append(members, owner.AddMember(fmt.Sprintf("member%d@example.com", i), "viewer"))
		}
		for i := range 12 {
			members[i*i%len(members)].TryLogin("a wrong password")
		}
		var paged []string
		filter := store.EventFilter{MembersOf: owner.Organization.OrgID}
		for p, more := (page.Request{Limit: 2}), true; more; {
			found, err := f.Store().Events().List(t.Context(), filter, p)
			require.NoError(t, err)
			for _, e := range found.Items {
				paged = append(paged, e.ID)
			}
			p.After, more = found.Next, found.Next != ""
		}
		require.Greater(t, len(paged), 12)
		assert.Equal(t, testdb.Column(t, f.SQL(), `SELECT id FROM events WHERE org_id IS NULL
AND user_id IN (SELECT user_id FROM memberships WHERE org_id = '`+filter.MembersOf+`') ORDER BY id DESC`), paged)
	})
}

// BenchmarkTheConsolesPageOfAnOrganization should take the same time for any length of its audit log.
func BenchmarkTheConsolesPageOfAnOrganization(b *testing.B) {
	for _, events := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(events), func(b *testing.B) {
			f := harness.Start(b, harness.WithAdmin("root@example.com", password))
			owner := f.SignUp(ownerEmail, "Acme")
			for i, where := range []string{"org_id IS NOT NULL", "org_id IS NULL"} {
				f.CopyRows("events", where+" AND user_id = '"+owner.User.ID+"'", events/2, map[string]string{"id": fmt.Sprintf("'0%d' || n", i)})
			}
			admin := f.SignInAdmin("root@example.com", password).Browser()
			for b.Loop() {
				admin.Get("/admin/organizations/" + owner.Organization.OrgID).Is(200)
			}
		})
	}
}
