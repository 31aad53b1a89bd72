package membership

import (
	"slices"

	"github.com/foyer-project/foyer/domain/realm"
)

// Without gives the table with a permission taken from every role, the owner too. It is for a
// permission over something that the installation does not have.
func (r Roles) Without(p Permission) Roles {
	drop := func(table map[Role][]Permission) map[Role][]Permission {
		left := make(map[Role][]Permission, len(table))
		for role, permissions := range table {
			left[role] = slices.DeleteFunc(slices.Clone(permissions), func(held Permission) bool { return held == p })
		}
		return left
	}
	r.granted, r.inBusiness = drop(r.granted), drop(r.inBusiness)
	return r
}

var builtIn = DefaultRoles()

// Withheld lists the permissions that the built-in role of the same name has in a realm, and this table's lacks.
func (r Roles) Withheld(in realm.ID, role Role) (withheld []Permission) {
	for _, p := range builtIn.In(in).Permissions(role) {
		if !r.In(in).Allows(role, p) {
			withheld = append(withheld, p)
		}
	}
	return withheld
}
