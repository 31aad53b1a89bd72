package tenant

import "time"

// Suspend closes the organization, whatever it pays.
func (t *Tenant) Suspend() { t.SuspendedByAdmin = true }

// Restore lets a suspended organization follow its subscription again.
func (t *Tenant) Restore() { t.SuspendedByAdmin = false }

// AwaitOwner keeps a new organization pending until Activate.
func (t *Tenant) AwaitOwner() { t.AwaitingOwner = true }

// Activate records that the owner has proved their address.
func (t *Tenant) Activate() { t.AwaitingOwner = false }

// Delete ends the organization for good, with what the host attached to it. The row stays for the audit log.
func (t *Tenant) Delete(now time.Time) {
	t.DeletedAt, t.AvatarKey, t.Metadata, t.PrivateMetadata = now, "", "", ""
}

// Unbilled gives the terms of an organization that has access without paying.
func Unbilled() Subscription { return Subscription{Standing: Active} }

// WithoutTrial returns the subscription of an organization that starts as if its trial of a plan had ended.
func WithoutTrial(planID string) Subscription {
	return Subscription{Standing: Suspended, PlanID: planID}
}

// StartOnFreePlan is for an organization that arrives with a free plan. It is on that plan where it would otherwise be closed.
func (s *Subscription) StartOnFreePlan(planID string) { s.Standing, s.FreePlanID = Suspended, planID }
