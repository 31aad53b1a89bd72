package journey

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/payments"
)

func TestARenewalByDebitThatBouncesAfterEightDaysStillGetsItsGrace(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	// While a debit is under way, its invoice is open and the subscription active.
	f.Stripe.FailRenewal(id)
	f.Stripe.SetStatus(id, "active")
	f.Deliver()
	f.Clock.Advance(8 * day)
	f.Sweep()
	f.Stripe.FailRenewal(id)
	f.Deliver()

	subscription := owner.Login().Subscription()
	assert.Equal(t, "past_due", subscription.Status)
	assert.WithinDuration(t, f.Clock.Now().Add(7*day), subscription.GraceEndsAt, time.Hour)
	assert.Len(t, mails(f, ownerEmail, "Payment failed"), 1)
}

func TestASubscriptionThatStripeWillNotTellOfHoldsUpNoOther(t *testing.T) {
	f := start(t)
	_, hidden := f.Buy("starter", userEmail, "First")
	owner, id := f.Buy("starter", ownerEmail, "Second")
	f.Stripe.Forbid("/v1/subscriptions/" + hidden)
	f.Stripe.Cancel(id)
	f.Clock.Advance(payments.SyncEvery + time.Minute)
	f.Sweep()
	assert.Equal(t, "archived", owner.Login().Subscription().Status)
}

func TestAKeyThatCannotReadInvoicesStillNoticesAFailedRenewal(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Stripe.Forbid("/v1/invoices")
	f.Stripe.FailRenewal(id)
	f.Deliver()
	assert.Equal(t, "past_due", owner.Subscription().Status)
}

func TestAnOrganizationThatAnAdminSuspendedIsNotToldThatPayingHelps(t *testing.T) {
	f := start(t)
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Admin().Post("/api/admin/orgs/"+owner.Organization.OrgID+"/suspend", nil).Is(200)
	before := len(mails(f, ownerEmail, ""))
	f.Stripe.FailRenewal(id)
	f.Deliver()
	f.Clock.Advance(8 * day)
	f.Sweep()
	assert.Len(t, mails(f, ownerEmail, ""), before)
}

func TestAMemberOfALapsedOrganizationCanAcceptAnInvitationElsewhere(t *testing.T) {
	f := start(t)
	member := f.SignUp(ownerEmail, "Lapsed").AddMember(userEmail, "viewer")
	f.Clock.Advance(15 * day)
	member.TryLogin(password).Fails(403, "ORG_SUSPENDED")

	_, token := f.SignUp(numbered(1), "Thriving").Invite(userEmail, "viewer")
	member.Login().Check().Fails(403, "ORG_SUSPENDED")
	member.Enter(member.Post("/api/invites/accept", body{"token": token}))
	assert.Equal(t, "Thriving", verdict(member).Organization.Name)
}

func TestTheLastOwnerOfALapsedOrganizationCanDeleteTheirAccountWithoutPaying(t *testing.T) {
	f := start(t)
	owner := f.SignUp(ownerEmail, "Lapsed")
	member := owner.AddMember(userEmail, "viewer")
	f.Clock.Advance(15 * day)
	owner.Login().Delete("/api/auth/account", body{"password": password}).Is(204)
	assert.Nil(t, verdict(member.Login()).Organization)
}
