package resilience

import (
	"strings"
	"testing"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/stretchr/testify/assert"
)

func TestAStoredPlanWithOnePriceKeepsItAfterThePlanIsTakenOut(t *testing.T) {
	t.Parallel()
	const plans = "- { id: other, price: 5, priceId: price_starter }"
	need.EachDatabase(t, func(t *testing.T, database string) {
		f, _ := upgradedFrom(t, "schema-2", database, "", harness.SetFile("PLANS_FILE", "plans.yaml", plans))
		member := f.Client()
		member.Email, member.Password = "books@example.com", harness.Password
		paid := member.Login().Subscription()
		assert.Equal(t, []string{"professional", "month"}, []string{paid.Plan, paid.Interval})
	})
}

func TestWhatAStoredPlanLeftOutStaysUnlimitedOnceItIsTakenOut(t *testing.T) {
	t.Parallel()
	const (
		meter = `INSERT INTO known_plans (id, terms) VALUES ('metered', '{"ID": "metered", "Quotas": {"exports": 5}}');`
		plans = "- { id: other, price: 5, priceId: price_other, quotas: { exports: 5, credits: 5 } }"
	)
	need.EachDatabase(t, func(t *testing.T, database string) {
		statement := meter
		if engine(database) == "postgres" {
			statement = strings.Replace(meter, "known_plans", "foyer.known_plans", 1)
		}
		f, _ := upgradedFrom(t, "schema-2", database, statement, harness.SetFile("PLANS_FILE", "plans.yaml", plans))
		member := f.Client()
		member.Email, member.Password = "books@example.com", harness.Password
		usage := "/api/admin/orgs/" + member.Login().Organization.OrgID + "/usage"
		f.Replica().Admin().Post(usage, harness.Body{"meter": "exports", "amount": 1000}).Is(200)
		f.Admin().Post(usage, harness.Body{"meter": "credits", "amount": 1}).Fails(402, "QUOTA_EXCEEDED")
	})
}
