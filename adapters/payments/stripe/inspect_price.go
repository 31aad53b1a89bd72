package stripe

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/price"

	"github.com/foyer-project/foyer/domain/billing"
)

func (g *Gateway) inspectPrice(ctx context.Context, offer billing.Offer) string {
	if offer.Price.ID == "" {
		return "The plan has no price id."
	}
	found, err := price.Client{B: g.backend, Key: g.config.SecretKey}.Get(offer.Price.ID,
		&stripego.PriceParams{Params: stripego.Params{Context: ctx}})
	switch {
	case err != nil:
		return failed(err)
	case !found.Active:
		return "The price " + offer.Price.ID + " is archived."
	case found.Recurring == nil:
		return "The price " + offer.Price.ID + " is charged once, not as a subscription."
	case found.Recurring.UsageType == stripego.PriceRecurringUsageTypeMetered:
		return "The price " + offer.Price.ID + " is metered, and Foyer reports no usage to Stripe."
	case offer.PerSeat && found.TransformQuantity != nil:
		return "The price " + offer.Price.ID + " is for a package of seats, but the plan shows it for each."
	}
	currency := strings.ToUpper(string(found.Currency))
	charged := terms(float64(found.UnitAmount)/minorUnits(currency), currency, string(found.Recurring.Interval), found.Recurring.IntervalCount)
	if shown := terms(offer.Cost(1).Units(), strings.ToUpper(offer.Currency), offer.Price.Interval, 1); charged != shown {
		return "Stripe charges " + charged + ", but the plan shows " + shown + "."
	}
	return ""
}

// terms formats a price so that equal prices give equal text.
func terms(amount float64, currency, interval string, count int64) string {
	period := "a " + interval
	switch {
	case interval == "month" && count == 12:
		period = "a year"
	case interval == "day" && count == 7:
		period = "a week"
	case count > 1:
		period = fmt.Sprintf("every %d %ss", count, interval)
	}
	return strconv.FormatFloat(amount, 'f', -1, 64) + " " + currency + " " + period
}

// minorUnits is how many of an amount at Stripe make one of a currency. Stripe's list is its own:
// it counts COP, IDR and others in hundredths although nobody uses those, and goes on doing so for
// ISK and UGX, which have none any more.
func minorUnits(currency string) float64 {
	switch currency {
	case "BIF", "CLP", "DJF", "GNF", "JPY", "KMF", "KRW", "MGA", "PYG", "RWF", "VND", "VUV", "XAF", "XOF", "XPF":
		return 1
	case "BHD", "JOD", "KWD", "OMR", "TND":
		return 1000
	}
	return 100
}
