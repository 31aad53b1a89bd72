package importfile

import (
	"fmt"
	"strings"
)

// source is a product whose exports need more than the names of their columns.
type source struct {
	name, title string
	// made reports a record that only this product writes.
	made func(*record) bool
	read func(*record)
}

func sources() []*source {
	return []*source{auth0, clerk, supabase, firebase, keycloak, betterAuth, django, aspnet, wordpress, devise}
}

// Sources lists what Settings.From takes.
func Sources() (names []string) {
	for _, s := range sources() {
		names = append(names, s.name)
	}
	return names
}

func sourceNamed(name string) (*source, error) {
	if name == "" {
		return nil, nil
	}
	for _, s := range sources() {
		if squash(name) == squash(s.name) || squash(name) == squash(s.title) {
			return s, nil
		}
	}
	return nil, fmt.Errorf("--from takes one of %s, not %q", strings.Join(Sources(), ", "), name)
}

// recognize keeps the first source that a record shows, since JSON leaves out what a user does not have.
func (r *Reader) recognize(rec *record) *source {
	for _, s := range sources() {
		if r.source == nil && s.made(rec) {
			r.source = s
		}
	}
	return r.source
}
