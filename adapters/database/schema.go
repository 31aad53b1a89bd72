package database

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/foyer-project/foyer/migrations"
)

var createTable = regexp.MustCompile(`(?m)^CREATE TABLE (\w+)`)

// ownTables lists the tables of a schema that have a name which Foyer, goose or River gives to one.
func ownTables(ctx context.Context, tx *pgx.Conn, schema string) ([]string, error) {
	files, err := fs.Glob(migrations.Files, string(Postgres)+"/*.sql")
	if err != nil {
		return nil, err
	}
	own := []string{versionTable}
	for _, file := range files {
		content, err := migrations.Files.ReadFile(file)
		if err != nil {
			return nil, err
		}
		for _, match := range createTable.FindAllSubmatch(content, -1) {
			own = append(own, string(match[1]))
		}
	}
	return names(ctx, tx, `SELECT relname FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
WHERE nspname = $1 AND relkind IN ('r', 'p', 'v', 'm', 'f') AND (relname = ANY($2) OR starts_with(relname, 'river_')) ORDER BY 1`, schema,
		own)
}

// checkRoom refuses a schema in which Foyer cannot make its tables, or would take the host app's for its own.
func checkRoom(ctx context.Context, tx *pgx.Conn, schema string) error {
	var role string
	var allowed bool
	err := tx.QueryRow(ctx, `SELECT quote_ident(current_user), coalesce(
(SELECT has_schema_privilege(oid, 'USAGE') AND has_schema_privilege(oid, 'CREATE') FROM pg_namespace WHERE nspname = $1),
has_database_privilege(current_database(), 'CREATE'))`, schema).Scan(&role, &allowed)
	if err != nil {
		return err
	}
	tables, err := ownTables(ctx, tx, schema)
	switch {
	case err != nil || slices.Contains(tables, versionTable):
		return err
	case len(tables) > 0:
		return fmt.Errorf(
			"the schema %s has tables that are not Foyer's, under names that Foyer needs (%s): set DATABASE_SCHEMA to a schema of its own",
			schema, strings.Join(tables, ", "))
	case !allowed:
		return fmt.Errorf("the role %[1]s may not create the schema %[2]s or tables in it: have the database's owner run "+
			"CREATE SCHEMA IF NOT EXISTS %[2]s; GRANT ALL ON SCHEMA %[2]s TO %[1]s, or set DATABASE_SCHEMA to a schema that the role may use",
			role, schema)
	}
	return nil
}

// prepareSchema makes a missing schema. The caller holds the migration lock.
func (d *Database) prepareSchema(ctx context.Context) error {
	place, err := d.Placement(ctx)
	if err != nil {
		return err
	}
	return d.borrow(ctx, func(conn *pgx.Conn) error {
		if err := checkRoom(ctx, conn, place.Schema); err != nil {
			return err
		}
		// IF NOT EXISTS would still ask for the right to create schemas.
		if exists, err := schemaExists(ctx, conn, place.Schema); exists || err != nil {
			return err
		}
		_, err := conn.Exec(ctx, "CREATE SCHEMA "+quoted(place.Schema))
		return err
	})
}

// borrow lends pgx's own connection, for statements that name their schema and leave the session as it is.
func (d *Database) borrow(ctx context.Context, use func(*pgx.Conn) error) error {
	borrowed, err := d.writer.Conn(ctx)
	if err != nil {
		return err
	}
	err = borrowed.Raw(func(raw any) error {
		conn := raw.(interface{ Conn() *pgx.Conn }).Conn()
		return pgx.BeginFunc(ctx, conn, func(pgx.Tx) error { return use(conn) })
	})
	return errors.Join(err, borrowed.Close())
}
