package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/realm"
)

type passkeyRow struct {
	ID           string `gorm:"primaryKey"`
	Realm        realm.ID
	UserID       string
	CredentialID string
	Record       string
	Name         string
	CreatedAt    time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	LastUsedAt   time.Time `gorm:"serializer:foyer_time"`
}

func (passkeyRow) TableName() string            { return "passkeys" }
func (r passkeyRow) domain() credential.Passkey { return credential.Passkey(r) }

type passkeys struct{ *repos }

func (r passkeys) Create(ctx context.Context, p credential.Passkey) error {
	return insertUnlessTaken(r.write(ctx), passkeyRow(p), credential.ErrPasskeyTaken)
}

func (r passkeys) Update(ctx context.Context, p credential.Passkey) error {
	return overwrite(r.write(ctx).Where("id = ?", p.ID), passkeyRow(p))
}

func (r passkeys) ByCredentialID(ctx context.Context, in realm.ID, credentialID string) (credential.Passkey, error) {
	return one[passkeyRow](r.read(ctx).Where("realm = ? AND credential_id = ?", in, credentialID))
}

func (r passkeys) OfUser(ctx context.Context, userID string) ([]credential.Passkey, error) {
	return many[passkeyRow](r.read(ctx).Where("user_id = ?", userID).Order("id"))
}

func (r passkeys) Delete(ctx context.Context, userID, id string) error {
	return touched(r.write(ctx).Where("user_id = ? AND id = ?", userID, id).Delete(&passkeyRow{}))
}

func (r passkeys) DeleteAll(ctx context.Context, userID string) error {
	return done(r.write(ctx).Where("user_id = ?", userID).Delete(&passkeyRow{}))
}
