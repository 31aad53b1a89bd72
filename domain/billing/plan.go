// Package billing holds plans, checkouts, quotas, and the payment provider's view of a subscription.
package billing

import (
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
)

const (
	// Unlimited is the value of a limit or a quota that has no cap.
	Unlimited = -1
	// Seats names the one limit that Foyer enforces itself.
	Seats = "seats"
)

// Plan is something that an organization can be on.
type Plan struct {
	ID          string
	Name        string
	Description string
	Currency    string
	// Prices has one for each interval by which the plan is paid, the shortest first.
	Prices       []Price
	FormerPrices []FormerPrice
	Limits       map[string]int64
	// PerSeat says that a price is for each member.
	PerSeat bool
	// Free marks the fallback plan after a trial or subscription ends. Trial marks the plan that trials use.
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
	// Labels holds the display names of limits, quotas and features.
	Labels map[string]Label
}

// Label is a display name, in singular and plural.
type Label struct{ One, Other string }

// Quantity is the quantity to bill for a number of members.
func (p Plan) Quantity(members int) int64 {
	if !p.PerSeat {
		return 1
	}
	return max(p.CountSeats(members, 0).Billed, 1)
}

// OnSale reports whether a checkout sells the plan.
func (p Plan) OnSale() bool { return !p.Free && !p.Retired && p.ContactURL == "" }

// Has reports whether the plan lists a feature.
func (p Plan) Has(feature string) bool { return slices.Contains(p.Features, feature) }

// Quota returns the plan's quota for a meter, or 0 if it names none. An unbilled organization has no plan, and is unlimited.
func (p Plan) Quota(meter string) int64 {
	if p.ID == "" {
		return Unlimited
	}
	return p.Quotas[meter]
}

// Label returns the display name of a limit, quota or feature.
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

// Count formats an amount, such as "1,000 API calls" or "Unlimited seats".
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
var ErrFeatureNotInPlan = fault.New(fault.KindForbidden, "FEATURE_NOT_IN_PLAN",
	"Your plan does not include this. An owner can change the plan on the billing page.")
