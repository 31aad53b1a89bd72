// Package text reads what people and their browsers write: names for slugs, phone numbers and
// user agents.
package text

import "github.com/gosimple/slug"

// Slugger implements ports.Slugger. Its zero value is ready.
type Slugger struct{}

// Slug transliterates a name and joins its words with dashes.
func (Slugger) Slug(name string) string { return slug.Make(name) }
