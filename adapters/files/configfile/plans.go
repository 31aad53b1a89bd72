package configfile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/foyer-project/foyer/domain/billing"
)

// Plans reads a list of plans, which may be below the key plans, beside labels.
func Plans(path string) (billing.Catalog, error) { return read(path, "plans", parsePlansFile) }

func parsePlansFile(root *yaml.Node) (billing.Catalog, error) {
	hasPlans := func(n *yaml.Node) bool { return strings.EqualFold(n.Value, "plans") }
	if root.Kind != yaml.MappingNode || !slices.ContainsFunc(root.Content, hasPlans) {
		return parsePlans(root)
	}
	top, err := fieldsOf(root, "the file", "plans", "labels")
	if err != nil {
		return nil, err
	}
	catalog, err := parsePlans(top.near("plans"))
	if err != nil || top.at["labels"] == nil {
		return catalog, err
	}
	labels, err := parseLabels(top.at["labels"])
	for i := range catalog {
		catalog[i].Labels = maps.Clone(labels)
	}
	return catalog, err
}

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
		if clash := clashOf(catalog, plan); clash != "" {
			return nil, wrong(node, clash)
		}
		catalog = append(catalog, plan)
	}
	for i, plan := range catalog {
		if omitted := cmp.Or(omission("limits", plan.Limits, catalog.LimitNames()),
			omission("quotas", plan.Quotas, catalog.Meters())); omitted != "" {
			return nil, wrong(list.Content[i], fmt.Sprintf("the plan %q %s", plan.ID, omitted))
		}
	}
	if len(catalog.Shown()) == 0 {
		return nil, wrong(list, "every plan is retired; keep at least one")
	}
	return catalog, nil
}

// omission names an amount that other plans have and this one leaves open, or is empty.
func omission(key string, own map[string]int64, names []string) string {
	for _, name := range names {
		if _, has := own[name]; !has {
			return fmt.Sprintf(`leaves out %[1]s, which another plan has; add "%[1]s: 0" or "%[1]s: unlimited" to its %[2]s`, name, key)
		}
	}
	return ""
}

// clashOf returns why a plan conflicts with the earlier ones, or "".
func clashOf(earlier billing.Catalog, plan billing.Plan) string {
	if _, err := earlier.Choose(plan.ID); err == nil {
		return fmt.Sprintf("the id %q stands twice", plan.ID)
	}
	for i, offer := range plan.Offers() {
		_, taken := earlier.ByPrice(offer.Price.ID)
		if taken || offer.Price.ID != "" && slices.ContainsFunc(plan.Prices[:i], func(p billing.Price) bool { return p.ID == offer.Price.ID }) {
			return fmt.Sprintf("the priceId %q stands twice", offer.Price.ID)
		}
	}
	for _, other := range earlier.Shown() {
		switch {
		case plan.Free && other.Free && !plan.Retired:
			return "only one plan can be free, and " + other.ID + " is; mark the older one retired"
		case plan.Trial && other.Trial:
			return "only one plan can be the trial's, and " + other.ID + " is"
		}
	}
	return ""
}

func parseLabels(node *yaml.Node) (map[string]billing.Label, error) {
	if node.Kind != yaml.MappingNode && node.Tag != "!!null" {
		return nil, wrong(node, "labels must map names to words, such as api_calls: {one: API call, other: API calls}")
	}
	labels := map[string]billing.Label{}
	for key, value := range entries(node) {
		label := billing.Label{One: strings.TrimSpace(value.Value), Other: strings.TrimSpace(value.Value)}
		if value.Kind != yaml.ScalarNode {
			forms, err := fieldsOf(value, "a label", "one", "other")
			if err != nil {
				return nil, err
			}
			if label = (billing.Label{One: forms.text("one"), Other: forms.text("other")}); forms.err != nil {
				return nil, forms.err
			}
		}
		if label.One == "" || label.Other == "" || value.Tag == "!!null" {
			return nil, wrong(value, fmt.Sprintf("give the label %q as words, or with both one and other", key.Value))
		}
		if _, twice := labels[key.Value]; twice {
			return nil, wrong(key, fmt.Sprintf("the label %q stands twice", key.Value))
		}
		labels[key.Value] = label
	}
	return labels, nil
}
