package journey

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake/resendfake"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/relay"
)

type failedJob struct {
	ID, Kind, LastError string
	GaveUp              bool
}

// failedJobs leaves out the sweep, which runs on its own schedule and so may meet an outage too.
func failedJobs(f *foyer) []failedJob {
	return slices.DeleteFunc(harness.Items[failedJob](f.Admin().Get("/api/admin/jobs")), func(j failedJob) bool { return j.Kind == "sweep" })
}

func awaitFailure(f *foyer, kind string) {
	f.Eventually("a job fails: "+kind, func() bool {
		return slices.ContainsFunc(failedJobs(f), func(j failedJob) bool { return j.Kind == kind })
	})
}

func TestAPaymentCompletesWhenStripeIsBack(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		checkout := f.Pay("starter", ownerEmail, "Acme")
		f.Stripe.GoDown()
		f.Client().Post("/api/billing/create-checkout-session", body{"planId": "starter"}).Fails(503, "UNAVAILABLE")
		f.Stripe.DeliverAll(f.WebhookURL())
		awaitFailure(f, "settle_checkout")
		assert.Equal(t, "pending", statusOf(f, checkout).Status)

		f.Stripe.ComeBack()
		assertProvisionedOnce(t, f)
	})
}

func TestMailAndStripeOutagesSignNobodyOutAndEndWithoutARestart(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, _ := f.Buy("starter", ownerEmail, "Acme")
		f.Idle()
		f.Mail.GoDown()
		f.Stripe.GoDown()
		tryInvite(owner, userEmail, "viewer").Is(201)
		awaitFailure(f, "send_mail")
		owner.Post("/api/billing/portal", nil).Fails(503, "UNAVAILABLE")
		owner.Refresh().Check().Is(200)

		f.Mail.ComeBack()
		f.Stripe.ComeBack()
		assert.Len(t, mails(f, userEmail, "invited"), 1)
		owner.Post("/api/billing/portal", nil).Is(200)
	})
}

func TestAnActivationMailSurvivesAMailOutageAndARestart(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		f.Mail.GoDown()
		f.Pay("starter", ownerEmail, "Acme")
		f.Stripe.DeliverAll(f.WebhookURL())
		awaitFailure(f, "send_mail")
		f.Stop()

		f.Mail.ComeBack()
		f = f.Replica()
		assertProvisionedOnce(t, f)
		f.Client().Activate(f.Token(ownerEmail, "/activate")).Is(200)
	})
}

func startBehindRelay(t *testing.T) (*foyer, *relay.Relay) {
	line := relay.To(t, need.Postgres(t), "5432")
	return start(t, harness.On(line.URL)), line
}

func TestAWebhookThatCannotBeSavedIs5xxAndItsRetryProvisionsOnce(t *testing.T) {
	f, line := startBehindRelay(t)
	f.Pay("starter", ownerEmail, "Acme")
	line.Cut()
	for _, event := range f.Stripe.Events() {
		assert.Equal(t, 503, f.Stripe.Deliver(f.WebhookURL(), event, stripefake.ShapeToday))
	}
	line.Fix()
	for _, event := range f.Stripe.Events() {
		f.Eventually("the event is taken", func() bool { return f.Stripe.Deliver(f.WebhookURL(), event, stripefake.ShapeToday) == 200 })
	}
	assertProvisionedOnce(t, f)
}

func TestADatabaseOutageIs503AndSignsNobodyOut(t *testing.T) {
	f, line := startBehindRelay(t)
	c := f.SignUp(ownerEmail, "Acme")
	line.Cut()
	c.Get("/healthz").Is(200)
	for _, r := range []harness.Response{
		c.Get("/readyz"), c.Check(), c.Get("/api/auth/profile"), c.Post("/api/auth/refresh", nil), c.TryLogin(password),
		c.Post("/api/auth/logout", nil), c.In("acme").Get("/api/public"), c.Get("/api/auth/activate?token=any"),
	} {
		r.Fails(503, "UNAVAILABLE")
	}
	line.Fix()
	f.Eventually("the session works again", func() bool { return c.Check().Status == 200 })
	f.Eventually("the refresh token works again", func() bool { return c.Post("/api/auth/refresh", nil).Status == 200 })
}

func TestBehindTwentyRejectedMailsWithTwoWorkersAGoodOneArrivesOnce(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		c, replicas := f.SignUp(ownerEmail, "Acme"), []*foyer{f, f.Replica()}
		for i := range 20 {
			f.Mail.Reject(numbered(i))
			c.At(replicas[i%2]).Post("/api/orgs/current/invites", body{"email": numbered(i), "role": "viewer"}).Is(201)
		}
		c.Invite(userEmail, "viewer")
		assert.Len(t, mails(f, userEmail, "invited"), 1)
		assert.Len(t, failedJobs(f), 20)
	})
}

func TestAMailThatIsPutOffArrivesOnceLater(t *testing.T) {
	f := start(t)
	f.Mail.Greylist(userEmail)
	f.SignUp(userEmail, "Acme")
	assert.Len(t, mails(f, userEmail, "Verify"), 1)
}

func TestTheMainJobRunsWithResendAsTheMailProvider(t *testing.T) {
	resend := resendfake.New(t)
	f := start(t, harness.Set("SMTP_URL", ""), harness.Set("RESEND_API_KEY", resendfake.APIKey), harness.Set("RESEND_API_URL", resend.URL))
	resend.FailNext(resendfake.Failure{Status: 429, Name: "rate_limit_exceeded", RetryAfter: "1"})
	f.Pay("starter", ownerEmail, "Acme")
	f.Deliver()
	sent := resend.Messages()
	require.Len(t, sent, 1)
	assert.NotEmpty(t, sent[0].HTML)
	f.Client().Activate(harness.TokenOf(sent[0].Link("/activate"))).Is(200)
}
