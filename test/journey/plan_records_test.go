package journey

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/stretchr/testify/assert"
)

func selling(plans ...string) harness.Option {
	return harness.SetFile("PLANS_FILE", "plans.yaml", "- "+strings.Join(plans, "\n- "))
}

func spend(f *foyer, c *client, meter string, amount int) harness.Response {
	return f.Admin().Post(adminPath(c, "/usage"), body{"meter": meter, "amount": amount})
}

func TestAReplicaThatMeetsANewPlanOrMeterReadsItFromTheDatabase(t *testing.T) {
	const basic = "{id: basic, price: 29, priceId: price_starter, limits: {seats: 5}, quotas: {calls: 10"
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		member, other := owner.AddMember(userEmail, "viewer"), f.SignUp(numbered(1), "Globex")
		old := []*foyer{f.Replica(), f.Replica(), f.Replica()}
		newer := f.Replica(selling(basic+", credits: 7}}",
			"{id: deal, contactUrl: 'mailto:sales@example.com', features: [api], limits: {seats: 1}, quotas: {calls: 100, credits: 0}}"))
		newer.Admin().Put(adminPath(owner, "/grant"), body{"planId": "deal"}).Is(200)

		spend(f, owner, "calls", 101).Fails(402, "QUOTA_EXCEEDED")
		spend(f, owner, "calls", 100).Is(200)
		member.At(old[0]).Check().Fails(403, "NO_SEAT")
		owner.At(old[1]).Get("/api/auth/check?feature=api").Is(200)
		spend(old[2], other, "credits", 7).Is(200)
		spend(old[2], other, "credits", 1).Fails(402, "QUOTA_EXCEEDED")
	}, selling(basic+"}}"))
}

func TestADeletedPlanKeepsItsTermsAndHasNoneOfWhatCameLater(t *testing.T) {
	f := start(t, selling("{id: early, price: 29, priceId: price_starter, limits: {projects: 3}, quotas: {calls: unlimited}}"))
	owner, _ := f.Buy("early", ownerEmail, "Acme")
	member := owner.AddMember(userEmail, "viewer")
	f.Idle()
	f.Stop()
	f = f.Replica(selling("{id: pro, price: 79, priceId: price_professional, limits: {seats: 1, boards: 9}, quotas: {credits: 5}}"))

	assert.Equal(t, map[string]int{"projects": 3, "boards": 0}, verdict(member.At(f)).Limits)
	spend(f, owner, "calls", 900_000_000).Is(200)
	spend(f, owner, "credits", 1).Fails(402, "QUOTA_EXCEEDED")
}

func TestSeatsGoOnBeingCountedOnEveryPriceThatAPlanHasHad(t *testing.T) {
	team := func(price int) harness.Option {
		id := "price_" + strconv.Itoa(price)
		return func(f *foyer) {
			f.Stripe.AddPrice(id, int64(price)*100)
			selling(fmt.Sprintf("{id: team, perSeat: true, price: %d, priceId: %s}", price, id))(f)
		}
	}
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("team", ownerEmail, "Acme")
		first := owner.AddMember(numbered(1), "viewer")
		for _, price := range []int{12, 15} {
			settleSeats(f)
			f.Stop()
			f = f.Replica(team(price))
		}
		owner = owner.At(f)
		billed := func() int64 {
			settleSeats(f)
			return f.Stripe.Subscription(id).Quantity
		}
		owner.AddMember(numbered(2), "viewer")
		owner.AddMember(numbered(3), "viewer")
		assert.EqualValues(t, 4, billed())
		owner.Delete("/api/orgs/current/members/"+first.User.ID, nil).Is(204)
		assert.EqualValues(t, 3, billed())

		q := preview(owner, body{"planId": "team"})
		assert.Equal(t, "unchanged", q.Timing, "choosing one's own plan is no way onto its new price")
		assert.EqualValues(t, 3000, q.RecurringAmount)
		changeTo(owner, "team").Is(200)
		assert.Equal(t, "price_10", f.Stripe.Subscription(id).PriceID)
		assert.Empty(t, f.Attention().UnknownPrices)
	}, team(10))
}
