package configfile

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
)

var (
	planID = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_-]*$`)
	// The name of a feature or a quota travels in queries, and in lists in headers.
	askedName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_.:-]{0,63}$`)
)

func parsePlan(node *yaml.Node) (billing.Plan, error) {
	if node.Kind != yaml.MappingNode {
		return billing.Plan{}, wrong(node, "expected a plan with id, name, price, priceId and limits")
	}
	f, err := fieldsOf(node, "a plan", "id", "name", "description", "price", "currency", "interval", "priceId", "prices", "perSeat",
		"limits", "quotas", "features", "highlights", "free", "trial", "recommended", "retired", "contactUrl")
	if err != nil {
		return billing.Plan{}, err
	}
	plan := billing.Plan{
		Name: f.text("name"), Description: f.text("description"), ContactURL: f.text("contactUrl"),
		PerSeat: f.flag("perSeat"), Free: f.flag("free"), Trial: f.flag("trial"), Recommended: f.flag("recommended"), Retired: f.flag("retired"),
		Limits: f.amounts("limits", "limit", "seats: 5"), Quotas: f.amounts("quotas", "quota", "api_calls: 1000"),
		Features: f.list("features", checkFeature), Highlights: f.list("highlights", func(string) string { return "" }),
	}
	plan.ID = cmp.Or(f.text("id"), strings.ToLower(strings.Join(strings.Fields(plan.Name), "-")))
	if plan.Name = cmp.Or(plan.Name, plan.ID); !planID.MatchString(plan.ID) {
		f.fail(f.near("id"), "give the plan an id of letters, digits, dashes and underscores")
	}
	if plan.Currency, err = tenant.ParseCurrency(cmp.Or(f.text("currency"), "USD")); err != nil {
		f.fail(f.near("currency"), "the currency must be a three-letter code, such as USD")
	}
	if f.has("prices") {
		plan = withPrices(f, plan)
	} else {
		plan = plan.WithPrices(onlyPrice(f, plan))
	}
	checkOwnNames(f, plan)
	checkQuotas(f, plan)
	checkKind(f, plan)
	return plan, f.err
}

func checkFeature(name string) string {
	if askedName.MatchString(name) {
		return ""
	}
	return fmt.Sprintf("name the feature %q with letters, digits, dashes and underscores, and word it under labels", name)
}

func onlyPrice(f *fields, plan billing.Plan) billing.Price {
	price := billing.Price{ID: f.text("priceId"), Interval: strings.ToLower(cmp.Or(f.text("interval"), billing.Month))}
	if !slices.Contains(billing.Intervals(), price.Interval) {
		f.fail(f.near("interval"), "the interval must be day, week, month or year")
	}
	if f.has("price") || !plan.Free && plan.ContactURL == "" {
		price.Amount = int64(math.Round(amountOf(f, plan.Currency)))
	}
	return price
}

// amountOf gives the price in the currency's smallest unit, not yet rounded.
func amountOf(f *fields, currency string) float64 {
	amount, err := strconv.ParseFloat(f.text("price"), 64)
	if err != nil || !(amount >= 0 && amount < 1e12) {
		f.fail(f.near("price"), "give the price as a number in whole units of the currency, such as 29 or 29.5")
		return 0
	}
	return amount * billing.MinorUnits(currency)
}

func withPrices(f *fields, plan billing.Plan) billing.Plan {
	for _, key := range []string{"price", "priceId", "interval"} {
		if f.has(key) {
			f.fail(f.at[key], "a plan with prices has its "+key+" there; take this one out")
		}
	}
	byInterval, err := fieldsOf(f.at["prices"], "prices", billing.Intervals()...)
	if err != nil {
		f.err = cmp.Or(f.err, err)
		return plan
	}
	var prices []billing.Price
	for _, interval := range billing.Intervals() {
		if byInterval.at[interval] != nil {
			price, err := parsePrice(byInterval.at[interval], interval, plan.Currency)
			prices, f.err = append(prices, price), cmp.Or(f.err, err)
		}
	}
	if len(prices) == 0 {
		f.fail(f.at["prices"], "give at least one price, such as month: {price: 12, priceId: price_team_month}")
		return plan
	}
	return plan.WithPrices(prices...)
}

func parsePrice(node *yaml.Node, interval, currency string) (billing.Price, error) {
	f, err := fieldsOf(node, "the price for a "+interval, "price", "priceId")
	if err != nil {
		return billing.Price{}, err
	}
	// In much of the world 1.200 is twelve hundred.
	_, decimals, _ := strings.Cut(f.text("price"), ".")
	amount := amountOf(f, currency)
	if len(decimals) > 2 && math.Pow10(len(decimals)) > billing.MinorUnits(currency) || math.Abs(amount-math.Round(amount)) > 1e-3 {
		f.fail(f.near("price"), fmt.Sprintf("the price %s has more decimals than %s has; write thousands without a separator",
			f.text("price"), currency))
	}
	price := billing.Price{ID: f.text("priceId"), Interval: interval, Amount: int64(math.Round(amount))}
	return price, f.err
}

// checkOwnNames refuses a near miss of the limit and the feature that Foyer itself enforces, which would leave them unenforced.
func checkOwnNames(f *fields, plan billing.Plan) {
	check := func(key, own string, names []string) {
		for _, name := range names {
			if _, near := text.NearestByWord(name, []string{own}); near && name != own {
				f.fail(f.at[key], looksLike(name, own))
			}
		}
	}
	if _, limited := plan.Limits[billing.Seats]; !limited {
		check("limits", billing.Seats, slices.Sorted(maps.Keys(plan.Limits)))
		check("quotas", billing.Seats, slices.Sorted(maps.Keys(plan.Quotas)))
	}
	check("features", enterprise.Feature, plan.Features)
}

func checkQuotas(f *fields, plan billing.Plan) {
	if plan.Quotas == nil {
		return
	}
	for name, value := range entries(f.at["quotas"]) {
		_, limited := plan.Limits[name.Value]
		switch {
		case !askedName.MatchString(name.Value):
			f.fail(name, fmt.Sprintf("name the quota %q with letters, digits, dashes and underscores, and word it under labels", name.Value))
		case limited || name.Value == billing.Seats:
			f.fail(name, fmt.Sprintf("%q cannot be both a limit and a quota", name.Value))
		case plan.Quotas[name.Value] > billing.MaxCount:
			f.fail(value, fmt.Sprintf("the quota %q is too large; use unlimited", name.Value))
		}
	}
}

// checkKind refuses keys that contradict each other.
func checkKind(f *fields, plan billing.Plan) {
	if price := plan.FirstOffer().Price; plan.Free {
		for _, c := range []struct {
			key string
			set bool
		}{
			{"price", price.Amount > 0 && !f.has("prices")}, {"prices", f.has("prices")}, {"priceId", price.ID != ""},
			{"perSeat", plan.PerSeat}, {"trial", plan.Trial}, {"contactUrl", plan.ContactURL != ""},
		} {
			if c.set {
				f.fail(f.near(c.key), "a free plan cannot have "+c.key)
			}
		}
	}
	if plan.Retired && plan.Trial {
		f.fail(f.near("trial"), "a retired plan cannot be the trial's")
	}
	if plan.ContactURL != "" && !isContact(plan.ContactURL) {
		f.fail(f.near("contactUrl"), "contactUrl must begin with https://, http:// or mailto:")
	}
}

func isContact(address string) bool {
	u, err := url.Parse(address)
	return err == nil && ((u.Scheme == "https" || u.Scheme == "http") && u.Host != "" || u.Scheme == "mailto" && u.Opaque != "")
}
