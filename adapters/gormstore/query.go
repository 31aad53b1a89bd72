package gormstore

import (
	"context"
	"strings"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
)

// row is a table's form of a domain value. Most repeat the value's fields and add tags, so that a
// plain conversion, which the compiler checks, maps between the two.
type row[T any] interface{ domain() T }

func one[R row[T], T any](query *gorm.DB) (T, error) {
	var found R
	err := query.Take(&found).Error
	return found.domain(), database.Translate(err)
}

func many[R row[T], T any](query *gorm.DB) ([]T, error) {
	var rows []R
	if err := query.Find(&rows).Error; err != nil {
		return nil, database.Translate(err)
	}
	items := make([]T, len(rows))
	for i, found := range rows {
		items[i] = found.domain()
	}
	return items, nil
}

// order is the direction in which a list is paged, by a column that holds ids.
type order struct{ after, by string }

func ascending(column string) order { return order{after: column + " > ?", by: column} }

// newestFirst leans on ids being UUIDv7.
var newestFirst = order{after: "id < ?", by: "id DESC"}

func paged[R row[T], T any](query *gorm.DB, o order, p page.Request, id func(T) string) (page.Of[T], error) {
	if p.Limit < 1 {
		p.Limit = page.MaxLimit
	}
	if p.After != "" {
		query = query.Where(o.after, p.After)
	}
	items, err := many[R](query.Order(o.by).Limit(p.Limit + 1))
	return page.Cut(items, p, id), err
}

func count(query *gorm.DB) (int, error) {
	var n int64
	err := query.Count(&n).Error
	return int(n), database.Translate(err)
}

func exists(query *gorm.DB) (bool, error) {
	var found []int
	err := query.Select("1").Limit(1).Scan(&found).Error
	return len(found) > 0, database.Translate(err)
}

// locked leaves the row's key alone, so that rows which refer to it can still be inserted. SQLite
// ignores it: there, a transaction holds the only writing connection.
func locked(query *gorm.DB) *gorm.DB {
	return query.Clauses(clause.Locking{Strength: "NO KEY UPDATE"})
}

// done is for a write that may touch no row.
func done(result *gorm.DB) error { return database.Translate(result.Error) }

// won is for a conditional write, of which racing callers may make only one.
func won(result *gorm.DB) (bool, error) { return result.RowsAffected > 0, done(result) }

// touched is for a write whose row must exist.
func touched(result *gorm.DB) error {
	if result.Error == nil && result.RowsAffected == 0 {
		return fault.ErrNotFound
	}
	return done(result)
}

// overwrite updates every column but the primary key. Updates alone would skip zero values, and
// Save would insert a row that is gone.
func overwrite[R any](query *gorm.DB, changed R) error {
	return touched(query.Model(new(R)).Select("*").Omit("id").Updates(&changed))
}

func insert[R any](query *gorm.DB, created R) error { return done(query.Create(&created)) }

// insertUnlessTaken avoids the error that would end a PostgreSQL transaction. It watches the unique
// key of the given columns, or every unique key where none are given.
func insertUnlessTaken[R any](query *gorm.DB, created R, taken error, key ...string) error {
	inserted, err := won(query.Clauses(clause.OnConflict{Columns: columns(key), DoNothing: true}).Create(&created))
	if err == nil && !inserted {
		return taken
	}
	return err
}

func upsert[R any](query *gorm.DB, saved R) error {
	return insert(query.Clauses(clause.OnConflict{UpdateAll: true}), saved)
}

func columns(names []string) []clause.Column {
	list := make([]clause.Column, len(names))
	for i, name := range names {
		list[i].Name = name
	}
	return list
}

// survivable lets a PostgreSQL transaction go on after write breaks a unique key, as SQLite's do.
func (r *repos) survivable(ctx context.Context, write func() error) error {
	if r.tx == nil || r.db.Engine() == database.SQLite {
		return write()
	}
	if err := done(r.write(ctx).Exec("SAVEPOINT survivable")); err != nil {
		return err
	}
	err := write()
	if uniqueViolation(err) {
		if lost := done(r.write(ctx).Exec("ROLLBACK TO SAVEPOINT survivable")); lost != nil {
			return lost
		}
	}
	return err
}

// searchText is what a search compares: folded here, so that it depends on no collation.
func searchText(parts ...string) string {
	return norm.NFC.String(cases.Fold().String(database.Text(strings.Join(parts, "\n"))))
}

var likeEscaper = strings.NewReplacer(`\`, `\\`, `%`, `\%`, `_`, `\_`)

func containing(query *gorm.DB, text string) *gorm.DB {
	if text == "" {
		return query
	}
	return query.Where(`search_text LIKE ? ESCAPE '\'`, "%"+likeEscaper.Replace(searchText(text))+"%")
}
