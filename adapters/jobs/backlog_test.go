package jobs_test

import (
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/jobs"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/testdb"
)

func TestABacklogCountsWhatIsDueAndTheDoctorWarnsOnceItIsLate(t *testing.T) {
	eachEngine(t, func(f *fixture) {
		store, queue := testdb.Store(f, f.db)
		for _, job := range []ports.Job{
			{Kind: ports.JobSendEvent, NotBefore: time.Now().Add(-3 * time.Hour)}, {Kind: ports.JobSendEvent},
			{Kind: ports.JobSendEvent, NotBefore: time.Now().Add(time.Hour)}, {Kind: ports.JobSyncSeats, NotBefore: time.Now().Add(-time.Minute)},
		} {
			require.NoError(f, store.Enqueue(f.Context(), job))
		}
		backlogs, err := queue.Backlogs(f.Context())
		require.NoError(f, err)
		of := func(name string) ports.Backlog {
			return backlogs[slices.IndexFunc(backlogs, func(b ports.Backlog) bool { return b.Queue == name })]
		}
		assert.Equal(f, ports.Backlog{Queue: "mail"}, of("mail"))
		assert.Equal(f, ports.Backlog{Queue: "events", Waiting: 2, Oldest: 3 * time.Hour},
			ports.Backlog{Queue: "events", Waiting: of("events").Waiting, Oldest: of("events").Oldest.Truncate(time.Hour)})

		findings := jobs.Inspect(f.Context(), f.db)
		require.Len(f, findings, 3)
		assert.Contains(f, findings[1].Subject, "Queue events: 2 waiting, the oldest for 3h")
		assert.True(f, findings[1].Warning)
		assert.Empty(f, findings[2].Problem)
	})
}
