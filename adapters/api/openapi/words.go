package openapi

import (
	"bytes"
	"embed"
	"fmt"
	"io/fs"
	"maps"
	"slices"

	"go.yaml.in/yaml/v3"
)

//go:embed overview.yaml examples.yaml words
var files embed.FS

// Words are the prose and the examples. Text is Markdown of no more than paragraphs and `code`.
type Words struct {
	// Overview has what holds for all routes, by heading.
	Overview Ordered[string]
	// Credentials describes the security schemes.
	Credentials map[string]string
	// Parameters holds the default description for each name. A path parameter is keyed with the segment before it, as in users/{id}.
	Parameters map[string]Field
	// Shapes holds the fields of each struct, by its name in the description. An embedded struct has an entry of its own.
	Shapes   map[string]map[string]Field
	Chapters []Chapter `yaml:"-"`
}

// Chapter is one file below words/.
type Chapter struct {
	Title, About string
	// Operations is keyed by id. A customer realm's operation shares the platform's entry.
	Operations Ordered[Prose]
	// Endpoints are defined by other standards, and so are not in the document. They are keyed by method and path.
	Endpoints Ordered[Endpoint]
	Shapes    map[string]map[string]Field
}

// Endpoint is a route of OAuth or SCIM.
type Endpoint struct {
	Summary, About string
	// Curl holds the arguments of a command that tries it, with its path first.
	Curl []string
}

// Prose describes an operation. In a file it may be its About alone.
type Prose struct {
	About      string
	Parameters map[string]Field
	// Request and Answer override the examples that are built from the fields.
	Request, Answer Ordered[Value]
}

// UnmarshalYAML implements yaml.Unmarshaler.
func (p *Prose) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind == yaml.ScalarNode {
		return node.Decode(&p.About)
	}
	type whole Prose
	return node.Decode((*whole)(p))
}

// Field describes a field or a parameter. In a file it is [about, example]. Without an example, an optional field is left out of
// larger examples, and one that holds objects uses theirs.
type Field struct {
	About   string
	Example Value
}

// UnmarshalYAML implements yaml.Unmarshaler.
func (f *Field) UnmarshalYAML(node *yaml.Node) error {
	if node.Kind != yaml.SequenceNode || len(node.Content) == 0 || len(node.Content) > 2 {
		return fmt.Errorf("line %d: expected [about] or [about, example]", node.Line)
	}
	if f.About = node.Content[0].Value; len(node.Content) == 1 {
		return nil
	}
	return f.Example.UnmarshalYAML(node.Content[1])
}

// ReadWords parses the files. That takes a moment, so it is for the first request and not for the start.
func ReadWords() (w Words, err error) {
	if err := read("overview.yaml", &w); err != nil {
		return w, err
	}
	paths, err := fs.Glob(files, "words/*.yaml")
	for _, path := range paths {
		var chapter Chapter
		if err := read(path, &chapter); err != nil {
			return w, err
		}
		w.Chapters = append(w.Chapters, chapter)
		maps.Copy(w.Shapes, chapter.Shapes)
	}
	return w, err
}

// read prepends examples.yaml to a file, since YAML anchors do not work across files.
func read[T any](path string, into *T) error {
	anchors, _ := files.ReadFile("examples.yaml")
	text, err := files.ReadFile(path)
	if err == nil {
		err = yaml.Unmarshal(slices.Concat(anchors, text), into)
	}
	if err != nil {
		return fmt.Errorf("%s, after %d lines of examples.yaml: %w", path, bytes.Count(anchors, []byte("\n")), err)
	}
	return nil
}

// Operation finds the prose of an operation.
func (w Words) Operation(id string) Prose {
	for _, chapter := range w.Chapters {
		for _, e := range chapter.Operations {
			if e.Key == id {
				return e.Value
			}
		}
	}
	return Prose{}
}

// Introduction is the overview as one text.
func (w Words) Introduction() string {
	var text bytes.Buffer
	for _, section := range w.Overview {
		fmt.Fprintf(&text, "## %s\n\n%s\n", section.Key, section.Value)
	}
	return text.String()
}
