package gormstore

import (
	"context"

	"github.com/foyer-project/foyer/domain/credential"
)

type authenticatorRow struct {
	UserID         string `gorm:"primaryKey"`
	SealedSecret   string
	LastStep       int64
	SetUpElsewhere bool
}

func (authenticatorRow) TableName() string                  { return "authenticators" }
func (r authenticatorRow) domain() credential.Authenticator { return credential.Authenticator(r) }

type recoveryCodeRow struct{ UserID, Digest string }

func (recoveryCodeRow) TableName() string { return "recovery_codes" }

type factors struct{ *repos }

func (r factors) SaveAuthenticator(ctx context.Context, a credential.Authenticator) error {
	return upsert(r.write(ctx), authenticatorRow(a))
}

func (r factors) Authenticator(ctx context.Context, userID string) (credential.Authenticator, error) {
	return one[authenticatorRow](r.read(ctx).Where("user_id = ?", userID))
}

func (r factors) DeleteAuthenticator(ctx context.Context, userID string) error {
	return done(r.write(ctx).Where("user_id = ?", userID).Delete(&authenticatorRow{}))
}

func (r factors) UseStep(ctx context.Context, userID string, step int64) (bool, error) {
	return won(r.write(ctx).Model(&authenticatorRow{}).Where("user_id = ? AND last_step < ?", userID, step).Update("last_step", step))
}

func (r factors) ReplaceRecoveryCodes(ctx context.Context, userID string, digests []string) error {
	rows := make([]recoveryCodeRow, len(digests))
	for i, digest := range digests {
		rows[i] = recoveryCodeRow{UserID: userID, Digest: digest}
	}
	return r.atomically(ctx, func(tx *repos) error {
		// Without the lock, two racing calls would keep both sets.
		if _, err := exists(locked(tx.read(ctx)).Table("users").Where("id = ?", userID)); err != nil {
			return err
		}
		if err := done(tx.write(ctx).Where("user_id = ?", userID).Delete(&recoveryCodeRow{})); err != nil || len(rows) == 0 {
			return err
		}
		return insert(tx.write(ctx), rows)
	})
}

func (r factors) UseRecoveryCode(ctx context.Context, userID, digest string) (bool, error) {
	return won(r.write(ctx).Where("user_id = ? AND digest = ?", userID, digest).Delete(&recoveryCodeRow{}))
}

func (r factors) RecoveryCodesLeft(ctx context.Context, userID string) (int, error) {
	return count(r.read(ctx).Model(&recoveryCodeRow{}).Where("user_id = ?", userID))
}
