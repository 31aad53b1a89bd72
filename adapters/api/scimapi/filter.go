package scimapi

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/scim2/filter-parser/v2"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/user"
)

// The parser backtracks, so its time multiplies with each level of brackets.
const (
	maxFilterBytes = 1000
	maxFilterDepth = 3
	maxComparisons = 10
)

var (
	quoted = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
	// entraForm is emails[type eq "work"].value eq "…", which the RFC allows only as a path.
	entraForm = regexp.MustCompile(`\]\.(\w+ +\w+ +"\d+")`)
	operators = regexp.MustCompile(`(?i)\b(and|or)\b`)
)

// comparison says that an attribute, in lower case and without its schema, equals a value.
type comparison struct{ attribute, value string }

// literals holds the strings of a filter or of some paths. The parser gets a number in place of each,
// so that no value is rewritten or slows it down.
type literals []string

func (l *literals) replaceIn(expression string) string {
	return quoted.ReplaceAllStringFunc(expression, func(value string) string {
		*l = append(*l, value[1:len(value)-1])
		return `"` + strconv.Itoa(len(*l)-1) + `"`
	})
}

func (l literals) lookUp(number string) string {
	if i, err := strconv.Atoi(number); err == nil && i >= 0 && i < len(l) {
		return l[i]
	}
	return number
}

// bounded refuses a filter or a path before the parser sees it.
func bounded(expression, scimType string) error {
	if len(expression) > maxFilterBytes {
		return refusal(scimType, "A filter or path may have %d bytes.", maxFilterBytes)
	}
	bare, depth := quoted.ReplaceAllString(expression, `""`), 0
	for _, r := range bare {
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			depth = max(depth-1, 0)
		}
		if depth > maxFilterDepth {
			return refusal(scimType, "A filter or path may nest %d levels of brackets.", maxFilterDepth)
		}
	}
	if len(operators.FindAllStringIndex(bare, -1)) >= maxComparisons {
		return refusal(scimType, "A filter or path may have %d comparisons.", maxComparisons)
	}
	return nil
}

func (k kind) readFilter(raw string) (found [][]directory.Term, err error) {
	if err := bounded(raw, invalidFilter); err != nil || strings.TrimSpace(raw) == "" {
		return nil, err
	}
	var values literals
	numbered := values.replaceIn(strings.TrimSpace(raw))
	expression, err := filter.ParseFilter([]byte(entraForm.ReplaceAllString(numbered, " and $1]")))
	if err != nil {
		return nil, refusal(invalidFilter, `The filter cannot be read. Write one such as userName eq "name@example.com".`)
	}
	alternatives, err := expand(expression, "", values)
	if err != nil {
		return nil, err
	}
	for _, all := range alternatives {
		terms, err := k.terms(all)
		if err != nil {
			return nil, err
		}
		found = append(found, terms)
	}
	return found, nil
}

func (k kind) terms(all []comparison) (terms []directory.Term, err error) {
	for _, c := range all {
		field, known := k.searchable[c.attribute]
		switch {
		case c.attribute == "emails.type" && len(all) > 1 && k.extension != nil && strings.EqualFold(c.value, "work"):
			// A person is found by one address, which is the one for work.
			continue
		case !known:
			return nil, refusal(invalidFilter, "A filter can compare only %s.", k.searchableNames)
		case field == directory.ByEmail:
			if email, err := user.ExactEmail(c.value); err == nil {
				c.value = string(email)
			}
		case field == directory.ByActive:
			c.value = strings.ToLower(c.value)
		}
		terms = append(terms, directory.Term{Field: field, Value: c.value})
	}
	if len(terms) == 0 {
		return nil, refusal(invalidFilter, "A filter can compare only %s.", k.searchableNames)
	}
	return terms, nil
}

// expand gives an expression as alternatives, each a list of comparisons that must all hold. Its strings are numbers among the values.
func expand(e filter.Expression, within string, values literals) ([][]comparison, error) {
	switch e := e.(type) {
	case *filter.ValuePath:
		return expand(e.ValueFilter, e.AttributePath.AttributeName+".", values)
	case *filter.AttributeExpression:
		if e.Operator != filter.EQ {
			break
		}
		name := strings.TrimSuffix(within+e.AttributePath.AttributeName+"."+e.AttributePath.SubAttributeName(), ".")
		value := fmt.Sprint(e.CompareValue)
		if _, isString := e.CompareValue.(string); isString {
			value = values.lookUp(value)
			// The parser leaves JSON's escapes in.
			if json.Unmarshal([]byte(`"`+value+`"`), &value) != nil {
				return nil, refusal(invalidFilter, "A string in the filter is not valid JSON.")
			}
		}
		return [][]comparison{{{strings.ToLower(name), value}}}, nil
	case *filter.LogicalExpression:
		left, leftErr := expand(e.Left, within, values)
		right, rightErr := expand(e.Right, within, values)
		if e.Operator == filter.OR {
			return append(left, right...), cmp.Or(leftErr, rightErr)
		}
		var both [][]comparison
		for _, l := range left {
			for _, r := range right {
				both = append(both, slices.Concat(l, r))
			}
		}
		return both, cmp.Or(leftErr, rightErr)
	}
	return nil, refusal(invalidFilter, "A filter can use only the operators eq, and and or.")
}
