// Package compose puts letters into words.
//
// Each kind of email has two files: mail/NAME.txt, whose first line is "Subject: …", and
// mail/NAME.html. Their output goes into layout.txt and layout.html, and parts.html defines the
// button, the code and the brand's mark. A file of the same name in the override folder wins.
package compose

import (
	"errors"
	"fmt"
	htmltemplate "html/template"
	"io"
	"strings"
	texttemplate "text/template"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/ports"
)

// Composer implements ports.Composer.
type Composer struct {
	text *texttemplate.Template
	html *htmltemplate.Template
	host Host
}

// New reads the built-in templates and those in overrideDir/mail. The folder may be "". Every template is rendered once, so that a
// mistake fails at start, with its file and line, and not when an email is sent.
func New(overrideDir string) (*Composer, error) { return NewFor(Host{}, overrideDir) }

// NewFor is New in the look of the host's own product.
func NewFor(host Host, overrideDir string) (*Composer, error) {
	sources, err := readSources(overrideDir)
	if err != nil {
		return nil, err
	}
	c := &Composer{text: texttemplate.New(""), host: host}
	c.html = htmltemplate.New("").
		Funcs(htmltemplate.FuncMap{"action": newAction, "light": host.Look.Accent().Light, "dark": host.Look.Accent().Dark})
	for _, s := range sources {
		if strings.HasSuffix(s.name, ".html") {
			_, err = c.html.New(s.name).Parse(s.content)
		} else {
			_, err = c.text.New(s.name).Parse(s.content)
		}
		if err != nil {
			return nil, err
		}
	}
	if overrideDir != "" {
		err = c.rehearse()
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

func (c *Composer) rehearse() error {
	for _, template := range email.Templates() {
		for _, from := range []email.Brand{
			{Name: c.host.Name}, {Name: "Example"}, {Name: "Example", AvatarURL: "https://example.com/avatar.png"},
		} {
			if _, err := c.Compose(email.Message{Template: template, Brand: from}); err != nil {
				return err
			}
		}
	}
	return nil
}

// Compose fills in all of a message but its ID.
func (c *Composer) Compose(l email.Message) (ports.Message, error) {
	name, v := folder+"/"+string(l.Template), newView(l, c.host)
	words, err := render(c.text, name+".txt", v)
	if err != nil {
		return ports.Message{}, err
	}
	first, body, _ := strings.Cut(words, "\n")
	subject, ok := strings.CutPrefix(first, "Subject:")
	if !ok {
		return ports.Message{}, fmt.Errorf(`template: %s.txt:1: the first line must start with "Subject:"`, name)
	}
	v.Subject, v.Text = strings.TrimSpace(subject), strings.TrimSpace(body)

	content, contentErr := render(c.html, name+".html", v)
	mark, markErr := render(c.html, v.markPart(), v)
	// Both come out of html/template, so they are escaped already.
	v.HTML, v.Mark = htmltemplate.HTML(content), htmltemplate.HTML(mark)
	text, textErr := render(c.text, folder+"/layout.txt", v)
	html, htmlErr := render(c.html, folder+"/layout.html", v)
	if err := errors.Join(contentErr, markErr, textErr, htmlErr); err != nil {
		return ports.Message{}, err
	}
	return ports.Message{To: string(l.To), FromName: v.Brand.Name, Subject: v.Subject, Text: text, HTML: html}, nil
}

type templates interface {
	ExecuteTemplate(w io.Writer, name string, data any) error
}

func render(set templates, name string, v view) (string, error) {
	var out strings.Builder
	err := set.ExecuteTemplate(&out, name, v)
	return out.String(), err
}
