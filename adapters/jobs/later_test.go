package jobs_test

import (
	"testing"
	"time"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/need"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAJobForLaterIsRunByARunnerThatStartsAfterItWasQueued(t *testing.T) {
	need.FullRun(t)
	eachEngine(t, func(f *fixture) {
		for subject, wait := range map[string]time.Duration{"soon": time.Second, "tomorrow": 24 * time.Hour} {
			require.NoError(f, f.store.Enqueue(f.Context(), ports.Job{Kind: ports.JobSyncSeats, Subject: subject, NotBefore: time.Now().Add(wait)}))
		}
		f.start(handlers{ports.JobSyncSeats: f.note})
		f.await(1, "state = 'completed'")
		assert.Equal(f, []string{"soon"}, f.noted())
	})
}
