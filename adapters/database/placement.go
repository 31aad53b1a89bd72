package database

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/jackc/pgx/v5"
)

const defaultSchema = "foyer"

// versionTable is goose's. A host app may use goose too, so neither its table nor its registry is shared.
const versionTable = "foyer_migrations"

// installedVersion is the first release's last migration. Tables below it were never served: they are
// what a start left behind when it ran into the host app's.
const installedVersion = 6

// schemaName is short enough for River to make the names of its channels from.
var schemaName = regexp.MustCompile(`^[a-z_][a-z0-9_]{0,39}$`)

// CheckSchema refuses a name that cannot be the schema of an installation. The empty name leaves the choice to Foyer.
func CheckSchema(name string) error {
	switch {
	case name == "":
		return nil
	case !schemaName.MatchString(name):
		return fmt.Errorf("%q is no schema name: use up to 40 lower-case letters, digits and underscores, and no digit first", name)
	case strings.HasPrefix(name, "pg_") || name == "information_schema":
		return fmt.Errorf("%q is reserved by PostgreSQL: use another name, such as %s", name, defaultSchema)
	}
	return nil
}

// Placement says where on PostgreSQL an installation lives, and how it is reached.
type Placement struct {
	Schema string
	// QueueSchema is Schema, unless the first release found River's tables further down its search path.
	QueueSchema string
	// Pooled is set where a transaction may get another server connection than the one before.
	Pooled bool
}

// searchPath holds nothing of the host app's. Left out, temporary tables would come first.
func (p Placement) searchPath() string {
	return quoted(p.Schema) + ", " + quoted(p.QueueSchema) + ", pg_temp"
}

func quoted(name ...string) string { return pgx.Identifier(name).Sanitize() }

// site finds an installation's placement at first use, and keeps it.
type site struct {
	config *pgx.ConnConfig
	// schema and poolMode are the operator's choices, and may be empty.
	schema, poolMode string
	found            atomic.Pointer[Placement]
}

func newSite(config *pgx.ConnConfig, schema string) (*site, error) {
	s := &site{config: config, schema: schema, poolMode: config.RuntimeParams["pool_mode"]}
	delete(config.RuntimeParams, "pool_mode")
	if !slices.Contains([]string{"", "session", "transaction"}, s.poolMode) {
		return nil, errors.New("pool_mode in the PostgreSQL URL must be session or transaction, or be left out")
	}
	return s, CheckSchema(schema)
}

func (s *site) place(ctx context.Context) (Placement, error) {
	if found := s.found.Load(); found != nil {
		return *found, nil
	}
	config := s.config.Copy()
	config.DefaultQueryExecMode = pgx.QueryExecModeExec
	conn, err := pgx.ConnectConfig(ctx, config)
	if err != nil {
		return Placement{}, err
	}
	defer conn.Close(ctx)
	var place Placement
	err = pgx.BeginFunc(ctx, conn, func(pgx.Tx) (err error) {
		place, err = s.survey(ctx, conn)
		return err
	})
	if err != nil {
		return Placement{}, err
	}
	s.found.CompareAndSwap(nil, &place)
	return *s.found.Load(), nil
}

// enter sets the search path of a connection that is Foyer's alone.
func (s *site) enter(ctx context.Context, conn *pgx.Conn) error {
	place, err := s.place(ctx)
	if err == nil {
		_, err = conn.Exec(ctx, "SET search_path TO "+place.searchPath())
	}
	return err
}

