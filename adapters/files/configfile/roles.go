package configfile

import (
	"fmt"
	"regexp"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/text"
)

var (
	roleName       = regexp.MustCompile(`^[a-z][a-z0-9_-]{0,49}$`)
	permissionName = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9:._/-]{0,99}$`)
)

// Roles reads a table that maps each role to its permissions.
func Roles(path string) (membership.Roles, error) { return read(path, "roles", parseRoles) }

func parseRoles(node *yaml.Node) (membership.Roles, error) {
	if node.Kind != yaml.MappingNode {
		return membership.Roles{}, wrong(node, "expected roles with their permissions, such as viewer: [report:view]")
	}
	table := map[membership.Role][]membership.Permission{}
	for key, list := range entries(node) {
		role := membership.Role(strings.ToLower(strings.TrimSpace(key.Value)))
		if _, twice := table[role]; twice {
			return membership.Roles{}, wrong(key, fmt.Sprintf("the role %q stands twice", role))
		}
		if !roleName.MatchString(string(role)) {
			return membership.Roles{}, wrong(key, fmt.Sprintf("name the role %q with letters, digits, dashes and underscores", key.Value))
		}
		if _, near := text.NearestByWord(string(role), []string{string(membership.Owner)}); near && role != membership.Owner {
			return membership.Roles{}, wrong(key, looksLike(key.Value, string(membership.Owner)))
		}
		permissions, err := parsePermissions(list)
		if err != nil {
			return membership.Roles{}, err
		}
		table[role] = permissions
	}
	return membership.NewRoles(table), nil
}

func parsePermissions(list *yaml.Node) (permissions []membership.Permission, err error) {
	if list.Kind != yaml.SequenceNode && list.Tag != "!!null" {
		return nil, wrong(list, "expected a list of permissions")
	}
	for _, item := range list.Content {
		name := strings.TrimSpace(resolved(item).Value)
		if !permissionName.MatchString(name) {
			return nil, wrong(item, "write each permission out, such as invoice:create")
		}
		if own, near := text.NearestByWord(name, ownPermissions()); near && own != name {
			return nil, wrong(item, looksLike(name, own))
		}
		permissions = append(permissions, membership.Permission(name))
	}
	return permissions, nil
}

// ownPermissions lists those that Foyer itself asks about, which are all that an empty table gives its owner.
func ownPermissions() (names []string) {
	for _, p := range membership.NewRoles(nil).Permissions(membership.Owner) {
		names = append(names, string(p))
	}
	return names
}
