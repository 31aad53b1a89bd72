package apikey

import (
	"slices"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
)

// Scope is a part of the admin API. None includes another.
type Scope string

// The scopes.
const (
	Read    Scope = "read"
	Write   Scope = "write"
	Usage   Scope = "usage"
	Metrics Scope = "metrics"
	// Admin covers every route that has no other scope.
	Admin Scope = "admin"
)

// Scopes is what a backend key may do.
type Scopes []Scope

// AllScopes is what an admin holds.
func AllScopes() Scopes { return Scopes{Read, Write, Usage, Metrics, Admin} }

// ParseScopes reads one or more names.
func ParseScopes(names []string) (Scopes, error) {
	all := AllScopes()
	if len(names) == 0 || slices.ContainsFunc(names, func(name string) bool { return !slices.Contains(all, Scope(name)) }) {
		return nil, fault.Invalid("scopes", "Choose one or more of these scopes: read, write, usage, metrics, admin.")
	}
	return slices.DeleteFunc(all, func(s Scope) bool { return !slices.Contains(names, string(s)) }), nil
}

// Need returns an error if the scope is missing.
func (s Scopes) Need(scope Scope) error {
	if slices.Contains(s, scope) {
		return nil
	}
	return fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "This takes a key with the scope "+string(scope)+".")
}