func (s *site) survey(ctx context.Context, tx *pgx.Conn) (place Placement, err error) {
	// Behind a pooler, another client may have left its own search path on the server connection.
	if _, err := tx.Exec(ctx, "SET LOCAL search_path TO DEFAULT"); err != nil {
		return place, err
	}
	var backend uint32
	var path []string
	if err := tx.QueryRow(ctx, "SELECT pg_backend_pid(), current_schemas(false)::text[]").Scan(&backend, &path); err != nil {
		return place, err
	}
	// A pooler greets with a process id of its own making, since no one backend is the client's.
	place.Pooled = s.poolMode == "transaction" || s.poolMode == "" && backend != tx.PgConn().PID()

	likely := []string{s.schema}
	if s.schema == "" {
		likely = append([]string{defaultSchema}, path...)
	}
	installed, err := installations(ctx, tx, likely)
	if err != nil {
		return place, err
	}
	if s.schema != "" {
		place.Schema, err = s.schema, checkChoice(ctx, tx, s.schema, path, installed)
	} else {
		place.Schema, err = s.choose(path, installed)
	}
	if place.QueueSchema = place.Schema; err != nil || !slices.Contains(installed, place.Schema) {
		return place, err
	}
	queues, err := schemasWith(ctx, tx, "river_job")
	if schema, found := firstAmong(append([]string{place.Schema}, path...), queues); found {
		place.QueueSchema = schema
	}
	return place, err
}

// choose looks on the search path first, which is where the first release kept its tables.
func (s *site) choose(path, installed []string) (string, error) {
	if _, set := s.config.RuntimeParams["search_path"]; set || strings.Contains(s.config.RuntimeParams["options"], "search_path") {
		if len(path) == 0 {
			return "",
				errors.New("the search_path in the PostgreSQL URL names no schema that this role can use: create it, or set DATABASE_SCHEMA instead")
		}
		return path[0], nil
	}
	if schema, found := firstAmong(append(path, defaultSchema), installed); found {
		return schema, nil
	}
	if len(installed) > 0 {
		return "",
			fmt.Errorf("this database has a Foyer installation in the schema %[1]s: set DATABASE_SCHEMA=%[1]s to use it, or DATABASE_SCHEMA=%[2]s "+
				"to start another",
				installed[0], defaultSchema)
	}
	return defaultSchema, nil
}

// checkChoice keeps a newly added setting from hiding an installation behind an empty one.
func checkChoice(ctx context.Context, tx *pgx.Conn, schema string, path, installed []string) error {
	old, found := firstAmong(path, installed)
	if !found {
		return nil
	}
	if exists, err := schemaExists(ctx, tx, schema); exists || err != nil {
		return err
	}
	return fmt.Errorf("DATABASE_SCHEMA is %[1]s, but this database's Foyer installation is in the schema %[2]s and stays there: "+
		"unset DATABASE_SCHEMA, or to start a second installation run CREATE SCHEMA %[1]s first", schema, old)
}

// installations lists the schemas that hold one. A likely one that cannot be read is an error; others are not this role's.
func installations(ctx context.Context, tx *pgx.Conn, likely []string) (installed []string, err error) {
	schemas, err := names(ctx, tx, `SELECT nspname FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relname = $1
AND has_schema_privilege(n.oid, 'USAGE') AND (nspname = ANY($2) OR has_table_privilege(c.oid, 'SELECT')) ORDER BY 1`, versionTable, likely)
	if err != nil {
		return nil, err
	}
	for _, schema := range schemas {
		var version int
		if err := tx.QueryRow(ctx, "SELECT coalesce(max(version_id), 0) FROM "+quoted(schema, versionTable)).Scan(&version); err != nil {
			return nil, fmt.Errorf("look at the Foyer installation in the schema %s: %w", schema, err)
		}
		if version >= installedVersion {
			installed = append(installed, schema)
		}
	}
	return installed, nil
}

func schemasWith(ctx context.Context, tx *pgx.Conn, table string) ([]string, error) {
	return names(ctx, tx, "SELECT nspname FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE relname = $1", table)
}

func schemaExists(ctx context.Context, tx *pgx.Conn, schema string) (exists bool, err error) {
	err = tx.QueryRow(ctx, "SELECT EXISTS (SELECT FROM pg_namespace WHERE nspname = $1)", schema).Scan(&exists)
	return exists, err
}

func names(ctx context.Context, tx *pgx.Conn, query string, args ...any) ([]string, error) {
	rows, err := tx.Query(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	return pgx.CollectRows(rows, pgx.RowTo[string])
}

func firstAmong(ordered, among []string) (name string, found bool) {
	for _, name := range ordered {
		if slices.Contains(among, name) {
			return name, true
		}
	}
	return "", false
}
