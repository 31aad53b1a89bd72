package database

import (
	"bufio"
	"context"
	"database/sql"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/jackc/pgx/v5"
)

// targetColumn is what PostgreSQL's catalog says of a column.
type targetColumn struct {
	Name string
	// Type is the catalog's name for it, in which an array is its element's name after an underscore.
	Type      string
	Generated bool
	// Sequence is empty unless one numbers the column.
	Sequence string
}

// copyRows uses COPY's text format, so that PostgreSQL reads each value as its column's type and refuses what does not fit.
func copyRows(ctx context.Context, from *sql.Tx, to *pgx.Conn, schema, table string) error {
	columns, err := sharedColumns(ctx, from, to, schema, table)
	if err != nil {
		return err
	}
	var read, written []string
	for _, c := range columns {
		read, written = append(read, c.expression()), append(written, quoted(c.Name))
	}
	query := "SELECT " + strings.Join(read, ", ") + " FROM " + quoted(table)
	reader, writer := io.Pipe()
	encoded := make(chan struct{})
	go func() {
		defer close(encoded)
		writer.CloseWithError(encodeRows(ctx, writer, from, query, columns))
	}()
	_, err = to.PgConn().CopyFrom(ctx, reader, "COPY "+quoted(schema, table)+" ("+strings.Join(written, ", ")+") FROM STDIN")
	reader.CloseWithError(err)
	if <-encoded; err != nil {
		return err
	}
	return advanceSequences(ctx, from, to, schema, table, columns)
}

func sharedColumns(ctx context.Context, from *sql.Tx, to *pgx.Conn, schema, table string) (shared []targetColumn, err error) {
	sources, err := Column(ctx, from, "SELECT name FROM pragma_table_xinfo(?)", table)
	if err != nil {
		return nil, err
	}
	rows, err := to.Query(ctx, `SELECT attname, typname, attgenerated <> '', coalesce(pg_get_serial_sequence($1, attname), '')
FROM pg_attribute JOIN pg_type t ON t.oid = atttypid WHERE attrelid = $1::regclass AND attnum > 0`, quoted(schema, table))
	if err != nil {
		return nil, err
	}
	targets, err := pgx.CollectRows(rows, pgx.RowToStructByPos[targetColumn])
	if err != nil {
		return nil, err
	}
	for _, source := range sources {
		found := slices.IndexFunc(targets, func(c targetColumn) bool { return strings.EqualFold(c.Name, source) })
		if found < 0 {
			return nil, fmt.Errorf("the column %s has no counterpart on PostgreSQL, so its values would be lost", source)
		}
		if !targets[found].Generated {
			shared = append(shared, targets[found])
		}
	}
	return shared, nil
}

// advanceSequences also passes the numbers of deleted rows, where SQLite promised not to use them again.
func advanceSequences(ctx context.Context, from *sql.Tx, to *pgx.Conn, schema, table string, columns []targetColumn) error {
	for _, c := range columns {
		if c.Sequence == "" {
			continue
		}
		var used int64
		counters, err := Column(ctx, from, "SELECT name FROM sqlite_schema WHERE name = 'sqlite_sequence'")
		if len(counters) > 0 {
			err = from.QueryRowContext(ctx, "SELECT coalesce(max(seq), 0) FROM sqlite_sequence WHERE name = ? COLLATE NOCASE", table).Scan(&used)
		}
		if err != nil {
			return err
		}
		highest := "SELECT greatest(max(" + quoted(c.Name) + "), $2::bigint) FROM " + quoted(schema, table)
		if _, err := to.Exec(ctx, "SELECT setval($1::text::regclass, n) FROM ("+highest+") highest (n) WHERE n > 0", c.Sequence,
			used); err != nil {
			return err
		}
	}
	return nil
}

func (c targetColumn) array() bool { return strings.HasPrefix(c.Type, "_") }

func (c targetColumn) json() bool {
	return c.Type == "json" || c.Type == "jsonb" || c.Type == "_json" || c.Type == "_jsonb"
}

// expression reads the value as it is stored. Given a bare column, the driver would turn a time that it cannot parse into zero.
func (c targetColumn) expression() string {
	if c.json() || c.array() {
		// A blob is SQLite's binary form of JSON.
		return fmt.Sprintf("iif(typeof(%[1]s) = 'blob', json(%[1]s), %[1]s)", quoted(c.Name))
	}
	return "+" + quoted(c.Name)
}

var copyEscaper = strings.NewReplacer(`\`, `\\`, "\t", `\t`, "\n", `\n`, "\r", `\r`)

var elementEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`)

func encodeRows(ctx context.Context, to io.Writer, from *sql.Tx, query string, columns []targetColumn) error {
	rows, err := from.QueryContext(ctx, query)
	if err != nil {
		return err
	}
	defer rows.Close()
	out := bufio.NewWriterSize(to, 64<<10)
	values, targets, fields := make([]any, len(columns)), make([]any, len(columns)), make([]string, len(columns))
	for i := range values {
		targets[i] = &values[i]
	}
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return err
		}
		for i, c := range columns {
			if fields[i] = `\N`; values[i] != nil {
				fields[i] = copyEscaper.Replace(c.text(values[i]))
			}
		}
		if _, err := out.WriteString(strings.Join(fields, "\t") + "\n"); err != nil {
			return err
		}
	}
	if err := rows.Err(); err != nil {
		return err
	}
	return out.Flush()
}

// text takes a value of any of SQLite's storage classes but NULL.
func (c targetColumn) text(stored any) (text string) {
	switch value := stored.(type) {
	case int64:
		text = strconv.FormatInt(value, 10)
	case float64:
		text = strconv.FormatFloat(value, 'f', -1, 64)
	case string:
		text = value
	case []byte:
		text = string(value)
	}
	var elements []json.RawMessage
	switch {
	case c.Type == "bytea":
		return `\x` + hex.EncodeToString([]byte(text))
	case c.array() && json.Unmarshal([]byte(text), &elements) == nil:
		return c.arrayText(elements)
	}
	return text
}

// arrayText turns a JSON list, which is how SQLite holds one, into an array.
func (c targetColumn) arrayText(elements []json.RawMessage) string {
	items := make([]string, len(elements))
	for i, element := range elements {
		item := string(element)
		if item == "null" {
			items[i] = "NULL"
			continue
		}
		if !c.json() {
			// This unquotes a string, and leaves a number as it is.
			_ = json.Unmarshal(element, &item)
		}
		items[i] = `"` + elementEscaper.Replace(item) + `"`
	}
	return "{" + strings.Join(items, ",") + "}"
}
