package tenantdb

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestSplitEndsStatementsOnlyAtTheirOwnSemicolon(t *testing.T) {
	for name, c := range map[string]struct {
		first    string
		postgres bool
	}{
		"string":             {first: `INSERT INTO a VALUES ('x;''y;')`},
		"quoted name":        {first: `CREATE TABLE "a;b" (c text)`},
		"bracketed name":     {first: `CREATE TABLE [a;b] (c text)`},
		"line comment":       {first: "SELECT 1 -- it's; fine\n+ 2"},
		"block comment":      {first: "SELECT /* a; /* b */ 1"},
		"trigger":            {first: "CREATE TRIGGER t AFTER INSERT ON a BEGIN SELECT CASE WHEN 1 THEN 2 END; SELECT 2; END"},
		"nested comment":     {first: "SELECT /* a; /* b; */ c; */ 1", postgres: true},
		"dollar quotes":      {first: "DO $body$ BEGIN PERFORM $$;$$; END $body$", postgres: true},
		"escape string":      {first: `SELECT E'it\'s; fine'`, postgres: true},
		"trailing backslash": {first: `SELECT date'\'`, postgres: true},
		"atomic body":        {first: "CREATE FUNCTION f() RETURNS int BEGIN ATOMIC SELECT 1; END", postgres: true},
		"bodiless trigger":   {first: "CREATE TRIGGER t AFTER INSERT ON a EXECUTE FUNCTION f()", postgres: true},
		"rule":               {first: "CREATE RULE r AS ON INSERT TO a DO (SELECT 1; SELECT 2)", postgres: true},
	} {
		t.Run(name, func(t *testing.T) {
			var texts []string
			for _, s := range split(c.first+";\nSELECT 9", c.postgres) {
				texts = append(texts, s.text)
			}
			assert.Equal(t, []string{c.first, "SELECT 9"}, texts)
		})
	}
}

func TestSplitCountsLinesFromTheFirstWord(t *testing.T) {
	assert.Equal(t, []statement{
		{text: "select 1", line: 3, verb: "SELECT"},
		{text: "DELETE\r\nFROM a", line: 5, verb: "DELETE"},
	}, split("-- title\n\nselect 1;;\n/* note */\nDELETE\r\nFROM a;\n-- the end", false))
}
