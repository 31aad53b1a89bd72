package login

import (
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
)

// open reports whether a member can do anything in an organization. An owner always can, if only to pay.
func open(org access.Org) bool { return org.State.Usable() || org.Role == membership.Owner }

// choose picks the organization to work in: the wanted one, the one last used, a usable one, one
// that the user can pay for, or any.
func choose(orgs []access.Org, u user.User, wantedID string) *access.Org {
	for _, fits := range []func(access.Org) bool{
		func(o access.Org) bool { return o.ID == wantedID && open(o) },
		func(o access.Org) bool { return o.ID == u.LastOrgID && o.State.Usable() },
		func(o access.Org) bool { return o.State.Usable() },
		func(o access.Org) bool { return o.ID == u.LastOrgID && open(o) },
		open,
		func(access.Org) bool { return true },
	} {
		if i := slices.IndexFunc(orgs, fits); i >= 0 {
			return &orgs[i]
		}
	}
	return nil
}

func idOf(org *access.Org) string {
	if org == nil {
		return ""
	}
	return org.ID
}
