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

func TestAQuotaCountsWarnsOnceRefusesAndStartsAgainEachMonth(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner := f.SignUp(ownerEmail, "Acme")
		org, backend := owner.Organization.OrgID, f.Admin()
		told := func() [4]int {
			f.Idle()
			return [4]int{
				len(f.Host.Events("usage.low")), len(mails(f, ownerEmail, "close to its monthly quota")),
				len(f.Host.Events("usage.exhausted")), len(mails(f, ownerEmail, "used up its monthly quota")),
			}
		}
		first := harness.As[usage](backend.Use(org, 799))
		assert.Equal(t, usage{799, 1000, 201, first.ResetsAt}, first)
		assert.WithinDuration(t, f.Clock.Now().Add(30*day), first.ResetsAt, 2*day)
		assert.Equal(t, [4]int{}, told())
		backend.Use(org, 1).Is(200)
		backend.Use(org, 100).Is(200)
		assert.Equal(t, [4]int{1, 1, 0, 0}, told())
		assert.Contains(t, mails(f, ownerEmail, "close to its monthly quota")[0].Text, "800 of 1,000 API calls")

		backend.Use(org, 101).Fails(402, "QUOTA_EXCEEDED")
		assert.EqualValues(t, 900, usageOf(owner).Used, "nothing of it was counted")
		backend.Use(org, 102).Fails(402, "QUOTA_EXCEEDED")
		assert.Equal(t, [4]int{1, 1, 0, 0}, told(), "some is left")
		assert.Len(t, f.Host.Events("usage.refused"), 1)
		assert.Contains(t, mails(f, ownerEmail, "did not fit its monthly quota")[0].Text, "900 of 1,000 API calls")
		backend.Use(org, 100).Is(200)
		backend.Use(org, 1).Fails(402, "QUOTA_EXCEEDED")
		assert.Equal(t, [4]int{1, 1, 1, 1}, told())

		f.Admin().Put(adminPath(owner, "/grant"), body{"planId": "enterprise"}).Is(200)
		assert.Equal(t, usage{1005, -1, -1, first.ResetsAt}, harness.As[usage](backend.Use(org, 5)))
		f.Admin().Delete(adminPath(owner, "/grant"), nil).Is(204)

		f.Clock.Advance(first.ResetsAt.Sub(f.Clock.Now()))
		assert.Zero(t, usageOf(owner.Login()).Used)
		backend.Use(org, 800).Is(200)
		assert.Equal(t, [4]int{2, 2, 1, 1}, told())

		owner.Delete("/api/orgs/"+org, body{"password": password}).Is(204)
		backend.Use(org, 1).Fails(404, "NOT_FOUND")
		f.CleanUp()
		assert.Zero(t, f.Count("usage_counters"))
	}, onFreePlan...)
}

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
