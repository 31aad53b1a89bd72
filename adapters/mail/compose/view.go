package compose

import (
	"cmp"
	"html/template"
	"math"

	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/text"
)

// Host is the product that sends the emails. Its colour is on every email. Its logo and its support address are on those that go out
// under its own name, and not on an organization's.
type Host struct {
	Name string
	// URL is the origin that serves the logo.
	URL          string
	Look         brand.Look
	SupportEmail string
}

// view is what a template sees. Every choice is made here, so that templates need no logic.
type view struct {
	email.Message
	Initials string
	// Logo is nil, and SupportEmail empty, unless the email is the host's own.
	Logo         *logo
	SupportEmail string

	// These are for the layouts.
	Subject string
	Text    string
	HTML    template.HTML
	Mark    template.HTML
}

// newView is the one place where users' text enters an email.
func newView(l email.Message, host Host) view {
	own, initials := l.Brand == email.Brand{Name: host.Name}, text.Initials(text.Salvage(l.Brand.Name))
	if l.Brand.Name = text.Salvage(l.Brand.Name); !own {
		l.Brand.Name = typed(l.Brand.Name)
	}
	// A refund's buyer is named by the address to look for at the payment provider.
	person, detail := typed, sentence
	switch l.Template {
	case email.RefundOwed:
		person = sentence
	case email.WholesaleApplied, email.WholesaleApproved, email.WholesaleRejected, email.WholesaleWithdrawn:
		detail = typed
	default:
	}
	l.Org = cmp.Or(typed(text.Salvage(l.Org)), "your organization")
	l.Plan = text.Salvage(l.Plan)
	l.Person = cmp.Or(person(text.Salvage(l.Person)), "Someone")
	l.Detail = cmp.Or(detail(l.Detail), "not stated")
	v := view{Message: l, Initials: initials}
	if own {
		v.Logo, v.SupportEmail = newLogo(host), host.SupportEmail
	}
	return v
}

// logo states its size, because Outlook ignores styles on an image.
type logo struct {
	URL           string
	Width, Height int
	Wordmark      bool
}

func newLogo(host Host) *logo {
	const widest, tallest = 200, 40
	l := host.Look.MailLogo
	if l == nil {
		return nil
	}
	scale := min(widest/l.Width, tallest/l.Height)
	return &logo{
		URL: host.URL + l.Path(), Width: int(math.Round(l.Width * scale)), Height: int(math.Round(l.Height * scale)), Wordmark: l.Wordmark(),
	}
}

func (v view) markPart() string {
	switch {
	case v.Logo != nil:
		return "logo"
	case v.Brand.AvatarURL == "":
		return "initials"
	}
	return "avatar"
}

// action is the argument of the part "button".
type action struct{ Label, Link string }

func newAction(label, link string) action { return action{label, link} }
