package importfile

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/importexport"
	"github.com/foyer-project/foyer/domain/text"
)

// refuseMisspelt stops at a column that was not read, and that resembles one which the record lacks. Other systems' files
// are full of columns that Foyer ignores, but "disablde" would let a blocked user in.
func (r *Reader) refuseMisspelt(rec *record) {
	for _, c := range rec.tops {
		if c.used || c.ignored {
			continue
		}
		if !c.compared {
			c.compared, c.resembles = true, r.kind.resembles(c)
		}
		if c.resembles != "" && rec.lacks(c.resembles) {
			spelled := strings.TrimSpace(c.spelled)
			r.failure = fmt.Errorf("the column %[1]q looks like %[2]s: rename it, or pass --ignore-column %[1]q", spelled, c.resembles)
			return
		}
	}
}

func (k Kind) resembles(c *column) importexport.Column {
	if k.knows(c.name) {
		return ""
	}
	spelled, near := text.NearestByWord(c.spelled, slices.Sorted(maps.Keys(k.own)))
	if !near {
		return ""
	}
	return k.own[spelled]
}

// ownNames adds Foyer's columns to the other names that the manual gives them.
func ownNames(columns []importexport.Column, others map[string]importexport.Column) map[string]importexport.Column {
	for _, c := range columns {
		others[string(c)] = c
	}
	return others
}

func (r *record) lacks(c importexport.Column) bool {
	_, has := r.Values[c]
	switch c {
	case importexport.Disabled, importexport.Deleted, importexport.BannedUntil:
		// Each column of these kinds counts, whatever the others say.
		return true
	case importexport.Role:
		return !has && r.Values[importexport.Org]+r.Values[importexport.OrgName] != ""
	}
	return !has
}
