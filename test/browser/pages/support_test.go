package pages

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"slices"
	"testing"
	"time"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/harness"
)

func TestAnAdminLandsOnTheConsoleAndFindsAnybodyInOneBox(t *testing.T) {
	f, admin := startWithAdmin(t)
	login := stranger(t, f).get("/login").submit("/login", "email", "admin@example.com", "password", password)
	assert.Equal(t, f.URL+"/admin", login.by.FinishOnPage("admin@example.com", login.Response).Header.Get("Location"))
	buyer, subscription := f.Buy("starter", owner, "Acme Rockets")
	customer := f.ClientIn(buyer.Organization.Slug).SignUp(shopper, "Cafe")
	f.Admin().Patch("/api/admin/users/"+buyer.User.ID, harness.Body{"externalId": "U-17", "firstName": "Øre", "lastName": "Tester"}).
		Is(http.StatusOK)
	org := harness.As[struct{ StripeCustomerID string }](f.Admin().
		Patch("/api/admin/orgs/"+buyer.Organization.OrgID, harness.Body{"externalId": "O-17"}))
	find := func(term string) page { return admin.get("/admin/search?q=" + url.QueryEscape(term)) }

	for _, exact := range []string{buyer.User.ID, owner, " U-17 "} {
		assert.Equal(t, "/admin/users/"+buyer.User.ID, find(exact).target())
	}
	for _, exact := range []string{buyer.Organization.OrgID, "O-17", subscription, org.StripeCustomerID} {
		assert.Equal(t, "/admin/organizations/"+buyer.Organization.OrgID, find(exact).target())
	}
	for _, start := range []string{"øRE te", "tester", "@example.c", "Owner <" + owner + ">"} {
		find(start).sees(owner)
	}
	find("rock").sees("Acme Rockets")
	find("%").sees("Nothing begins with that")
	find(shopper).follow().sees("Buys fromAcme Rockets").open("Cafe").sees(customer.Email)
}

func TestTheConsoleDoesAllThatTheBackendDoes(t *testing.T) {
	f, admin := startWithAdmin(t)
	form := admin.get("/admin/users/new")
	refused := form.submit("/new", "email", owner, "metadata", "[1]").is(http.StatusUnprocessableEntity)
	assert.Contains(t, refused.errorAt("metadata"), "JSON object")
	profile := form.submit("/new", "email", owner, "emailVerified", "true", "password", password, "externalId", "U-1", "metadata",
		`{"a": 1, "b": 2}`).follow().sees("U-1")
	id := harness.Items[harness.User](f.Admin().Get("/api/admin/users?email=" + owner))[0].ID

	edit := profile.open("Edit")
	f.Admin().Patch("/api/admin/users/"+id, harness.Body{"metadata": harness.Body{"a": 9, "c": 3}}).Is(http.StatusOK)
	edit.submit("/edit", "email", owner, "emailVerified", "true", "metadata", `{"a": 1, "d": 4}`).follow()
	assert.JSONEq(t, `{"a":9,"c":3,"d":4}`, string(harness.As[harness.User](f.Admin().Get("/api/admin/users/"+id)).Metadata),
		"the backend's change in between stays")

	org := admin.get("/admin/organizations/new").submit("/new", "name", "Acme", "ownerEmail", owner).follow().sees("Trialing")
	org = org.open("Edit").submit("/edit", "name", "Acme Two", "privateMetadata", `{"crm": 7}`).follow().sees("Acme Two").sees(`"crm": 7`)
	end := f.Clock.Now().AddDate(0, 2, 0)
	assert.Contains(t, org.submit("/trial", "endsAt", "2001-01-01").errorAt("endsAt"), "future")
	org = org.submit("/trial", "endsAt", end.Format(time.DateOnly)).follow().sees("End of trial" + end.Format("2 Jan 2006"))
	org = org.submit("/grant", "planId", "enterprise").follow().sees("Enterprise Granted").submit("/grant/revoke").follow().
		sees("The grant has ended")
	org = org.submit("/onboarding/profile").follow().sees("Profile Done")

	assert.Contains(t, org.submit("/members", "email", colleague, "role", "admin", "atOnce", "true").errorAt("email"), "Send an invitation")
	org = org.submit("/members", "email", colleague, "role", "admin").follow().sees("Invited as admin").submit("/resend").follow().
		submit("/revoke").follow()
	f.SignUp(colleague, "Globex")
	org = org.submit("/members", "email", colleague, "role", "admin", "atOnce", "true").follow().submit("/role", "role", "viewer").follow().
		sees("Admin → Viewer")
	org = org.submit("/remove").follow().sees("The member is removed")
	org.submit("/remove").is(http.StatusConflict).sees("needs an owner")
	org.submit("/delete").follow().sees("The organization is deleted")
	profile.submit("/delete").follow().sees("The user is deleted")
	assert.Equal(t, []int{2, 1}, []int{f.Count("users WHERE deleted_at IS NULL"), f.Count("tenants WHERE deleted_at IS NULL")})
}

