package importfile

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/foyer-project/foyer/application/importexport"
)

// maxColumns bounds what is remembered of an object whose keys differ in each record.
const maxColumns = 2000

// column is a name in a file: of a CSV column, or of a key at some depth of JSON.
type column struct {
	// name is squashed, and begins with the names of the objects around it.
	name, spelled string
	// top is the outermost column that holds this one, or itself.
	top        *column
	inner      map[string]*column
	bearing    bearing
	ignored    bool
	seen, used bool
	// resembles is the column of which this may be a misspelling, once it is compared.
	resembles importexport.Column
	compared  bool
	// holdsStatus and strange are what watchState has found: a status, and the first value that is none.
	holdsStatus bool
	strange     string
}

func (r *Reader) column(outer *column, spelled string) *column {
	if c := outer.inner[spelled]; c != nil {
		return c
	}
	c := &column{name: outer.name + squash(spelled), spelled: spelled, top: outer.top}
	if c.top == nil {
		c.top = c
	} else {
		c.spelled = outer.spelled + "." + spelled
	}
	c.bearing, c.ignored = bearingOf(c), outer.ignored || r.ignores(c.name)
	if outer.inner == nil {
		outer.inner = map[string]*column{}
	}
	if len(outer.inner) < maxColumns {
		outer.inner[spelled] = c
	}
	return c
}

func (r *Reader) ignores(name string) bool {
	return slices.ContainsFunc(r.settings.Ignore, func(ignored string) bool { return squash(ignored) == name })
}

type cell struct {
	value string
	*column
}

// record holds a file's values by squashed name, and the row that is being made of them.
type record struct {
	importexport.Row
	reader   *Reader
	cells    map[string]cell
	tops     []*column
	problems []string
}

// set keeps the first of two values that have one name, as the ids of two joined tables do.
func (r *record) set(c *column, value string) {
	if c.top == c {
		r.tops = append(r.tops, c)
	}
	if !c.ignored && r.cells[c.name].value == "" {
		r.cells[c.name] = cell{value, c}
	}
}

// has reports whether any of the named columns is there. It does not count as reading one.
func (r *record) has(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return r.cells[name].column != nil })
}

// peek gives a value without counting its column as read.
func (r *record) peek(name string) string { return r.cells[name].value }

// first gives the first of the named values that is not empty, and whether any of them is there.
func (r *record) first(names ...string) (value string, present bool) {
	for _, name := range names {
		if c, there := r.cells[name]; there {
			if present, c.top.used = true, true; c.value != "" {
				return c.value, true
			}
		}
	}
	return "", present
}

func (r *record) get(names ...string) string {
	value, _ := r.first(names...)
	return value
}

// take reads a cell whose meaning is its source's own, and removes it so that no general rule reads it too.
func (r *record) take(name string) cell {
	c := r.cells[name]
	if c.column == nil {
		return cell{column: &column{spelled: name}}
	}
	c.top.used = true
	delete(r.cells, name)
	return c
}

// flag reads true or false.
func (r *record) flag(c cell) bool {
	set, ok := importexport.ParseFlag(c.value)
	if !ok {
		r.refuse(c, fmt.Sprintf("Use true or false, not %.40q.", c.value))
	}
	return set
}

// decode reads a cell that holds a list or an object.
func decode[T any](r *record, c cell) (value T) {
	if c.value != "" && json.Unmarshal([]byte(c.value), &value) != nil {
		r.refuse(c, "This is not the JSON that such an export holds.")
	}
	return value
}

func (r *record) refuse(c cell, cause string) {
	r.problems = append(r.problems, strings.TrimSpace(c.spelled)+": "+cause)
}

// identify gives the record the id that its source knows the user by, unless the file has Foyer's own column.
func (r *record) identify(names ...string) {
	if r.Values[importexport.ExternalID] == "" && r.has(names...) {
		r.Values[importexport.ExternalID] = r.get(names...)
	}
}

// supplement makes the record an addition to the user whose id a column holds.
func (r *record) supplement(owner string) {
	id := r.take(owner)
	if id.value == "" {
		r.refuse(id, "The id of the user is missing.")
	}
	r.Supplement, r.Values = true, map[importexport.Column]string{importexport.ExternalID: id.value}
}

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
