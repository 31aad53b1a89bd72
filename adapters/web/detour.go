package web

import (
	"errors"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
)

// ConfirmLoginPath is the page on which a user confirms an SSO session with a credential of their own.
const ConfirmLoginPath = "/login/confirm"

// detour gives the page on which the user can supply what their session lacks, and which then leads back here.
// It is empty for any other fault.
func (r *Request) detour(err error) string {
	switch {
	case errors.Is(err, session.ErrLoginRequired) && r.Frame.Here != ConfirmLoginPath:
		return site.Onward(r.Frame.Link(ConfirmLoginPath), r.Frame.Self())
	case errors.Is(err, tenant.ErrMFARequired) && r.Frame.AdminNeedsFactor && !r.Actor.User.HasSecondFactor():
		return site.Onward(r.Frame.Link("/account/security"), r.Frame.Self())
	}
	return ""
}
