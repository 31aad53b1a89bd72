package billing

import (
	"maps"
	"slices"
)

// FormerPrice is one that a plan was once sold at. Those who bought it go on paying it, on the terms of that time.
type FormerPrice struct {
	Price
	Currency string
	PerSeat  bool
}

// Succeed merges this catalog with the stored one, and returns what to store. Its own plans come first, each with all of its past
// prices. A plan that was dropped keeps its terms, and gets zero of any limit or quota added since.
func (c Catalog) Succeed(remembered Catalog) Catalog {
	onSale := func(p Price) bool { _, sold := c.ByPrice(p.ID); return sold }
	next := slices.Clone(c)
	for _, old := range remembered {
		former := slices.DeleteFunc(slices.Clone(old.FormerPrices), func(p FormerPrice) bool { return onSale(p.Price) })
		prices := slices.DeleteFunc(slices.Clone(old.Prices), onSale)
		at := slices.IndexFunc(c, func(p Plan) bool { return p.ID == old.ID })
		if at < 0 {
			old.Prices, old.FormerPrices = prices, former
			next = append(next, c.Complete(old, 0))
			continue
		}
		for _, price := range prices {
			if price.ID != "" {
				former = append(former, FormerPrice{price, old.Currency, old.PerSeat})
			}
		}
		next[at].FormerPrices = former
	}
	return next
}

// Complete fills in, with amount, each limit and quota that the catalog names and the plan omits. It skips seats, since a plan
// without a seat limit was sold for any number of members.
func (c Catalog) Complete(plan Plan, amount int64) Plan {
	fill := func(amounts map[string]int64, names []string) map[string]int64 {
		filled := map[string]int64{}
		for _, name := range names {
			if name != Seats {
				filled[name] = amount
			}
		}
		if len(filled) == 0 {
			return amounts
		}
		maps.Copy(filled, amounts)
		return filled
	}
	plan.Limits, plan.Quotas = fill(plan.Limits, c.LimitNames()), fill(plan.Quotas, c.Meters())
	return plan
}
