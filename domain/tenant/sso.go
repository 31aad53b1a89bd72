package tenant

import (
	"slices"

	"github.com/foyer-project/foyer/domain/user"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
)

// ErrSSORequired refuses a session that did not come through the organization's identity provider.
var ErrSSORequired = fault.New(fault.KindForbidden, "SSO_REQUIRED",
	"This organization requires its own single sign-on. Sign in through that to continue.")

// SSORule is an organization's demand that people on its domains come through its connection. It is kept
// with the organization so that the check needs no second query, and is stored under these field names.
type SSORule struct {
	ConnectionID string   `json:"connectionId"`
	Domains      []string `json:"domains"`
}

// Binds reports whether the rule, which may be nil, holds for a member. It spares owners, so that a broken
// provider locks nobody out, and platform admins, for whom no connection speaks.
func (r *SSORule) Binds(u user.User, role membership.Role) bool {
	return r != nil && role != membership.Owner && !u.Admin && slices.Contains(r.Domains, u.Email.Domain())
}
