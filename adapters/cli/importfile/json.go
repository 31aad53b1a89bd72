package importfile

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

const (
	maxDepth = 3
)

func beginsJSON(text string) bool { return strings.IndexAny(strings.TrimSpace(text), "{[") == 0 }

func (r *Reader) readJSON(text *bufio.Reader, head []byte, yield func(importexport.Row) bool) error {
	start := bytes.TrimSpace(head)
	firstLine, _, _ := bytes.Cut(start, []byte("\n"))
	list := r.listIn(bytes.TrimPrefix(start, []byte("[")), start[0] == '[')
	if start[0] == '{' && list == "" && (json.Valid(firstLine) || bytes.Contains(start, []byte("\n{\""))) {
		return r.readLines(text, yield)
	}
	lines := &lineCounter{r: text, most: maxValue}
	s := &stream{Reader: r, lines: lines, decoder: json.NewDecoder(lines), list: list, yield: yield}
	if err := s.read(start[0] == '['); !errors.Is(err, errEnough) {
		return err
	}
	return nil
}

// readLines reads JSON Lines, in which a broken line spoils no other.
func (r *Reader) readLines(file io.Reader, yield func(importexport.Row) bool) error {
	scanner := bufio.NewScanner(file)
	scanner.Buffer(nil, maxRecord)
	line := 1
	for ; scanner.Scan(); line++ {
		if text := clean(scanner.Text()); text != "" && !yield(r.jsonRow(line, []byte(text))) {
			return nil
		}
	}
	if err := scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
		return tooLong(line)
	} else if err != nil {
		return fmt.Errorf("line %d: %w", line, err)
	}
	return nil
}

func (r *Reader) jsonRow(line int, object []byte) importexport.Row {
	if len(object) > maxRecord {
		return importexport.Row{Line: line, Problem: "The record is over 1 MiB."}
	}
	rec := r.newRecord(line)
	if err := rec.flatten(r.columns, object, 0); err != nil {
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			return importexport.Row{Line: line, Problem: "The JSON is broken: " + syntax.Error() + "."}
		}
		return importexport.Row{Line: line, Problem: "Expected a JSON object."}
	}
	return r.row(rec)
}

// flatten adds an object's values, those of inner objects under the joined names.
func (r *record) flatten(outer *column, object []byte, depth int) error {
	var fields map[string]json.RawMessage
	if err := json.Unmarshal(object, &fields); err != nil {
		return err
	}
	// Django puts a record's columns one level down.
	if depth == 0 && fields["model"] != nil && r.flatten(outer, fields["fields"], 1) == nil {
		delete(fields, "fields")
		r.reader.source = cmp.Or(r.reader.source, django)
	}
	for _, key := range slices.Sorted(maps.Keys(fields)) {
		c, value := r.reader.column(outer, key), string(fields[key])
		if value[0] == '"' {
			if err := json.Unmarshal(fields[key], &value); err != nil {
				return err
			}
		}
		if r.set(c, clean(value)); depth < maxDepth && strings.HasPrefix(value, "{") {
			// A text that only begins like an object stays a text.
			_ = r.flatten(c, []byte(value), depth+1)
		}
	}
	return nil
}
