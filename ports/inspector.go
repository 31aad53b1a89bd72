package ports

import (
	"context"

	"github.com/foyer-project/foyer/domain/billing"
)

// Inspector is an adapter that can check its own setup. It sends nothing to anybody, and closes
// whatever it opens.
type Inspector interface {
	Inspect(ctx context.Context, want Expectations) []Finding
}

// Expectations is what the rest of the setup relies on.
type Expectations struct {
	// Offers holds what a checkout can sell. A plan with several prices is there once for each.
	Offers []billing.Offer
	// WebhookURL is where the payment provider must send its events.
	WebhookURL string
}

// Finding is the outcome of one check.
type Finding struct {
	// Subject is what was checked, such as "Stripe price of starter".
	Subject string
	// Problem and Remedy are empty if all is well.
	Problem string
	Remedy  string
	// Warning marks a problem that Foyer works in spite of. It does not fail the doctor.
	Warning bool
}
