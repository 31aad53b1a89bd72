package importfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
)

// headerWithin is how many lines may stand above the header.
const headerWithin = 30

type header struct {
	line      int
	delimiter rune
	names     []string
	known     int
	columns   []*column
	// absent is set for Firebase's export, whose columns are known by their place.
	absent bool
}

// findHeader picks the line and the delimiter that give the most columns which it knows, so that a
// title is passed over even where it reads like a column's name.
func (r *Reader) findHeader(head string) (best header, err error) {
	var headless header
	lines := strings.SplitN(head, "\n", headerWithin+1)
	for i, line := range lines[:min(len(lines), headerWithin)] {
		for _, delimiter := range ",;\t|" {
			reader := newCSVReader(strings.NewReader(line), delimiter)
			reader.LazyQuotes = true
			names, _ := reader.Read()
			if !headless.absent && best.known == 0 && r.kind.key == importexport.Email && isFirebaseLine(names, r.source == firebase) {
				headless = header{line: i, delimiter: delimiter, names: firebaseColumns, absent: true}
			}
			h := header{line: i + 1, delimiter: delimiter, names: names}
			if !slices.ContainsFunc(names, func(name string) bool { return r.kind.isKey(squash(name)) }) {
				continue
			}
			for _, name := range names {
				if r.kind.knows(squash(name)) || r.kind.isKey(squash(name)) {
					h.known++
				}
			}
			if h.known > best.known {
				best = h
			}
		}
	}
	switch first := slices.IndexFunc(lines, beginsJSON); {
	case headless.absent && best.known < 2:
		best = headless
	case best.known == 0 && first > 0:
		return best, fmt.Errorf("line %d: JSON begins here; remove what stands above it", first+1)
	case best.known == 0:
		return best, fmt.Errorf("found no header line with the column %q", r.kind.key)
	}
	for _, name := range best.names {
		c := r.column(r.columns, name)
		if !c.ignored && r.kind.knows(c.name) && slices.ContainsFunc(best.columns, func(other *column) bool { return other.name == c.name }) {
			return best, fmt.Errorf("line %d: the column %q stands twice", best.line, c.name)
		}
		best.columns = append(best.columns, c)
	}
	return best, nil
}
