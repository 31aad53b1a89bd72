package jobs

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/ports"
)

func TestRetriesStartQuicklyAndGoOnForMoreThanADay(t *testing.T) {
	for kind, longest := range map[ports.JobKind]time.Duration{
		ports.JobSendMail: 10 * time.Minute, ports.JobSettleCheckout: 10 * time.Minute,
		ports.JobProvisionStorage: 10 * time.Minute, ports.JobSendEvent: time.Hour,
	} {
		l := laneOf(kind)
		var total time.Duration
		for attempt := 1; attempt < l.attempts; attempt++ {
			total += l.delay(attempt)
		}
		assert.Equal(t, []time.Duration{time.Second, 2 * time.Second, 4 * time.Second}, []time.Duration{l.delay(1), l.delay(2), l.delay(3)}, kind)
		assert.Equal(t, longest, l.delay(l.attempts), kind)
		assert.Greater(t, total, 36*time.Hour, kind)
	}
}
