package gormstore

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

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

// SQLite numbers $n by first appearance, so the parameters must appear in order.
const liveQuery = `SELECT ` + sessionColumns + `, ` + userColumns + `, ` + tenantColumns + `, m.role
FROM sessions s
JOIN users u ON u.id = s.user_id
LEFT JOIN memberships m ON m.org_id = coalesce(nullif($1, ''), s.org_id) AND m.user_id = s.user_id
LEFT JOIN tenants t ON t.id = m.org_id AND t.deleted_at IS NULL
WHERE s.id = $2 AND s.realm = $3 AND u.deleted_at IS NULL`

// Live runs before every request of the host app, so it bypasses GORM and reflection. Both drivers
// keep the statement prepared on each connection.
func (r sessions) Live(ctx context.Context, in realm.ID, id, orgID string) (ports.Live, error) {
	if r.db.engine == SQLite && ctx.Err() == nil {
		// A reader never waits for a writer, and watching the context would cost a goroutine.
		ctx = context.WithoutCancel(ctx)
	}
	var c cells
	var targets [liveColumnCount]any
	for i := range targets {
		targets[i] = &c.values[i]
	}
	if err := r.reader.QueryRowContext(ctx, liveQuery, orgID, id, string(in)).Scan(targets[:]...); err != nil {
		return ports.Live{}, Translate(err)
	}
	live := ports.Live{Session: c.session(), User: c.user()}
	if seat := (ports.Seat{Tenant: c.tenant(), Role: membership.Role(c.text())}); seat.Tenant.Realm == in {
		live.Seat = seat
	}
	return live, c.err
}

// cells reads a row from left to right. NULL reads as the zero value.
type cells struct {
	values [liveColumnCount]any
	at     int
	err    error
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
