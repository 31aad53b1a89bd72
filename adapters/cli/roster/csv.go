package roster

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/transfer"
)

// headerWithin is how many lines may stand above the header.
const headerWithin = 30

type header struct {
	line      int
	delimiter rune
	names     []string
	known     int
}

func newCSVReader(r io.Reader, delimiter rune) *csv.Reader {
	reader := csv.NewReader(r)
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = delimiter, -1, delimiter != '\t'
	return reader
}

// findHeader picks the line and the delimiter that give the most columns which it knows, so that a
// title is passed over even where it reads like a column's name.
func (k Kind) findHeader(head string) (best header, err error) {
	var known []string
	for _, names := range k.names {
		known = append(known, names...)
	}
	lines := strings.SplitN(head, "\n", headerWithin+1)
	for i, line := range lines[:min(len(lines), headerWithin)] {
		for _, delimiter := range ",;\t|" {
			names, _ := newCSVReader(strings.NewReader(line), delimiter).Read()
			h := header{line: i + 1, delimiter: delimiter, names: names}
			for j := range names {
				if names[j] = squash(names[j]); slices.Contains(known, names[j]) {
					h.known++
				}
			}
			if h.known > best.known && slices.ContainsFunc(names, func(name string) bool { return slices.Contains(k.names[k.key], name) }) {
				best = h
			}
		}
	}
	if first := slices.IndexFunc(lines, beginsJSON); best.known == 0 && first > 0 {
		return best, fmt.Errorf("line %d: JSON begins here; remove what stands above it", first+1)
	}
	if best.known == 0 {
		return best, fmt.Errorf("found no header line with the column %q", k.key)
	}
	for i, name := range best.names {
		if slices.Contains(known, name) && slices.Index(best.names, name) != i {
			return best, fmt.Errorf("line %d: the column %q stands twice", best.line, name)
		}
	}
	return best, nil
}

func (k Kind) readCSV(r *bufio.Reader, head []byte, yield func(transfer.Row) bool) error {
	h, err := k.findHeader(string(head))
	if err != nil {
		return err
	}
	for range h.line {
		if _, err := r.ReadString('\n'); err != nil && !errors.Is(err, io.EOF) {
			return err
		}
	}
	reader := newCSVReader(r, h.delimiter)
	for {
		fields, err := reader.Read()
		broken, unreadable := errors.AsType[*csv.ParseError](err)
		var row transfer.Row
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case unreadable && broken.StartLine != broken.Line:
			// The quote has swallowed the lines after it, and skipping this row would drop them unnamed.
			return fmt.Errorf("line %d: a quote is opened and not closed", h.line+broken.StartLine)
		case unreadable:
			row = transfer.Row{Line: h.line + broken.Line, Problem: `A quote is out of place. Put the value in quotes, and write each quote in it as "".`}
		case err != nil:
			return err
		case h.isFiller(fields):
			continue
		default:
			line, _ := reader.FieldPos(0)
			row = k.csvRow(h, h.line+line, fields)
		}
		if !yield(row) {
			return nil
		}
	}
}

// isFiller reports a blank row, the fence that comes along from Markdown, or the header once more,
// as in files that were joined.
func (h header) isFiller(fields []string) bool {
	return !slices.ContainsFunc(fields, filled) || clean(strings.Join(fields, "")) == "```" ||
		slices.EqualFunc(fields, h.names, func(field, name string) bool { return squash(field) == name })
}

func filled(field string) bool { return clean(field) != "" }

func (k Kind) csvRow(h header, line int, fields []string) transfer.Row {
	if len(fields) > len(h.names) && slices.ContainsFunc(fields[len(h.names):], filled) {
		return transfer.Row{Line: line, Problem: fmt.Sprintf(
			"The row has %d values for %d columns. Put quotes around a value that holds a %q, as Argon2 hashes can.", len(fields), len(h.names), h.delimiter)}
	}
	r := make(record, len(h.names))
	for i, name := range h.names {
		if r[name] = ""; i < len(fields) {
			r[name] = clean(fields[i])
		}
	}
	// Auth0 puts an apostrophe before every text, where others guard only what looks like a formula.
	key, _ := r.first(k.names[k.key]...)
	everyText := k.key == transfer.Email && strings.HasPrefix(key, "'") && !looksLikeFormula(key)
	for _, name := range h.names {
		if everyText || looksLikeFormula(r[name]) {
			r[name] = strings.TrimPrefix(r[name], "'")
		}
		if strings.HasSuffix(name, "metadata") {
			// Metadata that is no JSON object simply holds no name.
			_ = r.flatten(name, []byte(r[name]), 1)
		}
	}
	return k.row(line, r)
}

// looksLikeFormula looks past apostrophes, so that guarding a value can always be undone.
func looksLikeFormula(value string) bool {
	return strings.IndexAny(strings.TrimLeft(value, "'"), "=+-@") == 0
}
