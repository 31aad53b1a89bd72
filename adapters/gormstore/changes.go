package gormstore

import (
	"context"
	"encoding/json"
	"slices"
	"sync/atomic"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore/livecache"
	"github.com/foyer-project/foyer/ports/store"
)

// mostChanges bounds one read of the log. Whoever is further behind starts afresh.
const mostChanges = "2000"

// changeLog feeds the cache from the table live_changes. Triggers fill that table in each change's transaction, so it also has
// changes by other processes and by hand-written SQL.
type changeLog struct {
	liveReads
	cache *livecache.Cache
	reads *batcher[struct{}]
	// told is the position up to which the cache has seen every change. Overlapping reads may move it back, which only repeats a
	// change.
	told atomic.Pointer[logPlace]
}

// logPlace is how far the log has been read.
type logPlace struct {
	// SQLite has one writer at a time, so the newest row marks the position.
	turn    int64
	subject string
	// On PostgreSQL, transactions commit in any order. The snapshot says which had committed, and started identifies the server.
	snapshot string
	started  time.Time
	// table is the log's oid, which is new after a dump was restored.
	table int64
}

func newChangeLog(pools *repos) *changeLog {
	l := &changeLog{liveReads: liveReads{pools}, cache: livecache.New()}
	l.told.Store(&logPlace{})
	atOnce := batchesAtOnce
	if pools.db.Engine() == database.Postgres {
		// A round trip costs the same however many wait for it, so one at a time is cheapest.
		atOnce = 1
	}
	l.reads = newBatcher(atOnce, func(ctx context.Context, _ []struct{}) error { return l.tell(ctx) })
	return l
}

// CachedReads implements store.Store.
func (s *Store) CachedReads() store.LiveReads { return s.changes.cache.Reads(s.changes) }

// CatchUp implements livecache.Source, with one query for all who wait.
func (l *changeLog) CatchUp(ctx context.Context) error {
	return database.Translate(l.reads.do(ctx, struct{}{}))
}

func (l *changeLog) tell(ctx context.Context) error {
	since := l.sinceSnapshot
	if l.db.Engine() == database.SQLite {
		since = l.sinceTurn
	}
	subjects, reached, err := since(ctx, *l.told.Load())
	if err != nil {
		return err
	}
	// A migration that shuts this release out says that everything has changed.
	if slices.Contains(subjects, livecache.Everything) {
		if err := l.db.CheckRelease(ctx); err != nil {
			return err
		}
	}
	if len(subjects) > 0 {
		l.cache.Changed(subjects)
	}
	l.told.Store(&reached)
	return nil
}

// SQLite would plan the query anew each time if the limit were a parameter.
const sinceTurnQuery = `SELECT turn, subject FROM live_changes WHERE turn >= $1 ORDER BY turn DESC LIMIT ` + mostChanges

// sinceTurn reads back to the row that it saw last. Where that is not found, the log was cleared, has grown
// too far, or belongs to a backup that was restored.
func (l *changeLog) sinceTurn(ctx context.Context, last logPlace) (subjects []string, newest logPlace, err error) {
	// A reader never waits for a writer, and watching the context would cost a goroutine.
	rows, err := l.reader.QueryContext(context.WithoutCancel(ctx), sinceTurnQuery, last.turn)
	if err != nil {
		return nil, newest, err
	}
	defer rows.Close()
	var row logPlace
	for rows.Next() {
		if err := rows.Scan(&row.turn, &row.subject); err != nil {
			return nil, newest, err
		}
		if len(subjects) == 0 {
			newest = row
		}
		if row == last {
			break
		}
		subjects = append(subjects, row.subject)
	}
	if row != last {
		subjects = []string{livecache.Everything}
	}
	return subjects, newest, rows.Err()
}

// After a failover, transaction ids are another server's, and say nothing of what was read from the one before.
// Nor does a restore log anything, since it fills the tables before they have triggers.
const sinceSnapshotQuery = `SELECT pg_current_snapshot()::text, pg_postmaster_start_time(), 'live_changes'::regclass::int8, CASE
WHEN pg_postmaster_start_time() <> $2 OR 'live_changes'::regclass::int8 <> $3 THEN '["*"]'
WHEN pg_current_snapshot()::text <> $1 THEN live_changes_since($1, ` + mostChanges + `) END`

func (l *changeLog) sinceSnapshot(ctx context.Context, last logPlace) (subjects []string, now logPlace, err error) {
	var listed []byte
	err = l.reader.QueryRowContext(ctx, sinceSnapshotQuery, last.snapshot, last.started, last.table).
		Scan(&now.snapshot, &now.started, &now.table, &listed)
	if err == nil && listed != nil {
		err = json.Unmarshal(listed, &subjects)
	}
	return subjects, now, err
}

// clearChanges empties the log but for one row, which makes any reader that is behind drop its cache.
func (r *repos) clearChanges(ctx context.Context) error {
	if r.db.Engine() == database.SQLite {
		return r.run(ctx, []string{
			"INSERT INTO live_changes (subject) VALUES ('*')", "DELETE FROM live_changes WHERE turn < (SELECT max(turn) FROM live_changes)",
		})
	}
	return r.run(ctx, []string{"DELETE FROM live_changes", "INSERT INTO live_changes (subject) VALUES ('*')"})
}
