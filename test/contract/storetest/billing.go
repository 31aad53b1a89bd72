package storetest

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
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
