package membership

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

// Role names a set of permissions.
type Role string

// Owner is the one role that always exists.
const Owner Role = "owner"

// Permission is something that a role may do. The host app can define its own.
type Permission string

// The permissions that Foyer itself asks about.
const (
	MemberRead       Permission = "member:read"
	MemberInvite     Permission = "member:invite"
	MemberChangeRole Permission = "member:change-role"
	MemberRemove     Permission = "member:remove"
	OrgUpdate        Permission = "org:update"
	OrgDelete        Permission = "org:delete"
	OrgBrand         Permission = "org:brand"
	CustomerManage   Permission = "customer:manage"
	AuditRead        Permission = "audit:read"
	BillingManage    Permission = "billing:manage"
	KeyManage        Permission = "key:manage"
	SSOManage        Permission = "sso:manage"
)

// Roles is the table of who may do what.
type Roles struct {
	granted map[Role][]Permission
	// inBusiness is the same table for customer realms.
	inBusiness map[Role][]Permission
}

// DefaultRoles is the table used unless the host replaces it.
func DefaultRoles() Roles {
	viewer := []Permission{"report:view", MemberRead}
	accountant := slices.Concat(viewer, []Permission{
		"invoice:create", "invoice:edit", "invoice:send", "invoice:mark-paid", "expense:create", "transaction:create",
	})
	admin := slices.Concat(accountant, []Permission{"expense:approve", MemberInvite, OrgUpdate, CustomerManage, AuditRead, KeyManage})
	return NewRoles(map[Role][]Permission{"viewer": viewer, "accountant": accountant, "admin": admin})
}

// NewRoles builds a table. The owner holds Foyer's own permissions and every one that the table
// names, so that no table can leave an organization unmanageable or a role impossible to grant.
func NewRoles(table map[Role][]Permission) Roles {
	all := []Permission{
		MemberRead, MemberInvite, MemberChangeRole, MemberRemove, OrgUpdate, OrgDelete, OrgBrand,
		CustomerManage, AuditRead, BillingManage, KeyManage, SSOManage,
	}
	granted := map[Role][]Permission{}
	for role, permissions := range table {
		granted[role] = sortedSet(permissions)
		all = append(all, permissions...)
	}
	granted[Owner] = sortedSet(all)
	inBusiness := map[Role][]Permission{}
	for role, permissions := range granted {
		inBusiness[role] = slices.DeleteFunc(slices.Clone(permissions), Permission.topLevel)
	}
	return Roles{granted: granted, inBusiness: inBusiness}
}

// topLevel reports whether a permission does not apply to business customers.
func (p Permission) topLevel() bool {
	return p == BillingManage || p == CustomerManage || p == SSOManage
}

// In returns the table that applies in a realm.
func (r Roles) In(in realm.ID) Roles {
	if in != realm.Platform {
		r.granted = r.inBusiness
	}
	return r
}

func sortedSet(permissions []Permission) []Permission {
	return slices.Compact(slices.Sorted(slices.Values(permissions)))
}

// Names lists the roles, the most powerful first.
func (r Roles) Names() []Role {
	return slices.SortedFunc(maps.Keys(r.granted), func(a, b Role) int {
		return cmp.Or(len(r.granted[b])-len(r.granted[a]), cmp.Compare(a, b))
	})
}

// Parse reads a role's name in any letter case.
func (r Roles) Parse(raw string) (Role, error) {
	role := Role(strings.ToLower(strings.TrimSpace(raw)))
	if _, ok := r.granted[role]; ok {
		return role, nil
	}
	var names []string
	for _, name := range r.Names() {
		names = append(names, string(name))
	}
	return "", fault.Invalid("role", "Choose one of these roles: "+strings.Join(names, ", ")+".")
}

// Permissions lists what a role may do, in order. The caller must not change the list. A role that
// has left the table may do nothing.
func (r Roles) Permissions(role Role) []Permission { return r.granted[role] }

// Allows reports whether a role holds a permission.
func (r Roles) Allows(role Role, p Permission) bool {
	_, found := slices.BinarySearch(r.granted[role], p)
	return found
}

// MayInvite reports whether someone in a role may offer another.
func (r Roles) MayInvite(role, offered Role) bool {
	return r.Allows(role, MemberInvite) && r.Covers(role, offered)
}

// Covers reports whether someone in a role may grant or take away another: nobody hands out a
// permission that they lack, and only an owner makes an owner.
func (r Roles) Covers(role, other Role) bool {
	if other == Owner {
		return role == Owner
	}
	return !slices.ContainsFunc(r.granted[other], func(p Permission) bool { return !r.Allows(role, p) })
}

// Privileged reports whether a role can do something that outlasts its holder's access: let others in, make keys,
// weaken a policy, or start or stop a charge.
func (r Roles) Privileged(role Role) bool {
	lasting := []Permission{MemberInvite, MemberChangeRole, KeyManage, SSOManage, OrgUpdate, OrgDelete, BillingManage}
	return slices.ContainsFunc(lasting, func(p Permission) bool { return r.Allows(role, p) })
}
