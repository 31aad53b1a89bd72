package importfile

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
	"github.com/foyer-project/foyer/domain/text"
)

func newCSVReader(r io.Reader, delimiter rune) *csv.Reader {
	reader := csv.NewReader(r)
	reader.Comma, reader.FieldsPerRecord, reader.TrimLeadingSpace = delimiter, -1, delimiter != '\t'
	return reader
}

func (r *Reader) readCSV(text *bufio.Reader, head []byte, yield func(importexport.Row) bool) error {
	h, err := r.findHeader(string(head))
	if err != nil {
		return err
	}
	for line := range h.line {
		if _, err := text.ReadSlice('\n'); errors.Is(err, bufio.ErrBufferFull) {
			return fmt.Errorf("line %d: the header is over 64 KiB; check for a missing line break", line+1)
		} else if err != nil && !errors.Is(err, io.EOF) {
			return err
		}
	}
	lines := &lineCounter{r: text, most: maxRecord, passed: h.line}
	reader := newCSVReader(lines, h.delimiter)
	// Firebase does not double a quote that follows a backslash in a user's claims.
	reader.LazyQuotes = h.absent
	var last ending
	for {
		lines.at(reader.InputOffset())
		fields, err := reader.Read()
		// A record that was cut short can look like one with a stray quote.
		if lines.read-lines.last > maxRecord {
			return tooLong(lines.passed + 1)
		}
		broken, unreadable := errors.AsType[*csv.ParseError](err)
		var row importexport.Row
		switch {
		case errors.Is(err, io.EOF):
			return last.check(h)
		case unreadable && broken.StartLine != broken.Line:
			// The quote has swallowed the lines after it, and skipping this row would drop them unnamed.
			return fmt.Errorf("line %d: a quote is opened and not closed", h.line+broken.StartLine)
		case unreadable:
			row = importexport.Row{
				Line: h.line + broken.Line, Problem: `A quote is out of place. Put the value in quotes, and write each quote in it as "".`,
			}
		case err != nil:
			return err
		case h.absent && slices.ContainsFunc(fields, func(field string) bool {
			return strings.Count(field, ",") >= firebaseMinColumns && strings.Contains(field, "\n")
		}):
			line, _ := reader.FieldPos(0)
			return fmt.Errorf("line %d: a quote is opened and not closed", h.line+line)
		case h.isFiller(fields):
			continue
		default:
			line, _ := reader.FieldPos(0)
			last.note(h, h.line+line, len(fields))
			row = r.csvRow(h, h.line+line, fields)
		}
		if !yield(row) {
			return nil
		}
	}
}

// ending tells a file that was cut off from one whose writer leaves out empty cells at the end of a row.
type ending struct{ rows, shortRows, line, fields int }

func (e *ending) note(h header, line, fields int) {
	if e.rows, e.line, e.fields = e.rows+1, line, fields; fields < len(h.columns) {
		e.shortRows++
	}
}

func (e ending) check(h header) error {
	if h.absent || e.rows < 2 || e.shortRows != 1 {
		return nil
	}
	for _, c := range h.columns[min(e.fields, len(h.columns)):] {
		if c.bearing != none && !c.ignored {
			return fmt.Errorf("line %d: the file breaks off before the column %q; export it again, or complete the line", e.line,
				strings.TrimSpace(c.spelled))
		}
	}
	return nil
}

// isFiller reports a blank row, the fence that comes along from Markdown, or the header once more,
// as in files that were joined.
func (h header) isFiller(fields []string) bool {
	return !slices.ContainsFunc(fields, filled) || clean(strings.Join(fields, "")) == "```" ||
		slices.EqualFunc(fields, h.columns, func(field string, c *column) bool { return squash(field) == c.name })
}

func filled(field string) bool { return clean(field) != "" }

func (r *Reader) csvRow(h header, line int, fields []string) importexport.Row {
	if !h.absent && len(fields) > len(h.names) && slices.ContainsFunc(fields[len(h.names):], filled) {
		return importexport.Row{Line: line, Problem: fmt.Sprintf(
			"The row has %d values for %d columns. Put quotes around a value that holds a %q, as Argon2 hashes can.", len(fields), len(h.names),
			h.delimiter)}
	}
	fields = append(fields, make([]string, max(0, len(h.names)-len(fields)))...)
	// Auth0 puts an apostrophe before every text, where others guard only what looks like a formula.
	everyText := false
	for i, c := range h.columns {
		if fields[i] = clean(fields[i]); r.kind.key == importexport.Email && r.kind.isKey(c.name) {
			everyText = everyText || strings.HasPrefix(fields[i], "'") && !text.LooksLikeFormula(fields[i])
		}
	}
	rec := r.newRecord(line)
	for i, c := range h.columns {
		value := text.UnguardCell(fields[i])
		if everyText && !text.LooksLikeFormula(fields[i]) {
			value = strings.TrimPrefix(value, "'")
		}
		rec.set(c, value)
		if strings.HasSuffix(c.name, "metadata") || c.name == "customattributes" {
			// Metadata that is no JSON object simply holds no name.
			_ = rec.flatten(c, []byte(value), 1)
		}
	}
	if h.absent {
		checkFirebaseLine(rec, fields)
	}
	return r.row(rec)
}
