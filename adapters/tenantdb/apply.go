package tenantdb

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
)

// ledgerTable lies within each organization's storage, so that it commits and is restored with it.
const ledgerTable = "foyer_applied_files"

// apply runs the files that the ledger does not list, and commits. The caller keeps others out.
func apply(ctx context.Context, tx *sql.Tx, ledger string, files folder, country string) error {
	applied, err := readLedger(ctx, tx, ledger)
	if err != nil {
		return err
	}
	for _, s := range files.pending(applied, country) {
		for _, st := range s.statements {
			if _, err := tx.ExecContext(ctx, st.text); err != nil {
				return fmt.Errorf("%s:%d: %w", s.name, failedLine(st, err), err)
			}
		}
		if _, err := tx.ExecContext(ctx, "INSERT INTO "+ledger+" (name) VALUES ($1)", s.name); err != nil {
			return err
		}
	}
	return tx.Commit()
}

func readLedger(ctx context.Context, tx *sql.Tx, ledger string) (map[string]bool, error) {
	const columns = "(name text PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT CURRENT_TIMESTAMP)"
	if _, err := tx.ExecContext(ctx, "CREATE TABLE IF NOT EXISTS "+ledger+" "+columns); err != nil {
		return nil, err
	}
	rows, err := tx.QueryContext(ctx, "SELECT name FROM "+ledger)
	if err != nil {
		return nil, err
	}
	defer rows.Close()

	applied := map[string]bool{}
	for rows.Next() {
		var name string
		if err := rows.Scan(&name); err != nil {
			return nil, err
		}
		applied[name] = true
	}
	return applied, rows.Err()
}

// failedLine is the line that PostgreSQL points at, or else the statement's first.
func failedLine(st statement, err error) int {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	if !ok {
		return st.line
	}
	text := []rune(st.text)
	return st.line + strings.Count(string(text[:min(len(text), int(failure.Position))]), "\n")
}
