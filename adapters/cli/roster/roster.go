// Package roster reads and writes files of users and organizations: CSV, JSON and JSON Lines, with
// Foyer's column names or those of other products' exports.
package roster

import (
	"bufio"
	"io"
	"strings"
	"unicode"

	"github.com/foyer-project/foyer/adapters/textfile"
	"github.com/foyer-project/foyer/application/transfer"
)

// Kind is what a file lists.
type Kind struct {
	// key is the column without which a line is no header.
	key transfer.Column
	// names maps each column to what files call it, in squashed form, the preferred name first.
	names map[transfer.Column][]string
	// refine derives what takes more than a name.
	refine func(record, map[transfer.Column]string)
}

// record holds a file's values by squashed name.
type record map[string]string

// squash makes "First Name", "first_name" and "firstName" one name.
func squash(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// clean also empties the words that database dumps write for NULL. "Null" is a family name.
func clean(value string) string {
	value = strings.TrimFunc(value, func(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' })
	if value == "NULL" || value == "null" || value == `\N` {
		return ""
	}
	return value
}

// first gives the first of the named values that is not empty, and whether any of them is there.
func (r record) first(names ...string) (value string, present bool) {
	for _, name := range names {
		value, there := r[name]
		if value != "" {
			return value, true
		}
		present = present || there
	}
	return "", present
}

func (k Kind) row(line int, r record) transfer.Row {
	row := transfer.Row{Line: line, Values: make(map[transfer.Column]string, len(k.names))}
	for column, names := range k.names {
		if value, present := r.first(names...); present {
			row.Values[column] = value
		}
	}
	if k.refine != nil {
		k.refine(r, row.Values)
	}
	return row
}

// Read gives a file's records. The format is told by content, not by the file's name.
func Read(file io.ReadSeeker, kind Kind) transfer.Rows {
	return func(yield func(transfer.Row, error) bool) {
		text, err := textfile.Decode(file)
		if err == nil {
			r := bufio.NewReaderSize(text, 64<<10)
			head, _ := r.Peek(r.Size())
			read := kind.readCSV
			if beginsJSON(string(head)) {
				read = kind.readJSON
			}
			err = read(r, head, func(row transfer.Row) bool { return yield(row, nil) })
		}
		if err != nil {
			yield(transfer.Row{}, err)
		}
	}
}
