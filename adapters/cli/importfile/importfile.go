// Package importfile reads and writes files of users and organizations: CSV, JSON and JSON Lines, with
// Foyer's column names or those of other products' exports.
//
// A file is cut into records (csv.go, json.go). A record is read by the names that all files share
// (kinds.go), by what is special to the product that made it (a file for each), and last by the names
// that close an account wherever they stand (access.go).
package importfile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/foyer-project/foyer/adapters/files/textfile"
	"github.com/foyer-project/foyer/application/importexport"
)

// Settings holds what a file cannot say of itself.
type Settings struct {
	// From is one of Sources, or empty where the content is to tell.
	From string
	// Encoding names that of a file which is not UTF-8 and has no byte order mark, or is empty.
	Encoding string
	// Ignore names columns that are not to be read.
	Ignore []string
	// Pepper is what was appended to each password before bcrypt.
	Pepper   string
	Firebase *FirebaseSettings
	// UnknownHashesAreDropped lets a file be read although its hashes lack their settings.
	UnknownHashesAreDropped bool
}

// Reader reads one file, and remembers what it found there.
type Reader struct {
	kind     Kind
	settings Settings
	columns  *column
	source   *source
	encoding encoding.Encoding
	// failure is what a record has shown to be wrong with the whole file.
	failure error
}

// NewReader refuses a source or an encoding that it does not know.
func NewReader(kind Kind, settings Settings) (*Reader, error) {
	from, err := sourceNamed(settings.From)
	r := &Reader{kind: kind, settings: settings, columns: &column{}, source: from}
	if name := settings.Encoding; name != "" && err == nil {
		if r.encoding, err = htmlindex.Get(name); err != nil {
			err = fmt.Errorf("--encoding: there is no encoding %q; use a name such as windows-1252, shift_jis or utf-16le", name)
		}
	}
	return r, err
}

// Rows gives a file's records. The format is told by content, not by the file's name.
func (r *Reader) Rows(file io.ReadSeeker) importexport.Rows {
	return func(yield func(importexport.Row, error) bool) {
		text, err := textfile.Decode(file, r.encoding)
		if errors.Is(err, textfile.ErrNotUTF8) {
			err = fmt.Errorf("%w, or name its encoding, as in --encoding windows-1252 for Excel in Western Europe and the Americas", err)
		}
		if err == nil {
			buffered := bufio.NewReaderSize(text, 64<<10)
			head, _ := buffered.Peek(buffered.Size())
			read := r.readCSV
			if beginsJSON(string(head)) {
				read = r.readJSON
			}
			err = read(buffered, head, func(row importexport.Row) bool { return r.failure == nil && yield(row, nil) })
		}
		if r.failure != nil {
			err = r.failure
		}
		if err != nil {
			yield(importexport.Row{}, err)
		}
	}
}

// Source names the product whose export the file was read as, if any.
func (r *Reader) Source() string {
	if r.source == nil {
		return ""
	}
	return r.source.title
}

// Ignored lists the columns of which nothing was read, as the file spells them.
func (r *Reader) Ignored() (names []string) {
	for _, c := range r.columns.inner {
		if c.seen && !c.used && c.name != "" {
			names = append(names, strings.TrimSpace(c.spelled))
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func (r *Reader) newRecord(line int) *record {
	return &record{reader: r, cells: map[string]cell{}, Row: importexport.Row{Line: line, Values: map[importexport.Column]string{}}}
}

// row reads a record.
func (r *Reader) row(rec *record) importexport.Row {
	for to, names := range r.kind.names {
		if value, present := rec.first(names...); present {
			rec.Values[to] = value
		}
	}
	if r.kind.refine != nil {
		r.kind.refine(rec)
	}
	slices.Sort(rec.problems)
	rec.Problem = strings.Join(rec.problems, " ")
	if !rec.NoPerson && !rec.Supplement {
		r.refuseMisspelt(rec)
	}
	if !rec.NoPerson {
		for _, top := range rec.tops {
			top.seen = true
		}
	}
	return rec.Row
}
