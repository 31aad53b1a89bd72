package view

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/currency"
)

// countryNames holds a code and its English name from the Unicode CLDR on each line. The package
// that has them in every language would add megabytes to the binary, and work to each start.
//
//go:embed countries.txt
var countryNames string

var countries = sync.OnceValue(func() []Option {
	options := []Option{{Label: "Choose a country"}}
	for line := range strings.Lines(countryNames) {
		code, name, _ := strings.Cut(strings.TrimSpace(line), " ")
		options = append(options, Option{code, name})
	}
	return options
})

var currencies = sync.OnceValue(func() []Option {
	var codes []string
	for tender := currency.Query(); tender.Next(); {
		codes = append(codes, tender.Unit().String())
	}
	slices.Sort(codes)
	options := []Option{{Label: "Choose a currency"}}
	for _, code := range slices.Compact(codes) {
		options = append(options, Option{code, code})
	}
	return options
})
