package journey

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/testdb"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const webhooksPath = "/api/admin/webhooks"

type endpoint struct {
	ID, URL, Secret, LastError string
	Events                     []string
	Waiting                    int
	FailingSince, OverlapUntil time.Time
}

type delivery struct {
	ID, EventID, Type, State, LastError string
	Attempts                            int
}

func endpointAt(f *foyer, path string) endpoint {
	return harness.As[endpoint](f.Admin().Get(path).Is(200))
}

func deliveriesOf(f *foyer, r *harness.Receiver, query string) []delivery {
	return harness.Items[delivery](f.Admin().Get(r.Path + "/deliveries" + query).Is(200))
}

func typesTaken(r *harness.Receiver) []string {
	return pluck(r.Taken(), func(got harness.Received) string { return got.Type })
}

func addUser(f *foyer, address string) string {
	return harness.As[struct{ ID string }](f.Admin().Post(usersPath, body{"email": address}).Is(201)).ID
}

func TestEachEndpointGetsTheTypesThatItAskedForUnderItsOwnSecret(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		all, some := f.AddReceiver(), f.AddReceiver("user.*", "membership.created")
		f.SignUp(ownerEmail, "Acme")
		f.Idle()
		assert.ElementsMatch(t, []string{"user.created", "user.verified", "membership.created"}, typesTaken(some))
		assert.ElementsMatch(t, f.Host.Events(), pluck(all.Taken(), func(got harness.Received) harness.HostEvent { return got.HostEvent }))
		assert.True(t, some.Taken()[0].SignedWith(some.Secret))
		assert.False(t, some.Taken()[0].SignedWith(all.Secret))

		listed := harness.Items[endpoint](f.Admin().Get(webhooksPath))
		assert.Equal(t, []endpoint{
			{ID: all.ID, URL: all.URL, Events: []string{"*"}}, {ID: some.ID, URL: some.URL, Events: []string{"membership.created", "user.*"}},
			{ID: "settings", URL: f.Host.URL, Events: []string{"*"}},
		}, listed)
		assert.Len(t, deliveriesOf(f, some, "?state=delivered"), 3)
		assert.Len(t, deliveriesOf(f, some, "?limit=2"), 2)
		assert.Zero(t, f.Count("webhook_endpoints WHERE sealed LIKE '%"+strings.TrimPrefix(all.Secret, "whsec_")+"%'"))

		f.Admin().Patch(some.Path, body{"events": []string{"organization.*"}}).Is(200)
		f.Admin().Delete(all.Path, nil).Is(204)
		before := len(all.Taken())
		addUser(f, userEmail)
		f.Idle()
		assert.Len(t, some.Taken(), 3)
		assert.Len(t, all.Taken(), before)
		assert.Zero(t, f.Count("webhook_deliveries WHERE endpoint_id = '"+all.ID+"'"))
		f.Admin().Get(all.Path + "/deliveries").Is(404)

		log := f.Admin().Get("/api/admin/audit")
		assert.Subset(t, auditTypes(log), []string{"admin.webhook_created", "admin.webhook_updated", "admin.webhook_deleted"})
		assert.NotContains(t, string(log.Body), "hunter2")
	}, harness.WithWebhooks(), harness.AllowLoopback)
}

func TestWithoutAnEndpointNothingIsQueued(t *testing.T) {
	f := start(t)
	f.SignUp(ownerEmail, "Acme")
	f.CleanUp()
	assert.Zero(t, f.Count("webhook_deliveries")+f.Count("webhook_endpoints")+f.Count("river_job WHERE queue = 'events'"))
	f.Admin().Get(webhooksPath + "/settings").Is(404)
}

func TestAnEndpointThatCouldNotWorkIsRefused(t *testing.T) {
	f := start(t, harness.WithWebhooks())
	for _, url := range []string{
		"", "app.invalid/in", "http://app.invalid/in", "https://a:b@app.invalid", f.Host.URL, "https://app.invalid/a b",
	} {
		f.Admin().Post(webhooksPath, body{"url": url}).Rejects("url")
	}
	for _, events := range [][]string{{}, {"user.create"}, {"users.*"}, {"session.*"}, {"user"}, {""}} {
		f.Admin().Post(webhooksPath, body{"url": "https://app.invalid/in", "events": events}).Rejects("events")
	}
	f.Admin().Get(webhooksPath + "/settings/deliveries?state=lost").Rejects("state")
	f.Admin().Patch(webhooksPath+"/settings", body{"events": []string{"user.*"}}).Fails(409, "WEBHOOK_FROM_SETTINGS")
	f.Admin().Post(webhooksPath+"/settings/rotate-secret", nil).Fails(409, "WEBHOOK_FROM_SETTINGS")
	f.Admin().Delete(webhooksPath+"/settings", nil).Fails(409, "WEBHOOK_FROM_SETTINGS")
	assert.Zero(t, f.Count("webhook_endpoints"))
}

