package resilience

import (
	"fmt"
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

func distinct(r *harness.Receiver) int {
	ids := map[string]bool{}
	for _, got := range r.Taken() {
		ids[got.ID] = true
	}
	return len(ids)
}

func TestTwoReplicasPostEachEventOnceAndShareTheLimitOfAnEndpoint(t *testing.T) {
	t.Parallel()
	a := harness.Start(t, harness.On(need.Postgres(t)), harness.AllowLoopback)
	replicas, r := []*harness.Foyer{a, a.Replica()}, a.AddReceiver("user.*")
	r.Answer(func(*http.Request, harness.HostEvent) int {
		time.Sleep(50 * time.Millisecond)
		return http.StatusOK
	})
	a.Publish(300, r)
	harness.AtOnce(40, func(i int) int {
		return replicas[i%2].Admin().Post("/api/admin/users", harness.Body{"email": fmt.Sprint("user", i, "@example.com")}).Is(201).Status
	})
	a.Idle()
	requests, atOnce := r.Requests()
	assert.Equal(t, []int{340, 340}, []int{requests, distinct(r)})
	assert.LessOrEqual(t, atOnce, 64)
}

func TestWhatAKilledProcessWasPostingIsPostedAgain(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	need.EachDatabase(t, func(t *testing.T, databaseURL string) {
		t.Parallel()
		f := harness.Start(t, harness.AsProcess(harness.Binary(t)), harness.On(databaseURL), harness.AllowLoopback)
		r := f.AddReceiver()
		r.Hang()
		f.Publish(100, r)
		f.Eventually("requests are under way", func() bool { requests, _ := r.Requests(); return requests == 64 })
		f.Kill()
		r.Answer(nil)
		f.StartAgain()
		// The queue takes up the job of a dead process after about a minute.
		require.Eventually(t, func() bool { return distinct(r) == 100 }, 3*time.Minute, 250*time.Millisecond)
	})
}

// BenchmarkWebhooks works off a backlog to a receiver that takes a second, while as much waits for an endpoint that hangs.
func BenchmarkWebhooks(b *testing.B) {
	const backlog = 50_000
	for name, database := range map[string]func(testing.TB) string{"sqlite": need.SQLite, "postgres": need.Postgres} {
		b.Run(name, func(b *testing.B) {
			f := harness.Start(b, harness.AsProcess(harness.Binary(b)), harness.On(database(b)), harness.AllowLoopback)
			slow, hanging := f.AddReceiver(), f.AddReceiver()
			slow.Answer(func(*http.Request, harness.HostEvent) int {
				time.Sleep(time.Second)
				return http.StatusOK
			})
			hanging.Hang()
			f.Kill()
			for range backlog / 2500 {
				f.Publish(2500, slow, hanging)
				// Or PostgreSQL goes on checking foreign keys by a plan for an empty table.
				testdb.Exec(b, f.SQL(), "ANALYZE events")
			}
			f.StartAgain()
			for b.Loop() {
				time.Sleep(time.Second)
			}
			b.ReportMetric(float64(distinct(slow))/b.Elapsed().Seconds(), "events/s")
			f.Kill()
		})
	}
}
