package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/realm"
)

type grantRow struct {
	ID               string `gorm:"primaryKey"`
	Realm            realm.ID
	AppID            string
	UserID           string `gorm:"serializer:foyer_ref"`
	SessionID        string `gorm:"serializer:foyer_ref"`
	Epoch            int64
	OrgID            string `gorm:"serializer:foyer_ref"`
	Resource         string
	Scopes           apps.Scopes `gorm:"serializer:json"`
	SignedInAt       time.Time   `gorm:"serializer:foyer_time"`
	SingleFactor     bool
	ConnectionID     string
	ConfinedTo       string
	SpeaksForOwners  bool
	ByDevice         bool
	Salt             string
	Counter          int64
	RotatedAt        time.Time   `gorm:"serializer:foyer_time"`
	EarlierRotations []time.Time `gorm:"serializer:json"`
	CreatedAt        time.Time   `gorm:"serializer:foyer_time;autoCreateTime:false"`
	ExpiresAt        time.Time   `gorm:"serializer:foyer_time"`
}

func (grantRow) TableName() string    { return "oauth_grants" }
func (r grantRow) domain() apps.Grant { return apps.Grant(r) }

type grants struct{ *repos }

func (r grants) Create(ctx context.Context, g apps.Grant) error {
	return insert(r.write(ctx), grantRow(g))
}

func (r grants) ByID(ctx context.Context, in realm.ID, id string) (apps.Grant, error) {
	return one[grantRow](r.read(ctx).Where("realm = ? AND id = ?", in, id))
}

func (r grants) Rotate(ctx context.Context, g apps.Grant) (bool, error) {
	return won(r.write(ctx).Model(&grantRow{}).Where("id = ? AND counter = ?", g.ID, g.Counter-1).
		Select("counter", "rotated_at", "earlier_rotations", "expires_at").Updates(new(grantRow(g))))
}

func (r grants) SetOrg(ctx context.Context, id, orgID string) error {
	return touched(r.write(ctx).Exec("UPDATE oauth_grants SET org_id = ? WHERE id = ?", ref(orgID), id))
}

func (r grants) Alike(ctx context.Context, g apps.Grant) ([]apps.Grant, error) {
	return many[grantRow](r.read(ctx).
		Where("user_id = ? AND app_id = ? AND coalesce(session_id, '') = ?", g.UserID, g.AppID, g.SessionID).Order("id"))
}

func (r grants) Connected(ctx context.Context, userID string, now time.Time) ([]apps.Grant, error) {
	const onADevice = `(by_device OR EXISTS (SELECT 1 FROM oauth_apps a WHERE a.id = app_id AND a.type = 'native'))
AND EXISTS (SELECT 1 FROM sessions s WHERE s.id = session_id AND s.epoch = oauth_grants.epoch AND s.revoked_at IS NULL
	AND s.expires_at > ?)`
	unexpired := r.read(ctx).Where("user_id = ? AND expires_at > ?", userID, now)
	return many[grantRow](unexpired.Where("(session_id IS NULL OR "+onADevice+")", now).Order("app_id, id"))
}

func (r grants) Delete(ctx context.Context, ids ...string) (int, error) {
	if len(ids) == 0 {
		return 0, nil
	}
	result := r.write(ctx).Where("id IN ?", ids).Delete(&grantRow{})
	return int(result.RowsAffected), done(result)
}

func (r grants) DeleteOfUser(ctx context.Context, userID string) error {
	return done(r.write(ctx).Where("user_id = ?", userID).Delete(&grantRow{}))
}

func (r grants) DeleteOfApp(ctx context.Context, appID string, before time.Time) error {
	query := r.write(ctx).Where("app_id = ?", appID)
	if !before.IsZero() {
		query = query.Where("expires_at < ?", before)
	}
	return done(query.Delete(&grantRow{}))
}

func (r grants) DeleteEverybodys(ctx context.Context) error {
	return done(r.write(ctx).Where("user_id IS NOT NULL").Delete(&grantRow{}))
}

func (r grants) deleteOfMember(ctx context.Context, orgID, userID string) error {
	return done(r.write(ctx).Where("user_id = ? AND org_id = ? AND session_id IS NULL", userID, orgID).Delete(&grantRow{}))
}
