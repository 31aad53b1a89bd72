package pages

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestCancellingWithAnOpenInvoiceSaysThatAccessEndsWithTheGrace(t *testing.T) {
	f := harness.Start(t)
	client, id := f.Buy("starter", owner, "Acme")
	f.Stripe.FailRenewal(id)
	f.Deliver()
	v := operator(t, f, owner)
	promise := "your team loses access on " + client.Subscription().GraceEndsAt.Format("2 Jan 2006") + " unless you pay"
	before := v.get("/settings/billing").sees(promise)
	assert.NotContains(t, before.says(), "It runs until")
	after := before.submit("/cancel").follow().sees(promise)
	assert.NotContains(t, after.says(), "then loses access")
}

func TestTheSandboxPlaysADisputeAndAnInvoiceThatFails(t *testing.T) {
	f := harness.Start(t, harness.Dev(), harness.WithAdmin("root@example.com", password))
	admin := platformAdmin(t, f, "root@example.com")
	checkout := stranger(t, f).get("/pricing").submit("/pricing", "planId", "starter").target()
	send := func(address string, fields ...string) {
		admin.get(address).submit(strings.TrimPrefix(address, f.URL), fields...).follow()
		f.Idle()
	}
	send(checkout, "email", owner, "businessName", "Acme")
	portal := "/dev/portal/" + regexp.MustCompile(`cus_sandbox_\w+`).FindString(string(f.Admin().Get("/api/admin/orgs").Body))
	for _, step := range [][2]string{
		{"block-invoices", "Organizations"}, {"renew", "An invoice for $29 could not be issued"}, {"dispute", "2 payment problems"},
		{"issue-invoices", "1 payment problem"}, {"lose-dispute", "A dispute over $29 is lost"},
	} {
		send(portal, "action", step[0])
		admin.get("/admin").sees(step[1])
	}
	assert.NotContains(t, admin.get("/admin").submit("/settle").follow().says(), "payment problem")
}
