package webhook

import (
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
)

// State is how far a delivery has come.
type State string

// The states of a delivery. They are stored, and the API gives them.
const (
	// Queued has not been tried since it was made or replayed.
	Queued    State = "queued"
	Retrying  State = "retrying"
	Delivered State = "delivered"
	// Failed was given up, and waits only for a replay.
	Failed State = "failed"
)

const (
	// GiveUpAfter is how long a delivery is retried.
	GiveUpAfter = 30 * 24 * time.Hour
	// KeepDelivered and KeepFailed are how long a delivery that has ended can be seen and replayed.
	KeepDelivered = 7 * 24 * time.Hour
	KeepFailed    = 30 * 24 * time.Hour

	longestDelay = 10 * time.Minute
)

// ErrNoDelivery is also the answer for a delivery of another endpoint.
var ErrNoDelivery = fault.New(fault.KindNotFound, "NOT_FOUND", "That delivery does not exist.")

// ParseState reads a filter, which may be empty.
func ParseState(name string) (State, error) {
	if !slices.Contains([]State{"", Queued, Retrying, Delivered, Failed}, State(name)) {
		return "", fault.Invalid("state", "Use queued, retrying, delivered or failed.")
	}
	return State(name), nil
}

// Delivery is one event on its way to one endpoint. It holds no copy of the event, so erasure has only the audit log to change.
type Delivery struct {
	ID, EndpointID, EventID string
	EventType               event.Type
	State                   State
	Attempts                int
	LastError               string
	// Trace is the traceparent of the cause. The store fills it in.
	Trace string
	// DueAt is set while it waits, and EndedAt afterwards.
	QueuedAt, DueAt, EndedAt time.Time
}

// NewDelivery makes one that is due at once.
func NewDelivery(id, endpointID string, e event.Event, now time.Time) Delivery {
	return Delivery{ID: id, EndpointID: endpointID, EventID: e.ID, EventType: e.Type, State: Queued, QueuedAt: now, DueAt: now}
}

// Succeed records that the endpoint has taken it.
func (d *Delivery) Succeed(now time.Time) {
	d.Attempts++
	d.State, d.LastError, d.DueAt, d.EndedAt = Delivered, "", time.Time{}, now
}

// Fail plans the next attempt: a second after the first and doubling from there, or later if the endpoint asked for that.
func (d *Delivery) Fail(reason string, retryAfter time.Duration, now time.Time) {
	delay := min(time.Second<<min(d.Attempts, 20), longestDelay)
	d.Attempts++
	d.State, d.LastError, d.DueAt = Retrying, reason, now.Add(max(delay, retryAfter))
}

// Wake is the subject of a job that posts to an endpoint. At is set where the job was planned for a retry.
type Wake struct {
	EndpointID string
	At         time.Time
}

// ParseWake reads what String wrote.
func ParseWake(subject string) Wake {
	id, planned, _ := strings.Cut(subject, " ")
	at, _ := time.Parse(time.RFC3339Nano, planned)
	return Wake{id, at}
}

func (w Wake) String() string {
	if w.At.IsZero() {
		return w.EndpointID
	}
	return w.EndpointID + " " + w.At.Format(time.RFC3339Nano)
}
