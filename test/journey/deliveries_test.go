package journey

import (
	"net/http"
	"testing"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/harness"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func awaitRetrying(f *foyer, count int) {
	f.Eventually("each delivery has failed", func() bool { return f.Count("webhook_deliveries WHERE state = 'retrying'") == count })
}

// cleanUpDuringOutage is CleanUp without the wait for an idle queue.
func cleanUpDuringOutage(t *testing.T, f *foyer) {
	const open = "river_job WHERE kind = 'clean_up' AND finalized_at IS NULL"
	require.NoError(t, f.Store().Enqueue(t.Context(), ports.Job{Kind: ports.JobCleanUp}))
	f.Eventually("the clean-up has run", func() bool { return f.Count(open) == 0 })
}

func TestAnEndpointThatWasDownForAWeekReceivesEverything(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		down, up := f.AddReceiver(), f.AddReceiver()
		down.Refuse()
		for days := 1; days <= 8; days++ {
			f.Publish(30, down, up)
			awaitRetrying(f, 30*days)
			f.Eventually("the other endpoint is up to date", func() bool { return len(up.Taken()) == 30*days })
			f.Clock.Advance(day)
			cleanUpDuringOutage(t, f)
		}
		requests, _ := down.Requests()
		assert.Less(t, requests, 2*240, "its retries go one at a time")
		assert.Equal(t, 240, f.Count("events WHERE type = 'user.updated'"), "retention spares what has not been delivered")

		state := endpointAt(f, down.Path)
		assert.Equal(t, []any{240, "it answered with status 503"}, []any{state.Waiting, state.LastError})
		assert.Contains(t, string(f.Admin().Get("/metrics").Body), `foyer_jobs_waiting{queue="events"} 240`)
		assert.Contains(t, f.Run("doctor").Fails(), "Deliveries that wait: 240")

		down.Answer(nil)
		f.Idle()
		assert.ElementsMatch(t, pluck(up.Taken(), receivedID), pluck(down.Taken(), receivedID))
		assert.Zero(t, endpointAt(f, down.Path).FailingSince)
		f.CleanUp()
		assert.Equal(t, 210, f.Count("events WHERE type = 'user.updated'"))
	}, harness.AllowLoopback, harness.Set("AUDIT_RETENTION", "7d"))
}

func receivedID(got harness.Received) string { return got.ID }

func TestEndpointsThatHangDelayNoOther(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		var all []*harness.Receiver
		for range 6 {
			all = append(all, f.AddReceiver())
			all[len(all)-1].Hang()
		}
		good := f.AddReceiver()
		f.Publish(100, append(all, good)...)
		f.Eventually("the good endpoint has everything", func() bool { return len(good.Taken()) == 100 })
		assert.Zero(t, f.Count("webhook_deliveries WHERE state = 'retrying'"), "no request to the others has timed out yet")
		for _, hanging := range all {
			f.Eventually("it has all that it may get at a time", func() bool { requests, _ := hanging.Requests(); return requests == 64 })
			f.Admin().Delete(hanging.Path, nil).Is(204)
		}
		f.Idle()
		assert.Equal(t, 100, f.Count("webhook_deliveries"))
	}, harness.AllowLoopback)
}

func TestEventsThatAReceiverRefusesHoldUpNoOther(t *testing.T) {
	f := start(t, harness.AllowLoopback)
	r := f.AddReceiver()
	r.Answer(func(_ *http.Request, e harness.HostEvent) int {
		return map[string]int{"user.updated": 500, "user.created": 200}[e.Type]
	})
	f.Publish(200, r)
	awaitRetrying(f, 200)
	addUser(f, userEmail)
	f.Eventually("the new event has arrived", func() bool { return len(r.Taken()) == 1 })
}

