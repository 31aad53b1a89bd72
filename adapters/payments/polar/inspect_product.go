package polar

import (
	"context"
	"fmt"
	"strings"

	"github.com/foyer-project/foyer/adapters/internal/amounts"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
)

type product struct {
	Archived bool    `json:"is_archived"`
	Interval string  `json:"recurring_interval"`
	Count    int     `json:"recurring_interval_count"`
	Prices   []price `json:"prices"`
}

type price struct {
	Kind     string `json:"amount_type"`
	Currency string `json:"price_currency"`
	Amount   int64  `json:"price_amount"`
	Seats    struct {
		Tiers []struct {
			Amount int64 `json:"price_per_seat"`
		} `json:"tiers"`
		Min int64 `json:"minimum_seats"`
		Max int64 `json:"maximum_seats"`
	} `json:"seat_tiers"`
}

// inspectProduct says how the product differs from what the plan shows, if it does.
func (g *Gateway) inspectProduct(ctx context.Context, offer billing.Offer) string {
	found, err := byID[product](ctx, g, "/v1/products/", offer.Price.ID)
	switch {
	case fault.Missing(err):
		return fmt.Sprintf("Polar has no product %q. It takes the id of a product, not of one of its prices.", offer.Price.ID)
	case refusalIn(err).lacksScope():
		return "The token lacks the scope products:read."
	case err != nil:
		return failed(err)
	case found.Archived:
		return "The product " + offer.Price.ID + " is archived."
	case found.Interval == "":
		return "The product " + offer.Price.ID + " is charged once, not as a subscription."
	}
	var charged []string
	for _, p := range found.Prices {
		if !strings.EqualFold(p.Currency, offer.Currency) {
			continue
		}
		if problem := p.unfit(offer); problem != "" {
			return "The product " + offer.Price.ID + " " + problem + "."
		}
		if len(p.Seats.Tiers) > 0 {
			p.Amount = p.Seats.Tiers[0].Amount
		}
		charged = append(charged, terms(money(p.Amount, p.Currency), p.Kind == "seat_based", found.Interval, found.Count))
	}
	switch all, shown := strings.Join(charged, " plus "), terms(offer.Cost(1), offer.PerSeat, offer.Price.Interval, 1); {
	case all == "":
		return "The product " + offer.Price.ID + " has no price in " + offer.Currency + "."
	case all != shown:
		return "Polar charges " + all + ", but the plan shows " + shown + "."
	}
	return ""
}

// unfit says why a price cannot be a plan's, whatever its amount.
func (p price) unfit(offer billing.Offer) string {
	if p.Kind != "fixed" && p.Kind != "seat_based" {
		return "has a price of the type " + p.Kind + ", where Foyer sells fixed and seat-based ones"
	}
	for _, tier := range p.Seats.Tiers {
		if tier.Amount != p.Seats.Tiers[0].Amount {
			return "has tiers, where the plan shows one price for every seat"
		}
	}
	limit, limited := offer.Limits[billing.Seats]
	switch {
	case p.Seats.Min > 1:
		return fmt.Sprintf("takes at least %d seats, where an organization may have one member", p.Seats.Min)
	case p.Seats.Max > 0 && (!limited || limit == billing.Unlimited || limit > p.Seats.Max):
		return fmt.Sprintf("takes at most %d seats, where the plan allows more members", p.Seats.Max)
	}
	return ""
}

// terms formats a price so that equal prices give equal text.
func terms(amount billing.Money, perSeat bool, interval string, count int) string {
	words := amounts.Format(amount)
	if perSeat {
		words += " per seat"
	}
	switch {
	case interval == "month" && count == 12:
		return words + " a year"
	case interval == "day" && count == 7:
		return words + " a week"
	case count > 1:
		return fmt.Sprintf("%s every %d %ss", words, count, interval)
	}
	return words + " a " + interval
}
