package architecture

import (
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
	"github.com/foyer-project/foyer/test/usecase"
)

func tableNames(f *usecase.Foyer) []string {
	if f.Database.Engine() == database.SQLite {
		return f.Column("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
	}
	return f.Column("SELECT tablename FROM pg_tables WHERE schemaname = current_schema()")
}

func columnsOf(f *usecase.Foyer, name string) []string {
	if f.Database.Engine() == database.SQLite {
		return f.Column("SELECT name FROM pragma_table_info('" + name + "')")
	}
	return f.Column("SELECT column_name FROM information_schema.columns WHERE table_schema = current_schema() AND table_name = '" + name + "'")
}

func TestEveryTableAndEveryColumnIsClassified(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		require.ElementsMatch(t, slices.Collect(maps.Keys(tables)), slices.DeleteFunc(tableNames(f), isMachinery), "see tables_test.go")
		for name, table := range tables {
			columns := columnsOf(f, name)
			assert.ElementsMatch(t, append(table.personal(), strings.Fields(table.plain)...), columns, "the columns of %s", name)
			if slices.Contains(columns, "user_id") {
				assert.NotEmpty(t, table.sections+table.withheld, "a row of %s is about a user: export it, or call it a secret", name)
			}
		}
	})
}

func TestACopyToPostgreSQLHasEveryTable(t *testing.T) {
	target := usecase.Must(database.Open(t.Context(), need.Postgres(t)))(t)
	t.Cleanup(func() { assert.NoError(t, target.Close()) })
	f := usecase.Start(t)
	addPerson(t, f)

	copied := usecase.Must(f.Database.CopyTo(f.Ctx, target, func(*database.Copy) error { return nil }))(t)
	for name := range tables {
		assert.Contains(t, copied, database.Copied{Table: name, Rows: int64(f.Count(name))})
	}
}

func TestEachTableThatTheCheckCachesLogsItsChanges(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		triggers, changes := "SELECT sql FROM sqlite_schema WHERE type = 'trigger' AND sql LIKE '%live_changes%'", []string{"UPDATE", "DELETE"}
		if f.Database.Engine() == database.Postgres {
			triggers = "SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE tgfoid = 'note_live_change'::regproc AND tgenabled = 'O'"
			changes = append(changes, "TRUNCATE")
		}
		// A trigger with a condition misses some changes.
		always := slices.DeleteFunc(f.Column(triggers), func(definition string) bool { return strings.Contains(definition, " WHEN ") })
		for name, table := range tables {
			for _, change := range changes {
				logged := slices.ContainsFunc(always, regexp.MustCompile(`AFTER `+change+` ON (\w+\.)?`+name+`\s`).MatchString)
				assert.Equal(t, table.cached, logged, "%s on %s", change, name)
			}
		}
	})
}

func TestTheCheckReadsOnlyTablesThatLogTheirChanges(t *testing.T) {
	f := usecase.Start(t, usecase.SetFile("PLANS_FILE", "plans.yaml", "- {id: duo, price: 10, limits: {seats: 2}}"))
	owner := f.SignUp(usecase.Owner, "Acme")
	customer, key := f.Device(usecase.User).In("acme").SignUp("Cafe"), owner.AddKey()
	for name, table := range tables {
		// Plans are never answered from the cache, and signing keys have a store of their own.
		if !table.cached && !slices.Contains([]string{"known_plans", "signing_keys", "oauth_keys"}, name) {
			testdb.Exec(t, f.Database.SQL(), "ALTER TABLE "+name+" RENAME TO hidden_"+name)
		}
	}

	owner.Check().OK()
	customer.Check().OK()
	f.Try(owner.CheckKey(key)).OK()
	// SQLite refuses a query that names a missing table whatever its arguments, so this reaches the other reads, and any new one.
	for method, read := range reflect.ValueOf(f.Store.CachedReads()).Methods() {
		arguments := []reflect.Value{reflect.ValueOf(f.Ctx)}
		for i := 1; i < read.Type().NumIn(); i++ {
			arguments = append(arguments, reflect.Zero(read.Type().In(i)))
		}
		err, _ := read.Call(arguments)[1].Interface().(error)
		assert.NoError(t, fault.Replace(err, nil), method.Name)
	}
}
