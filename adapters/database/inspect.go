package database

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/jackc/pgx/v5"

	"github.com/foyer-project/foyer/ports"
)

// openRoles are those under which Supabase, Neon and PostgREST serve tables to browsers.
var openRoles = []string{"anon", "anonymous", "authenticated", "web_anon"}

// Inspect implements ports.Inspector. It changes nothing, and works before the first migration.
func (d *Database) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	findings := []ports.Finding{{Subject: "Database"}}
	err := d.Ping(ctx)
	if err == nil {
		err = d.checkFinished(ctx)
	}
	if err == nil {
		if _, _, err = d.checkKnown(ctx); errors.Is(err, ErrTooOld) {
			return []ports.Finding{{Subject: "Database", Problem: err.Error(), Remedy: "Run the doctor of that release."}}
		}
	}
	if err == nil && d.engine == SQLite {
		findings = append(findings, d.inspectDisk()...)
	}
	if err == nil && d.engine == Postgres {
		place := *d.site.found.Load()
		err = d.borrow(ctx, func(conn *pgx.Conn) error {
			more, err := inspectSchema(ctx, conn, place)
			findings = append(findings, more...)
			return err
		})
	}
	if err != nil {
		findings[0].Problem = err.Error()
		findings[0].Remedy = "Check the host, name and password in DATABASE_URL, that the server runs, and DATABASE_SCHEMA."
	}
	return findings
}

func inspectSchema(ctx context.Context, tx *pgx.Conn, place Placement) ([]ports.Finding, error) {
	usable := ports.Finding{Subject: "Database schema " + place.Schema}
	if place.Pooled {
		usable.Subject += ", through a pooler"
	}
	tables, err := ownTables(ctx, tx, place.Schema)
	if err != nil {
		return nil, err
	}
	var frozen bool
	if err := tx.QueryRow(ctx, "SELECT current_setting('transaction_read_only')::boolean").Scan(&frozen); err != nil {
		return nil, err
	}
	const among = "FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE nspname = $1 AND relname = ANY($2)"
	denied, err := names(ctx, tx, "SELECT relname "+among+` AND EXISTS (SELECT FROM unnest('{SELECT, INSERT, UPDATE, DELETE}'::text[]) needed
WHERE NOT has_table_privilege(c.oid, needed)) ORDER BY 1`, place.Schema, tables)
	if err != nil {
		return nil, err
	}
	switch room := checkRoom(ctx, tx, place.Schema); {
	case frozen:
		usable.Problem, usable.Remedy = "The database is read-only.",
			"Point DATABASE_URL at the primary, and check that its disk or quota is not full."
	case room != nil:
		usable.Problem, usable.Remedy = room.Error(), "Do that, then run the doctor again."
	case len(denied) > 0:
		usable.Problem, usable.Remedy = "This role may not read and write these tables: "+strings.Join(denied, ", ")+".",
			"Connect as their owner."
	}

	exposedTo, err := names(ctx, tx,
		`SELECT who FROM (SELECT rolname::text FROM pg_roles WHERE rolname = ANY($3) UNION SELECT 'public') open (who)
WHERE EXISTS (SELECT `+among+` AND NOT relrowsecurity AND has_schema_privilege(who, n.oid, 'USAGE')
AND has_table_privilege(who, c.oid, 'SELECT, INSERT, UPDATE, DELETE')) ORDER BY 1`, place.Schema, tables, openRoles)
	if err != nil || len(exposedTo) == 0 {
		return []ports.Finding{usable}, err
	}
	for i, table := range tables {
		tables[i] = quoted(place.Schema, table)
	}
	roles := strings.Join(exposedTo, ", ")
	return []ports.Finding{usable, {
		Subject: "Access to Foyer's tables", Warning: true,
		Problem: fmt.Sprintf("Foyer's tables in the schema %s, which hold password hashes, are open to these roles: %s. "+
			"An API such as Supabase's serves them to anybody.", place.Schema, roles),
		Remedy: fmt.Sprintf("Run this now, and the doctor after each upgrade: REVOKE ALL ON %s FROM %s;", strings.Join(tables, ", "), roles),
	}}, nil
}

// neededRoom is about what SQLite's write-ahead log grows to between two checkpoints.
const neededRoom = 4 << 20

// inspectDisk writes a file beside the database, since free space says nothing of quotas or of a disk that is read-only.
func (d *Database) inspectDisk() []ports.Finding {
	probe, err := os.CreateTemp(filepath.Dir(d.path), ".doctor-*")
	if err == nil {
		_, err = probe.Write(make([]byte, neededRoom))
		err = errors.Join(cmp.Or(err, probe.Sync()), probe.Close(), os.Remove(probe.Name()))
	}
	if err == nil {
		return nil
	}
	return []ports.Finding{{
		Subject: "Database disk", Problem: "It does not take 4 MiB more: " + err.Error(), Remedy: "Free some space, or make the disk writable.",
	}}
}
