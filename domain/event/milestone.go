package event

import (
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

// Milestone is a step in an organization's life that the console counts.
type Milestone int

// The milestones.
const (
	NoMilestone Milestone = iota
	TrialBegun
	// Conversion is the start of paying, with or without a trial before it.
	Conversion
	// Cancellation is the end of paying, by choice or after a failed payment.
	Cancellation
)

// Milestone says which one an event marks.
func (e Event) Milestone() Milestone {
	if e.Realm != realm.Platform {
		return NoMilestone
	}
	before, after := e.paying("previousPaid", "previousStatus"), e.paying("paid", "status")
	switch {
	case e.Type == SubscriptionUpdated && after && !before:
		return Conversion
	case e.Type == OrgDeleted && after, e.Type == SubscriptionUpdated && before && !after:
		return Cancellation
	case e.Type == OrgCreated && (e.Detail["status"] == string(tenant.Trialing) || e.Detail["planSource"] == "trial"):
		return TrialBegun
	}
	return NoMilestone
}

// paying falls back on the status for older events that lack the paid field.
func (e Event) paying(paid, status string) bool {
	if said, ok := e.Detail[paid]; ok {
		return said == "true"
	}
	s := tenant.Status(e.Detail[status])
	return e.Detail["plan"] != "" && (s == tenant.Pending || s == tenant.Active || s == tenant.PastDue)
}
