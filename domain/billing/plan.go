// Package billing holds plans, checkouts, quotas, and the payment provider's view of a subscription.
package billing

import (
	"cmp"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
)

const (
	// Unlimited is the value of a limit or a quota that does not bind.
	Unlimited = -1
	// Seats names the one limit that Foyer enforces itself.
	Seats = "seats"
)

// Plan is something that an organization can be on, at one of its prices.
type Plan struct {
	ID          string
	Name        string
	Description string
	// Amount is in the currency's smallest unit. It is only shown: the provider's price is charged.
	Amount   int64
	Currency string
	Interval string
	PriceID  string
	Limits   map[string]int64
	// Prices lists all of a plan that has several, the shortest interval first. Amount, Interval and
	// PriceID are those of one of them.
	Prices []Price
	// PerSeat says that Amount is for each member.
	PerSeat bool
	// Free marks the plan on which a trial or a subscription ends, and Trial the one that a trial has.
	Free, Trial bool
	Recommended bool
	// Retired plans are kept for those who are on them, but neither shown nor sold.
	Retired bool
	// ContactURL is where to ask for a plan that no checkout sells.
	ContactURL string
	// Features are for the host app to ask about. Highlights are only shown.
	Features, Highlights []string
	// Quotas limit what Foyer counts, for each month.
	Quotas map[string]int64
	// Labels word the names of the limits, quotas and features.
	Labels map[string]Label
}

// Price is one way to pay for a plan.
type Price struct {
	// ID is the provider's.
	ID       string
	Interval string
	Amount   int64
}

// Label is what people call one of something, and any other number of it.
type Label struct{ One, Other string }

// Price is the amount in whole units of the currency, such as 29 for $29.
func (p Plan) Price() float64 { return p.Cost(1).Units() }

// Quantity is how many of the price an organization with so many members pays.
func (p Plan) Quantity(members int) int64 {
	if !p.PerSeat {
		return 1
	}
	return max(p.CountSeats(members, 0).Billed, 1)
}

// Cost is what a quantity costs for one interval.
func (p Plan) Cost(quantity int64) Money {
	return Money{Amount: p.Amount * quantity, Currency: p.Currency}
}

// OnSale reports whether a checkout sells the plan.
func (p Plan) OnSale() bool { return !p.Free && !p.Retired && p.ContactURL == "" }

// Offers gives the plan once for each of its prices.
func (p Plan) Offers() Catalog {
	if len(p.Prices) == 0 {
		return Catalog{p}
	}
	offers := make(Catalog, len(p.Prices))
	for i, price := range p.Prices {
		offers[i] = p
		offers[i].PriceID, offers[i].Interval, offers[i].Amount = price.ID, price.Interval, price.Amount
	}
	return offers
}

// At gives the plan at its price for an interval. Where it has none, it gives the plan as it is.
func (p Plan) At(interval string) (Plan, bool) {
	if offer, found := p.Offers().find(func(o Plan) bool { return o.Interval == interval }); found {
		return offer, true
	}
	return p, false
}

// WithPrices gives the plan those prices, of which there must be one or more, at the first of them.
func (p Plan) WithPrices(prices ...Price) Plan {
	p.Prices = slices.SortedFunc(slices.Values(prices), func(a, b Price) int { return cmp.Compare(perYear(b.Interval), perYear(a.Interval)) })
	if p = p.Offers()[0]; len(prices) == 1 {
		p.Prices = nil
	}
	return p
}

// Saving is by how many whole percent this price is cheaper than paying at the plan's shortest interval.
func (p Plan) Saving() int {
	dearest := p.Offers()[0].yearly(1)
	if dearest <= p.yearly(1) {
		return 0
	}
	return int(100 * (dearest - p.yearly(1)) / dearest)
}

func (p Plan) yearly(quantity int64) float64 {
	return float64(p.Amount) * float64(quantity) * perYear(p.Interval)
}

// Has reports whether the plan lists a feature.
func (p Plan) Has(feature string) bool { return slices.Contains(p.Features, feature) }

// Quota is the plan's for a meter. One that the plan does not name is unlimited.
func (p Plan) Quota(meter string) int64 {
	if quota, named := p.Quotas[meter]; named {
		return quota
	}
	return Unlimited
}

// Label words the name of a limit, quota or feature.
func (p Plan) Label(name string) Label {
	if label, given := p.Labels[name]; given {
		return label
	}
	if name == Seats {
		return Label{One: "seat", Other: "seats"}
	}
	words := strings.ReplaceAll(name, "_", " ")
	return Label{One: words, Other: words}
}

// Count words a number of what the label names, such as "1,000 API calls" or "Unlimited seats".
func (l Label) Count(n int64) string {
	switch n {
	case Unlimited:
		return "Unlimited " + l.Other
	case 1:
		return "1 " + l.One
	}
	return Number(n) + " " + l.Other
}

// NeedFeatures refuses unless all of the wanted features are among those that are held.
func NeedFeatures(held, wanted []string) error {
	for _, feature := range wanted {
		if !slices.Contains(held, feature) {
			return ErrFeatureNotInPlan
		}
	}
	return nil
}

// ErrFeatureNotInPlan refuses what an organization has not paid for.
var ErrFeatureNotInPlan = fault.New(fault.KindForbidden, "FEATURE_NOT_IN_PLAN", "Your plan does not include this. An owner can change the plan on the billing page.")
