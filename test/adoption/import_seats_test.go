package adoption

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAnImportNamesTheTeamsThatItMakesTooLarge(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, harness.WithExamplePlans(), harness.Set("TRIAL_DAYS", "0"))
	f.SignUp("owner@example.com", "Acme")
	const fits = "email,org,disabled\na@example.com,acme,false\nb@example.com,acme,true\nc@example.com,globe,false\n"
	assert.NotContains(t, importText(t, f, fits, "--join", "acme", "--dry-run").OK(), "seat")
	for _, dry := range []string{"--dry-run", "--dry-run=false"} {
		said := importText(t, f, fits+"d@example.com,acme,false\ne@example.com,acme,false\n", "--join", "acme", dry).OK()
		assert.Contains(t, said, "Members without a seat, and so without access: 2 in acme.")
	}
}

func TestImportedMembersAreBilledWithinHalfAMinute(t *testing.T) {
	t.Parallel()
	shop := harness.AtStripe(t)
	_, id := shop.Subscribe("owner@example.com", "team", "year")
	said := importText(t, shop.Foyer, "email,org\na@example.com,acme\nb@example.com,acme\n", "--join", "acme").OK()
	assert.Contains(t, said, "Organizations that pay for each member who joins: acme.")
	shop.Pass(30 * time.Second)
	assert.EqualValues(t, 3, shop.Seats(id))
}

func TestAnImportedSubscriptionKeepsItsSeatsUntilTheMembersFollow(t *testing.T) {
	t.Parallel()
	shop := harness.AtStripe(t)
	owner, id := shop.Subscribe("owner@example.com", "team", "year")
	owner.AddMember("a@example.com", "viewer")
	shop.Pass(time.Minute)
	orgs := write(t, "orgs.csv", shop.Run("export", "orgs").OK())

	f := harness.Start(t, func(f *harness.Foyer) { f.Stripe = shop.Stripe }, shop.Prices(1200))
	f.Run("import", "orgs", orgs).OK()
	f.Sweep()
	f.Idle()
	assert.Equal(t, 1, f.Count("tenants WHERE per_seat"))
	assert.EqualValues(t, 2, shop.Seats(id))
}
