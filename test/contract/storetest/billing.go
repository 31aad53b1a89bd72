package storetest

import (
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
)

func (c *contract) TestACheckoutIsUnsettledWhileItHasACheckTime() {
	checkout := c.addCheckout()
	c.Equal(checkout, must(c.Checkouts().ByID(c.ctx, checkout.ID)))
	c.Empty(must(c.Checkouts().Unsettled(c.ctx, "")))

	checkout.OrgID, checkout.UserID = c.addTenant().ID, c.addUser().ID
	c.ok(c.Checkouts().Update(c.ctx, checkout))
	c.Equal([]billing.Checkout{checkout}, must(c.Checkouts().Unsettled(c.ctx, checkout.OrgID)))

	checkout.Enter(billing.CheckoutDone, now)
	c.ok(c.Checkouts().Update(c.ctx, checkout))
	c.Empty(must(c.Checkouts().Unsettled(c.ctx, checkout.OrgID)))
}

func (c *contract) TestTheEarliestDueCheckoutsComeFirst() {
	at := func(t time.Time) billing.Checkout {
		return c.addCheckout(func(ch *billing.Checkout) { ch.CheckAt = t })
	}
	second, first := at(now), at(now.Add(-time.Second))
	at(now.Add(time.Second))
	at(time.Time{})

	c.Equal([]billing.Checkout{first, second}, must(c.Checkouts().Due(c.ctx, now, 10)))
	c.Equal([]billing.Checkout{first}, must(c.Checkouts().Due(c.ctx, now, 1)))
}

func (c *contract) TestAProviderEventIsRecordedOnce() {
	hint := filled[billing.Hint]()
	c.Equal(1, c.winners(func() (bool, error) { return c.Checkouts().RecordEvent(c.ctx, hint, now) }))
}

func (c *contract) TestACheckoutIsFoundByItsSubscriptionAndListedWhileARefundIsOwed() {
	first, second := c.addCheckout(), c.addCheckout()
	c.addCheckout(func(ch *billing.Checkout) { ch.RefundOwed, ch.SubscriptionID = false, "" })
	c.Equal(second, must(c.Checkouts().BySubscription(c.ctx, second.SubscriptionID)))
	c.missing(errOf(c.Checkouts().BySubscription(c.ctx, "")))
	c.Equal([]billing.Checkout{first, second},
		walk(func(p page.Request) (page.Of[billing.Checkout], error) { return c.Checkouts().Owed(c.ctx, p) }))
	c.Equal(2, must(c.Checkouts().CountOwed(c.ctx)))
}

func (c *contract) TestAPlanIsRememberedAsItWasLastSaved() {
	plans := billing.DefaultCatalog("price_s", "price_p", "price_e")
	c.ok(c.Tenants().SavePlans(c.ctx, plans))
	plans[0].Limits = nil
	c.ok(c.Tenants().SavePlans(c.ctx, plans[:1]))
	c.Equal(billing.Catalog{plans[2], plans[1], plans[0]}, must(c.Live().Plans(c.ctx)))
}

func (c *contract) TestAnOrganizationIsFoundByACustomerThatIsItsAlone() {
	org := c.addTenant()
	same := func(t *tenant.Tenant) { t.Subscription.CustomerID = org.Subscription.CustomerID }
	c.deleteTenant(c.addTenant(same))
	c.addTenant(subscribed(tenant.Subscription{}))
	c.Equal(org, must(c.Tenants().ByCustomer(c.ctx, org.Subscription.CustomerID)))
	c.missing(errOf(c.Tenants().ByCustomer(c.ctx, "")))
	c.addTenant(same)
	c.missing(errOf(c.Tenants().ByCustomer(c.ctx, org.Subscription.CustomerID)))
}

func (c *contract) TestFormerCustomersAreDormant() {
	former := func(standing tenant.Status, providerID string, periodEnd, synced time.Time) tenant.Tenant {
		return c.addTenant(subscribed(tenant.Subscription{
			Standing: standing, CustomerID: newID(), ProviderID: providerID, CurrentPeriodEnd: periodEnd, SyncedAt: synced,
		}))
	}
	earlier := now.Add(-time.Hour)
	recent, old := former(tenant.Archived, newID(), now, earlier), former(tenant.Archived, newID(), earlier, earlier.Add(time.Second))
	imported := former(tenant.Suspended, "", time.Time{}, time.Time{})
	former(tenant.Archived, newID(), now, now)
	former(tenant.Suspended, newID(), now, earlier)
	c.deleteTenant(former(tenant.Archived, newID(), now, earlier))
	c.addTenant(subscribed(tenant.Subscription{Standing: tenant.Archived}))

	c.Equal([]tenant.Tenant{imported, recent, old}, must(c.Tenants().Dormant(c.ctx, now, time.Time{}, 10)))
	c.Equal([]tenant.Tenant{recent}, must(c.Tenants().Dormant(c.ctx, now, now, 10)))
}

func (c *contract) TestTheStoreAgreesWithTheDomainOnWhoIsUnbilled() {
	var want []tenant.Tenant
	for _, standing := range []tenant.Status{tenant.Trialing, tenant.Active, tenant.PastDue, tenant.Suspended, tenant.Archived} {
		for _, s := range []tenant.Subscription{{}, {ProviderID: newID()}, {ProviderID: newID(), Lost: true}} {
			s.Standing = standing
			if org := c.addTenant(subscribed(s)); s.Unbilled() {
				want = slices.Insert(want, 0, org)
			}
		}
	}
	free := subscribed(tenant.Subscription{Standing: tenant.Active})
	c.addTenant(free, func(t *tenant.Tenant) { t.Realm = shop })
	c.addTenant(free, func(t *tenant.Tenant) { t.SuspendedByAdmin = true })
	c.deleteTenant(c.addTenant(free))

	c.Equal(want, walk(func(p page.Request) (page.Of[tenant.Tenant], error) { return c.Tenants().Unbilled(c.ctx, p) }))
	c.Equal(2, must(c.Tenants().CountUnbilled(c.ctx)))
}
