package journey

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

const plansWithSeats = `
- {id: duo, name: Duo, price: 10, priceId: price_starter, limits: {seats: 2, projects: 3}}
- {id: team, name: Team, price: 40, priceId: price_professional, limits: {seats: 4, projects: 10}}
`

func TestSeatsCountMembersAndOpenInvitesEvenUnderARace(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("duo", ownerEmail, "Acme")
		assert.Equal(t, map[string]int{"seats": 2, "projects": 3}, verdict(owner).Limits)
		assert.Equal(t, map[int]int{201: 1, 409: 4}, race(5, func(i int) harness.Response { return tryInvite(owner, numbered(i), "viewer") }))

		f.Clock.Advance(7 * day)
		owner.Login().AddMember(userEmail, "viewer")
		tryInvite(owner, numbered(5), "viewer").Fails(409, "SEAT_LIMIT_REACHED")

		f.Stripe.ChangePrice(id, stripefake.PriceProfessional)
		f.Deliver()
		_, token := owner.Invite(numbered(5), "viewer")
		f.Stripe.ChangePrice(id, stripefake.PriceStarter)
		f.Deliver()
		f.Client().Accept(token).Fails(409, "SEAT_LIMIT_REACHED")
		assert.Len(t, members(owner), 2)
	}, harness.SetFile("PLANS_FILE", "plans.yaml", plansWithSeats))
}

func TestABrokenPlansFileIsNamedWithItsLineAndFoyerDoesNotStart(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plans.yaml")
	require.NoError(t, os.WriteFile(path, []byte(strings.Replace(plansWithSeats, "price: 40", "price: forty", 1)), 0o600))
	_, err := bootstrap.New(bootstrap.Dev(), bootstrap.WithSettings(map[string]string{"DATA_DIR": t.TempDir(), "PLANS_FILE": path}))
	assert.ErrorContains(t, err, "plans.yaml: line 3")
}

func TestStepsTrialAndGraceFollowTheirSettings(t *testing.T) {
	f := start(t, harness.Set("ONBOARDING_STEPS", "connect_bank"), harness.Set("TRIAL_DAYS", "30"), harness.Set("GRACE_DAYS", "2"))
	owner := f.SignUp(ownerEmail, "Acme")
	assert.NotNil(t, harness.As[progress](owner.Patch("/api/onboarding/progress", body{"step": "connect_bank"})).CompletedAt)
	assert.Equal(t, f.Clock.Now().Add(30*day), owner.Subscription().TrialEndsAt)
	f.Stripe.FailRenewal(f.Stripe.Pay(subscribe(f, owner, "starter").ID, buyer).SubscriptionID)
	f.Deliver()
	assert.Equal(t, f.Clock.Now().Add(2*day), owner.Subscription().GraceEndsAt)
}

func TestLookingUpAnAddressIsOffByDefaultAndNamesItsSetting(t *testing.T) {
	inBothRealms(t, func(t *testing.T, _ *foyer, c *client) {
		refusal := c.Post("/api/auth/check-email", body{"email": userEmail}).Fails(404, "NOT_FOUND")
		assert.Contains(t, string(refusal.Body), "EMAIL_DISCOVERY")
	})
}