func TestAnOrganizationsPageSaysWhySomebodyCannotGetIn(t *testing.T) {
	f, _ := startWithAdmin(t)
	buyer, subscription := f.Buy("professional", owner, "Acme")
	member := buyer.AddMember(colleague, "viewer")
	member.TryLogin("not-the-password").Is(http.StatusUnauthorized)
	f.Admin().Post("/api/admin/users/"+member.User.ID+"/disable", nil).Is(http.StatusNoContent)
	f.SignUp(shopper, "Globex").TryLogin("not-the-password")
	f.Stripe.FailRenewal(subscription)
	f.Deliver()
	f.Clock.Advance(20 * 24 * time.Hour)

	admin := operator(t, f, "admin@example.com")
	org := admin.get("/admin/organizations/" + buyer.Organization.OrgID).sees("A payment failed, and the grace ended").
		sees("The account is disabled")
	var timeline string
	for at := org; ; at = at.open("Next page") {
		if timeline += at.doc.Find(".timeline").Text(); at.doc.Find("#timeline [rel=next]").Length() == 0 {
			break
		}
	}
	assert.Regexp(t,
		`(?s)Mail: Payment failed.*Past due.*Account disabled.*Sign-in refused.*Wrong password.*Member joined.*Mail: `+
			`Activation.*Organization created`, timeline)
	assert.NotContains(t, timeline, shopper)
	assert.NotContains(t, org.open("Sign-ins").sees("Wrong password").doc.Find(".timeline").Text(), "Mail:")
	admin.get("/admin/users/" + member.User.ID).sees("Acme: A payment failed").sees("Wrong password")
}

func TestTheFirstPagePlotsTheBusiness(t *testing.T) {
	f, admin := startWithAdmin(t)
	admin.get("/admin").sees("Nothing needs attention")
	f.SignUp(colleague, "Trial")
	_, subscription := f.Buy("starter", owner, "Acme")
	f.Buy("starter", shopper, "Globex")
	f.Clock.Advance(40 * 24 * time.Hour)
	f.Stripe.Cancel(subscription)
	f.Deliver()

	admin = operator(t, f, "admin@example.com")
	totals := func(p page) []string {
		return p.doc.Find(".trend strong").Map(func(_ int, s *goquery.Selection) string { return s.Text() })
	}
	overview := admin.get("/admin")
	assert.Equal(t, []string{"0", "0", "0", "1"}, totals(overview))
	assert.Equal(t, []string{"4", "1", "2", "1"}, totals(overview.open("12 weeks")))
	assert.Equal(t, 12*4, overview.open("12 months").doc.Find(".chart g").Length())
}

func TestTheFirstPageListsFailedMailAndWebhooks(t *testing.T) {
	down := httptest.NewServer(http.NotFoundHandler())
	t.Cleanup(down.Close)
	f, admin := startWithAdmin(t, harness.Set("WEBHOOK_URL", down.URL), harness.Set("WEBHOOK_SECRET", harness.WebhookSecret))
	f.Mail.Reject(owner)
	f.Client().Register(owner, password, "Acme")
	f.Eventually("both have failed", func() bool {
		return regexp.MustCompile(`Needs attention.*1 email refused.*owner@example.com.*has not taken \d+ webhook.*status 404`).
			MatchString(admin.get("/admin").says())
	})
	admin.get("/admin").open(owner).follow().sees("The last mail to them did not go out").sees("The address is not verified")
}

