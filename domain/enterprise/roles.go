package enterprise

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/text"
)

const maxGroupRoles = 200

// RoleMap turns a person's groups at their provider into a role. It makes no owner.
type RoleMap struct {
	Default membership.Role            `json:"default"`
	Groups  map[string]membership.Role `json:"groups,omitempty"`
}

// ParseRole validates a role that will be assigned automatically. by is the role of the member who chose it.
func ParseRole(roles membership.Roles, by membership.Role, field, raw string) (membership.Role, error) {
	role, err := roles.Parse(raw)
	switch {
	case err != nil:
		return "", fault.From(err).On(field)
	case role == membership.Owner:
		return "", fault.Invalid(field, "Choose another role than owner. Only an owner makes an owner.")
	case !roles.Covers(by, role):
		return "", fault.Invalid(field, "That role has permissions that yours lacks.")
	}
	return role, nil
}

// ParseGroups reads the role of each group.
func ParseGroups(roles membership.Roles, by membership.Role, raw map[string]string) (map[string]membership.Role, error) {
	if len(raw) > maxGroupRoles {
		return nil, fault.Invalid("groupRoles", fmt.Sprintf("Map at most %d groups.", maxGroupRoles))
	}
	groups := map[string]membership.Role{}
	for _, typed := range slices.Sorted(maps.Keys(raw)) {
		name, err := text.Line("groupRoles", typed, 255)
		if err != nil || name == "" {
			return nil, fault.Invalid("groupRoles", "Name each group in at most 255 characters.")
		}
		if groups[name], err = ParseRole(roles, by, "groupRoles", raw[typed]); err != nil {
			return nil, fault.Invalid("groupRoles", fmt.Sprintf("The group %q: %s", name, fault.From(err).Message))
		}
	}
	return groups, nil
}

// Least is the role with the fewest permissions.
func Least(roles membership.Roles) membership.Role {
	names := roles.Names()
	return names[len(names)-1]
}

// For gives the most powerful role of any of the groups, whose letter case does not count, or else the default.
func (m RoleMap) For(roles membership.Roles, groups []string) membership.Role {
	for _, role := range roles.Names() {
		for name, mapped := range m.Groups {
			if mapped == role && slices.ContainsFunc(groups, func(g string) bool { return strings.EqualFold(g, name) }) {
				return role
			}
		}
	}
	return m.Default
}
