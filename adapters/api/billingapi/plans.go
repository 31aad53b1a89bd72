package billingapi

import (
	"maps"
	"slices"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/domain/billing"
)

type planBody struct {
	ID          string `json:"id"`
	Name        string `json:"name"`
	Description string `json:"description"`
	// Price, Amount and Interval are those of the first of Prices.
	Price       float64              `json:"price"`
	Amount      int64                `json:"amount"`
	Currency    string               `json:"currency"`
	Interval    string               `json:"interval"`
	Limits      map[string]int64     `json:"limits"`
	Prices      []planPriceBody      `json:"prices"`
	PerSeat     bool                 `json:"perSeat"`
	Free        bool                 `json:"free"`
	Recommended bool                 `json:"recommended"`
	ContactURL  *string              `json:"contactUrl"`
	Features    []string             `json:"features"`
	Highlights  []string             `json:"highlights"`
	Quotas      map[string]int64     `json:"quotas"`
	Labels      map[string]labelBody `json:"labels"`
}

type planPriceBody struct {
	Interval      string  `json:"interval" enum:"day,week,month,year"`
	Price         float64 `json:"price"`
	Amount        int64   `json:"amount"`
	SavingPercent int     `json:"savingPercent"`
}

type labelBody struct {
	One   string `json:"one"`
	Other string `json:"other"`
}

func (a *billingRoutes) listPlans(*api.Request, api.None) (api.List[planBody], error) {
	return api.List[planBody]{Items: api.Each(a.plans.Shown(), shapePlan)}, nil
}

func shapePlan(p billing.Plan) planBody {
	labels := map[string]labelBody{}
	for _, name := range slices.Concat(p.Features, slices.Collect(maps.Keys(p.Limits)), slices.Collect(maps.Keys(p.Quotas))) {
		labels[name] = labelBody(p.Label(name))
	}
	first := p.FirstOffer().Cost(1)
	return planBody{
		ID: p.ID, Name: p.Name, Description: p.Description, Currency: p.Currency,
		Price: first.Units(), Amount: first.Amount, Interval: p.FirstOffer().Price.Interval,
		Limits: api.OrEmpty(p.Limits), PerSeat: p.PerSeat, Free: p.Free, Recommended: p.Recommended, ContactURL: api.OrNull(p.ContactURL),
		Features: api.Each(p.Features, api.AsString), Highlights: api.Each(p.Highlights, api.AsString), Quotas: api.OrEmpty(p.Quotas),
		Labels: labels,
		Prices: api.Each(billing.Catalog{p}.Offers(), func(offer billing.Offer) planPriceBody {
			return planPriceBody{
				Interval: offer.Price.Interval, Price: offer.Cost(1).Units(), Amount: offer.Price.Amount, SavingPercent: offer.Saving(),
			}
		}),
	}
}
