package admin

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/fault"
)

// IsBackend reports whether a secret is a backend key of any scope, or the admin key. It grants no access.
func (s *Service) IsBackend(ctx context.Context, c access.Caller, secret string) (bool, error) {
	if apikey.IsBackendKey(secret) && !s.isAdminKey(secret) {
		c.Realm = s.site.Platform()
		_, err := s.gate.Key(ctx, c, secret)
		if errors.Is(err, fault.ErrUnauthorized) {
			return false, nil
		}
		return err == nil, err
	}
	// The admin key is chosen by a person, so it may be guessable.
	refund, err := s.limits.AdminKey(ctx, c.IP)
	if err != nil || !s.isAdminKey(secret) {
		return false, err
	}
	refund()
	return true, nil
}
