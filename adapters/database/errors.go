package database

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"
	"io"
	"net"
	"slices"

	"github.com/jackc/pgx/v5/pgconn"
	"github.com/mattn/go-sqlite3"
	"gorm.io/gorm"

	"github.com/foyer-project/foyer/domain/fault"
)

// PostgreSQL's codes for what is wrong with the server or its setup, and not with a request.
const (
	readOnly           = "25006"
	idleTooLong        = "25P03"
	transactionTooLong = "25P04"
	lockTimeout        = "55P03"
	deadlock           = "40P01"
	// tooOld is raised by the function admit_writer.
	tooOld           = "FO001"
	permissionDenied = "42501"
)

var errTooOld = fault.New(fault.KindUnavailable, "UNAVAILABLE",
	"A later release of Foyer has migrated the database, and this server can no longer serve it. Try again.")

// Translate turns a missing row and an outage into the faults that the ports promise. Any other
// error is returned as it is.
func Translate(err error) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, gorm.ErrRecordNotFound), errors.Is(err, sql.ErrNoRows):
		return fault.ErrNotFound
	case errors.Is(err, ErrTooOld):
		return errTooOld
	case outage(err):
		return fault.Unavailable("The database", err)
	}
	return err
}

// outage reports whether the same request may well succeed later.
func outage(err error) bool {
	if _, ok := errors.AsType[*pgconn.ConnectError](err); ok {
		return true
	}
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok {
		return postgresOutage(failure.Code)
	}
	if failure, ok := errors.AsType[sqlite3.Error](err); ok {
		return slices.Contains([]sqlite3.ErrNo{
			sqlite3.ErrBusy, sqlite3.ErrLocked, sqlite3.ErrInterrupt, sqlite3.ErrIoErr, sqlite3.ErrFull, sqlite3.ErrCantOpen,
		}, failure.Code)
	}
	if _, ok := errors.AsType[net.Error](err); ok {
		return true
	}
	return slices.ContainsFunc([]error{
		context.Canceled, context.DeadlineExceeded, driver.ErrBadConn, sql.ErrConnDone, sql.ErrTxDone,
		pgconn.ErrConnClosed, io.EOF, io.ErrUnexpectedEOF,
	}, func(lost error) bool { return errors.Is(err, lost) })
}

func postgresOutage(code string) bool {
	switch code[:min(2, len(code))] {
	case "08", // connection
		"28", // credentials
		"40", // deadlock or serialization failure
		"53", // out of disk, memory or connections
		"57", // shutdown or statement timeout
		"58": // input and output
		return true
	}
	return slices.Contains([]string{readOnly, idleTooLong, transactionTooLong, lockTimeout, permissionDenied}, code)
}

func hasCode(err error, code string) bool {
	failure, ok := errors.AsType[*pgconn.PgError](err)
	return ok && failure.Code == code
}
