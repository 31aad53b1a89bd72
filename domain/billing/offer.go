package billing

import (
	"cmp"
	"slices"
)

// Price is one way to pay for a plan.
type Price struct {
	// ID is the provider's.
	ID       string
	Interval string
	// Amount is in the currency's smallest unit. It is only shown: the provider's price is charged.
	Amount int64
}

// Offer is a plan at one of its prices.
type Offer struct {
	Plan
	Price Price
}

// Offers gives the plan once for each of its prices.
func (p Plan) Offers() []Offer {
	offers := make([]Offer, len(p.Prices))
	for i, price := range p.Prices {
		offers[i] = Offer{p, price}
	}
	return offers
}

// FirstOffer gives the plan at the price of its shortest interval.
func (p Plan) FirstOffer() Offer {
	if len(p.Prices) == 0 {
		return Offer{Plan: p}
	}
	return Offer{p, p.Prices[0]}
}

// At gives the plan at its price for an interval. Where it has none, it gives FirstOffer.
func (p Plan) At(interval string) (Offer, bool) {
	for _, price := range p.Prices {
		if price.Interval == interval {
			return Offer{p, price}, true
		}
	}
	return p.FirstOffer(), false
}

// WithPrices gives the plan those prices, the shortest interval first.
func (p Plan) WithPrices(prices ...Price) Plan {
	p.Prices = slices.SortedFunc(slices.Values(prices), func(a, b Price) int { return cmp.Compare(perYear(b.Interval), perYear(a.Interval)) })
	return p
}

// Cost is what a quantity costs for one interval.
func (o Offer) Cost(quantity int64) Money {
	return Money{Amount: o.Price.Amount * quantity, Currency: o.Currency}
}

// Saving is by how many whole percent this price is cheaper than paying at the plan's shortest interval.
func (o Offer) Saving() int {
	dearest := o.FirstOffer().yearly(1)
	if dearest <= o.yearly(1) {
		return 0
	}
	return int(100 * (dearest - o.yearly(1)) / dearest)
}

func (o Offer) yearly(quantity int64) float64 {
	return float64(o.Price.Amount) * float64(quantity) * perYear(o.Price.Interval)
}
