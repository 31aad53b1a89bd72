package resilience

import (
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
