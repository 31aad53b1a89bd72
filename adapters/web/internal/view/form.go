package view

import (
	"maps"
	"net/url"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
)

// Submission is a form that was sent and is rendered again.
type Submission struct {
	// Path is where it was sent, within the realm.
	Path   string
	Values url.Values
	// Fault is nil where nothing was wrong.
	Fault *fault.Error

	placed []string
}

// Problem returns the sent form's errors that are not shown beside a field.
func (f *Frame) Problem() string {
	if f.Sent == nil || f.Sent.Fault == nil {
		return ""
	}
	details := f.Sent.Fault.Details
	if len(details) == 0 {
		return f.Sent.Fault.Message
	}
	var causes []string
	for _, field := range slices.Sorted(maps.Keys(details)) {
		if !slices.Contains(f.Sent.placed, field) {
			causes = append(causes, details[field])
		}
	}
	return strings.Join(causes, " ")
}

// Refused reports whether the sent form was refused with a code.
func (f *Frame) Refused(code string) bool {
	return f.Sent != nil && f.Sent.Fault != nil && f.Sent.Fault.Code == code
}

// Form is one of a page's forms.
type Form struct {
	Page *Frame
	// Action keeps the page's query, so a link's token and returnTo need no hidden field.
	Action string
	ID     string

	// path is Action within the realm, and without the query.
	path string
	sent *Submission
}

// Form makes the form that is sent to a path below the page, given in pieces, or to the page itself.
func (f *Frame) Form(below ...string) Form {
	path := strings.Join(append([]string{f.Here}, below...), "/")
	form := Form{Page: f, Action: f.Address(path, f.Query), ID: strings.Join(append([]string{"form"}, below...), "-"), path: path}
	if f.Sent != nil && f.Sent.Path == path {
		form.sent = f.Sent
	}
	return form
}

// SentForm makes the form that sends to the same address again.
func (f *Frame) SentForm() Form {
	return Form{Page: f, Action: f.Address(f.Sent.Path, f.Query), ID: "form", path: f.Sent.Path, sent: f.Sent}
}

// FormAt makes a form that posts to another page, for the organization that is shown now.
func (f *Frame) FormAt(path string) Form {
	about := *f
	about.FormOrg = f.Org.ID
	return Form{Page: &about, Action: f.Link(path), ID: "form" + strings.ReplaceAll(path, "/", "-"), path: path}
}

// Confirmation is a button that asks before it sends its form.
type Confirmation struct {
	Form
	Label, Question, Consequence string
}

// Confirm makes the form a Confirmation.
func (f Form) Confirm(label, question, consequence string) Confirmation {
	return Confirmation{Form: f, Label: label, Question: question, Consequence: consequence}
}

// Field is an input with its label. The functions of fieldFunctions fill in the rest.
type Field struct {
	ID, Name, Label    string
	Type, Autocomplete string
	Value, Placeholder string
	Hint, Error        string
	Options            []Option
	Optional, Focus    bool

	form   Form
	typed  bool
	values []string
}

// Option is one choice of a select.
type Option struct{ Value, Label string }

// Field makes an input that holds what was typed into it, and its error.
func (f Form) Field(name, label string) Field {
	field := Field{ID: f.ID + "-" + name, Name: name, Label: label, Type: "text", form: f}
	if f.sent == nil {
		return field
	}
	field.Value, field.values, field.typed = f.sent.Values.Get(name), f.sent.Values[name], true
	if f.sent.Fault != nil {
		field.Error = f.sent.Fault.Details[name]
		f.sent.placed = append(f.sent.placed, name)
	}
	return field
}

// FirstPassword sets the hint of a new account's password field, which is optional if email login is on.
func (f *Frame) FirstPassword(field Field) Field {
	if field.Hint, field.Optional = f.PasswordHint, f.Site.EmailSignIn; field.Optional {
		field.Hint = "Leave it empty to sign in with a code by email. A password has at least 8 characters."
	}
	return field
}

// Choices lists the options, with the present value among them even where it is not on offer.
func (f Field) Choices() []Option {
	if f.Value == "" || slices.ContainsFunc(f.Options, func(o Option) bool { return o.Value == f.Value }) {
		return f.Options
	}
	return append([]Option{{f.Value, f.Value}}, f.Options...)
}

// Ticked reports whether one of a field's several checkboxes was sent.
func (f Field) Ticked(value string) bool { return slices.Contains(f.values, value) }

// Focused gives the focus to a field that is wrong, or else to the form's first.
func (f Field) Focused() bool { return f.Error != "" || (f.Focus && !f.typed) }

// withValue sets a field's initial value. When a form is rendered again, an untouched field shows the current value rather than the
// old one.
func withValue(value string, f Field) Field {
	if !f.typed || f.form.sent.Untouched(f.Name) || f.form.sent.lacked(f.Name) {
		f.Value = value
	}
	words := value
	if i := slices.IndexFunc(f.Options, func(o Option) bool { return o.Value == value }); i >= 0 {
		words = f.Options[i].Label
	}
	if f.form.Page != nil {
		f.form.Page.shown.note(f.form.path, shownValue{name: f.Name, label: f.Label, value: value, words: words})
	}
	return f
}
