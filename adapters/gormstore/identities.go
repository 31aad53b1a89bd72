package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/realm"
)

type identityRow struct {
	ID        string `gorm:"primaryKey"`
	Realm     realm.ID
	UserID    string
	Provider  credential.Provider
	Issuer    string
	Subject   string
	Email     string
	CreatedAt time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
}

func (identityRow) TableName() string             { return "identities" }
func (r identityRow) domain() credential.Identity { return credential.Identity(r) }

type identities struct{ *repos }

func (r identities) Create(ctx context.Context, i credential.Identity) error {
	return insertUnlessTaken(r.write(ctx), identityRow(i), credential.ErrIdentityTaken)
}

func (r identities) BySubject(ctx context.Context, in realm.ID, issuer, subject string) (credential.Identity, error) {
	return one[identityRow](r.read(ctx).Where("realm = ? AND issuer = ? AND subject = ?", in, issuer, subject))
}

func (r identities) OfUser(ctx context.Context, userID string) ([]credential.Identity, error) {
	return many[identityRow](r.read(ctx).Where("user_id = ?", userID).Order("id"))
}

func (r identities) Unlink(ctx context.Context, userID string, provider credential.Provider) error {
	return r.atomically(ctx, func(tx *repos) error {
		if err := done(tx.write(ctx).Exec(`INSERT INTO unlinked_identities (user_id, issuer, subject)
SELECT user_id, issuer, subject FROM identities WHERE user_id = ? AND provider = ? ON CONFLICT DO NOTHING`, userID, provider)); err != nil {
			return err
		}
		return touched(tx.write(ctx).Where("user_id = ? AND provider = ?", userID, provider).Delete(&identityRow{}))
	})
}

func (r identities) WasUnlinked(ctx context.Context, userID, issuer, subject string) (bool, error) {
	return exists(r.read(ctx).Table("unlinked_identities").Where("user_id = ? AND issuer = ? AND subject = ?", userID, issuer, subject))
}

func (r identities) Unlinked(ctx context.Context, userID string) ([]credential.Identity, error) {
	return many[identityRow](r.read(ctx).Table("unlinked_identities").Select("user_id, issuer, subject").Where("user_id = ?", userID).
		Order("issuer, subject"))
}

func (r identities) DeleteAll(ctx context.Context, userID string) error {
	if err := done(r.write(ctx).Exec("DELETE FROM unlinked_identities WHERE user_id = ?", userID)); err != nil {
		return err
	}
	return done(r.write(ctx).Where("user_id = ?", userID).Delete(&identityRow{}))
}
