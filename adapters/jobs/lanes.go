package jobs

import (
	"time"

	"github.com/foyer-project/foyer/domain/webhook"
	"github.com/foyer-project/foyer/ports"
)

// attemptTimeout is short because only after it can a running job be told from one whose process died.
const attemptTimeout = 40 * time.Second

// lane is a River queue with workers of its own, so that a slow provider holds up only its own jobs.
type lane struct {
	name     string
	workers  int
	attempts int
	maxDelay time.Duration
	timeout  time.Duration
	// outlasts is set where a job is worth doing however late, so that no outage makes it give up.
	outlasts bool
}

// After two days of tries, a lane that still has some left slows down.
const (
	briskAttempts = 300
	slowDelay     = 2 * time.Hour
)

// Every lane that retries does so for about two days. Mail goes on for a month, to outlast a monthly quota.
var (
	mailLane    = lane{name: "mail", workers: 4, attempts: 660, maxDelay: 10 * time.Minute, timeout: attemptTimeout}
	billingLane = lane{name: "billing", workers: 4, attempts: 300, maxDelay: 10 * time.Minute, timeout: attemptTimeout, outlasts: true}
	seatLane    = lane{name: "seats", workers: 4, attempts: 300, maxDelay: 10 * time.Minute, timeout: attemptTimeout, outlasts: true}
	storageLane = lane{name: "storage", workers: 2, attempts: 300, maxDelay: 10 * time.Minute, timeout: attemptTimeout, outlasts: true}
	bulkLane    = lane{name: "bulk", workers: 1, attempts: 300, maxDelay: 10 * time.Minute, timeout: attemptTimeout, outlasts: true}
	// An endpoint holds one worker at most, so some are left even if all of them hang.
	eventLane = lane{name: "events", workers: webhook.MaxEndpoints + 4, attempts: 60, maxDelay: time.Hour, timeout: attemptTimeout}
	// The next turn of a schedule is its retry.
	scheduleLane = lane{name: "schedules", workers: 2, attempts: 1, maxDelay: time.Minute, timeout: 5 * time.Minute}
)

var lanes = []lane{mailLane, eventLane, billingLane, seatLane, storageLane, bulkLane, scheduleLane}

func laneOf(kind ports.JobKind) lane {
	switch kind {
	case ports.JobSendMail:
		return mailLane
	case ports.JobSendEvent, ports.JobDeliverWebhooks:
		return eventLane
	case ports.JobSettleCheckout, ports.JobSyncSubscription, ports.JobCancelSubscription, ports.JobMoveBillingAddress, ports.JobSyncProblem,
		ports.JobHandOverInvoices, ports.JobFindPurchases:
		return billingLane
	case ports.JobFollowGroups, ports.JobDeleteCustomers, ports.JobDeleteDirectory:
		return bulkLane
	case ports.JobSyncSeats:
		return seatLane
	case ports.JobSweep, ports.JobFindProblems, ports.JobCleanUp, ports.JobRecount:
		return scheduleLane
	default:
		return storageLane
	}
}

// delay is the pause after a failed attempt: a second after the first, and doubling from there.
func (l lane) delay(attempt int) time.Duration {
	if attempt > briskAttempts {
		return slowDelay
	}
	return min(time.Second<<min(max(attempt-1, 0), 30), l.maxDelay)
}
