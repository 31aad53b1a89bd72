package gormstore

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// The columns of each table, in the order in which the methods of cells read them.
const (
	sessionColumns = `s.id, s.realm, s.user_id, s.org_id, s.device, s.ip, s.browser, s.os, s.salt, s.epoch, s.counter,
	s.remember, s.created_at, s.rotated_at, s.last_seen_at, s.expires_at, s.revoked_at`
	userColumns = `u.id, u.realm, u.email, u.password_hash, u.first_name, u.last_name, u.phone, u.contact_channels,
	u.email_verified, u.contested, u.welcomed, u.disabled, u.admin, u.totp_enabled, u.mail_codes_enabled,
	u.last_sign_in_at, u.created_at`
	tenantColumns = `t.id, t.realm, t.name, t.slug, t.country, t.currency, t.avatar_key, t.require_mfa, t.awaiting_owner,
	t.suspended_by_admin, t.storage_name, t.created_at, t.standing, t.plan_id, t.price_id, t.customer_id, t.provider_id,
	t.trial_ends_at, t.grace_ends_at, t.current_period_end, t.cancel_at, t.remind_at, t.synced_at, t.revision`

	liveColumnCount = 17 + 17 + 24 + 1
)

// The queries take a JSON list of questions, each [organization, session, realm], and end each row
// with the place of its question.
const (
	liveColumns = sessionColumns + `, ` + userColumns + `, ` + tenantColumns + `, m.role`
	liveTables  = `sessions s
JOIN users u ON u.id = s.user_id
LEFT JOIN memberships m ON m.user_id = s.user_id AND m.org_id = coalesce(nullif(asked.value->>0, ''), s.org_id)
LEFT JOIN tenants t ON t.id = m.org_id AND t.deleted_at IS NULL
WHERE s.id = asked.value->>1 AND s.realm = asked.value->>2 AND u.deleted_at IS NULL`

	// CROSS JOIN in the one and LIMIT in the other hold the planner to a lookup by key for each question.
	liveOnSQLite   = `SELECT ` + liveColumns + `, asked.key FROM json_each($1) asked CROSS JOIN ` + liveTables
	liveOnPostgres = `SELECT live.*, asked.n - 1 FROM jsonb_array_elements($1::text::jsonb) WITH ORDINALITY asked (value, n),
LATERAL (SELECT ` + liveColumns + ` FROM ` + liveTables + ` LIMIT 1) live`
)

// question is one call of Live, with its answer.
type question struct {
	in        realm.ID
	id, orgID string

	live ports.Live
	err  error
}

func (r sessions) Live(ctx context.Context, in realm.ID, id, orgID string) (ports.Live, error) {
	q := &question{in: in, id: id, orgID: orgID, err: fault.ErrNotFound}
	var err error
	if r.tx != nil {
		err = r.answer(ctx, []*question{q})
	} else {
		err = r.checks.do(ctx, q)
	}
	if err != nil {
		return ports.Live{}, Translate(err)
	}
	return q.live, q.err
}

// answer runs before every request of the host app, so it bypasses GORM and reflection. Both
// drivers keep the statement prepared on each connection.
func (r sessions) answer(ctx context.Context, questions []*question) error {
	keys := make([][3]string, len(questions))
	for i, q := range questions {
		keys[i] = [3]string{Text(q.orgID), Text(q.id), Text(string(q.in))}
	}
	asked, err := json.Marshal(keys)
	if err != nil {
		return err
	}
	query := liveOnPostgres
	if r.db.engine == SQLite {
		// A reader never waits for a writer, and watching the context would cost a goroutine for each row.
		query, ctx = liveOnSQLite, context.WithoutCancel(ctx)
	}
	rows, err := r.reader.QueryContext(ctx, query, string(asked))
	if err != nil {
		return err
	}
	defer rows.Close()
	var c cells
	var place int
	targets := append(c.targets(), &place)
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return err
		}
		q := questions[place]
		q.live, q.err = c.live(q.in)
	}
	return rows.Err()
}

// cells reads a row from left to right. NULL reads as the zero value.
type cells struct {
	values [liveColumnCount]any
	at     int
	err    error
}

// targets gives what a row is scanned into, with room for one more column.
func (c *cells) targets() []any {
	targets := make([]any, liveColumnCount, liveColumnCount+1)
	for i := range targets {
		targets[i] = &c.values[i]
	}
	return targets
}

func (c *cells) live(in realm.ID) (ports.Live, error) {
	c.at, c.err = 0, nil
	live := ports.Live{Session: c.session(), User: c.user()}
	if seat := (ports.Seat{Tenant: c.tenant(), Role: membership.Role(c.text())}); seat.Tenant.Realm == in {
		live.Seat = seat
	}
	return live, c.err
}

func next[T string | int64 | bool | time.Time](c *cells) T {
	stored := c.values[c.at]
	c.at++
	value, ok := stored.(T)
	if !ok && stored != nil {
		c.err = fmt.Errorf("column %d of a live session holds %T, not %T", c.at, stored, value)
	}
	return value
}

func (c *cells) text() string    { return next[string](c) }
func (c *cells) number() int64   { return next[int64](c) }
func (c *cells) flag() bool      { return next[bool](c) }
func (c *cells) time() time.Time { return next[time.Time](c).UTC() }

func (c *cells) channels() []user.ContactChannel {
	stored := c.text()
	if stored == "" {
		return nil
	}
	var channels []user.ContactChannel
	if err := json.Unmarshal([]byte(stored), &channels); err != nil {
		c.err = fmt.Errorf("read contact channels: %w", err)
	}
	return channels
}

func (c *cells) session() session.Session {
	return session.Session{
		ID: c.text(), Realm: realm.ID(c.text()), UserID: c.text(), OrgID: c.text(),
		Device: c.text(), IP: c.text(), Browser: c.text(), OS: c.text(),
		Salt: c.text(), Epoch: c.number(), Counter: c.number(), Remember: c.flag(),
		CreatedAt: c.time(), RotatedAt: c.time(), LastSeenAt: c.time(), ExpiresAt: c.time(), RevokedAt: c.time(),
	}
}

func (c *cells) user() user.User {
	return user.User{
		ID: c.text(), Realm: realm.ID(c.text()), Email: user.Email(c.text()), PasswordHash: c.text(),
		FirstName: c.text(), LastName: c.text(), Phone: c.text(), ContactChannels: c.channels(),
		EmailVerified: c.flag(), Contested: c.flag(), Welcomed: c.flag(), Disabled: c.flag(), Admin: c.flag(),
		TOTPEnabled: c.flag(), MailCodesEnabled: c.flag(), LastSignInAt: c.time(), CreatedAt: c.time(),
	}
}

func (c *cells) tenant() tenant.Tenant {
	return tenant.Tenant{
		ID: c.text(), Realm: realm.ID(c.text()), Name: c.text(), Slug: c.text(), Country: c.text(), Currency: c.text(),
		AvatarKey: c.text(), RequireMFA: c.flag(), AwaitingOwner: c.flag(), SuspendedByAdmin: c.flag(),
		StorageName: c.text(), CreatedAt: c.time(),
		Subscription: tenant.Subscription{
			Standing: tenant.Status(c.text()), PlanID: c.text(), PriceID: c.text(), CustomerID: c.text(), ProviderID: c.text(),
			TrialEndsAt: c.time(), GraceEndsAt: c.time(), CurrentPeriodEnd: c.time(), CancelAt: c.time(),
			RemindAt: c.time(), SyncedAt: c.time(), Revision: c.number(),
		},
	}
}
