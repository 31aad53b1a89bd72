package view

import (
	"cmp"
	"html/template"
	"maps"
	"slices"
	"unicode"

	"github.com/foyer-project/foyer/adapters/internal/amounts"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
)

func planFunctions() template.FuncMap {
	return template.FuncMap{"benefits": benefits, "sentence": sentence, "number": billing.Number, "money": amounts.Format}
}

// benefits describes a plan: its seats, other limits, quotas, features and highlights.
func benefits(plan billing.Plan) (lines []string) {
	names := slices.Sorted(maps.Keys(plan.Limits))
	if at := slices.Index(names, billing.Seats); at > 0 {
		names = slices.Insert(slices.Delete(names, at, at+1), 0, billing.Seats)
	}
	for _, name := range names {
		if n := plan.Limits[name]; n > 1 && name == billing.Seats && plan.PerSeat {
			// They are not in the price.
			lines = append(lines, "Up to "+plan.Label(name).Count(n))
		} else if n != 0 {
			lines = append(lines, plan.Label(name).Count(n))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(plan.Quotas)) {
		switch n := plan.Quotas[name]; n {
		case 0:
		case billing.Unlimited:
			lines = append(lines, plan.Label(name).Count(n))
		default:
			lines = append(lines, plan.Label(name).Count(n)+" a month")
		}
	}
	for _, name := range plan.Features {
		lines = append(lines, cmp.Or(sentence(plan.Labels[name].One), wellKnown[name], Words(name)))
	}
	return append(lines, plan.Highlights...)
}

// wellKnown holds labels for the features that would look wrong merely capitalised.
var wellKnown = map[string]string{"api": "API access", "sso": "Single sign-on", "saml": "SAML", "scim": "SCIM"}

func sentence(words string) string {
	runes := []rune(words)
	if len(runes) > 0 {
		runes[0] = unicode.ToUpper(runes[0])
	}
	return string(runes)
}

func nextPlan(d event.Detail) string {
	if d["nextPlan"] == "" {
		return ""
	}
	return "then " + Words(d["nextPlan"])
}
