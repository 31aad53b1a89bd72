package journey

import (
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

type usage struct {
	Used, Limit, Remaining int64
	ResetsAt               time.Time
}

func usageOf(c *client) usage { return harness.Items[usage](c.Get("/api/billing/usage"))[0] }

// onFreePlan has a quota of 1,000.
var onFreePlan = []harness.Option{examplePlans, harness.Set("TRIALS_PER_USER", "0"), harness.WithWebhooks()}

func TestUsageThatCannotBeCountedIsRefusedByName(t *testing.T) {
	f := start(t, onFreePlan...)
	owner := f.SignUp(ownerEmail, "Acme")
	path := adminPath(owner, "/usage")
	for _, amount := range []string{"-1", "1.5", "1000000000001", "9223372036854775808", "1e30", `"1"`, "null"} {
		f.Admin().Send("POST", path, "application/json", []byte(`{"meter": "api_calls", "amount": `+amount+`}`)).Rejects("amount")
	}
	assert.Contains(t, f.Admin().Post(path, body{"meter": "api_call", "amount": 1}).Rejects("meter").String(), "api_calls")
	owner.Use(owner.Organization.OrgID, 1).Is(403)
	f.Admin().Use("unknown", 1).Fails(404, "NOT_FOUND")
	assert.Zero(t, usageOf(owner).Used)

	f.Admin().Post(adminPath(owner, "/suspend"), nil).Is(200)
	f.Admin().Use(owner.Organization.OrgID, 1).Fails(403, "ORG_SUSPENDED")
}

func TestTwoReplicasRacingForAQuotaNeverOverdrawItNorCountARepeat(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		org, replicas := owner.Organization.OrgID, []*foyer{f, f.Replica()}
		keyed := func(i, key int) *client { return replicas[i%2].Admin().With("Idempotency-Key", strconv.Itoa(key)) }

		assert.Equal(t, map[int]int{200: 40}, race(40, func(i int) harness.Response { return keyed(i, i/4).Use(org, 10) }))
		assert.EqualValues(t, 100, usageOf(owner).Used, "ten keys, each sent twice to each replica")
		assert.Equal(t, "true", keyed(0, 3).Use(org, 10).Is(200).Header.Get("Idempotent-Replayed"))
		keyed(0, 3).Use(org, 11).Fails(422, "IDEMPOTENCY_KEY_REUSED")

		assert.Equal(t, map[int]int{200: 69, 402: 31}, race(100, func(i int) harness.Response { return replicas[i%2].Admin().Use(org, 13) }))
		assert.EqualValues(t, 997, usageOf(owner).Used)
		f.Idle()
		assert.Len(t, f.Host.Events("usage.low", "usage.refused", "usage.exhausted"), 2)

		keyed(0, 99).Use(org, 10).Fails(402, "QUOTA_EXCEEDED")
		f.Admin().Put(adminPath(owner, "/grant"), body{"planId": "team"}).Is(200)
		assert.EqualValues(t, 1007, harness.As[usage](keyed(1, 99).Use(org, 10)).Used, "a refusal does not use its key up")
	}, onFreePlan...)
}
