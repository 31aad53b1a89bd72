package journey

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake/stripefake"
	"github.com/foyer-project/foyer/test/harness"
)

func disableUser(f *foyer, id string) { f.Admin().Post("/api/admin/users/"+id+"/disable", nil).Is(204) }

// assertGivenBack demands all that follows where a payment can buy no access.
func assertGivenBack(t *testing.T, f *foyer, checkout stripefake.Checkout, payer, reason string) {
	t.Helper()
	f.Deliver()
	assert.Equal(t, "canceled", f.Stripe.Subscription(checkout.SubscriptionID).Status)
	assert.Equal(t, checkoutStatus{"pending", "refused"}, statusOf(f, checkout))
	assert.Len(t, mails(f, payer, "is cancelled"), 1)
	assert.Contains(t, string(f.Client().Get("/onboarding/pending?session_id="+checkout.ID).Body), "for a refund")
	assert.Equal(t, 1, f.Count("events WHERE type = 'billing.surplus_subscription'"))
	assert.Empty(t, failedJobs(f))

	told, owed := mails(f, adminEmail, "Refund"), f.Attention().RefundsOwed.Items
	require.Len(t, told, 1)
	assert.Contains(t, told[0].Text, checkout.SubscriptionID)
	require.Len(t, owed, 1)
	assert.Equal(t, []string{checkout.ID, checkout.SubscriptionID, reason},
		[]string{owed[0].CheckoutID, owed[0].SubscriptionID, owed[0].Reason})
}

func TestABuyerWhoseAddressCannotBeAnAccountIsGivenTheirPaymentBack(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		checkout := f.Stripe.Pay(f.Checkout("starter", "", "Acme").ID, stripefake.Buyer{Email: "a..b@example.com"})
		assertGivenBack(t, f, checkout, "a..b@example.com", "unusable_address")
		assert.Equal(t, "a..b@example.com", f.Attention().RefundsOwed.Items[0].Email)
		assert.Zero(t, f.Count("tenants"))
	}, withAdmin...)
}

func TestADisabledBuyerIsGivenTheirPaymentBack(t *testing.T) {
	f := start(t, withAdmin...)
	disableUser(f, f.SignUp(ownerEmail, "Old").User.ID)
	checkout := f.Pay("starter", ownerEmail, "New")
	assertGivenBack(t, f, checkout, ownerEmail, "account_closed")
	assert.Equal(t, 1, f.Count("tenants"))
}

func TestARefundIsOwedUntilStripeShowsItOrTheAdminDismissesIt(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		disableUser(f, f.SignUp(ownerEmail, "Old").User.ID)
		refunded, dismissed := f.Pay("starter", ownerEmail, "First"), f.Pay("starter", ownerEmail, "Second")
		f.Deliver()
		owedAnHourLater := func() int {
			f.Clock.Advance(time.Hour)
			f.Sweep()
			return f.Attention().RefundsOwed.Count
		}
		assert.Equal(t, 2, owedAnHourLater())
		f.Stripe.Refund(refunded.ID)
		assert.Equal(t, 1, owedAnHourLater())
		assert.Contains(t, string(f.Admin().Get("/metrics").Body), "foyer_refunds_owed 1")
		assert.Len(t, harness.Items[struct{ CheckoutID string }](f.Admin().Get("/api/admin/refunds")), 1)

		f.Admin().Post("/api/admin/refunds/"+dismissed.ID+"/dismiss", nil).Is(204)
		f.Admin().Post("/api/admin/refunds/"+dismissed.ID+"/dismiss", nil).Is(404)
		assert.Zero(t, owedAnHourLater())
		assert.Equal(t, 2, f.Count("events WHERE type = 'billing.refund_settled'"))
	})
}

// twoOwners gives an organization on the last day of its trial, so that a checkout charges.
func twoOwners(f *foyer) (founder, payer *client) {
	founder = f.SignUp(ownerEmail, "Acme")
	payer = founder.AddMember(userEmail, "owner")
	f.Clock.Advance(13 * day)
	return founder.Login(), payer.Login()
}

