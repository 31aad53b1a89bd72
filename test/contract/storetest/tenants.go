package storetest

import (
	"time"

	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

func subscribed(s tenant.Subscription) func(*tenant.Tenant) {
	return func(t *tenant.Tenant) { t.Subscription, t.AwaitingOwner, t.SuspendedByAdmin = s, false, false }
}

func (c *contract) TestAnOrganizationKeepsEveryFieldAndUpdateClearsThem() {
	org := c.addTenant()
	c.Equal(org, must(c.Tenants().ByID(c.ctx, org.Realm, org.ID)))
	c.Equal(org, must(c.Tenants().BySlug(c.ctx, org.Realm, org.Slug)))
	c.Equal(org, must(c.Tenants().BySubscription(c.ctx, org.Subscription.ProviderID)))
	c.missing(errOf(c.Tenants().ByID(c.ctx, shop, org.ID)))

	bare := tenant.Tenant{ID: org.ID, Realm: org.Realm, Slug: org.Slug}
	c.ok(c.Tenants().Update(c.ctx, bare))
	c.Equal(bare, must(c.Tenants().Lock(c.ctx, org.Realm, org.ID)))
	c.missing(errOf(c.Tenants().BySubscription(c.ctx, "")))
}

func (c *contract) TestASlugMakesOneOrganizationInEachRealmEvenAfterDeletion() {
	claim := func(in realm.ID) int {
		return c.winners(func() (bool, error) {
			org := newTenant(in)
			org.Slug = "acme"
			return unless(tenant.ErrSlugTaken, c.Tenants().Create(c.ctx, org))
		})
	}
	c.Equal(1, claim(realm.Platform))
	c.Equal(1, claim(shop))

	org := must(c.Tenants().BySlug(c.ctx, realm.Platform, "acme"))
	c.deleteTenant(org)
	c.Zero(claim(realm.Platform))
	c.missing(errOf(c.Tenants().ByID(c.ctx, org.Realm, org.ID)))
	c.missing(errOf(c.Tenants().BySlug(c.ctx, org.Realm, org.Slug)))
	c.missing(errOf(c.Tenants().BySubscription(c.ctx, org.Subscription.ProviderID)))
}

func (c *contract) TestOrganizationsAreSearchedByNameAndSlug() {
	byName := c.addTenant(func(t *tenant.Tenant) { t.Name = "Магазин Ёлка" })
	bySlug, plain := c.addTenant(func(t *tenant.Tenant) { t.Slug = "north-wind" }), c.addTenant()
	c.addTenant(func(t *tenant.Tenant) { t.Realm = shop })
	c.deleteTenant(c.addTenant())

	for query, want := range map[string][]tenant.Tenant{"": {plain, bySlug, byName}, "ёЛКА": {byName}, "NORTH": {bySlug}, "%": nil} {
		c.Equal(want, walk(func(p page.Request) (page.Of[tenant.Tenant], error) {
			return c.Tenants().Search(c.ctx, realm.Platform, query, p)
		}), query)
	}
}

func (c *contract) TestOrganizationsAreDueAtADeadlineOrAReminder() {
	later := now.Add(time.Second)
	due := []tenant.Tenant{
		c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Trialing, TrialEndsAt: now})),
		c.addTenant(subscribed(tenant.Subscription{Standing: tenant.PastDue, GraceEndsAt: now, RemindAt: later})),
		c.addTenant(subscribed(tenant.Subscription{Standing: tenant.PastDue, GraceEndsAt: later, RemindAt: now})),
	}
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Trialing, TrialEndsAt: later}))
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Suspended, TrialEndsAt: now, GraceEndsAt: now}))
	c.deleteTenant(c.addTenant(subscribed(due[0].Subscription)))

	c.ElementsMatch(due, must(c.Tenants().Due(c.ctx, now, 10)))
	c.Len(must(c.Tenants().Due(c.ctx, now, 2)), 2)
}

func (c *contract) TestTheLongestUnsyncedRunningSubscriptionsComeFirst() {
	synced := func(standing tenant.Status, at time.Time) tenant.Tenant {
		return c.addTenant(subscribed(tenant.Subscription{Standing: standing, ProviderID: newID(), SyncedAt: at}))
	}
	recent, old, never := synced(tenant.Active, now.Add(-time.Second)), synced(tenant.Suspended, now.Add(-time.Hour)),
		synced(tenant.Active, time.Time{})
	synced(tenant.Active, now)
	synced(tenant.Archived, time.Time{})
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Active}))
	c.deleteTenant(synced(tenant.Active, time.Time{}))

	c.Equal([]tenant.Tenant{never, old, recent}, must(c.Tenants().ToSync(c.ctx, now.Add(tenant.SyncEvery), 10)))
	c.Equal([]tenant.Tenant{never}, must(c.Tenants().ToSync(c.ctx, now.Add(tenant.SyncEvery), 1)))
}

func (c *contract) TestTheCensusJudgesStatusNow() {
	paid := subscribed(tenant.Subscription{Standing: tenant.Active, PlanID: "starter", PriceID: "price_1"})
	c.addTenant(paid)
	c.addTenant(paid)
	c.addTenant(paid, func(t *tenant.Tenant) { t.AwaitingOwner = true })
	c.addTenant(paid, func(t *tenant.Tenant) { t.Realm = shop })
	c.deleteTenant(c.addTenant(paid))
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Trialing, TrialEndsAt: now.Add(time.Second)}))
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Trialing, TrialEndsAt: now}))
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.PastDue, GraceEndsAt: now}))
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Active}), func(t *tenant.Tenant) { t.SuspendedByAdmin = true })

	c.ElementsMatch([]store.CensusRow{
		{Status: tenant.Active, PlanID: "starter", PriceID: "price_1", Count: 2},
		{Status: tenant.Pending, PlanID: "starter", PriceID: "price_1", Count: 1},
		{Status: tenant.Trialing, Count: 1},
		{Status: tenant.Suspended, Count: 3},
	}, must(c.Tenants().Census(c.ctx, now)))
}

func (c *contract) TestOnboardingStartsEmptyAndIsReplaced() {
	p := onboarding.Progress{OrgID: c.addTenant().ID}
	c.Equal(p, must(c.Onboarding().Of(c.ctx, p.OrgID)))
	for _, step := range onboarding.DefaultSteps() {
		p.Complete(step, onboarding.DefaultSteps(), now)
		c.ok(c.Onboarding().Save(c.ctx, p))
		c.Equal(p, must(c.Onboarding().Of(c.ctx, p.OrgID)))
	}
}
