package view

import (
	"cmp"
	"slices"
	"sync"

	"golang.org/x/text/currency"
	"golang.org/x/text/language/display"
	"golang.org/x/text/unicode/norm"
)

// renamed holds the names that are newer than the library's tables.
var renamed = map[string]string{"MK": "North Macedonia", "SZ": "Eswatini", "TR": "Türkiye"}

// countries lists the places that have money in use, which leaves out those that no longer exist.
var countries = sync.OnceValue(func() []Option {
	var list []Option
	names := display.English.Regions()
	for tender := currency.Query(); tender.Next(); {
		if region := tender.Region(); region.IsCountry() && names.Name(region) != "" {
			list = append(list, Option{region.String(), cmp.Or(renamed[region.String()], names.Name(region))})
		}
	}
	return sorted("Choose a country", list)
})

var currencies = sync.OnceValue(func() []Option {
	var list []Option
	for tender := currency.Query(); tender.Next(); {
		list = append(list, Option{tender.Unit().String(), tender.Unit().String()})
	}
	return sorted("Choose a currency", list)
})

// sorted compares without accents, so that Åland stands among the A's.
func sorted(prompt string, list []Option) []Option {
	slices.SortFunc(list, func(a, b Option) int { return cmp.Compare(norm.NFD.String(a.Label), norm.NFD.String(b.Label)) })
	return append([]Option{{Label: prompt}}, slices.Compact(list)...)
}
