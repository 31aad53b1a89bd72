package tenantdb

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
)

// ledgerTable lies within each organization's storage, so that it commits and is restored with it.
const ledgerTable = "foyer_applied_files"

// transaction is what applying files needs of either engine.
type transaction interface {
	exec(ctx context.Context, statement string, args ...any) error
	// column reads a query's one column of text.
	column(ctx context.Context, query string) ([]string, error)
}

// apply runs the files that the ledger does not list. The caller keeps others out, and commits.
func apply(ctx context.Context, tx transaction, ledger string, files folder, country string) error {
	if err := createLedger(ctx, tx, ledger); err != nil {
		return err
	}
	applied, err := tx.column(ctx, "SELECT name FROM "+ledger)
	if err != nil {
		return err
	}
	return run(ctx, tx, ledger, files.pending(applied, country))
}

func run(ctx context.Context, tx transaction, ledger string, scripts []script) error {
	for _, s := range scripts {
		for _, st := range s.statements {
			if err := tx.exec(ctx, st.text); err != nil {
				return fmt.Errorf("%s:%d: %w", s.name, failedLine(st, err), err)
			}
		}
		if err := tx.exec(ctx, "INSERT INTO "+ledger+" (name) VALUES ($1)", s.name); err != nil {
			return err
		}
	}
	return nil
}

func createLedger(ctx context.Context, tx transaction, ledger string) error {
	return tx.exec(ctx, "CREATE TABLE IF NOT EXISTS "+ledger+
		" (name text PRIMARY KEY, applied_at timestamptz NOT NULL DEFAULT CURRENT_TIMESTAMP)")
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
