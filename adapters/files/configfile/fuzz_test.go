package configfile_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/configfile"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
)

// Both parsers get every file, since each target costs CI a link of its own.
func FuzzAFileGivesSoundPlansOrRolesOrTheLineThatIsWrong(f *testing.F) {
	for _, name := range []string{"plans", "roles"} {
		example, err := os.ReadFile("../../../docs/examples/" + name + ".yaml")
		require.NoError(f, err)
		f.Add(string(example))
	}
	for _, seed := range []string{
		`[{"id": "a", "price": "1e11", "currency": "kwd", "limits": {"seats": 5.0}}]`, "- &a {id: a, price: 1, priceId: p}\n- *a", "&a [*a]",
		"plans: [{id: a, free: true}]\nlabels: {seats: {one: a}}", `{"Owner": [], "viewer": ["a:b"]}`, "roles: {a: &p [x], b: *p}",
		"- {id: a, price: NaN}",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		path := file(t, "file.yaml", content)
		if plans, err := configfile.Plans(path); err != nil {
			require.Regexp(t, `file\.yaml: line \d+: \S`, err.Error())
		} else {
			requireSound(t, plans)
		}
		roles, err := configfile.Roles(path)
		if err != nil {
			require.Regexp(t, `file\.yaml: line \d+: \S`, err.Error())
			return
		}
		require.True(t, roles.Allows(membership.Owner, membership.OrgDelete))
		for _, role := range roles.Names() {
			for _, permission := range roles.Permissions(role) {
				require.True(t, roles.Allows(membership.Owner, permission))
				require.Regexp(t, `^[^\s,]+$`, string(permission), "it travels in lists of scopes and in headers")
			}
		}
	})
}

func requireSound(t *testing.T, plans billing.Catalog) {
	require.NotEmpty(t, plans.Shown())
	ids := map[string]bool{}
	for _, plan := range plans {
		require.False(t, ids[plan.ID] || plan.ID == "", plan.ID)
		ids[plan.ID] = true
		for _, offer := range plan.Offers() {
			require.GreaterOrEqual(t, offer.Price.Amount, int64(0))
			require.Contains(t, billing.Intervals(), offer.Price.Interval)
			if paid, _ := plans.ByPrice(offer.Price.ID); offer.Price.ID != "" {
				require.Equal(t, []string{plan.ID, offer.Price.Interval}, []string{paid.ID, paid.Price.Interval},
					"a payment leads to the plan that was bought")
			}
		}
		for _, amounts := range []map[string]int64{plan.Limits, plan.Quotas} {
			for _, amount := range amounts {
				require.GreaterOrEqual(t, amount, int64(billing.Unlimited))
			}
		}
	}
}
