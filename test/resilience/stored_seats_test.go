package resilience

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

func TestATeamThatIsTooLargeAtTheUpgradeGetsTheGraceDaysFirst(t *testing.T) {
	t.Parallel()
	const plans = "- { id: professional, price: 79, priceId: price_professional, limits: { seats: 1 } }"
	need.EachDatabase(t, func(t *testing.T, database string) {
		for _, fixture := range []string{"schema-1", "schema-2"} {
			f, _ := upgradedFrom(t, fixture, database, "", harness.SetFile("PLANS_FILE", "plans.yaml", plans))
			second := f.Client()
			second.Email, second.Password = "books@example.com", harness.Password
			second.Login().Check().Is(200)
			f.Sweep()
			assert.Contains(t, f.Mail.Await(t, "owner@example.com", "lose access on").Text, "leaves 1 without access")

			f.Clock.Advance(7*24*time.Hour - time.Second)
			second.Login().Check().Is(200)
			f.Clock.Advance(time.Second)
			second.Check().Fails(403, "NO_SEAT")
			assert.Zero(t, f.Count("tenants WHERE seats_unreviewed"))
		}
	})
}
