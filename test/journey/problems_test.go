package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/harness"
)

type paymentProblem struct {
	ID, Kind, State, OrgID string
	Amount                 int64
}

func paymentProblems(f *foyer) []paymentProblem {
	return harness.Items[paymentProblem](f.Admin().Get("/api/admin/payment-problems"))
}

func findProblems(t *testing.T, f *foyer) {
	require.NoError(t, f.Store().Enqueue(t.Context(), ports.Job{Kind: ports.JobFindProblems}))
	f.Idle()
}

// loseDispute gives the owner of an organization whose payment their bank has taken back for good.
func loseDispute(f *foyer) (owner *client, subscriptionID, disputeID string) {
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	disputeID = f.Stripe.CloseDispute(f.Stripe.Dispute(id), false).ID
	f.Deliver()
	return owner, id, disputeID
}

func TestADisputeIsNoticedAndOneThatIsWonCostsNoAccess(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id := f.Buy("starter", ownerEmail, "Acme")
		dispute := f.Stripe.Dispute(id)
		f.Deliver()
		findProblems(t, f)
		assert.Equal(t, []paymentProblem{{dispute, "dispute", "open", owner.Organization.OrgID, 2900}}, paymentProblems(f))
		assert.Contains(t, string(f.Admin().Get("/api/admin/overview").Body), dispute)
		assert.Contains(t, string(f.Admin().Get("/metrics").Body), "foyer_payment_problems 1")
		assert.Contains(t, auditTypes(owner.Get("/api/orgs/current/audit")), "subscription.dispute_opened")
		opened := f.Host.Events("subscription.dispute_opened")
		require.Len(t, opened, 1)
		assert.Subset(t, opened[0].Data, map[string]string{"problemId": dispute, "amount": "2900", "currency": "USD", "reason": "fraudulent"})

		f.Stripe.CloseDispute(dispute, true)
		f.Deliver()
		assert.Empty(t, paymentProblems(f))
		assert.Equal(t, "resolved", f.Host.Events("subscription.dispute_closed")[0].Data["state"])
		assert.Equal(t, "active", owner.Subscription().Status)

		f.Clock.Advance(90 * day)
		f.CleanUp()
		assert.Zero(t, f.Count("payment_problems"))
	}, harness.WithWebhooks())
}

func TestALostDisputeCountsAsAFailedPaymentUntilARenewalIsPaid(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, id, _ := loseDispute(f)
		state := owner.Subscription()
		assert.Equal(t, "past_due", state.Status)
		assert.WithinDuration(t, f.Clock.Now().Add(7*day), state.GraceEndsAt, time.Second)

		f.Clock.Advance(7*day + time.Minute)
		f.Sweep()
		findProblems(t, f)
		owner.Login().Check().Fails(403, "ORG_SUSPENDED")

		f.Stripe.Renew(id)
		f.Deliver()
		findProblems(t, f)
		owner.Check().Is(200)
	})
}

func TestAfterALostDisputeAnOwnerCanPayAgainAtOnce(t *testing.T) {
	f := start(t)
	owner, id, _ := loseDispute(f)
	require.True(t, owner.Subscription().CanSubscribe, "no invoice is open in the portal")
	order := body{"planId": "starter", "orgId": owner.Organization.OrgID}
	f.Stripe.Pay(harness.As[harness.Link](owner.Post("/api/billing/create-checkout-session", order)).URL, buyer)
	f.Deliver()
	assert.Equal(t, "active", owner.Subscription().Status)
	assert.Equal(t, "canceled", f.Stripe.Subscription(id).Status)
}

func TestAnAdminSettlesALostDisputeThatWasPaidInAnotherWay(t *testing.T) {
	f := start(t)
	owner, _, dispute := loseDispute(f)
	require.Equal(t, "past_due", owner.Subscription().Status)
	f.Admin().Post("/api/admin/payment-problems/"+dispute+"/settle", nil).Is(204)
	f.Admin().Post("/api/admin/payment-problems/"+dispute+"/settle", nil).Is(404)
	findProblems(t, f)
	assert.Equal(t, "active", owner.Subscription().Status)
	assert.Empty(t, paymentProblems(f))
}

func TestSettlingOneLostDisputeLeavesAnother(t *testing.T) {
	for name, order := range map[string][]int{"the earlier first": {0, 1}, "the later first": {1, 0}} {
		t.Run(name, func(t *testing.T) {
			f := start(t)
			owner, id := f.Buy("starter", ownerEmail, "Acme")
			f.Stripe.Renew(id)
			f.Deliver()
			first := f.Stripe.CloseDispute(f.Stripe.Dispute(id), false).ID
			f.Deliver()
			f.Clock.Advance(time.Minute)
			disputes := []string{first, f.Stripe.CloseDispute(f.Stripe.Dispute(id), false).ID}
			f.Deliver()
			for i, status := range []string{"past_due", "active"} {
				f.Admin().Post("/api/admin/payment-problems/"+disputes[order[i]]+"/settle", nil).Is(204)
				f.Idle()
				assert.Equal(t, status, owner.Subscription().Status)
			}
		})
	}
}

func TestADisputeThatARenewalHasLiftedNeitherCountsAgainNorLiftsALaterOne(t *testing.T) {
	for settled, status := range []string{"past_due", "active"} {
		t.Run(status, func(t *testing.T) {
			f := start(t)
			owner, id, old := loseDispute(f)
			f.Clock.Advance(time.Minute)
			f.Stripe.Renew(id)
			f.Deliver()
			disputes := []string{old, f.Stripe.CloseDispute(f.Stripe.Dispute(id), false).ID}
			f.Deliver()
			f.Admin().Post("/api/admin/payment-problems/"+disputes[settled]+"/settle", nil).Is(204)
			f.Idle()
			assert.Equal(t, status, owner.Subscription().Status)
		})
	}
}

func TestAnInvoiceThatCannotBeFinalizedIsListedUntilItIs(t *testing.T) {
	f := start(t, harness.WithWebhooks())
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Stripe.BlockInvoices(id)
	draft := f.Stripe.Renew(id).LatestInvoiceID
	f.Deliver()
	assert.Equal(t, []paymentProblem{{draft, "invoice_failed", "open", owner.Organization.OrgID, 2900}}, paymentProblems(f))
	assert.Contains(t, f.Host.Events("subscription.invoice_failed")[0].Data["reason"], "location")

	f.Stripe.UnblockInvoices(id)
	f.Deliver()
	assert.Empty(t, paymentProblems(f))
	assert.Len(t, f.Host.Events("subscription.invoice_resolved"), 1)
}

func TestProblemsAreFoundWithoutTheirEventsAndAfterTheOrganizationIsGone(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Stripe.BlockInvoices(id)
	f.Stripe.Renew(id)
	owner.Delete("/api/orgs/"+owner.Organization.OrgID, body{"password": password}).Is(204)
	dispute := f.Stripe.Dispute(id)
	findProblems(t, f)
	assert.Len(t, paymentProblems(f), 2)

	f.Clock.Advance(60 * day)
	f.Stripe.CloseDispute(dispute, false)
	findProblems(t, f)
	assert.Equal(t, "lost", paymentProblems(f)[0].State, "although it is too old for the provider's list")
}
