package database

import (
	"context"
	"slices"
	"time"
)

const (
	// electionTime is the longest for which the replicas are without a leader after theirs has stopped.
	electionTime = 7 * time.Second
	// reportTime is the longest for which a running server does not touch the rows of its queues.
	reportTime = 11 * time.Minute
)

// Served reports whether a server of any release is running on the database. The leader of the job queue renews its
// lease every few seconds, and a killed one's soon runs out, so the answer can take up to 25 seconds.
func (d *Database) Served(ctx context.Context) (bool, error) {
	if found, err := d.hasTable(ctx, "river_leader"); err != nil || !found {
		return false, err
	}
	query, needQuiet := "SELECT +expires_at FROM river_leader WHERE unixepoch(expires_at) >= unixepoch()", time.Duration(0)
	if d.engine == Postgres {
		query = "SELECT expires_at::text FROM river_leader WHERE expires_at >= now()"
		lately, err := Column(ctx, d.reader, "SELECT name FROM river_queue WHERE updated_at > $1", time.Now().Add(-reportTime))
		if err != nil {
			return false, err
		}
		if len(lately) > 0 {
			needQuiet = electionTime
		}
	}
	var first []string
	for leased, asked := time.Now(), false; ; asked = true {
		lease, err := Column(ctx, d.reader, query)
		switch {
		case err != nil:
			return false, err
		case len(lease) == 0 && time.Since(leased) >= needQuiet:
			return false, nil
		case len(lease) > 0 && asked && !slices.Equal(first, lease):
			return true, nil
		case len(lease) > 0:
			first, leased = lease, time.Now()
		}
		if err := pause(ctx, 200*time.Millisecond); err != nil {
			return false, err
		}
	}
}

func (d *Database) hasTable(ctx context.Context, name string) (found bool, err error) {
	query := "SELECT to_regclass($1) IS NOT NULL"
	if d.engine == SQLite {
		query = "SELECT count(*) > 0 FROM sqlite_schema WHERE name = $1"
	}
	err = d.reader.QueryRowContext(ctx, query, name).Scan(&found)
	return found, err
}
