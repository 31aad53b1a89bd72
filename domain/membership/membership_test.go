package membership_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/membership"
)

func TestEachDefaultRoleAddsToTheOneBelow(t *testing.T) {
	roles := membership.DefaultRoles()
	require.Equal(t, []membership.Role{"owner", "admin", "accountant", "viewer"}, roles.Names())
	var held []membership.Permission
	for _, step := range []struct {
		role membership.Role
		adds []membership.Permission
	}{
		{"viewer", []membership.Permission{"report:view", "member:read"}},
		{
			"accountant", []membership.Permission{
				"invoice:create", "invoice:edit", "invoice:send", "invoice:mark-paid", "expense:create", "transaction:create",
			},
		},
		{"admin", []membership.Permission{"expense:approve", "member:invite", "org:update", "customer:manage", "audit:read", "key:manage"}},
		{"owner", []membership.Permission{"member:change-role", "member:remove", "org:delete", "org:brand", "billing:manage", "sso:manage"}},
	} {
		held = append(held, step.adds...)
		assert.ElementsMatch(t, held, roles.Permissions(step.role), step.role)
	}
}

func TestNobodyGrantsAPermissionThatTheyLack(t *testing.T) {
	roles := membership.NewRoles(map[membership.Role][]membership.Permission{
		"recruiter": {membership.MemberInvite}, "cashier": {"till:open"}, "guest": {},
	})
	assert.True(t, roles.Covers("recruiter", "guest"))
	assert.True(t, roles.Covers("recruiter", "recruiter"))
	assert.False(t, roles.Covers("recruiter", "cashier"))
	assert.False(t, roles.Covers("recruiter", membership.Owner))
	assert.True(t, roles.Covers(membership.Owner, "cashier"))
}

func TestARoleThatLeftTheTableMayDoNothing(t *testing.T) {
	roles := membership.NewRoles(nil)
	assert.False(t, roles.Allows("admin", membership.MemberRead))
	assert.True(t, roles.Allows(membership.Owner, membership.MemberChangeRole))
	_, err := roles.Parse("admin")
	assert.ErrorContains(t, err, "owner")
}

func TestTheLastOwnerNeitherLeavesNorStepsDown(t *testing.T) {
	m := membership.Membership{Role: membership.Owner}
	assert.ErrorIs(t, m.Leave(0), membership.ErrLastOwner)
	assert.ErrorIs(t, m.ChangeRole("admin", 0), membership.ErrLastOwner)
	assert.Equal(t, membership.Owner, m.Role)
	assert.NoError(t, m.Leave(1))
	require.NoError(t, m.ChangeRole("admin", 1))
	assert.NoError(t, m.Leave(0))
}
