package gormstore

import (
	"context"
	"fmt"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/billing"
)

// purgeBatch keeps each statement short, since on SQLite every other write waits for it.
const purgeBatch = 1000

// Purge implements store.Store.
func (s *Store) Purge(ctx context.Context, endedBefore, logsBefore time.Time) error {
	// First, so that no other step's failure lets the log grow.
	if err := s.clearChanges(ctx); err != nil {
		return fmt.Errorf("purge live_changes: %w", err)
	}
	for _, old := range []struct {
		table, condition string
		before           time.Time
	}{
		{"sessions", "expires_at < $1", endedBefore},
		{"sessions", "revoked_at < $1", endedBefore},
		{"challenges", "expires_at < $1", endedBefore},
		{"challenges", "used_at < $1", endedBefore},
		{"invites", "expires_at < $1", endedBefore},
		{"invites", "accepted_at < $1", endedBefore},
		{"oauth_grants", "expires_at < $1", endedBefore},
		{"oauth_apps", "source IN ('registration', 'document') AND NOT used AND updated_at < $1", endedBefore},
		{
			"oauth_apps",
			"source IN ('registration', 'document') AND updated_at < $1 AND NOT EXISTS (SELECT 1 FROM oauth_grants g WHERE g.app_id = " +
				"oauth_apps.id)", logsBefore,
		},
		{"rate_limits", "ends_at < $1", endedBefore},
		{"lockouts", "expires_at < $1", endedBefore},
		{"seat_updates", "(due_at IS NULL OR due_at < $1) AND (sent_at IS NULL OR sent_at < $1) AND (rested_at IS NULL OR rested_at < $1)",
			endedBefore},
		{"seat_updates", "id IN (SELECT id FROM tenants WHERE deleted_at < $1)", endedBefore},
		{"mails", "created_at < $1", logsBefore},
		// Keep it while the provider still lists it, or it would be taken for a new one.
		{"payment_problems", "closed_at < $1", endedBefore.Add(-billing.ProblemMemory)},
		{"provider_events", "created_at < $1", logsBefore},
		{"checkouts", "state = 'expired' AND created_at < $1", logsBefore},
	} {
		if err := s.purge(ctx, old.table, old.condition, old.before); err != nil {
			return fmt.Errorf("purge %s: %w", old.table, database.Translate(err))
		}
	}
	return nil
}

func (r *repos) purge(ctx context.Context, table, condition string, before time.Time) error {
	// The outer condition spares a row that was renewed after the inner query picked it.
	statement := fmt.Sprintf("DELETE FROM %[1]s WHERE id IN (SELECT id FROM %[1]s WHERE %[2]s LIMIT %[3]d) AND %[2]s",
		table, condition, purgeBatch)
	for {
		result, err := r.writer.ExecContext(ctx, statement, before)
		if err != nil {
			return err
		}
		if deleted, err := result.RowsAffected(); err != nil || deleted < purgeBatch {
			return err
		}
	}
}