func TestADeliveryIsGivenUpAfterAMonthAndCanBeReplayed(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		r, other := f.AddReceiver(), f.AddReceiver("usage.*")
		began := f.Clock.Now()
		r.Refuse()
		f.Publish(3, r)
		awaitRetrying(f, 3)
		f.Clock.Advance(30*day + time.Second)
		f.Eventually("all are given up", func() bool { cleanUpDuringOutage(t, f); return len(deliveriesOf(f, r, "?state=failed")) == 3 })
		f.Idle()
		assert.Contains(t, string(f.Admin().Get("/api/admin/overview").Body), `"failedWebhooks":{"count":3`)

		r.Answer(nil)
		one := deliveriesOf(f, r, "")[0]
		f.Admin().Post(other.Path+"/deliveries/"+one.ID+"/replay", nil).Is(404)
		f.Admin().Post(r.Path+"/deliveries/"+one.ID+"/replay", nil).Is(204)
		f.Idle()
		assert.Equal(t, []string{one.EventID}, pluck(r.Taken(), receivedID))
		assert.JSONEq(t, `{"queued": 0}`, string(f.Admin().Post(other.Path+"/replay", body{"since": began}).Body))
		assert.JSONEq(t, `{"queued": 2}`, string(f.Admin().Post(r.Path+"/replay", nil).Body))
		f.Idle()
		assert.JSONEq(t, `{"queued": 3}`, string(f.Admin().Post(r.Path+"/replay", body{"since": began}).Body))
		f.Idle()
		assert.Len(t, r.Taken(), 6)

		f.Clock.Advance(7*day + time.Second)
		f.CleanUp()
		assert.Zero(t, f.Count("webhook_deliveries"))
	}, harness.AllowLoopback)
}

func TestAnEventThatWaitsThroughAnErasureArrivesWithoutThePerson(t *testing.T) {
	f := start(t, harness.AllowLoopback, harness.Set("ERASE_AFTER", "2d"))
	r := f.AddReceiver()
	r.Refuse()
	id := addUser(f, userEmail)
	f.Admin().Delete(usersPath+"/"+id, nil).Is(204)
	awaitRetrying(f, 2)
	f.Clock.Advance(3 * day)
	cleanUpDuringOutage(t, f)
	r.Answer(nil)
	f.Idle()
	assert.ElementsMatch(t, []string{"user.created", "user.deleted"}, typesTaken(r))
	for _, got := range r.Taken() {
		assert.Equal(t, id, got.Data["userId"])
		assert.NotContains(t, string(got.Body), userEmail)
	}
}

func TestWhatWaitsForWebhookURLOutlastsARestartWithoutIt(t *testing.T) {
	f := start(t, harness.WithWebhooks())
	f.Host.GoDown()
	addUser(f, userEmail)
	awaitRetrying(f, 1)
	f.Stop()
	unset := f.Replica(harness.Set("WEBHOOK_URL", ""), harness.Set("WEBHOOK_SECRET", ""))
	unset.Admin().Post(webhooksPath+"/settings/replay", nil).Is(200)
	unset.Eventually("the admin is told why", func() bool {
		return endpointAt(unset, webhooksPath+"/settings").LastError == "WEBHOOK_URL is no longer set"
	})
	unset.Stop()
	f.Host.ComeBack()
	f.Replica().Idle()
	assert.Len(t, f.Host.Events("user.created"), 1)
}

func TestAJobThatAnEarlierReleaseQueuedReachesWebhookURLOnce(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		added := f.AddReceiver()
		old := event.Event{ID: "00000000-0000-7000-8000-000000000001", Realm: realm.Platform, Type: event.UserCreated, At: f.Clock.Now()}
		require.NoError(t, f.Store().Events().Append(t.Context(), old))
		f.Publish(1)
		for range 2 {
			require.NoError(t, f.Store().Enqueue(t.Context(), ports.Job{Kind: "send_event", Subject: old.ID, NotBefore: time.Now().Add(time.Hour)}))
		}
		f.Clock.Advance(8 * day)
		cleanUpDuringOutage(t, f)
		f.Idle()
		assert.Equal(t, []string{old.ID}, pluck(f.Host.Events(), func(e harness.HostEvent) string { return e.ID }))
		assert.Empty(t, added.Taken())
	}, harness.WithWebhooks(), harness.AllowLoopback, harness.Set("AUDIT_RETENTION", "7d"))
}
