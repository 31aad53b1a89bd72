package gormstore

import (
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

// liveQuery is a query that runs before every request of the host app, so it bypasses GORM. It
// takes a JSON list of questions, each a list of strings called asked.value, and finds at most one
// row for each. Both drivers keep the statement prepared on each connection.
type liveQuery[T any] struct {
	onSQLite, onPostgres string
	read                 func(values []any, in realm.ID) (T, error)
}

// question is one call, with its answer. Its first key is the realm.
type question[T any] struct {
	keys []string

	found T
	err   error
}

// newLiveQuery ends each row with the index of its question. CROSS JOIN on SQLite and LIMIT on PostgreSQL force a lookup by key for
// each question.
func newLiveQuery[T any](columns, tables string, read func([]any, realm.ID) (T, error)) liveQuery[T] {
	return liveQuery[T]{
		onSQLite: `SELECT ` + columns + `, asked.key FROM json_each($1) asked CROSS JOIN ` + tables,
		onPostgres: `SELECT live.*, asked.n - 1 FROM jsonb_array_elements($1::text::jsonb) WITH ORDINALITY asked (value, n),
LATERAL (SELECT ` + columns + ` FROM ` + tables + ` LIMIT 1) live`,
		read: read,
	}
}

func (l liveQuery[T]) batcher(pools *repos) *batcher[*question[T]] {
	return newBatcher(batchesAtOnce, func(ctx context.Context, questions []*question[T]) error { return l.answer(ctx, pools, questions) })
}

// ask shares a query with other callers, unless it has no batcher.
func (l liveQuery[T]) ask(ctx context.Context, r *repos, shared *batcher[*question[T]], keys ...string) (found T, err error) {
	for i, key := range keys {
		keys[i] = database.Text(key)
	}
	q := &question[T]{keys: keys, err: fault.ErrNotFound}
	if shared == nil {
		err = l.answer(ctx, r, []*question[T]{q})
	} else {
		err = shared.do(ctx, q)
	}
	if err != nil {
		return found, database.Translate(err)
	}
	return q.found, q.err
}

func (l liveQuery[T]) answer(ctx context.Context, r *repos, questions []*question[T]) error {
	keys := make([][]string, len(questions))
	for i, q := range questions {
		keys[i] = q.keys
	}
	asked, err := json.Marshal(keys)
	if err != nil {
		return err
	}
	query := l.onPostgres
	if r.db.Engine() == database.SQLite {
		// A reader never waits for a writer, and watching the context would cost a goroutine for each row.
		query, ctx = l.onSQLite, context.WithoutCancel(ctx)
	}
	rows, err := r.reader.QueryContext(ctx, query, string(asked))
	if err != nil {
		return err
	}
	defer rows.Close()
	names, err := rows.Columns()
	if err != nil {
		return err
	}
	var place int
	values, targets := make([]any, len(names)-1), make([]any, 0, len(names))
	for i := range values {
		targets = append(targets, &values[i])
	}
	targets = append(targets, &place)
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return err
		}
		q := questions[place]
		q.found, q.err = l.read(values, realm.ID(q.keys[0]))
	}
	return rows.Err()
}
