package tenantdb

import (
	"context"
	"database/sql/driver"
	"fmt"

	"github.com/foyer-project/foyer/ports"
)

// The search path leaves out public, so that a file's "users" can never mean Foyer's own table.
const enterSchema = `SELECT pg_advisory_xact_lock(hashtextextended('%[1]s', 0));
CREATE SCHEMA IF NOT EXISTS %[1]s;
SET LOCAL search_path TO %[1]s`

func (p *Provisioner) provisionSchema(ctx context.Context, s ports.TenantStorage, files folder) error {
	conn, err := p.db.SQL().Conn(ctx)
	if err != nil {
		return err
	}
	// A file may change the connection's settings, so it does not go back into the pool.
	defer func() { _ = conn.Raw(func(any) error { return driver.ErrBadConn }) }()

	tx, err := conn.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }()

	if _, err := tx.ExecContext(ctx, fmt.Sprintf(enterSchema, s.Name)); err != nil {
		return err
	}
	return apply(ctx, tx, s.Name+"."+ledgerTable, files, s.Country)
}
