package database

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
)

// Copied is a table that has the same number of rows on both sides.
type Copied struct {
	Table string
	Rows  int64
}

// targetTable is what PostgreSQL's catalog says of a table.
type targetTable struct {
	Name string
	// Parents are the other tables that it refers to.
	Parents []string
	// Triggers are the enabled ones that the schema's author wrote.
	Triggers []string
}

// CopyTables streams the wanted tables of a SQLite database into the empty ones of the same names in a
// schema, and compares the counts. It refuses a table or a column that has no counterpart.
func CopyTables(ctx context.Context, from *sql.Tx, to *pgx.Conn, schema string, wanted func(table string) bool) ([]Copied, error) {
	// SQLite's own times have no zone, and mean UTC. A large table may take longer than the role's limit for a statement.
	const settings = "SET LOCAL timezone TO 'UTC'; SET LOCAL client_encoding TO 'UTF8'; SET LOCAL statement_timeout TO 0; SET CONSTRAINTS " +
		"ALL DEFERRED"
	if _, err := to.Exec(ctx, settings); err != nil {
		return nil, err
	}
	sources, err := Column(ctx, from, `SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite\_%' ESCAPE '\'
AND name NOT IN ('_litestream_seq', '_litestream_lock') ORDER BY name`)
	if err != nil {
		return nil, err
	}
	tables, err := targetTables(ctx, to, schema, slices.DeleteFunc(sources, func(name string) bool { return !wanted(name) }))
	if err != nil {
		return nil, err
	}
	// What a trigger once did is in the rows already.
	if err := switchTriggers(ctx, to, schema, tables, "DISABLE"); err != nil {
		return nil, err
	}
	for _, table := range parentsFirst(tables) {
		if err := copyRows(ctx, from, to, schema, table); err != nil {
			return nil, fmt.Errorf("copy the table %s: %w", table, located(err))
		}
	}
	if _, err := to.Exec(ctx, "SET CONSTRAINTS ALL IMMEDIATE"); err != nil {
		return nil, err
	}
	if err := switchTriggers(ctx, to, schema, tables, "ENABLE"); err != nil {
		return nil, err
	}
	return compareCounts(ctx, from, to, schema, tables)
}

func targetTables(ctx context.Context, to *pgx.Conn, schema string, sources []string) ([]targetTable, error) {
	rows, err := to.Query(ctx, `SELECT c.relname,
array(SELECT p.relname::text FROM pg_constraint JOIN pg_class p ON p.oid = confrelid
	WHERE conrelid = c.oid AND p.oid <> c.oid AND NOT condeferrable),
array(SELECT tgname::text FROM pg_trigger WHERE tgrelid = c.oid AND NOT tgisinternal AND tgenabled = 'O')
FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace WHERE nspname = $1 AND c.relkind IN ('r', 'p')`, schema)
	if err != nil {
		return nil, err
	}
	all, err := pgx.CollectRows(rows, pgx.RowToStructByPos[targetTable])
	if err != nil {
		return nil, err
	}
	tables := make([]targetTable, len(sources))
	for i, source := range sources {
		// SQLite keeps the case of a name and ignores it, where PostgreSQL folds it.
		found := slices.IndexFunc(all, func(t targetTable) bool { return strings.EqualFold(t.Name, source) })
		if found < 0 {
			return nil, fmt.Errorf("the table %s has no counterpart on PostgreSQL, so its rows would be lost: move it out of the SQLite file first",
				source)
		}
		tables[i] = all[found]
	}
	return tables, nil
}

func parentsFirst(tables []targetTable) (order []string) {
	unvisited := map[string][]string{}
	for _, table := range tables {
		unvisited[table.Name] = table.Parents
	}
	var visit func(name string)
	visit = func(name string) {
		parents, due := unvisited[name]
		if !due {
			return
		}
		delete(unvisited, name)
		for _, parent := range parents {
			visit(parent)
		}
		order = append(order, name)
	}
	for _, table := range tables {
		visit(table.Name)
	}
	return order
}

func switchTriggers(ctx context.Context, to *pgx.Conn, schema string, tables []targetTable, verb string) error {
	for _, table := range tables {
		for _, trigger := range table.Triggers {
			if _, err := to.Exec(ctx, "ALTER TABLE "+quoted(schema, table.Name)+" "+verb+" TRIGGER "+quoted(trigger)); err != nil {
				return err
			}
		}
	}
	return nil
}

func compareCounts(ctx context.Context, from *sql.Tx, to *pgx.Conn, schema string, tables []targetTable) ([]Copied, error) {
	copied := make([]Copied, len(tables))
	for i, table := range tables {
		var before, after int64
		if err := errors.Join(
			from.QueryRowContext(ctx, "SELECT count(*) FROM "+quoted(table.Name)).Scan(&before),
			to.QueryRow(ctx, "SELECT count(*) FROM "+quoted(schema, table.Name)).Scan(&after),
		); err != nil {
			return nil, err
		}
		if before != after {
			return nil, fmt.Errorf("the counts of the table %s differ: %d on SQLite, %d on PostgreSQL", table.Name, before, after)
		}
		copied[i] = Copied{Table: table.Name, Rows: after}
	}
	return copied, nil
}

// located adds the row and column at which COPY stopped.
func located(err error) error {
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok && failure.Where != "" {
		// The rest quotes the row, which may hold a hash.
		where, _, _ := strings.Cut(failure.Where, ": ")
		return fmt.Errorf("%w, at %s", err, where)
	}
	return err
}

// Querier is a pool or a transaction.
type Querier interface {
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// Column reads a query's one column of text.
func Column(ctx context.Context, db Querier, query string, args ...any) (values []string, err error) {
	rows, err := db.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		var value string
		if err := rows.Scan(&value); err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, rows.Err()
}
