package configfile

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
)

var planID = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9_-]*$`)

// Plans reads a list of plans.
func Plans(path string) (billing.Catalog, error) { return read(path, "plans", parsePlans) }

func parsePlans(list *yaml.Node) (billing.Catalog, error) {
	if list.Kind != yaml.SequenceNode || len(list.Content) == 0 {
		return nil, wrong(list, "expected a list of plans, each with id, name, price, priceId and limits")
	}
	var catalog billing.Catalog
	for _, node := range list.Content {
		plan, err := parsePlan(resolved(node))
		if err != nil {
			return nil, err
		}
		if _, err := catalog.Choose(plan.ID); err == nil {
			return nil, wrong(node, fmt.Sprintf("the id %q stands twice", plan.ID))
		}
		if _, taken := catalog.ByPrice(plan.PriceID); taken {
			return nil, wrong(node, fmt.Sprintf("the priceId %q stands twice", plan.PriceID))
		}
		catalog = append(catalog, plan)
	}
	return catalog, nil
}

func parsePlan(node *yaml.Node) (plan billing.Plan, err error) {
	if node.Kind != yaml.MappingNode {
		return plan, wrong(node, "expected a plan with id, name, price, priceId and limits")
	}
	var price, currency string
	texts := map[string]*string{
		"id": &plan.ID, "name": &plan.Name, "description": &plan.Description, "price": &price,
		"currency": &currency, "interval": &plan.Interval, "priceid": &plan.PriceID,
	}
	at := map[string]*yaml.Node{}
	for key, value := range entries(node) {
		name := strings.ToLower(strings.ReplaceAll(key.Value, "_", ""))
		switch {
		case at[name] != nil:
			err = wrong(key, fmt.Sprintf("the key %q stands twice", key.Value))
		case name == "limits":
			plan.Limits, err = parseLimits(value)
		case texts[name] == nil:
			err = wrong(key, fmt.Sprintf("unknown key %q; use id, name, description, price, currency, interval, priceId or limits", key.Value))
		case value.Kind != yaml.ScalarNode:
			err = wrong(value, key.Value+" must be a single value")
		case value.Tag != "!!null":
			*texts[name] = strings.TrimSpace(value.Value)
		}
		if at[name] = value; err != nil {
			return plan, err
		}
	}
	plan.ID = cmp.Or(plan.ID, strings.ToLower(strings.Join(strings.Fields(plan.Name), "-")))
	plan.Name, plan.Interval = cmp.Or(plan.Name, plan.ID), strings.ToLower(cmp.Or(plan.Interval, "month"))
	if !planID.MatchString(plan.ID) {
		return plan, wrong(cmp.Or(at["id"], node), "give the plan an id of letters, digits, dashes and underscores")
	}
	if plan.Interval != "month" && plan.Interval != "year" && plan.Interval != "week" && plan.Interval != "day" {
		return plan, wrong(at["interval"], "the interval must be day, week, month or year")
	}
	if plan.Currency, err = tenant.ParseCurrency(cmp.Or(currency, "USD")); err != nil {
		return plan, wrong(at["currency"], "the currency must be a three-letter code, such as USD")
	}
	amount, err := strconv.ParseFloat(price, 64)
	if err != nil || !(amount >= 0 && amount < 1e12) {
		return plan, wrong(cmp.Or(at["price"], node), "give the price as a number in whole units of the currency, such as 29 or 29.5")
	}
	plan.Amount = int64(math.Round(amount * billing.MinorUnits(plan.Currency)))
	return plan, nil
}

func parseLimits(node *yaml.Node) (map[string]int64, error) {
	if node.Kind != yaml.MappingNode && node.Tag != "!!null" {
		return nil, wrong(node, "limits must map names to numbers, such as seats: 5")
	}
	limits := map[string]int64{}
	for key, value := range entries(node) {
		limit, err := strconv.ParseInt(strings.TrimSuffix(value.Value, ".0"), 10, 64)
		if value.Tag == "!!null" || strings.EqualFold(value.Value, "unlimited") {
			limit, err = billing.Unlimited, nil
		}
		if err != nil || limit < billing.Unlimited {
			return nil, wrong(value, fmt.Sprintf("the limit %q must be a whole number or unlimited", key.Value))
		}
		if _, twice := limits[key.Value]; twice {
			return nil, wrong(key, fmt.Sprintf("the limit %q stands twice", key.Value))
		}
		limits[key.Value] = limit
	}
	return limits, nil
}
