package configfile_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/files/configfile"
)

func TestAPlanThatContradictsItselfOrAnotherIsNamedWithItsLine(t *testing.T) {
	const monthly = "- id: a\n  prices:\n    month: {price: 1, priceId: p}\n"
	for content, want := range map[string]string{
		monthly + "    quarter: {price: 3}":           `line 4: unknown key "quarter"`,
		monthly + "    year: {price: 1.200}":          "line 4: the price 1.200 has more decimals than USD has",
		monthly + "    year: {priceId: q}":            "line 4: give the price",
		monthly + "    year: {price: 9, priceId: p}":  `line 1: the priceId "p" stands twice`,
		monthly + "  price: 1":                        "line 4: a plan with prices has its price there",
		monthly + "  free: true":                      "line 3: a free plan cannot have prices",
		monthly + "  perSeat: sometimes":              "line 4: ",
		monthly + "  features: [single sign-on]":      `line 4: name the feature "single sign-on"`,
		monthly + "  quotas: {calls: -5}":             `line 4: the quota "calls"`,
		monthly + "  quotas: {seats: 5}":              `line 4: "seats" cannot be both`,
		monthly + "  contactUrl: javascript:alert(1)": "line 4: contactUrl must begin with",
		monthly + "  retired: true":                   "line 1: every plan is retired",
		"- {id: a, free: true}\n- {id: b, price: 1, quotas: {credits: 5}}": `line 1: the plan "a" leaves out credits, which another plan has; ` +
			`add "credits: 0" or "credits: unlimited" to its quotas`,
		monthly + "  limits: {seats: 5}\n- {id: b, price: 1, retired: true}": `line 5: the plan "b" leaves out seats`,
		"- {id: a, free: true}\n- {id: b, free: true}":                       "line 2: only one plan can be free",
		monthly + "  trial: true\n- {id: b, price: 2, trial: true}":          "line 5: only one plan can be the trial's",
		"plans: [{id: a, price: 1}]\nlabels:\n  calls: {one: call}":          `line 3: give the label "calls"`,
	} {
		_, err := configfile.Plans(file(t, "plans.yaml", content))
		assert.ErrorContains(t, err, "plans.yaml: "+want, content)
	}
}