func TestALargeInstallationsFiguresAreCountedByAJob(t *testing.T) {
	f, admin := startWithAdmin(t)
	f.Idle()
	for batch := range 6 {
		users := make([]user.User, 1000)
		for i := range users {
			users[i] = user.User{
				ID: fmt.Sprint(batch, "-", i), Realm: realm.Platform, Email: user.Email(fmt.Sprint(batch, "-", i, "@example.com")),
				CreatedAt: f.Clock.Now(),
			}
		}
		require.NoError(t, f.Store().Users().CreateAll(t.Context(), users))
	}
	admin.get("/admin").sees("Sign-ups6001")
	f.SignUp(owner, "Acme")
	f.Clock.Advance(2 * time.Minute)
	admin.get("/admin").sees("Sign-ups6001").sees("Counted")
	require.NoError(t, f.Store().Enqueue(t.Context(), ports.Job{Kind: ports.JobRecount}))
	f.Idle()
	admin.get("/admin").sees("Sign-ups6002")
}

func TestAnAdminImpersonatesUnderABannerAndComesBack(t *testing.T) {
	routes := map[string][]string{}
	f := harness.Start(t, pageRoutes(routes), harness.WithAdmin(colleague, password))
	member, admin := f.SignUp(owner, "Acme"), platformAdmin(t, f, colleague)
	path := "/admin/users/" + member.User.ID
	admin.get(path).submit("/impersonate", "reason", "Ticket 7").follow().submit("/impersonate").follow().
		sees(colleague + " is impersonating " + owner)
	admin.get("/pricing").sees("is impersonating")
	admin.get("/admin").is(http.StatusForbidden)

	// Any other form, present or future, must refuse.
	open := regexp.MustCompile(
		`^/org/|^/(login|logout|impersonate|oauth/(authorize|continue|logout))|^/(account/profile(/channels)?|` +
			`organizations/switch|onboarding/skip)$`)
	events := f.Count("events")
	for _, form := range slices.DeleteFunc(routes[http.MethodPost], open.MatchString) {
		answer := admin.with("Sec-Fetch-Site", "same-origin").post(form, url.Values{"orgId": {member.Organization.OrgID}})
		assert.Contains(t, string(answer.is(http.StatusForbidden).Body), "Only the user can do this", form)
	}
	assert.Equal(t, events, f.Count("events"))

	back := admin.get("/dashboard").submit("/impersonate/stop")
	assert.Equal(t, path, back.target())
	back.follow().sees("no longer signed in as").sees("Signed in on 1 device")
}

func TestKeysAndAdminsOnPagesTakeAStepUp(t *testing.T) {
	f, admin := startWithAdmin(t)
	f.SignUp(owner, "Acme")
	member := operator(t, f, owner)
	f.Clock.Advance(10 * time.Minute)
	for path, by := range map[string]visitor{"/admin/keys": admin, "/settings/keys": member} {
		form := by.get(path).open("Create a key")
		fields := []string{"name", "CRM", "scopes", "read", "permissions", "report:view"}
		assert.True(t, form.submit("/new", fields...).is(http.StatusForbidden).doc.Find("[type=checkbox]").Is("[checked]"))
		fields = slices.Concat(fields, stepUpOf(f, "admin@example.com"), []string{"password", password})
		key := f.Client().Bearer(form.submit("/new", fields...).doc.Find("#key").Text())
		works := func() bool {
			return key.Get("/api/admin/users").Status == 200 || key.Get("/api/auth/check?accept=keys").Status == 200
		}
		assert.True(t, works())
		by.get(path).sees("CRM").submit("/delete").follow().sees("no longer works")
		assert.False(t, works())
	}
	admins := admin.get("/admin/admins")
	admins.submit("/admins", "email", owner).is(http.StatusForbidden)
	admins.submit("/remove").is(http.StatusConflict)
	admins.submit("/admins", append(stepUpOf(f, "admin@example.com"), "email", owner)...).follow().sees(owner).submit("/remove").follow().
		sees("no longer an admin")

	file := operator(t, f, owner).get("/account/profile").submit("/export").is(http.StatusOK)
	assert.Contains(t, file.Header.Get("Content-Disposition"), "my-data.json")
	assert.Contains(t, string(file.Body), `"name": "Acme"`)
}
