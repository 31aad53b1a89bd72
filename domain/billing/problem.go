package billing

import "time"

// ProblemKind says what went wrong with money that a subscription should bring in.
type ProblemKind string

// The kinds of problem. They are stored, and the API gives them.
const (
	// Dispute is a payment that the payer's bank has taken back, or threatens to.
	Dispute ProblemKind = "dispute"
	// InvoiceFailed is an invoice that the provider could not issue, so that nobody is asked to pay it.
	InvoiceFailed ProblemKind = "invoice_failed"
)

// ProblemState is a problem's state.
type ProblemState string

// The states of a problem.
const (
	ProblemOpen ProblemState = "open"
	// ProblemLost is a dispute whose money stays with the payer.
	ProblemLost ProblemState = "lost"
	// ProblemResolved is a dispute that was won or withdrawn, or an invoice that has been issued or deleted since.
	ProblemResolved ProblemState = "resolved"
)

// Problem is the current state of a dispute or failed invoice at the provider.
type Problem struct {
	// ID is the provider's, of the dispute or the invoice.
	ID    string
	Kind  ProblemKind
	State ProblemState
	// SubscriptionID is empty for money that belongs to no subscription.
	CustomerID, SubscriptionID string
	Amount                     Money
	// Reason is in the provider's words.
	Reason   string
	OpenedAt time.Time
}

// ProblemMemory is how far back Foyer asks for problems, and how long it lists a lost dispute.
const ProblemMemory = 30 * 24 * time.Hour

// ProblemRecord is Foyer's record of a problem.
type ProblemRecord struct {
	Problem
	// OrgID may be that of an organization that has been deleted, or empty for a payment that bought none.
	OrgID string
	// Settled is set once an admin has taken it off the list.
	Settled bool
	// CheckedAt is when the provider was asked, and ClosedAt when Foyer learned that it is no longer open.
	CheckedAt, ClosedAt time.Time
}

// Follow applies the provider's state as fetched at asked, and reports whether the state changed. A change puts the problem back on
// the admin's list.
func (r *ProblemRecord) Follow(present Problem, asked time.Time) (changed bool) {
	if asked.Before(r.CheckedAt) {
		return false
	}
	changed = present.State != r.State
	if r.Problem, r.CheckedAt = present, asked; changed {
		r.Settled, r.ClosedAt = false, time.Time{}
		if present.State != ProblemOpen {
			r.ClosedAt = asked
		}
	}
	return changed
}
