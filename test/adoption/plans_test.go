package adoption

import (
	"context"
	"net/http"
	"path"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/harness"
)

// releasedPlans is the first release's example.
const releasedPlans = `plans:
  - id: team
    name: Team
    description: For one office.
    price: 49
    priceId: price_team_monthly
    limits: { seats: 5, projects: 20 }
  - id: company
    name: Company
    description: For all of them.
    price: 1990
    interval: year
    priceId: price_company_yearly
    limits: { seats: unlimited, projects: unlimited }
`

// plainGateway has none of the optional abilities.
type plainGateway struct{ ports.PaymentGateway }

func TestAReleasedPlansFileSellsAsBeforeAndAPlainGatewayFallsBackToThePortal(t *testing.T) {
	t.Parallel()
	var provider *sandbox.Sandbox
	f := harness.Start(t, harness.WithoutStripe(), harness.SetFile("PLANS_FILE", "plans.yaml", releasedPlans), func(f *harness.Foyer) {
		var err error
		provider, err = sandbox.New("https://provider.example", t.TempDir(), f.Clock)
		require.NoError(t, err)
		harness.With(bootstrap.WithPaymentGateway(plainGateway{provider}))(f)
	})
	provider.OnEvent(func(_ context.Context, body []byte, header http.Header) error {
		f.Client().With("Sandbox-Signature", header.Get("Sandbox-Signature")).
			Send("POST", "/api/webhooks/stripe", "application/json", body).Is(200)
		return nil
	})
	assert.Regexp(t, `(?s)\$49 <span>/ month.*\$1,990 <span>/ year`, string(f.Client().Get("/pricing").Body))

	owner := f.SignUp("owner@example.com", "Acme")
	assert.Equal(t, "team", owner.Subscription().Plan, "a trial has the first plan")
	opened := owner.Post("/api/billing/create-checkout-session", harness.Body{"planId": "company", "orgId": owner.Organization.OrgID})
	require.NoError(t, provider.Pay(t.Context(), path.Base(harness.As[harness.Link](opened).URL), sandbox.Buyer{}))
	f.Idle()
	assert.Equal(t, "year", owner.Subscription().Interval)

	portal := harness.As[harness.Link](owner.Post("/api/billing/portal", nil)).URL
	assert.Equal(t, "portal", harness.As[struct{ Timing string }](owner.Post("/api/billing/change/preview",
		harness.Body{"planId": "team"})).Timing)
	for route, body := range map[string]harness.Body{"change": {"planId": "team"}, "cancel": {}} {
		assert.Equal(t, portal, harness.As[harness.Link](owner.Post("/api/billing/"+route, body)).URL)
	}
	assert.Empty(t, harness.Items[struct{}](owner.Get("/api/billing/invoices")))

	require.NoError(t, provider.CancelNow(t.Context(), path.Base(portal)))
	f.Idle()
	owner.Check().Fails(403, "ORG_SUSPENDED")
}

func TestAGrantSurvivesExportAndImport(t *testing.T) {
	t.Parallel()
	from, to := harness.Start(t, harness.WithExamplePlans()), harness.Start(t, harness.WithExamplePlans())
	until := time.Now().AddDate(1, 0, 0).UTC().Truncate(time.Second)
	org := from.SignUp("owner@example.com", "Acme").Organization.OrgID
	from.Admin().Put("/api/admin/orgs/"+org+"/grant", harness.Body{"planId": "enterprise", "until": until}).Is(200)

	to.Run("import", "orgs", write(t, "orgs.csv", from.Run("export", "orgs").OK())).OK()
	to.Run("import", "orgs", write(t, "free.csv", "name,plan\nHobby,free\n")).OK()
	type holding struct {
		Status, Plan, PlanSource string
		GrantEndsAt              time.Time
	}
	assert.Equal(t, []holding{{"active", "free", "free", time.Time{}}, {"active", "enterprise", "grant", until}},
		harness.Items[holding](to.Admin().Get("/api/admin/orgs")))
}
