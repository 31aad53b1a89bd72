package maintenance

import (
	"context"
	"fmt"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// PublicKeys lists the keys with which a host app can verify access tokens.
func (s *Service) PublicKeys(ctx context.Context) ([]ports.PublicKey, error) {
	return s.accessTokens.PublicKeys(ctx, s.clock.Now())
}

// RotateKeys makes new signing keys, and encrypts all that is stored encrypted with the present secret, so
// that the previous one can be dropped. It logs nobody out.
func (s *Service) RotateKeys(ctx context.Context) (keyID string, resealed int, err error) {
	if resealed, err = s.reseal(ctx); err != nil {
		return "", 0, err
	}
	if keyID, err = s.accessTokens.RotateKey(ctx, s.clock.Now()); err != nil {
		return "", 0, err
	}
	if err := s.appTokens.RotateKey(ctx, s.clock.Now()); err != nil {
		return "", 0, err
	}
	rotated := event.Event{Type: event.KeysRotated, Realm: realm.Platform}.With("keyId", keyID)
	return keyID, resealed, s.audit.Record(ctx, s.store, event.Origin{}, rotated)
}

func (s *Service) reseal(ctx context.Context) (count int, err error) {
	err = s.store.Secrets().Reseal(ctx, func(secret store.Secret) (string, error) {
		plain, err := s.keyring.Open(secret.Purpose, secret.Sealed)
		switch {
		case err == nil:
			count++
			return s.keyring.Seal(secret.Purpose, plain), nil
		case secret.Purpose == store.SealedTOTP || secret.Purpose == store.SealedConnection || secret.Purpose == store.SealedWebhook:
			return "", fmt.Errorf("the %s secret of %s: %w", secret.Purpose, secret.ID, err)
		}
		// The other values expire anyway, and must not block replacing a lost secret.
		return secret.Sealed, nil
	})
	return count, err
}
