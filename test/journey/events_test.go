package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestTheHostAppHearsOnceOfEachChangeEvenAfterAnOutage(t *testing.T) {
	f := start(t, harness.WithWebhooks())
	f.Host.GoDown()
	owner, id := f.Buy("starter", ownerEmail, "Acme")
	f.Eventually("a delivery fails", func() bool { return f.Count("webhook_deliveries WHERE state = 'retrying'") > 0 })
	f.Host.ComeBack()

	member := owner.AddMember(userEmail, "viewer")
	owner.Put("/api/orgs/current", body{"name": "Renamed"}).Is(200)
	owner.Patch(memberPath(member), body{"role": "admin"}).Is(200)
	owner.Patch(memberPath(owner), body{"role": "admin"}).Is(409)
	member.Delete("/api/auth/account", body{"password": password}).Is(204)
	f.Stripe.FailRenewal(id)
	f.Deliver()
	owner.Delete("/api/orgs/current", body{"password": password}).Is(204)
	f.Idle()

	counts := map[string]int{}
	for _, event := range f.Host.Events() {
		counts[event.Type]++
		assert.Equal(t, "platform", event.Data["realm"])
	}
	assert.Equal(t, map[string]int{
		"user.created": 2, "user.verified": 2, "user.deleted": 1, "subscription.updated": 2,
		"organization.created": 1, "organization.activated": 1, "organization.updated": 1, "organization.deleted": 1,
		"membership.created": 2, "membership.updated": 1, "membership.deleted": 1,
	}, counts)
	assert.Subset(t, f.Host.Events("membership.updated")[0].Data, map[string]string{
		"orgId": owner.Organization.OrgID, "userId": member.User.ID, "actorId": owner.User.ID, "role": "admin",
	})
	assert.Contains(t, pluck(f.Host.Events("subscription.updated"), func(e harness.HostEvent) string { return e.Data["status"] }), "past_due")
}
