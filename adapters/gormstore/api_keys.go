package gormstore

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type apiKeyRow struct {
	ID          string `gorm:"primaryKey"`
	Realm       realm.ID
	OrgID       string `gorm:"serializer:foyer_ref"`
	Name        string
	Digest      string
	Hint        string
	Scopes      apikey.Scopes           `gorm:"serializer:json"`
	Permissions []membership.Permission `gorm:"serializer:json"`
	MakerID     string
	MakerEmail  user.Email
	PausedAt    time.Time `gorm:"serializer:foyer_time"`
	CreatedAt   time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	ExpiresAt   time.Time `gorm:"serializer:foyer_time"`
	LastUsedAt  time.Time `gorm:"serializer:foyer_time"`
}

func (apiKeyRow) TableName() string    { return "api_keys" }
func (r apiKeyRow) domain() apikey.Key { return apikey.Key(r) }

var (
	keyTable = tableOf[apiKeyRow]("k")

	// A question is [realm, digest].
	liveKeys = newLiveQuery(keyTable.selection+`, `+tenantColumns, `api_keys k
LEFT JOIN tenants t ON t.id = k.org_id
WHERE k.digest = asked.value->>1 AND k.realm = asked.value->>0 AND t.deleted_at IS NULL`, readLiveKey)
)

func readLiveKey(values []any, _ realm.ID) (live store.LiveKey, err error) {
	if values, err = keyTable.read((*apiKeyRow)(&live.Key), values); err != nil {
		return live, err
	}
	if values, err = tenantTable.read((*tenantFields)(&live.Tenant), values); err != nil {
		return live, err
	}
	_, err = subscriptionTable.read((*subscriptionFields)(&live.Tenant.Subscription), values)
	return live, err
}

type apiKeys struct{ *repos }

func (r *repos) APIKeys() store.APIKeys { return apiKeys{r} }

func (r apiKeys) Create(ctx context.Context, k apikey.Key) error {
	return insert(r.write(ctx), apiKeyRow(k))
}

func (r apiKeys) of(ctx context.Context, orgID string) *gorm.DB {
	if orgID == "" {
		return r.read(ctx).Where("org_id IS NULL")
	}
	return r.read(ctx).Where("org_id = ?", orgID)
}

func (r apiKeys) ByID(ctx context.Context, orgID, id string) (apikey.Key, error) {
	return one[apiKeyRow](r.of(ctx, orgID).Where("id = ?", id))
}

func (r apiKeys) List(ctx context.Context, orgID string, p page.Request) (page.Of[apikey.Key], error) {
	return paged[apiKeyRow](r.of(ctx, orgID), newestFirst, p, func(k apikey.Key) string { return k.ID })
}

func (r apiKeys) MadeBy(ctx context.Context, userID string) ([]apikey.Key, error) {
	return many[apiKeyRow](r.read(ctx).Where("maker_id = ? AND maker_id <> ''", userID).Order("id"))
}

func (r apiKeys) SetMaker(ctx context.Context, k apikey.Key) error {
	row := apiKeyRow(k)
	return touched(r.write(ctx).Model(&row).Select("MakerID", "MakerEmail", "PausedAt").Updates(&row))
}

func (r apiKeys) Touch(ctx context.Context, k apikey.Key) error {
	return done(r.write(ctx).Exec("UPDATE api_keys SET last_used_at = ? WHERE id = ?", k.LastUsedAt, k.ID))
}

func (r apiKeys) Delete(ctx context.Context, id string) error {
	return touched(r.write(ctx).Exec("DELETE FROM api_keys WHERE id = ?", id))
}

func (r apiKeys) DeleteOfOrg(ctx context.Context, orgID string) error {
	return done(r.write(ctx).Exec("DELETE FROM api_keys WHERE org_id = ?", orgID))
}
