package billing

import (
	"maps"
	"slices"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/billing"
)

// shelf is the plans at one billing interval, with links to the other intervals.
type shelf struct {
	// Plans are each at that interval's price, where they have one.
	Plans     []billing.Offer
	Interval  string
	Intervals []intervalLink
}

type intervalLink struct {
	Label, Link string
	Current     bool
	// Saving is the highest of any plan, in percent. UpTo is set where some plan saves less.
	Saving int
	UpTo   bool
}

var intervalLabels = map[string]string{billing.Day: "Daily", billing.Week: "Weekly", billing.Month: "Monthly", billing.Year: "Yearly"}

// newShelf uses the interval in the query, or else usual, which may be empty.
func newShelf(r *web.Request, plans billing.Catalog, usual string) (s shelf) {
	plans = plans.Shown()
	sold := plans.Intervals()
	for _, interval := range append([]string{r.Frame.Query.Get("interval"), usual}, sold...) {
		if slices.Contains(sold, interval) {
			s.Interval = interval
			break
		}
	}
	for _, plan := range plans {
		offer, _ := plan.At(s.Interval)
		s.Plans = append(s.Plans, offer)
	}
	// Where each plan has one price, a switch would change nothing.
	if !slices.ContainsFunc(plans, func(p billing.Plan) bool { return len(p.Prices) > 1 }) {
		return s
	}
	for _, interval := range sold {
		query := maps.Clone(r.Frame.Query)
		query.Set("interval", interval)
		link := intervalLink{Label: intervalLabels[interval], Link: r.Frame.Address(r.Frame.Here, query), Current: interval == s.Interval}
		var savings []int
		for _, offer := range plans.Offers() {
			if offer.Price.Interval == interval {
				savings = append(savings, offer.Saving())
			}
		}
		link.Saving, link.UpTo = slices.Max(savings), slices.Min(savings) < slices.Max(savings)
		s.Intervals = append(s.Intervals, link)
	}
	return s
}

// choiceOf reads the chosen plan and interval. A plan that lacks the interval was shown at its own, so none is set.
func (p *pages) choiceOf(r *web.Request) payments.Choice {
	choice := payments.Choice{PlanID: r.Field("planId")}
	plan, _ := p.plans.ByID(choice.PlanID)
	if offer, sold := plan.At(r.Field("interval")); sold {
		choice.Interval = offer.Price.Interval
	}
	return choice
}

type pricingView struct {
	shelf
	TrialDays int
	ReturnTo  string
}

func (p *pages) showPricing(r *web.Request) error {
	r.Frame.Layout = view.Wide
	return web.Render(r, "billing/pricing", pricingView{
		shelf: newShelf(r, p.plans, ""), TrialDays: p.orgs.NewcomersTerms().TrialDays, ReturnTo: r.Caller.ReturnTo,
	})
}

// buy names a logged-in buyer to the provider, so that the new organization joins their account.
func (p *pages) buy(r *web.Request) error {
	email := r.Field("email")
	if r.SignedIn() {
		email = string(r.Actor.User.Email)
	}
	return r.Away(p.payments.Buy(r.Ctx, r.Caller, p.choiceOf(r), email, r.Field("businessName")))
}
