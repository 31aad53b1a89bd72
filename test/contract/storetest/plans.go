package storetest

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

func (c *contract) TestTheCensusGoesByTheEntitlementAndAddsUpSeats() {
	add := func(change func(*tenant.Subscription)) {
		s := tenant.Subscription{Standing: tenant.Active, PlanID: "team", PriceID: "price_1", ProviderID: newID(), FreePlanID: "free"}
		change(&s)
		c.addTenant(subscribed(s))
	}
	add(func(*tenant.Subscription) {})
	add(func(s *tenant.Subscription) { s.Quantity, s.GrantPlanID, s.GrantEndsAt = 4, "gold", now })
	add(func(s *tenant.Subscription) { s.GrantPlanID = "gold" })
	add(func(s *tenant.Subscription) { s.Standing = tenant.Archived })
	add(func(s *tenant.Subscription) { s.Standing, s.GraceEndsAt = tenant.PastDue, now })

	c.ElementsMatch([]store.CensusRow{
		{Status: tenant.Active, PlanID: "team", PriceID: "price_1", Paid: true, Quantity: 5, Count: 2},
		{Status: tenant.Active, PlanID: "gold", PriceID: "price_1", Paid: true, Quantity: 1, Count: 1},
		{Status: tenant.Active, PlanID: "free", Count: 2},
	}, must(c.Tenants().Census(c.ctx, now)))
}

func (c *contract) TestGrantsAreOverAtTheirEndAndTrialsOutliveTheirOrganization() {
	granted := func(until time.Time) tenant.Tenant {
		return c.addTenant(subscribed(tenant.Subscription{GrantPlanID: "gold", GrantEndsAt: until, TrialUserID: "founder"}))
	}
	over := granted(now)
	granted(time.Time{})
	granted(now.Add(time.Second))
	c.deleteTenant(granted(now))
	c.addTenant(subscribed(tenant.Subscription{}))
	c.Equal([]tenant.Tenant{over}, must(c.Tenants().GrantsOver(c.ctx, now, 10)))
	c.Equal(4, must(c.Tenants().CountTrials(c.ctx, "founder")))
	c.Zero(must(c.Tenants().CountTrials(c.ctx, "")))
}

func (c *contract) TestLockersOfACounterTakeTurnsFromItsFirstUse() {
	org := c.addTenant()
	c.Equal(racers, c.winners(func() (bool, error) {
		return true, c.Tx(c.ctx, func(tx store.Repos) error {
			counter, err := tx.Counters().Lock(c.ctx, org.ID, "calls")
			if err != nil {
				return err
			}
			counter.Since, counter.Used, counter.Told, counter.ToldOf = now, counter.Used+1, 80, billing.MaxCount
			return tx.Counters().Update(c.ctx, counter)
		})
	}))
	want := []billing.Counter{{OrgID: org.ID, Meter: "calls", Since: now, Used: racers, Told: 80, ToldOf: billing.MaxCount}}
	c.ok(c.Counters().Purge(c.ctx))
	c.Equal(want, must(c.Counters().Of(c.ctx, org.ID)))

	c.deleteTenant(must(c.Tenants().ByID(c.ctx, realm.Platform, org.ID)))
	c.ok(c.Counters().Purge(c.ctx))
	c.Empty(must(c.Counters().Of(c.ctx, org.ID)))
}

func (c *contract) TestTheFilterAgreesWithTheDomainOnPlanAndStatus() {
	statuses := []tenant.Status{tenant.Pending, tenant.Trialing, tenant.Active, tenant.PastDue, tenant.Suspended, tenant.Archived}
	byStatus, byPlan := map[tenant.Status][]string{}, map[string][]string{}
	for _, standing := range statuses[1:] {
		// Each bit is one circumstance.
		for bits := range 1 << 6 {
			is := func(bit int) bool { return bits>>bit&1 == 1 }
			ends := map[bool]time.Time{true: now, false: now.Add(time.Second)}
			s := tenant.Subscription{Standing: standing, PlanID: "own", TrialEndsAt: ends[is(0)], GraceEndsAt: ends[is(0)]}
			if is(1) {
				s.FreePlanID = "free"
			}
			if is(2) || is(3) {
				s.GrantPlanID = "gold"
			}
			if is(2) {
				s.GrantEndsAt = ends[is(3)]
			}
			if is(5) && bits%5 > 0 {
				// A suspension by the admin overrides all else, so a few of those will do.
				continue
			}
			t := c.addTenant(subscribed(s), func(t *tenant.Tenant) { t.AwaitingOwner, t.SuspendedByAdmin = is(4), is(5) })
			status, plan := t.Status(now), t.Entitlement(now).PlanID
			byStatus[status], byPlan[plan] = append(byStatus[status], t.ID), append(byPlan[plan], t.ID)
		}
	}
	found := func(f store.TenantFilter) (ids []string) {
		f.Realm, f.Now = realm.Platform, now
		for _, t := range must(c.Tenants().Filter(c.ctx, f, allRows)).Items {
			ids = append(ids, t.ID)
		}
		return ids
	}
	for _, status := range statuses {
		c.NotEmpty(byStatus[status])
		c.ElementsMatch(byStatus[status], found(store.TenantFilter{Status: status}), status)
	}
	for _, plan := range []string{"own", "free", "gold"} {
		c.ElementsMatch(byPlan[plan], found(store.TenantFilter{PlanID: plan}), plan)
	}
}
