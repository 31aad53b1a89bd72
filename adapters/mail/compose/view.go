package compose

import (
	"cmp"
	"html/template"
	"strings"

	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/text"
)

// view is what a template sees. Every choice is made here, so that templates need no logic.
type view struct {
	letter.Letter
	Initials string

	// These are for the layouts.
	Subject string
	Text    string
	HTML    template.HTML
	Mark    template.HTML
}

// newView keeps users' text on one line, so that it can pose as neither a header nor a paragraph.
func newView(l letter.Letter) view {
	l.Brand.Name = text.Salvage(l.Brand.Name)
	l.Org = cmp.Or(text.Salvage(l.Org), "your organization")
	l.Person = cmp.Or(text.Salvage(l.Person), "Someone")
	l.Detail = cmp.Or(strings.Join(strings.Fields(l.Detail), " "), "not stated")
	return view{Letter: l, Initials: text.Initials(l.Brand.Name)}
}

func (v view) markPart() string {
	if v.Brand.AvatarURL == "" {
		return "initials"
	}
	return "avatar"
}

// action is the argument of the part "button".
type action struct{ Label, Link string }

func newAction(label, link string) action { return action{label, link} }
