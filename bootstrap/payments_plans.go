package bootstrap

import (
	"cmp"
	"slices"

	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/billing"
)

// plansAt demands that the plans file gives every price on sale its id at a provider.
func plansAt(provider string, c config.Config, problems *configErrors) billing.Catalog {
	offers := c.Plans.Offers()
	if i := slices.IndexFunc(offers, unpriced); i >= 0 {
		which := ""
		if len(offers[i].Prices) > 1 {
			which = ", for the " + offers[i].Price.Interval
		}
		problems.add("PLANS_FILE", c.PlansFile+": give the plan "+offers[i].ID+" its priceId at "+provider+which)
	}
	return c.Plans
}

func unpriced(offer billing.Offer) bool { return offer.Price.ID == "" }

func plansAtStripe(c config.Config, problems *configErrors) billing.Catalog {
	if c.PlansFile != "" {
		return plansAt("Stripe", c, problems)
	}
	// Of the built-in plans, those that have a price are the ones on offer.
	plans := slices.DeleteFunc(slices.Clone(c.Plans), func(p billing.Plan) bool { return unpriced(p.FirstOffer()) })
	if len(plans) == 0 {
		problems.add("STRIPE_STARTER_PRICE_ID", "set the Stripe price of at least one plan, or set PLANS_FILE")
	}
	return plans
}

// pricedByID names each price that has no id after its plan, and any but the first after its interval too.
func pricedByID(plans billing.Catalog) billing.Catalog {
	plans = slices.Clone(plans)
	for i, plan := range plans {
		if plan.Free || plan.ContactURL != "" {
			continue
		}
		plans[i].Prices = slices.Clone(plan.Prices)
		for n, price := range plan.Prices {
			id := plan.ID
			if n > 0 {
				id += "/" + price.Interval
			}
			plans[i].Prices[n].ID = cmp.Or(price.ID, id)
		}
	}
	return plans
}

func plansInSandbox(c config.Config) billing.Catalog {
	if c.PlansFile != "" {
		return pricedByID(c.Plans)
	}
	return pricedByID(showcase(c.Plans))
}

// showcase gives the built-in plans a yearly price, features and a quota to try. Their ids, monthly
// prices and limits stay, and none is free, so a subscription ends as it does in production.
func showcase(builtIn billing.Catalog) billing.Catalog {
	features, calls := []string{"api", "reports", "sso"}, []int64{1_000, 100_000, billing.Unlimited}
	labels := map[string]billing.Label{
		"api_calls": {One: "API call", Other: "API calls"}, "api": {One: "API access", Other: "API access"},
		"reports": {One: "Reports", Other: "Reports"}, "sso": {One: "Single sign-on", Other: "Single sign-on"},
	}
	plans := slices.Clone(builtIn)
	for i, plan := range plans {
		plan.Features, plan.Quotas, plan.Labels, plan.Recommended = features[:i+1], map[string]int64{"api_calls": calls[i]}, labels, i == 1
		plans[i] = plan.WithPrices(plan.Prices[0], billing.Price{Interval: billing.Year, Amount: 10 * plan.Prices[0].Amount})
	}
	return plans
}
