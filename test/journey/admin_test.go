package journey

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const adminEmail = "admin@example.com"

var withAdmin = []harness.Option{harness.WithAdmin(adminEmail, otherPassword)}

func signInAdmin(f *foyer) *client { return f.SignInAdmin(adminEmail, otherPassword) }

type overview struct {
	SignUps                                                   []struct{ Count int }
	OrganizationsByStatus, SubscriptionsByPlan, UnknownPrices map[string]int
}

func TestEveryAdminRouteTakesTheAdminKeyOrAnAdminsToken(t *testing.T) {
	f := start(t, withAdmin...)
	owner, admin := f.SignUp(ownerEmail, "Acme"), signInAdmin(f)
	customer := f.ClientIn("acme").SignUp(adminEmail, "").In("")
	routes := slices.DeleteFunc(f.Routes(), func(route string) bool { return !strings.Contains(route, " /api/admin/") })
	require.NotEmpty(t, routes)
	for _, route := range append(routes, "GET /metrics") {
		method, path, _ := strings.Cut(pathParameter.ReplaceAllString(route, "unknown"), " ")
		for _, stranger := range []*client{f.Client(), f.Client().Bearer(harness.AdminKey + "x"), customer} {
			stranger.Do(method, path, nil).Is(401)
		}
		owner.Do(method, path, nil).Is(403)
		want := []int{200}
		if strings.Contains(path, "unknown") {
			// Some routes judge their input first.
			want = []int{404, 422}
		} else if len(f.Inputs(route)) > 0 {
			want = []int{422}
		} else if method == "POST" {
			want = []int{204}
		}
		assert.Contains(t, want, admin.Do(method, path, nil).Status, route)
		assert.Contains(t, want, f.Admin().Do(method, path, nil).Status, route)
		if strings.HasSuffix(path, "/sign-out-everybody") {
			owner.Login()
			admin.Login()
		}
	}
	f.Admin().Check().Is(401)
	f.Replica(harness.Set("ADMIN_API_KEY", "")).Client().Get("/api/admin/users").Is(401)
}

func TestNobodyBecomesAnAdminByRegisteringThatAddressAndTheAdminIsMadeOnce(t *testing.T) {
	f := start(t)
	squatter := f.SignUp(adminEmail, "Squat")
	squatter.Get("/api/admin/users").Is(403)
	f = f.Replica(withAdmin...)
	squatter.Get("/api/admin/users").Is(401)
	squatter.TryLogin(password).Is(401)
	signInAdmin(f).Get("/api/admin/users").Is(200)

	f = f.Replica(harness.Set("FOYER_ADMIN_PASSWORD", password))
	squatter.TryLogin(password).Is(401)
	f.Admin().Post("/api/admin/users/"+signInAdmin(f).User.ID+"/disable", nil).Is(409)
}

func TestPayingDoesNotLiftAnAdminsSuspension(t *testing.T) {
	f := start(t, withAdmin...)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	admin, path := signInAdmin(f), "/api/admin/orgs/"+owner.Organization.OrgID
	assert.Equal(t, "suspended", harness.As[harness.Org](admin.Post(path+"/suspend", nil)).Status)
	f.Stripe.Renew(id)
	f.Deliver()
	owner.Check().Fails(403, "ORG_SUSPENDED")
	admin.Post(path+"/restore", nil).Is(200)
	owner.Check().Is(200)

	newest := harness.Items[harness.AuditEvent](admin.Get("/api/admin/audit?orgId=" + owner.Organization.OrgID))[0]
	assert.Equal(t, []string{"organization.restored", adminEmail}, []string{newest.Type, newest.ActorEmail})
}

func TestAnAdminSignsOutDisablesAndResetsASecondFactorAndEachIsAudited(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, c *client) {
		c.SignUp(userEmail, "")
		for _, step := range []struct {
			action, audited string
			then            func()
		}{
			{"disable", "user.disabled", func() { c.TryLogin(password).Is(401) }},
			{"enable", "user.enabled", func() { c.Login() }},
			{"sign-out", "session.all_ended", func() { c.Login().EnrolTOTP() }},
			{"reset-mfa", "mfa.disabled", func() { assert.False(t, statusOfMFA(c.Login()).Enabled) }},
		} {
			f.Admin().Post("/api/admin/users/"+c.User.ID+"/"+step.action+"?realm="+c.Slug, nil).Is(204)
			c.Check().Is(401)
			assert.Equal(t, step.audited, auditTypes(f.Admin().Get("/api/admin/audit?userId=" + c.User.ID))[0])
			step.then()
		}
	})
}

func TestAnAdminFindsAWaitingBuyerAndResendsTheirActivation(t *testing.T) {
	f := start(t)
	f.SignUp(userEmail, "Trial")
	f.Pay("professional", ownerEmail, "Roastery")
	f.Deliver()
	admin, old := f.Admin(), f.Token(ownerEmail, "/activate")
	numbers := harness.As[overview](admin.Get("/api/admin/overview"))
	assert.Subset(t, numbers.OrganizationsByStatus, map[string]int{"trialing": 1, "pending": 1})
	assert.Equal(t, 2, numbers.SignUps[len(numbers.SignUps)-1].Count)

	orgs, users := harness.Items[harness.Org](admin.Get("/api/admin/orgs?q=ROAST")),
		harness.Items[harness.User](admin.Get("/api/admin/users?q=owner"))
	require.Len(t, orgs, 1)
	require.Len(t, users, 1)
	assert.Equal(t, []harness.Member{{UserID: users[0].ID, Email: ownerEmail, Role: "owner"}},
		harness.Items[harness.Member](admin.Get("/api/admin/orgs/"+orgs[0].OrgID+"/members")))
	assert.Equal(t, orgs[0].OrgID, harness.As[harness.SignedIn](admin.Get("/api/admin/users/" + users[0].ID)).Organizations[0].OrgID)

	path := "/api/admin/users/" + users[0].ID + "/resend-activation"
	admin.Post(path, nil).Is(204)
	f.Client().Activate(old).Is(400)
	f.Client().Activate(f.Token(ownerEmail, "/activate")).Is(200)
	admin.Post(path, nil).Is(409)
	assert.Equal(t, map[string]int{"professional": 1}, harness.As[overview](admin.Get("/api/admin/overview")).SubscriptionsByPlan)
}

func TestAMailThatGaveUpStaysVisibleAndCanBeRetried(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		type record struct{ Recipient, Template, State, LastError string }
		logged := func() []record { f.Idle(); return harness.Items[record](f.Admin().Get("/api/admin/mail")) }
		f.Mail.Reject(userEmail)
		f.Client().Register(userEmail, password, "").Is(202)
		failed := logged()[0]
		assert.Equal(t, "failed", failed.State)
		assert.NotEmpty(t, failed.LastError)
		jobs := failedJobs(f)
		require.Len(t, jobs, 1)
		assert.True(t, jobs[0].GaveUp)

		f.Mail.Accept(userEmail)
		f.Admin().Post("/api/admin/jobs/"+jobs[0].ID+"/retry", nil).Is(204)
		assert.Equal(t, []record{{userEmail, "verification", "sent", ""}}, logged())
		assert.Empty(t, failedJobs(f))
		assert.Contains(t, auditTypes(f.Admin().Get("/api/admin/audit")), "admin.job_retried")
		verifyElsewhere(f, f.Token(userEmail, "/verify-email")).Is(200)
	})
}
