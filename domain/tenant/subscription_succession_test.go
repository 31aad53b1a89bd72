package tenant_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
)

func TestACheckoutIsTheWayToPayWhereThePortalHasNothingToPay(t *testing.T) {
	for status, want := range map[billing.SubscriptionStatus][2]bool{
		billing.Active: {}, billing.Trialing: {}, billing.Incomplete: {}, billing.PastDue: {}, billing.Unpaid: {true, false},
		billing.Paused: {true, true}, billing.Canceled: {true, true}, billing.IncompleteExpired: {true, true},
	} {
		nothingOpen, invoiceOpen := following(billing.Subscription{ID: "sub", Status: status}),
			following(billing.Subscription{ID: "sub", Status: status, FailedAt: now})
		assert.Equal(t, want, [2]bool{nothingOpen.CanSubscribe(), invoiceOpen.CanSubscribe()}, status)
		invoiceOpen.Lose()
		assert.True(t, invoiceOpen.CanSubscribe(), status)
	}

	writtenOff := billing.Subscription{ID: "sub", Status: billing.PastDue}
	s := following(writtenOff)
	s.Follow(writtenOff, plans, now.Add(grace), grace)
	assert.True(t, s.CanSubscribe(), "past due, with the grace over and no invoice open")
}

func TestALostSubscriptionKeepsItsAccessAndIsFoundAgain(t *testing.T) {
	paid := billing.Subscription{ID: "sub", Status: billing.Active}
	s := following(paid)
	s.Lose()
	assert.Equal(t, tenant.Active, s.Standing)
	assert.True(t, s.Unbilled())
	s.Follow(paid, plans, now, grace)
	assert.True(t, s.PaidUp())
}

func TestOnlyAPaidSubscriptionToAPlanOfTheSameCustomerIsAdopted(t *testing.T) {
	old := billing.Subscription{ID: "old", CustomerID: "cus", Items: items("price_negotiated"), Status: billing.Canceled}
	next := func(customer, price string, status billing.SubscriptionStatus) *billing.Subscription {
		return &billing.Subscription{ID: "new", CustomerID: customer, Items: items(price), Status: status}
	}
	for candidate, want := range map[*billing.Subscription]bool{
		next("cus", "price_p", billing.Active): true, next("cus", "price_negotiated", billing.Trialing): true,
		next("cus", "price_newsletter", billing.Active): false, next("other", "price_p", billing.Active): false,
		next("cus", "price_p", billing.Incomplete): false, {}: false,
	} {
		assert.Equal(t, want, following(old).Adopts(*candidate, plans), "%+v", candidate)
	}
	old.Status = billing.Active
	assert.False(t, following(old).Adopts(*next("cus", "price_p", billing.Active), plans))
}

func TestOfSeveralItemsTheDearestPlanCountsAndAnAddOnNever(t *testing.T) {
	s := following(billing.Subscription{Status: billing.Active, Items: items("price_add_on", "price_e", "price_s")})
	assert.Equal(t, [2]string{"enterprise", "price_e"}, [2]string{s.PlanID, s.PriceID})

	s = following(billing.Subscription{Status: billing.Active, Items: items("price_negotiated")})
	s.Follow(billing.Subscription{Status: billing.Active, Items: items("price_add_on", "price_negotiated")}, plans, now, grace)
	assert.Equal(t, "price_negotiated", s.PriceID)
}

func items(prices ...string) (all []billing.Item) {
	for _, id := range prices {
		all = append(all, billing.Item{PriceID: id})
	}
	return all
}
