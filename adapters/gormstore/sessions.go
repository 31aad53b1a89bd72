package gormstore

import (
	"context"
	"database/sql"
	"encoding/json"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
)

type sessionRow struct {
	ID               string `gorm:"primaryKey"`
	Realm            realm.ID
	UserID           string
	OrgID            string `gorm:"serializer:foyer_ref"`
	Device           string
	IP               string
	Browser          string
	OS               string
	Salt             string
	Epoch            int64
	Counter          int64
	Remember         bool
	SingleFactor     bool
	ConnectionID     string
	ConfinedTo       string
	SpeaksForOwners  bool
	ConfirmedAt      time.Time `gorm:"serializer:foyer_time"`
	CredentialID     string
	ImpersonatorID   string
	ImpersonatorName string
	CreatedAt        time.Time   `gorm:"serializer:foyer_time;autoCreateTime:false"`
	RotatedAt        time.Time   `gorm:"serializer:foyer_time"`
	EarlierRotations []time.Time `gorm:"serializer:json"`
	LastSeenAt       time.Time   `gorm:"serializer:foyer_time"`
	ExpiresAt        time.Time   `gorm:"serializer:foyer_time"`
	RevokedAt        time.Time   `gorm:"serializer:foyer_time"`
}

func (sessionRow) TableName() string         { return "sessions" }
func (r sessionRow) domain() session.Session { return session.Session(r) }

type sessions struct{ *repos }

func (r sessions) Create(ctx context.Context, s session.Session) error {
	return insert(r.write(ctx), sessionRow(s))
}

const rotateQuery = `UPDATE sessions SET counter = $1, rotated_at = $2, last_seen_at = $3, expires_at = $4, ip = $5,
earlier_rotations = $6 WHERE id = $7 AND epoch = $8 AND counter = $9 AND revoked_at IS NULL`

// Rotate bypasses GORM, as Live does, because every client calls it all day.
func (r sessions) Rotate(ctx context.Context, s session.Session) (bool, error) {
	earlier, err := json.Marshal(s.EarlierRotations)
	if err != nil {
		return false, err
	}
	result, err := r.writer.ExecContext(ctx, rotateQuery,
		s.Counter, s.RotatedAt, s.LastSeenAt, s.ExpiresAt, s.IP, sql.NullString{String: string(earlier), Valid: len(s.EarlierRotations) > 0},
		s.ID, s.Epoch, s.Counter-1)
	if err != nil {
		return false, database.Translate(err)
	}
	rotated, err := result.RowsAffected()
	return rotated == 1, database.Translate(err)
}

func (r sessions) Rekey(ctx context.Context, s session.Session) error {
	return touched(r.write(ctx).Exec("UPDATE sessions SET salt = ?, epoch = ? WHERE id = ?", s.Salt, s.Epoch, s.ID))
}

func (r sessions) SetOrg(ctx context.Context, id, orgID string) error {
	return touched(r.write(ctx).Exec("UPDATE sessions SET org_id = ? WHERE id = ?", ref(orgID), id))
}

func (r sessions) Touch(ctx context.Context, s session.Session) error {
	return touched(r.write(ctx).
		Exec("UPDATE sessions SET last_seen_at = ?, expires_at = CASE WHEN expires_at < ? THEN ? ELSE expires_at END WHERE id = ?",
			s.LastSeenAt, s.ExpiresAt, s.ExpiresAt, s.ID))
}

func (r sessions) MeetSecondFactor(ctx context.Context, id string) error {
	return touched(r.write(ctx).Exec("UPDATE sessions SET single_factor = false WHERE id = ?", id))
}

func (r sessions) Confirm(ctx context.Context, s session.Session) error {
	return touched(r.write(ctx).Exec("UPDATE sessions SET confined_to = ?, credential_id = ?, confirmed_at = ? WHERE id = ?",
		s.ConfinedTo, s.CredentialID, s.ConfirmedAt, s.ID))
}

func (r sessions) OnDevice(ctx context.Context, in realm.ID, device string, now time.Time) ([]session.Session, error) {
	return many[sessionRow](r.read(ctx).
		Where("device = ? AND device <> '' AND revoked_at IS NULL AND realm = ? AND expires_at > ?", device, in, now).Order("id"))
}

func unrevoked(query *gorm.DB, userID string) *gorm.DB {
	return query.Table("sessions").Where("user_id = ? AND revoked_at IS NULL", userID)
}

func (r sessions) Alive(ctx context.Context, userID string, now time.Time) ([]session.Session, error) {
	return many[sessionRow](unrevoked(r.read(ctx), userID).Where("expires_at > ?", now).Order("id"))
}

func (r sessions) Revoke(ctx context.Context, userID string, ids []string, now time.Time) (int, error) {
	if len(ids) == 0 {
		return 0, nil
	}
	result := unrevoked(r.write(ctx), userID).Where("id IN ?", ids).Update("revoked_at", now)
	return int(result.RowsAffected), done(result)
}

func (r sessions) RevokeAll(ctx context.Context, userID, exceptID string, now time.Time) error {
	return done(unrevoked(r.write(ctx), userID).Where("id <> ?", exceptID).Update("revoked_at", now))
}

func (r sessions) RevokeEverybody(ctx context.Context, now time.Time) error {
	return done(r.write(ctx).Table("sessions").Where("revoked_at IS NULL").Update("revoked_at", now))
}

func (r sessions) RevokeImpersonations(ctx context.Context, impersonatorID string, now time.Time) error {
	return done(r.write(ctx).Table("sessions").Where("impersonator_id = ? AND impersonator_id <> '' AND revoked_at IS NULL", impersonatorID).
		Update("revoked_at", now))
}

func (r sessions) KnownDevice(ctx context.Context, userID, device string) (bool, error) {
	return exists(r.read(ctx).Table("sessions").Where("user_id = ? AND device = ? AND impersonator_id = ''", userID, device))
}
