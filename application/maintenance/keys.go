package maintenance

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

// PublicKeys lists the keys with which a host app can verify access tokens.
func (s *Service) PublicKeys(ctx context.Context) ([]ports.PublicKey, error) {
	return s.accessTokens.PublicKeys(ctx, s.clock.Now())
}

// RotateKeys makes new signing keys, and encrypts every TOTP and connection secret with the present secret, so
// that the previous one can be dropped. It logs nobody out.
func (s *Service) RotateKeys(ctx context.Context) (keyID string, resealed int, err error) {
	if resealed, err = s.stepUp.Reseal(ctx); err != nil {
		return "", 0, err
	}
	if err := s.connections.Reseal(ctx); err != nil {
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
