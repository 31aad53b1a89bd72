package browser

import (
	"net/http"
	"testing"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/stretchr/testify/assert"
)

func TestAnAdminAddsAnEndpointAndSeesWhatItRefuses(t *testing.T) {
	t.Parallel()
	f := harness.Start(t, withAdmin, harness.WithWebhooks(), harness.AllowLoopback)
	r := f.AddReceiver("usage.*")
	b := newTab(t, f).open("/login").signInAsAdmin(f).open("/admin/webhooks/new").fill("URL", r.URL).fill("Events", "user.create")
	b.press("Add").sees("No event has the type").inspect("admin-webhook-new").fill("Events", "user.*, membership.created")
	b.press("Add").sees("shown only now").inspect("admin-webhook-secret")
	secret := b.text("#webhook-secret")
	b.press("I have saved it").press("Send a test").sees("took the test event")
	assert.True(t, r.Taken()[0].SignedWith(secret))

	r.Answer(func(_ *http.Request, e harness.HostEvent) int {
		if e.Type == "user.created" {
			return http.StatusOK
		}
		return http.StatusBadGateway
	})
	f.SignUp(colleague, "Dots")
	f.Eventually("two have failed", func() bool { return f.Count("webhook_deliveries WHERE state = 'retrying'") == 2 })
	b.press("Send a test").sees("did not take the test event").sees("Last attempt: it answered with status 502").inspect("admin-webhook")
	b.open("/admin/webhooks").sees("From the settings").inspect("admin-webhooks")
	b.open("/admin/webhooks/settings").inspect("admin-webhook-url")
}
