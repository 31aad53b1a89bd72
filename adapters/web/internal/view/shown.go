package view

import (
	"crypto/rand"
	"crypto/sha256"
	"encoding/base64"
	"html"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"github.com/foyer-project/foyer/domain/text"
)

// ShownField is a hidden field that records a form's initial values, as a query string of names and digests. From it the server can
// tell what the user changed, and what somebody else changed meanwhile.
const ShownField = "shown"

// shown holds the initial values of a rendered page's forms.
type shown struct {
	// marker stands in for a form's ShownField, which is written before the fields that it is about.
	marker string
	// paths lists the forms that have a marker.
	paths  []string
	values map[string][]shownValue
}

type shownValue struct {
	name, label, value string
	// words is the value as its reader saw it.
	words string
}

func newShown() *shown { return &shown{marker: rand.Text(), values: map[string][]shownValue{}} }

func (s *shown) note(path string, v shownValue) {
	// A field without a label is hidden, so nobody saw it.
	if s != nil && v.label != "" {
		s.values[path] = append(s.values[path], v)
	}
}

// fillIn replaces the markers, once the whole page is rendered.
func (s *shown) fillIn(page string) string {
	var pairs []string
	for i, path := range s.paths {
		digests := url.Values{}
		for _, v := range s.values[path] {
			digests.Set(v.name, digest(v.value))
		}
		pairs = append(pairs, s.markerOf(i), html.EscapeString(digests.Encode()))
	}
	return strings.NewReplacer(pairs...).Replace(page)
}

func (s *shown) markerOf(form int) string { return s.marker + strconv.Itoa(form) + "." }

// digest hashes a value as a browser would send it back: without direction controls, and ignoring a text area's CRLF.
func digest(value string) string {
	sum := sha256.Sum256([]byte(strings.ReplaceAll(text.WithoutDirectionControls(value), "\r\n", "\n")))
	return base64.RawURLEncoding.EncodeToString(sum[:9])
}

// Shown is the value of the form's ShownField.
func (f Form) Shown() string {
	s := f.Page.shown
	if s == nil {
		return ""
	}
	s.paths = append(s.paths, f.path)
	return s.markerOf(len(s.paths) - 1)
}

// While ties a form to a fact that the page shows beside it. The form is refused once that has changed.
func (f Form) While(label, value string) Form {
	f.Page.shown.note(f.path, shownValue{name: "while " + label, label: label, value: value, words: value})
	return f
}

func (s *Submission) digests() url.Values {
	// What cannot be read counts as not shown.
	digests, _ := url.ParseQuery(s.Values.Get(ShownField))
	return digests
}

// ShowedValues reports whether the form was filled in with anything.
func (s *Submission) ShowedValues() bool { return s.Values.Get(ShownField) != "" }

// Untouched reports whether a field came back as it was shown. A browser leaves out a checkbox that is not ticked.
func (s *Submission) Untouched(name string) bool {
	was := s.digests().Get(name)
	if !s.Values.Has(name) && was == digest("false") {
		return true
	}
	return was == digest(s.Values.Get(name))
}

// lacked reports a field that the form did not have when it was rendered, such as a row that was added since.
func (s *Submission) lacked(name string) bool {
	return s.ShowedValues() && !s.Values.Has(name) && !s.digests().Has(name)
}

// ChangedSince describes the differences between what a sent form showed and what this page shows. Render the page first.
func (f *Frame) ChangedSince(sent *Submission) (changes []string) {
	if f.shown == nil {
		return nil
	}
	was := sent.digests()
	for _, now := range f.shown.values[sent.Path] {
		if !was.Has(now.name) || was.Get(now.name) == digest(now.value) {
			continue
		}
		change := "“" + now.label + "” has changed to “" + now.words + "”"
		if now.words == "" {
			change = "“" + now.label + "” has been cleared"
		}
		if !slices.Contains(changes, change) {
			changes = append(changes, change)
		}
	}
	return changes
}
