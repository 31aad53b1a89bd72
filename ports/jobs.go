package ports

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/domain/page"
)

// JobKind names a kind of background work. Queued jobs are stored under these names.
type JobKind string

// The kinds of job, each with what its subject is.
const (
	JobSendMail           JobKind = "send_mail"            // a mail record's id
	JobSendEvent          JobKind = "send_event"           // an event's id; only earlier releases queue it
	JobDeliverWebhooks    JobKind = "deliver_webhooks"     // an endpoint's id, and the time for which a retry was planned
	JobSettleCheckout     JobKind = "settle_checkout"      // a checkout's id
	JobSyncSubscription   JobKind = "sync_subscription"    // the provider's subscription id
	JobCancelSubscription JobKind = "cancel_subscription"  // the provider's subscription id, and any seats to set first
	JobSyncSeats          JobKind = "sync_seats"           // an organization's id
	JobMoveBillingAddress JobKind = "move_billing_address" // a user's id, a digest of their old address, and their organizations' ids
	JobHandOverInvoices   JobKind = "hand_over_invoices"   // a user's id, a digest of their address, and an organization's id
	JobSyncProblem        JobKind = "sync_problem"         // the provider's id of a dispute or an invoice
	JobFindPurchases      JobKind = "find_purchases"       // a Unix time
	JobFindProblems       JobKind = "find_problems"        // nothing; scheduled
	JobProvisionStorage   JobKind = "provision_storage"    // an organization's id
	JobDeleteBlob         JobKind = "delete_blob"          // a blob's key
	JobCheckConnection    JobKind = "check_connection"     // an organization's id
	JobFollowGroups       JobKind = "follow_groups"        // an organization's id, and those of some people in its directory
	JobDeleteCustomers    JobKind = "delete_customers"     // a deleted organization's id
	JobDeleteDirectory    JobKind = "delete_directory"     // a deleted organization's id
	JobSweep              JobKind = "sweep"                // nothing; scheduled
	JobRecount            JobKind = "recount"              // nothing; scheduled
	JobCleanUp            JobKind = "clean_up"             // nothing; scheduled
)

// Job is work to do later. It carries only an id, so that no secret sits in the queue.
type Job struct {
	Kind    JobKind
	Subject string
	// NotBefore, where it is set, keeps the job waiting until then. It starts within about five seconds of that.
	NotBefore time.Time
}

// JobHandler does a job. It runs at least once, and again after any error but ErrPermanent.
type JobHandler func(ctx context.Context, subject string) error

// ErrPermanent, wrapped in an error, says that trying again cannot help.
var ErrPermanent = errors.New("permanent failure")

// LateAfter is how long a job may wait before it is reported as late.
const LateAfter = 15 * time.Minute

// Backlog is the work that waits in one queue: what is due, and what failed and will be tried again.
type Backlog struct {
	Queue   string
	Waiting int
	// Oldest is how long ago the first of those jobs was due, or zero.
	Oldest time.Duration
}

// Late reports whether the oldest job has waited too long.
func (b Backlog) Late() bool { return b.Oldest >= LateAfter }

// JobQueue shows the jobs that wait or are in trouble.
type JobQueue interface {
	// Backlogs has an entry for each queue, also for an empty one.
	Backlogs(ctx context.Context) ([]Backlog, error)
	// Failed lists the jobs that gave up or wait for another try, the newest first.
	Failed(ctx context.Context, p page.Request) (page.Of[FailedJob], error)
	// Retry runs a job again now. An unknown id is a fault of kind NotFound.
	Retry(ctx context.Context, id string) error
}

// FailedJob is a job whose last attempt failed.
type FailedJob struct {
	// ID is a decimal number.
	ID        string
	Job       Job
	Attempts  int
	LastError string
	GaveUp    bool
	CreatedAt time.Time
}
