package sdk

import (
	"database/sql"
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// inFoyer and inHost write the users, organizations and memberships of each side in the same words.
func inFoyer(f *harness.Foyer) (rows []string) {
	for _, u := range harness.Items[struct{ ID, Email, FirstName, LastName, State string }](f.Admin().Get("/api/admin/users")) {
		rows = append(rows, strings.Join([]string{u.ID, u.Email, strings.TrimSpace(u.FirstName + " " + u.LastName), u.State}, " "))
	}
	for _, o := range harness.Items[struct{ OrgID, Name, Status, Plan string }](f.Admin().Get("/api/admin/orgs")) {
		rows = append(rows, strings.Join([]string{o.OrgID, o.Name, o.Status, o.Plan}, " "))
		for _, m := range harness.Items[struct{ UserID, Role string }](f.Admin().Get("/api/admin/orgs/" + o.OrgID + "/members")) {
			rows = append(rows, o.OrgID+" "+m.UserID+" "+m.Role)
		}
	}
	return slices.Sorted(slices.Values(rows))
}

// inHost is empty until the example has made its tables.
func inHost(t *testing.T, db *pgx.Conn) []string {
	found, _ := db.Query(t.Context(), `SELECT concat_ws(' ', id, email, name, state) FROM users
		UNION ALL SELECT concat_ws(' ', id, name, status, coalesce(plan, '')) FROM organizations
			UNION ALL SELECT concat_ws(' ', org_id, user_id, role) FROM memberships`)
	rows, _ := pgx.CollectRows(found, pgx.RowTo[string])
	return slices.Sorted(slices.Values(rows))
}

func TestTheSyncExampleKeepsTheHostsTablesInStepThroughOutages(t *testing.T) {
	t.Parallel()
	f, hostDatabase := harness.Start(t), need.Postgres(t)
	db, err := pgx.Connect(t.Context(), hostDatabase)
	require.NoError(t, err)
	defer db.Close(t.Context())
	var down atomic.Bool
	line := lineTo(t, f, func(w http.ResponseWriter, r *http.Request, foyer http.Handler) {
		if down.Load() {
			http.NotFound(w, r)
		} else {
			foyer.ServeHTTP(w, r)
		}
	})
	start := func() (kill func()) {
		return f.Worker("sync", settings{
			"FOYER_URL": line, "FOYER_BACKEND_KEY": backendKey(f, "read"), "SYNC_DATABASE_URL": hostDatabase, "SYNC_EVERY_MS": "100",
		})
	}
	inStep := func(when string) {
		t.Helper()
		f.Idle()
		want := inFoyer(f)
		f.Eventually("the tables are in step "+when, func() bool { return slices.Equal(want, inHost(t, db)) })
	}
	copies := func() int { return strings.Count(f.Logs(), "Copied ") }
	admin, orgOf := f.Admin(), func(c *harness.Client) string { return "/api/admin/orgs/" + c.Organization.OrgID }

	acme, subscription := f.Buy("professional", "owner@example.com", "Acme")
	viewer, leaver := acme.AddMember("viewer@example.com", "viewer"), acme.AddMember("leaver@example.com", "viewer")
	kill := start()
	inStep("after the first copy")

	globe := f.SignUp("globe@example.com", "Globe")
	f.ClientIn(acme.Organization.Slug).SignUp("shopper@example.com", "Corner Café")
	admin.Put(orgOf(globe)+"/members/"+viewer.User.ID, harness.Body{"role": "admin"}).Is(200)
	admin.Put(orgOf(acme)+"/members/"+viewer.User.ID, harness.Body{"role": "accountant"}).Is(200)
	admin.Post("/api/admin/orgs", harness.Body{"name": "Dots", "ownerId": leaver.User.ID}).Is(201)
	admin.Put(orgOf(globe)+"/grant", harness.Body{"planId": "enterprise"}).Is(200)
	f.Stripe.FailRenewal(subscription)
	f.Deliver()
	inStep("while both run")

	down.Store(true)
	admin.Patch("/api/admin/users/"+viewer.User.ID, harness.Body{"email": "renamed@example.com"}).Is(200)
	admin.Delete("/api/admin/users/"+leaver.User.ID, nil).Is(204)
	f.Eventually("the example notices the outage", func() bool { return strings.Contains(f.Logs(), "Not in step") })
	down.Store(false)
	inStep("after Foyer was out of reach")

	kill()
	admin.Delete(orgOf(acme)+"/members/"+viewer.User.ID, nil).Is(204)
	admin.Post("/api/admin/users/"+viewer.User.ID+"/disable", nil).Is(204)
	admin.Patch(orgOf(acme), harness.Body{"name": "Acme Two"}).Is(200)
	kill = start()
	inStep("after the host was down")
	assert.Equal(t, 1, copies(), "events alone did all that")

	kill()
	admin.Delete(orgOf(globe), nil).Is(204)
	admin.Delete("/api/admin/users/"+viewer.User.ID, nil).Is(204)
	forgetFeed(t, f.SQL())
	start()
	inStep("after an outage longer than the feed is kept")
	f.Eventually("everything was copied again", func() bool { return copies() == 2 })
	f.SignUp("last@example.com", "Last")
	inStep("after the second copy")
}

func forgetFeed(t *testing.T, db *sql.DB) {
	_, err := db.Exec("DELETE FROM event_feed")
	require.NoError(t, err)
}

// lineTo gives the address of a proxy before Foyer, which a test can make fail.
func lineTo(t *testing.T, f *harness.Foyer, serve func(w http.ResponseWriter, r *http.Request, foyer http.Handler)) string {
	target, err := url.Parse(f.URL)
	require.NoError(t, err)
	foyer := httputil.NewSingleHostReverseProxy(target)
	foyer.Transport = newClient().Transport
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { serve(w, r, foyer) }))
	t.Cleanup(server.Close)
	return server.URL
}

func backendKey(f *harness.Foyer, scopes ...string) string {
	return harness.As[struct{ Key string }](f.Admin().
		Post("/api/admin/keys", harness.Body{"name": fmt.Sprint(scopes), "scopes": scopes}).Is(201)).Key
}
