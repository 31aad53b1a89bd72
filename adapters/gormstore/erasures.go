package gormstore

import (
	"context"
	"database/sql"
	"time"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type erasures struct{ *repos }

func (r *repos) Erasures() store.Erasures { return erasures{r} }

func (r erasures) Due(ctx context.Context, deletedBy time.Time, limit int) ([]user.User, error) {
	return many[userRow](r.read(ctx).Where("deleted_at IS NOT NULL AND email <> '' AND deleted_at <= ?", deletedBy).
		Order("deleted_at").Limit(limit))
}

func (r erasures) Address(ctx context.Context, t store.Trace) error {
	const mails = "FROM mails WHERE recipient = @address AND realm = @realm AND created_at <= @until AND (state <> 'queued' OR " +
		"created_at <= @left)"
	statements := []string{
		// A job keeps what the mail server answered, which often quotes the address.
		"DELETE FROM river_job WHERE kind = 'send_mail' AND state <> 'running' AND args->>'subject' IN (SELECT id " + mails +
			" AND (attempts > 1 OR state <> 'sent'))",
		"DELETE " + mails,
		"DELETE FROM invites WHERE email = @address AND realm = @realm AND created_at <= @until AND (created_at <= @left OR accepted_at IS NOT " +
			"NULL OR expires_at <= @now)",
		`DELETE FROM challenges WHERE realm = @realm AND (used_at IS NOT NULL OR expires_at <= @now OR created_at <= @left) AND lower(payload) ` +
			`LIKE @within ESCAPE '\'`,
	}
	if t.Realm == realm.Platform {
		const settled = " = @address AND check_at IS NULL AND created_at <= @until"
		statements = append(statements, "UPDATE checkouts SET email = '' WHERE email"+settled,
			"UPDATE checkouts SET payer = '' WHERE lower(payer)"+settled,
			"DELETE FROM sso_reports WHERE email = @address AND created_at <= @until")
	}
	return r.run(ctx, statements, sql.Named("address", string(t.Address)), sql.Named("realm", string(t.Realm)), sql.Named("until", t.Until),
		sql.Named("left", t.LeftAt), sql.Named("now", t.Now), sql.Named("within", `%"`+likeEscaper.Replace(string(t.Address))+`"%`))
}

func (r erasures) Events(ctx context.Context, all []event.Event) error {
	if len(all) == 0 {
		return nil
	}
	return r.atomically(ctx, func(tx *repos) error {
		for _, e := range all {
			row := eventRow(e)
			if err := done(tx.write(ctx).Model(&row).Select("ActorEmail", "IP", "Detail").Updates(&row)); err != nil {
				return err
			}
		}
		return nil
	})
}

func (r erasures) User(ctx context.Context, id string) error {
	return r.atomically(ctx, func(tx *repos) error {
		err := touched(tx.write(ctx).
			Exec(`UPDATE users SET email = '', first_name = '', last_name = '', phone = '', contact_channels = NULL, sign_up = NULL,
external_id = '', metadata = '', private_metadata = '', password_hash = '', search_text = ''
	WHERE id = ? AND deleted_at IS NOT NULL AND email <> ''`, id))
		if err != nil {
			return err
		}
		return tx.run(ctx, []string{
			"DELETE FROM sessions WHERE user_id = @id",
			"DELETE FROM sessions WHERE impersonator_id = @id AND impersonator_id <> ''",
			"DELETE FROM challenges WHERE subject = @id",
			"DELETE FROM partings WHERE user_id = @id",
			"DELETE FROM email_proposals WHERE user_id = @id",
			// The provider's id stays, or deleting the account would undo the removal.
			"UPDATE removals SET email = '' WHERE user_id = @id",
			"UPDATE api_keys SET maker_email = '' WHERE maker_id = @id AND maker_id <> ''",
			"DELETE FROM mails WHERE user_id = @id AND user_id <> ''",
			// An active entry of a directory goes on to whoever has its address now.
			`UPDATE scim_users SET user_id = coalesce((SELECT u.id FROM users u
				WHERE u.realm = 'platform' AND u.email = scim_users.email AND u.deleted_at IS NULL
AND NOT EXISTS (SELECT 1 FROM scim_users own WHERE own.user_id = u.id AND own.org_id = scim_users.org_id)), user_id)
WHERE user_id = @id AND active`,
			"DELETE FROM scim_users WHERE user_id = @id",
			"DELETE FROM identities WHERE user_id = @id",
			"DELETE FROM unlinked_identities WHERE user_id = @id",
			"UPDATE checkouts SET email = '', payer = '' WHERE user_id = @id AND check_at IS NULL",
		}, sql.Named("id", id))
	})
}

// Settle empties SQLite's log, whose older frames hold the rows as they were. PostgreSQL's vacuum needs no help.
func (r erasures) Settle(ctx context.Context) error {
	if r.db.Engine() != database.SQLite {
		return nil
	}
	return done(r.write(ctx).Exec("PRAGMA wal_checkpoint(TRUNCATE)"))
}
