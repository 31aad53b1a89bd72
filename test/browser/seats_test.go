package browser

import (
	"testing"

	"github.com/foyer-project/foyer/test/harness"
)

func TestAnOwnerGivesASeatToAMemberWhoHasNone(t *testing.T) {
	f := harness.Start(t, harness.WithExamplePlans())
	client, id := f.Buy("team", owner, "Acme")
	client.AddMember(colleague, "viewer")
	client.AddMember(shopper, "viewer")
	client.Invite("invited@example.com", "viewer")
	b := signedInAs(t, f, owner).open("/settings/members").sees("Each member who joins adds $12 a month").inspect("seats-cost")
	f.Idle()
	b.press("Billing").sees("Up to 5 seats").click("Cancel subscription").sees("leaves 1 without access").inspect("seats-cancel")
	b.press("Cancel subscription").inspect("seats-cancelled").press("Members").sees("Will have no seat").inspect("seats-ending")

	f.Stripe.Cancel(id)
	f.Deliver()
	waiting := signedInAs(t, f, shopper).sees("You have no seat").inspect("seats-none")
	b.open("/settings/members").sees("No seat").sees("Every seat is taken").inspect("seats-short").press("Give a seat").
		inspect("seats-swap").press("Give seat").sees("The seat is given")
	waiting.open("/settings/members").sees(colleague)
}

func TestAnOwnerSeesThatAddedSeatsWereDeclined(t *testing.T) {
	shop := harness.AtPolar(t)
	client, id := shop.Subscribe(owner, "team", "month")
	shop.Polar.Decline(id)
	shop.Pass(0)
	client.AddMember(colleague, "viewer")
	shop.Pass(0)
	signedInAs(t, shop.Foyer, owner).open("/settings/members").sees("was declined").sees("No seat").inspect("seats-declined").
		press("Billing").sees("was declined").inspect("seats-declined-billing")
}

func TestTheConsoleListsPaymentProblems(t *testing.T) {
	f := harness.Start(t, withAdmin)
	_, disputed := f.Buy("starter", owner, "Acme")
	_, stuck := f.Buy("professional", colleague, "Globe")
	f.Stripe.Dispute(disputed)
	f.Stripe.BlockInvoices(stuck)
	f.Stripe.Renew(stuck)
	f.Deliver()
	newTab(t, f).open("/login").signInAsAdmin(f).at("/admin").
		sees("$29 is disputed").sees("An invoice for $79 could not be issued").sees("Globe").inspect("console-problems")
}
