package social

import (
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// unvouched says why an address cannot be relied on.
func unvouched(who ports.Assertion) error {
	if fault.Is(who.Unconfirmed, fault.KindUnavailable) {
		return who.Unconfirmed
	}
	return ports.ErrUnvouched.Because(who.Unconfirmed)
}

// logCause logs the cause that the user is not shown. Outages are logged by the HTTP adapter.
func (s *Service) logCause(ctx context.Context, name credential.Provider, err error) {
	if f := fault.From(err); f.Unwrap() != nil &&
		(errors.Is(f, login.ErrDenied) || errors.Is(f, ports.ErrUnvouched) || errors.Is(f, ports.ErrBadIdentity)) {
		s.log.WarnContext(ctx, "single sign-on failed", "provider", name, "code", f.Code, "cause", f.Unwrap())
	}
}
