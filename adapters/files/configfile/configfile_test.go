package configfile_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/files/configfile"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/membership"
)

func file(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func TestPlansReadAlikeFromYAMLAndJSON(t *testing.T) {
	want := billing.Catalog{
		{
			ID: "cafe", Name: "Café", Description: "\U0001F680 \\ up", Currency: "USD", Limits: map[string]int64{"seats": 5, "units": -1},
			Prices: []billing.Price{{ID: "price/1", Interval: "month", Amount: 1999}},
		},
		{
			ID: "big-one", Name: "Big One", Limits: map[string]int64{"seats": -1, "units": 0}, Currency: "JPY",
			Prices: []billing.Price{{Interval: "year", Amount: 5000}},
		},
	}
	for name, content := range map[string]string{
		"plans.yaml": "plans:\r\n- id: cafe\r\n  name: Café\r\n  description: \"\\U0001F680 \\\\ up\"\r\n  price: 19.99\r\n  price_id: " +
			"price/1\r\n  limits: {seats: 5, units: unlimited}\r\n" +
			"- {name: Big One, price: 5000, currency: jpy, interval: Year, limits: {seats: Unlimited, units: 0}}\r\n",
		"plans.json": "\ufeff[\n\t{\"id\": \"cafe\", \"name\": \"Caf\\u00e9\", \"description\": \"\\ud83d\\ude80 \\\\ up\", \"price\": 19.99, " +
			"\"priceId\": \"price\\/1\", \"limits\": {\"seats\": 5.0, \"units\": null}},\n" +
			"\t{\"name\": \"Big One\", \"price\": \"5000\", \"currency\": \"JPY\", \"interval\": \"year\", \"limits\": {\"seats\": -1, " +
			"\"units\": 0}}\n]",
	} {
		plans, err := configfile.Plans(file(t, name, content))
		require.NoError(t, err)
		assert.Equal(t, want, plans, name)
	}
}

func TestABrokenPlansFileIsNamedWithItsLine(t *testing.T) {
	for content, want := range map[string]string{
		"":                               "line 1: the file is empty",
		"starter: 29":                    "line 1: expected a list",
		"- id: a\n  price: 1\n  cost: 2": `line 3: unknown key "cost"`,
		"- id: a\n  price: 29,90":        "line 2: give the price",
		"- id: a\n  price: -1":           "line 2: give the price",
		"- {id: a, price: 1}\n- {id: A, price: 2}":                         `line 2: the id "A" stands twice`,
		"- {id: a, price: 1, priceId: p}\n- {id: b, price: 2, priceId: p}": `line 2: the priceId "p" stands twice`,
		"- id: a\n  price: 1\n  limits:\n    seats: 2.5":                   `line 4: the limit "seats"`,
		"- id: a\n  price: 1\n  currency: dollars":                         "line 3: the currency",
		"- id: a\n  price: 1\n\tname: tab":                                 "line ",
	} {
		_, err := configfile.Plans(file(t, "plans.yaml", content))
		assert.ErrorContains(t, err, "plans.yaml: "+want, content)
	}
	_, err := configfile.Plans(file(t, "plans.json", "[\n{\"id\": \"a\",\n\"price\": 1\n\"name\": \"A\"}]"))
	assert.ErrorContains(t, err, "plans.json: line 4")
}

func TestRolesReplaceTheTableButTheOwnerStays(t *testing.T) {
	roles, err := configfile.Roles(file(t, "roles.json", `{"Editor": ["article:write"], "guest": []}`))
	require.NoError(t, err)
	assert.Equal(t, []membership.Role{"owner", "editor", "guest"}, roles.Names())
	assert.True(t, roles.Allows(membership.Owner, "article:write") && roles.Allows(membership.Owner, membership.BillingManage))

	for content, want := range map[string]string{
		"[editor]": "line 1: expected roles", "a: []\nA: []": `line 2: the role "a" stands twice`, "a: read": "line 1: expected a list",
		"a:\n- ok\n- report: view": "line 3: write each permission out", "a: ['*']": "line 1: write each permission out",
	} {
		_, err := configfile.Roles(file(t, "roles.yaml", content))
		assert.ErrorContains(t, err, want, content)
	}
}

func TestANearMissOfANameThatFoyerActsOnIsRefused(t *testing.T) {
	for keys, meant := range map[string]string{
		"limits: {seat: 5}": "seats", "limits: {Seats: 5}": "seats", "quotas: {saets: 5}": "seats", "features: [SSO]": "sso",
	} {
		_, err := configfile.Plans(file(t, "plans.yaml", "- {id: a, price: 1, "+keys+"}"))
		assert.ErrorContains(t, err, `looks like "`+meant+`"`, keys)
	}
	for table, meant := range map[string]string{
		"hr: [members:invite]": "member:invite", "hr: [member:change_role]": "member:change-role", "it: [SSO.manage]": "sso:manage",
		"it: [key:mange]": "key:manage", "owners: [report:view]": "owner",
	} {
		_, err := configfile.Roles(file(t, "roles.yaml", table))
		assert.ErrorContains(t, err, `looks like "`+meant+`"`, table)
	}

	_, err := configfile.Plans(file(t, "plans.yaml", "- {id: a, price: 1, limits: {seats: 5, stats: 2}, features: [seo, sso]}"))
	assert.NoError(t, err)
	_, err = configfile.Roles(file(t, "roles.yaml", "editor: [tag:delete, seo:manage, number:read, member:revoke, org:create]"))
	assert.NoError(t, err)
}
