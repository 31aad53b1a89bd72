package maintenance

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

// PublicKeys lists the keys with which a host app can verify access tokens.
func (s *Service) PublicKeys(ctx context.Context) ([]ports.PublicKey, error) {
	return s.AccessTokens.PublicKeys(ctx, s.Clock.Now())
}

// RotateKeys makes new signing keys, and encrypts every TOTP and connection secret with the present secret, so
// that the previous one can be dropped. It signs nobody out.
func (s *Service) RotateKeys(ctx context.Context) (keyID string, resealed int, err error) {
	if resealed, err = s.StepUp.Reseal(ctx); err != nil {
		return "", 0, err
	}
	if err := s.ConnectionsToo.Reseal(ctx); err != nil {
		return "", 0, err
	}
	if keyID, err = s.AccessTokens.RotateKey(ctx, s.Clock.Now()); err != nil {
		return "", 0, err
	}
	if err := s.AppTokens.RotateKey(ctx, s.Clock.Now()); err != nil {
		return "", 0, err
	}
	rotated := event.Event{Type: event.KeysRotated, Realm: realm.Platform}.With("keyId", keyID)
	return keyID, resealed, s.Journal.Record(ctx, s.Store, event.Origin{}, rotated)
}
