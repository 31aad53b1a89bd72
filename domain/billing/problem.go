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

// ProblemState is how a problem stands.
type ProblemState string

// The states of a problem.
const (
	ProblemOpen ProblemState = "open"
	// ProblemLost is a dispute whose money stays with the payer.
	ProblemLost ProblemState = "lost"
	// ProblemResolved is a dispute that was won or withdrawn, or an invoice that has been issued or deleted since.
	ProblemResolved ProblemState = "resolved"
)

// Problem is the provider's present view of one.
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
