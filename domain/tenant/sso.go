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

// SSORule requires users on an organization's domains to log in through its connection. It is stored with the organization, under
// these field names, so that the check needs no second query.
type SSORule struct {
	ConnectionID string   `json:"connectionId"`
	Domains      []string `json:"domains"`
}

// Binds reports whether the rule, which may be nil, applies to a member. Owners are exempt, so that a broken provider cannot lock
// everybody out. So are platform admins, who cannot log in by SSO.
func (r *SSORule) Binds(u user.User, role membership.Role) bool {
	return r != nil && role != membership.Owner && !u.Admin && slices.Contains(r.Domains, u.Email.Domain())
}
