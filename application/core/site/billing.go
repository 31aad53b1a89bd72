package site

import "time"

// Billing is how this installation charges. The plans themselves are in a billing.Catalog.
type Billing struct {
	// Charging is set where there is a payment provider.
	Charging bool
	// Trial is how long a trial lasts.
	Trial time.Duration
	// TrialsPerUser is how many of the organizations that one user creates get a trial, or billing.Unlimited.
	TrialsPerUser int
	// Grace is how long an organization keeps its access after a failed payment.
	Grace time.Duration
}