func TestThereAreTwentyEndpointsAtMost(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		url := f.AddReceiver().URL
		statuses := harness.AtOnce(24, func(int) int { return f.Admin().Post(webhooksPath, body{"url": url}).Status })
		assert.ElementsMatch(t, slices.Concat(slices.Repeat([]int{201}, 19), slices.Repeat([]int{409}, 5)), statuses)
	}, harness.AllowLoopback)
}

func TestBothSecretsSignUntilTheOverlapEnds(t *testing.T) {
	f := start(t, harness.AllowLoopback)
	r := f.AddReceiver()
	rotate := func(input body) string {
		return harness.As[endpoint](f.Admin().Post(r.Path+"/rotate-secret", input).Is(200)).Secret
	}
	signing := func(secrets ...string) []bool {
		f.Publish(1, r)
		f.Idle()
		return pluck(secrets, r.Taken()[len(r.Taken())-1].SignedWith)
	}
	second := rotate(nil)
	f.Clock.Advance(12 * time.Hour)
	third := rotate(nil)
	assert.Equal(t, []bool{true, true, true}, signing(r.Secret, second, third))
	f.Clock.Advance(12 * time.Hour)
	assert.Equal(t, []bool{false, true, true}, signing(r.Secret, second, third))
	assert.Equal(t, f.Clock.Now().Add(12*time.Hour), endpointAt(f, r.Path).OverlapUntil)

	for range 3 {
		rotate(nil)
	}
	f.Admin().Post(r.Path+"/rotate-secret", nil).Fails(409, "TOO_MANY_SECRETS")
	f.Admin().Post(r.Path+"/rotate-secret", body{"overlapHours": 169}).Rejects("overlapHours")
	assert.Equal(t, []bool{false, false, true}, signing(second, third, rotate(body{"overlapHours": 0})))
}

func TestKeyRotationCoversAnEndpointsSecretAndStopsAtOneThatItCannotRead(t *testing.T) {
	f := start(t, harness.AllowLoopback)
	r := f.AddReceiver()
	f.Run("keys", "rotate").OK()
	f.Admin().Post(r.Path+"/test", nil).Is(200)
	assert.True(t, r.Taken()[0].SignedWith(r.Secret))

	testdb.Exec(t, f.SQL(), "UPDATE webhook_endpoints SET sealed = 'damaged'")
	assert.Contains(t, f.Run("keys", "rotate").Fails(), r.ID)
	assert.Contains(t, f.Run("doctor").Fails(), "Its secret cannot be decrypted")
	f.Admin().Post(r.Path+"/rotate-secret", nil).Is(200)
	f.Run("keys", "rotate").OK()
}

func TestATestEventIsPostedOnceAndItsOutcomeIsTheAnswer(t *testing.T) {
	f := start(t, harness.AllowLoopback)
	r := f.AddReceiver("usage.*")
	assert.JSONEq(t, `{"delivered": true}`, string(f.Admin().Post(r.Path+"/test", nil).Body))
	assert.Equal(t, []string{"webhook.test"}, typesTaken(r))
	r.Refuse()
	assert.JSONEq(t, `{"delivered": false, "failure": "it answered with status 503"}`, string(f.Admin().Post(r.Path+"/test", nil).Body))
	assert.Empty(t, deliveriesOf(f, r, ""))

	closed := f.Replica(harness.Set("OUTBOUND_ALLOW", ""))
	assert.Contains(t, string(closed.Admin().Post(r.Path+"/test", nil).Body), "not in OUTBOUND_ALLOW")
	assert.Contains(t, closed.Run("doctor").Fails(), "may not post")
	requests, _ := r.Requests()
	assert.Equal(t, 2, requests)
}

func TestTheFilterKnowsEveryPublishedType(t *testing.T) {
	t.Parallel()
	files, err := filepath.Glob(harness.InRepo(t, "domain/event/*.go"))
	require.NoError(t, err)
	var declared []event.Type
	for _, file := range files {
		source, err := os.ReadFile(file)
		require.NoError(t, err)
		for _, found := range regexp.MustCompile(`Type = "(.+?)"`).FindAllSubmatch(source, -1) {
			if name := event.Type(found[1]); name.Published() {
				declared = append(declared, name)
			}
		}
	}
	assert.ElementsMatch(t, declared, event.PublishedTypes())
}
