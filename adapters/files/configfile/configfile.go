// Package configfile reads the plans file and the roles file. Both are YAML or JSON, and every
// error names the file and the line.
package configfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"iter"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/foyer-project/foyer/adapters/files/textfile"
)

type lineError struct {
	line    int
	message string
}

func (e lineError) Error() string { return fmt.Sprintf("line %d: %s", e.line, e.message) }

func wrong(at *yaml.Node, message string) error { return lineError{at.Line, message} }

// read parses a file whose content is either at the top level or below the single key wrapper.
func read[T any](path, wrapper string, parse func(*yaml.Node) (T, error)) (parsed T, err error) {
	root, err := load(path)
	if err == nil {
		if root.Kind == yaml.MappingNode && len(root.Content) == 2 && strings.EqualFold(root.Content[0].Value, wrapper) {
			root = root.Content[1]
		}
		parsed, err = parse(root)
	}
	if err != nil {
		return parsed, fmt.Errorf("%s: %w", path, err)
	}
	return parsed, nil
}

func load(path string) (*yaml.Node, error) {
	text, err := textfile.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if json.Valid(text) {
		text = asYAML(text)
	}
	var document yaml.Node
	if err := yaml.Unmarshal(text, &document); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(text, new(json.RawMessage))); ok && strings.HasSuffix(path, ".json") {
			return nil, lineError{1 + bytes.Count(text[:syntax.Offset], []byte("\n")), syntax.Error()}
		}
		message := strings.TrimPrefix(err.Error(), "yaml: ")
		if !strings.HasPrefix(message, "line ") {
			return nil, lineError{1, message}
		}
		return nil, errors.New(message)
	}
	if len(document.Content) == 0 {
		return nil, lineError{1, "the file is empty"}
	}
	return document.Content[0], nil
}

var jsonString = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)

// asYAML rewrites the little of JSON that YAML does not take: tabs as indentation, an escaped slash
// and surrogate pairs. Every value stays on its line.
func asYAML(valid []byte) []byte {
	return jsonString.ReplaceAllFunc(bytes.ReplaceAll(valid, []byte("\t"), []byte(" ")), func(quoted []byte) []byte {
		var text string
		// It is a string of valid JSON.
		_ = json.Unmarshal(quoted, &text)
		return strconv.AppendQuote(nil, text)
	})
}

func resolved(n *yaml.Node) *yaml.Node {
	if n.Kind == yaml.AliasNode {
		return n.Alias
	}
	return n
}

// entries gives a mapping's keys with their values.
func entries(mapping *yaml.Node) iter.Seq2[*yaml.Node, *yaml.Node] {
	return func(yield func(*yaml.Node, *yaml.Node) bool) {
		for i := 0; i+1 < len(mapping.Content) && yield(mapping.Content[i], resolved(mapping.Content[i+1])); i += 2 {
		}
	}
}
