// Package page describes a slice of a long list.
package page

import (
	"regexp"
	"strconv"

	"github.com/foyer-project/foyer/domain/fault"
)

const (
	defaultLimit = 50
	// MaxLimit is the most items that one page holds.
	MaxLimit = 200
)

var cursorShape = regexp.MustCompile(`^[0-9a-f-]{1,36}$`)

// Request asks for the items that follow a cursor, which is the id of the last item seen.
type Request struct {
	Limit int
	After string
}

// Of is one page. Next is empty on the last.
type Of[T any] struct {
	Items []T
	Next  string
}

// Parse reads a limit and a cursor, either of which may be empty.
func Parse(limit, cursor string) (Request, error) {
	r := Request{Limit: defaultLimit, After: cursor}
	if cursor != "" && !cursorShape.MatchString(cursor) {
		return r, fault.Invalid("cursor", "Pass the nextCursor of the previous page.")
	}
	if limit == "" {
		return r, nil
	}
	n, err := strconv.Atoi(limit)
	if err != nil || n < 1 {
		return r, fault.Invalid("limit", "Use a whole number above zero.")
	}
	r.Limit = min(n, MaxLimit)
	return r, nil
}

// Cut makes a page of up to Limit+1 items: the surplus one shows that more follow.
func Cut[T any](items []T, r Request, id func(T) string) Of[T] {
	if len(items) <= r.Limit {
		return Of[T]{Items: items}
	}
	return Of[T]{Items: items[:r.Limit], Next: id(items[r.Limit-1])}
}

// Slice pages a short list that is already in memory, in ascending order of id.
func Slice[T any](items []T, r Request, id func(T) string) Of[T] {
	for len(items) > 0 && id(items[0]) <= r.After {
		items = items[1:]
	}
	return Cut(items, r, id)
}

// Each visits every item of a paged list.
func Each[T any](fetch func(Request) (Of[T], error), visit func(T) error) error {
	for r := (Request{Limit: MaxLimit}); ; {
		p, err := fetch(r)
		if err != nil {
			return err
		}
		for _, item := range p.Items {
			if err := visit(item); err != nil {
				return err
			}
		}
		if r.After = p.Next; r.After == "" {
			return nil
		}
	}
}
