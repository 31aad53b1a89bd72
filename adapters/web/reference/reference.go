// Package reference has the page /docs, which lays the API's description out for reading.
package reference

import (
	"maps"
	"slices"
	"strings"

	"github.com/gosimple/slug"

	"github.com/foyer-project/foyer/adapters/api/openapi"
	"github.com/foyer-project/foyer/adapters/web"
)

const realmPrefix = "/org/{slug}"

type pages struct {
	core     *web.Core
	describe func() (openapi.Document, error)
}

// Mount adds the page.
func Mount(core *web.Core, describe func() (openapi.Document, error)) {
	p := &pages{core, describe}
	web.FixedPage(p.core, "/docs", "reference", func() (manual, error) {
		doc, err := p.describe()
		if err != nil {
			return manual{}, err
		}
		return layOut(doc), nil
	})
}

type manual struct {
	Title, Version, URL string
	Overview, Chapters  []chapter
	// Objects are the shapes that the operations link to.
	Objects []object
}

type chapter struct {
	Anchor, Title string
	About         []paragraph
	Operations    []operation
}

type object struct {
	Name    string
	Fields  []field
	Example string
}

// layout is a description that is being laid out.
type layout struct {
	openapi.Document
	// linked collects the names of the shapes that need a section of their own.
	linked map[string]bool
}

func layOut(doc openapi.Document) manual {
	l := layout{doc, map[string]bool{"Error": true, "KeyCheck": true}}
	m := manual{Title: doc.Info.Title, Version: doc.Info.Version, URL: doc.Servers[0].URL}
	for _, section := range doc.Words.Overview {
		m.Overview = append(m.Overview, chapter{Anchor: slug.Make(section.Key), Title: section.Key, About: paragraphs(section.Value)})
	}
	operations := l.operations()
	for _, words := range doc.Words.Chapters {
		c := chapter{Anchor: slug.Make(words.Title), Title: words.Title, About: paragraphs(words.About)}
		for _, e := range words.Operations {
			// A route that is switched off is not in the description.
			if o, ok := operations[strings.ToLower(e.Key)]; ok {
				c.Operations = append(c.Operations, o)
			}
		}
		for _, e := range words.Endpoints {
			c.Operations = append(c.Operations, l.endpoint(e.Key, e.Value))
		}
		if len(c.Operations) > 0 {
			m.Chapters = append(m.Chapters, c)
		}
	}
	m.Objects = l.objects()
	return m
}

// operations returns the operations by their id in lower case. One that every realm has is shown once.
func (l layout) operations() map[string]operation {
	all := map[string]operation{}
	for path, methods := range l.Paths {
		for method, o := range methods {
			id := o.OperationID
			if rest, inRealm := strings.CutPrefix(path, realmPrefix); inRealm {
				if _, twin := l.Paths[rest][method]; twin {
					continue
				}
				id = strings.TrimPrefix(id, "customer")
			}
			all[strings.ToLower(id)] = l.operation(method, path, o)
		}
	}
	return all
}

// objects repeats until the objects' fields link to no new ones.
func (l layout) objects() (all []object) {
	for len(all) < len(l.linked) {
		all = nil
		for _, name := range slices.Sorted(maps.Keys(l.linked)) {
			s := l.Components.Schemas[name]
			all = append(all, object{name, l.fields(s), indent(s.Examples[0])})
		}
	}
	return all
}
