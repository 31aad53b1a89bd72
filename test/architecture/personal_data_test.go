package architecture

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/test/usecase"
)

// marksIn gives the marks that a column holds.
func marksIn(f *usecase.Foyer, name, column string) []string {
	values := f.Column(fmt.Sprintf(`SELECT CAST("%s" AS text) FROM %s WHERE "%[1]s" IS NOT NULL`, column, name))
	return marks.FindAllString(strings.Join(values, " "), -1)
}

func TestTheExportHasEachPersonalColumnAndNoSecret(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		var file bytes.Buffer
		write := usecase.Must(f.Accounts.Export(f.Ctx, addPerson(t, f).Actor(), account.ForPrograms))(t)
		require.NoError(t, write(f.Ctx, &file))
		var sections map[string]json.RawMessage
		require.NoError(t, json.Unmarshal(file.Bytes(), &sections))

		var due []string
		for name, table := range tables {
			shown := ""
			for section := range strings.FieldsSeq(table.sections) {
				assert.NotContains(t, []string{"", "null", "[]"}, string(sections[section]), "the export has no %s, for the table %s", section, name)
				shown += string(sections[section])
			}
			for column := range strings.FieldsSeq(table.exported + " " + table.retained) {
				stored := marksIn(f, name, column)
				assert.Subset(t, marks.FindAllString(shown, -1), stored, "the export lacks %s.%s", name, column)
				due = append(due, stored...)
			}
		}
		assert.Subset(t, due, marks.FindAllString(file.String(), -1), "the export has something that is withheld")
		assert.Contains(t, string(sections["directories"]), "Night shift")
		assert.NotContains(t, file.String(), usecase.Owner)
	})
}

func TestErasureLeavesOnlyWhatIsRetained(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		d := addPerson(t, f)
		for name, table := range tables {
			for _, column := range columnsOf(f, name) {
				assert.Equal(t, slices.Contains(table.personal(), column), len(marksIn(f, name, column)) > 0,
					"addPerson must mark %s.%s if it is personal, and only then", name, column)
			}
		}

		f.Try(f.Console().DeleteUser(f.Ctx, d.Ref())).OK()
		f.Clock.Advance(24 * time.Hour)
		f.CleanUp()
		for _, name := range tableNames(f) {
			for _, column := range columnsOf(f, name) {
				left := marksIn(f, name, column)
				assert.Equal(t, slices.Contains(strings.Fields(tables[name].retained), column), len(left) > 0, "%s.%s holds %v", name, column, left)
			}
		}
	}, usecase.Set("ERASE_AFTER", "1d"))
}