func TestACheckoutThatIsPaidAfterItLostItsPointIsGivenBack(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		meanwhile func(f *foyer, founder, payer *client)
		reason    string
	}{
		"organization deleted": {func(_ *foyer, founder, _ *client) {
			founder.Delete("/api/orgs/current", body{"password": password}).Is(204)
		}, "organization_deleted"},
		"organization suspended": {func(f *foyer, founder, _ *client) {
			f.Admin().Post("/api/admin/orgs/"+founder.Organization.OrgID+"/suspend", nil).Is(200)
		}, "organization_suspended"},
		"payer removed": {func(_ *foyer, founder, payer *client) {
			founder.Delete("/api/orgs/current/members/"+payer.User.ID, nil).Is(204)
		}, "payer_not_allowed"},
		"payer disabled": {func(f *foyer, _, payer *client) { disableUser(f, payer.User.ID) }, "account_closed"},
	} {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				founder, payer := twoOwners(f)
				checkout := subscribe(f, payer, "professional")
				c.meanwhile(f, founder, payer)
				assertGivenBack(t, f, f.Stripe.Pay(checkout.ID, buyer), userEmail, c.reason)
				assert.Zero(t, f.Count("tenants WHERE provider_id <> ''"))
			}, withAdmin...)
		})
	}
}

func TestTheSweepClosesACheckoutThatLostItsPointBeforeAnybodyPaysIt(t *testing.T) {
	f := start(t)
	_, payer := twoOwners(f)
	checkout := subscribe(f, payer, "starter")
	disableUser(f, payer.User.ID)
	f.Clock.Advance(2 * time.Minute)
	f.Sweep()
	assert.Equal(t, "expired", f.Stripe.Checkout(checkout.ID).Status)
}

func TestADebitCountsByWhoItsPayerWasWhenTheyGaveIt(t *testing.T) {
	t.Parallel()
	t.Run("removed afterwards", func(t *testing.T) {
		f := start(t)
		founder, payer := twoOwners(f)
		checkout := f.Stripe.PayByDebit(subscribe(f, payer, "professional").ID, buyer)
		f.Deliver()
		founder.Delete("/api/orgs/current/members/"+payer.User.ID, nil).Is(204)
		f.Stripe.SucceedDebit(checkout.ID)
		f.Deliver()
		assert.Equal(t, "professional", founder.Subscription().Plan)
	})
	t.Run("removed before", func(t *testing.T) {
		f := start(t, withAdmin...)
		founder, payer := twoOwners(f)
		checkout := subscribe(f, payer, "professional")
		founder.Delete("/api/orgs/current/members/"+payer.User.ID, nil).Is(204)
		f.Stripe.PayByDebit(checkout.ID, buyer)
		f.Deliver()
		trySubscribe(founder, "starter").Is(200)
		assertGivenBack(t, f, f.Stripe.SucceedDebit(checkout.ID), userEmail, "payer_not_allowed")
	})
}

// slowStorage holds a paid organization between its payment and the mail to its buyer.
type slowStorage struct{ held atomic.Bool }

func (s *slowStorage) Provision(context.Context, ports.TenantStorage) error {
	if s.held.Load() {
		return errors.New("the storage is not ready")
	}
	return nil
}

func TestABuyerWhoIsClosedOutBetweenPaymentAndGreetingIsGivenTheirPaymentBack(t *testing.T) {
	t.Parallel()
	for name, closeOut := range map[string]func(*foyer, *client){
		"disabled": func(f *foyer, c *client) { disableUser(f, c.User.ID) },
		"deleted":  func(_ *foyer, c *client) { c.Delete("/api/auth/account", body{"password": password}).Is(204) },
	} {
		t.Run(name, func(t *testing.T) {
			storage := &slowStorage{}
			f := start(t, append([]harness.Option{harness.With(bootstrap.WithTenantProvisioner(storage))}, withAdmin...)...)
			c := f.SignUp(ownerEmail, "Old")
			f.Idle()
			storage.held.Store(true)
			checkout := f.Pay("starter", ownerEmail, "New")
			require.Equal(t, "provisioning", statusOf(f, checkout).Status)
			closeOut(f, c)
			storage.held.Store(false)
			assertGivenBack(t, f, checkout, ownerEmail, "account_closed")
			assert.Empty(t, mails(f, ownerEmail, "is ready"))
			assert.Zero(t, f.Count("tenants WHERE name = 'New' AND deleted_at IS NULL"))
		})
	}
}
