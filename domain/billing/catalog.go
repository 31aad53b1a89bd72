package billing

import (
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
)

// Catalog lists the plans in the order in which they are shown.
type Catalog []Plan

// DefaultCatalog holds the plans that are offered unless the host replaces them.
func DefaultCatalog(starterPrice, professionalPrice, enterprisePrice string) Catalog {
	plan := func(name, description, price string, dollars, units int64) Plan {
		return Plan{
			ID: strings.ToLower(name), Name: name, Description: description, Currency: "USD",
			Prices: []Price{{ID: price, Interval: Month, Amount: dollars * 100}}, Limits: map[string]int64{"units": units},
		}
	}
	return Catalog{
		plan("Starter", "For small teams that are getting going.", starterPrice, 29, 50),
		plan("Professional", "For growing teams that need more room.", professionalPrice, 79, 200),
		plan("Enterprise", "For organizations that work at scale.", enterprisePrice, 199, Unlimited),
	}
}

// ByID finds a plan by its exact id.
func (c Catalog) ByID(id string) (Plan, bool) {
	return c.find(func(p Plan) bool { return p.ID == id })
}

// ByPrice finds the plan for a current or former price, and returns it at that price.
func (c Catalog) ByPrice(priceID string) (Offer, bool) {
	for _, plan := range c {
		for _, price := range plan.Prices {
			if priceID != "" && price.ID == priceID {
				return Offer{plan, price}, true
			}
		}
		for _, former := range plan.FormerPrices {
			if former.ID == priceID {
				plan.Currency, plan.PerSeat = former.Currency, former.PerSeat
				return Offer{plan, former.Price}, true
			}
		}
	}
	return Offer{}, false
}

// ByPrices finds the plan of a subscription that has several items, such as a plan and an add-on. Of several plans the most
// expensive counts.
func (c Catalog) ByPrices(priceIDs []string) (best Offer, found bool) {
	for _, id := range priceIDs {
		if offer, ok := c.ByPrice(id); ok && (!found || offer.Cost(1).Units() > best.Cost(1).Units()) {
			best, found = offer, true
		}
	}
	return best, found
}

// Choose finds the plan that a buyer named.
func (c Catalog) Choose(raw string) (Plan, error) {
	if plan, ok := c.find(func(p Plan) bool { return strings.EqualFold(p.ID, strings.TrimSpace(raw)) }); ok {
		return plan, nil
	}
	var ids []string
	for _, p := range c.Shown() {
		ids = append(ids, p.ID)
	}
	return Plan{}, fault.Invalid("planId", "Choose one of these plans: "+strings.Join(ids, ", ")+".")
}

// Sell finds the plan that a buyer named, at its price for an interval. Without an interval that
// is its first price.
func (c Catalog) Sell(planID, interval string) (Offer, error) {
	plan, err := c.Shown().Choose(planID)
	switch interval = strings.ToLower(strings.TrimSpace(interval)); {
	case err != nil:
		return Offer{}, err
	case plan.Free:
		return Offer{}, fault.Invalid("planId", "The "+plan.Name+" plan is free, so it has no checkout.")
	case plan.ContactURL != "":
		return Offer{}, fault.Invalid("planId", "The "+plan.Name+" plan is not sold here. Ask for it at "+plan.ContactURL+".")
	case interval == "":
		return plan.FirstOffer(), nil
	}
	offer, sold := plan.At(interval)
	if !sold {
		return Offer{}, fault.Invalid("interval", "The "+plan.Name+" plan is paid by the "+strings.Join(Catalog{plan}.Intervals(), " or ")+".")
	}
	return offer, nil
}

// Shown leaves out the retired plans.
func (c Catalog) Shown() Catalog {
	return slices.DeleteFunc(slices.Clone(c), func(p Plan) bool { return p.Retired })
}

// Offers lists all that a checkout can sell: each plan on sale, once for each of its prices.
func (c Catalog) Offers() (offers []Offer) {
	for _, plan := range c {
		if plan.OnSale() {
			offers = append(offers, plan.Offers()...)
		}
	}
	return offers
}

// Intervals lists those by which any plan is sold, the shortest first.
func (c Catalog) Intervals() []string {
	offers := c.Offers()
	return slices.DeleteFunc(Intervals(), func(interval string) bool {
		return !slices.ContainsFunc(offers, func(o Offer) bool { return o.Price.Interval == interval })
	})
}

// FreePlan finds the plan that an organization falls back to when its trial or subscription ends.
func (c Catalog) FreePlan() (Plan, bool) {
	return c.find(func(p Plan) bool { return p.Free && !p.Retired })
}

// TrialPlan finds the plan that a trial has.
func (c Catalog) TrialPlan() (Plan, bool) {
	if plan, marked := c.find(func(p Plan) bool { return p.Trial }); marked {
		return plan, true
	}
	return c.find(func(p Plan) bool { return !p.Free && !p.Retired })
}

// HasFeature reports whether any plan lists a feature.
func (c Catalog) HasFeature(name string) bool {
	return slices.ContainsFunc(c, func(p Plan) bool { return p.Has(name) })
}

// Meters lists the names that any plan has a quota for, in order.
func (c Catalog) Meters() []string {
	return c.names(func(p Plan) map[string]int64 { return p.Quotas })
}

// LimitNames lists the names that any plan has a limit for, in order.
func (c Catalog) LimitNames() []string {
	return c.names(func(p Plan) map[string]int64 { return p.Limits })
}

func (c Catalog) names(of func(Plan) map[string]int64) (names []string) {
	for _, plan := range c {
		names = slices.AppendSeq(names, maps.Keys(of(plan)))
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// SellsSeats reports whether any plan is priced by the seat.
func (c Catalog) SellsSeats() bool {
	return slices.ContainsFunc(c, func(p Plan) bool { return p.PerSeat })
}

func (c Catalog) find(match func(Plan) bool) (Plan, bool) {
	if i := slices.IndexFunc(c, match); i >= 0 {
		return c[i], true
	}
	return Plan{}, false
}
