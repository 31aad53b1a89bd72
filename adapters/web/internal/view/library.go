// Package view turns typed data into HTML. It holds the templates and assets with the host's overrides, and the types and functions
// that templates use.
package view

import (
	"errors"
	"fmt"
	"html/template"
	"io"
	"io/fs"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/domain/text"
)

// Library holds the pages. Each is parsed at its first use, which keeps the start fast and an idle
// process small.
type Library struct {
	assets map[string]Asset
	mark   Mark
	pages  map[string]func() (*template.Template, error)
}

// Load reads the built-in files, and the overrides in overrideDir if that is set. Overridden pages are parsed at once, so that a
// broken one fails at start and not for a visitor.
func Load(builtIn fs.FS, overrideDir, siteName string, look brand.Look) (*Library, error) {
	originals, err := readFiles(builtIn)
	if err != nil {
		return nil, err
	}
	overrides, err := readOverrides(overrideDir, originals)
	if err != nil {
		return nil, err
	}
	l := &Library{assets: map[string]Asset{}, pages: map[string]func() (*template.Template, error){}}
	var shared []file
	base := sync.OnceValues(func() (*template.Template, error) { return l.parseShared(shared) })
	// Overrides come last, and the last definition of a name wins.
	for _, f := range slices.Concat(originals, overrides) {
		switch folder, name := f.split(); folder {
		case assetFolder:
			l.assets[name] = newAsset(name, f.content)
		case pageFolder:
			l.pages[name] = sync.OnceValues(func() (*template.Template, error) { return parsePage(base, f) })
		default:
			shared = append(shared, f)
		}
	}
	l.addBrand(siteName, look, originals)
	for _, f := range overrides {
		switch folder, name := f.split(); folder {
		case assetFolder:
		case pageFolder:
			err = l.check(name)
		default:
			err = l.Check()
		}
		if err != nil {
			return nil, fmt.Errorf("a template in %s is broken: %w", overrideDir, err)
		}
	}
	return l, nil
}

func (l *Library) parseShared(files []file) (*template.Template, error) {
	base := template.New("").Funcs(functions()).Funcs(template.FuncMap{"asset": l.assetURL, "mark": l.Mark})
	for _, f := range files {
		if _, err := base.New(f.path).Parse(f.content); err != nil {
			return nil, err
		}
	}
	return base, nil
}

func parsePage(shared func() (*template.Template, error), f file) (*template.Template, error) {
	base, err := shared()
	if err != nil {
		return nil, err
	}
	if base, err = base.Clone(); err != nil {
		return nil, err
	}
	return base.New(f.path).Parse(f.content)
}

// Check parses every page.
func (l *Library) Check() error {
	for _, name := range slices.Sorted(maps.Keys(l.pages)) {
		if err := l.check(name); err != nil {
			return err
		}
	}
	return nil
}

// check also runs the page in each layout, because only that finds an unclosed tag or a call of a
// missing part. The run has no data, so any other failure means nothing.
func (l *Library) check(name string) error {
	page, err := l.pages[name]()
	if err != nil {
		return err
	}
	for _, entry := range []string{page.Name(), Card.path(), Wide.path(), App.path()} {
		if broken, ok := errors.AsType[*template.Error](page.ExecuteTemplate(io.Discard, entry, nil)); ok {
			return fmt.Errorf("%s: %w", page.Name(), broken)
		}
	}
	return nil
}

// Render renders a page and then its layout, so that the layout knows which errors no field has shown.
func Render[T any](l *Library, name string, frame *Frame, data T) (string, error) {
	parsed, ok := l.pages[name]
	if !ok {
		return "", fmt.Errorf("there is no page %q", name)
	}
	t, err := parsed()
	if err != nil {
		return "", err
	}
	frame.shown = newShown()
	page := Page[T]{Frame: frame, Data: data}
	var body, whole strings.Builder
	if err := t.Execute(&body, page); err != nil {
		return "", err
	}
	page.Body = template.HTML(body.String())
	err = t.ExecuteTemplate(&whole, frame.Layout.path(), page)
	// html/template has escaped users' text. This also stops it from reversing the direction of the text around it.
	return text.WithoutDirectionControls(frame.shown.fillIn(whole.String())), err
}
