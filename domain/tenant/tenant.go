// Package tenant holds an organization, and how its access follows its subscription.
package tenant

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/realm"
)

// The faults of an organization.
var (
	ErrNotFound    = fault.New(fault.KindNotFound, "NOT_FOUND", "That organization does not exist.")
	ErrSlugTaken   = fault.New(fault.KindConflict, "SLUG_TAKEN", "Another organization has that slug.")
	ErrSuspended   = fault.New(fault.KindForbidden, "ORG_SUSPENDED", "This organization is not active at the moment.")
	ErrMFARequired = fault.New(fault.KindForbidden, "MFA_ENROLLMENT_REQUIRED",
		"This organization requires a second factor. Set one up to continue.")
	ErrMFANotMet = fault.New(fault.KindForbidden, ErrMFARequired.Code,
		"This organization requires a second factor. Sign in again, with yours.")
)

// Status says what an organization's members can do.
type Status string

// The statuses.
const (
	Pending   Status = "pending"
	Trialing  Status = "trialing"
	Active    Status = "active"
	PastDue   Status = "past_due"
	Suspended Status = "suspended"
	Archived  Status = "archived"
)

// Usable reports whether members can work.
func (s Status) Usable() bool { return s == Trialing || s == Active || s == PastDue }

// Tenant is an organization. One in a customer realm is a business customer of the organization
// that the realm is named after, and has no subscription of its own.
type Tenant struct {
	ID         string
	Realm      realm.ID
	Name       string
	Slug       string
	Country    string
	Currency   string
	AvatarKey  string
	RequireMFA bool
	// RequiredSSO is nil unless the organization enforces its connection.
	RequiredSSO *SSORule
	// ExternalID, Metadata and PrivateMetadata are the host backend's, as a user's are.
	ExternalID      string
	Metadata        metadata.Object
	PrivateMetadata metadata.Object
	// AwaitingOwner holds a paid organization until its buyer has proved their address.
	AwaitingOwner    bool
	SuspendedByAdmin bool
	// StorageName names the organization's own schema or file, where tenant storage is on.
	StorageName  string
	Subscription Subscription
	CreatedAt    time.Time
	DeletedAt    time.Time
}

// IsBusiness reports whether the organization is a child of another.
func (t Tenant) IsBusiness() bool { return t.Realm != realm.Platform }

// CustomerRealm is the pool of this organization's customers.
func (t Tenant) CustomerRealm() realm.Realm {
	return realm.Realm{ID: realm.ID(t.ID), Slug: t.Slug, Name: t.Name, AvatarKey: t.AvatarKey}
}

// Status applies the deadlines as of now, so that a late job grants no extra access.
func (t Tenant) Status(now time.Time) Status {
	standing := t.Entitlement(now).Standing
	switch {
	case t.SuspendedByAdmin:
		return Suspended
	case t.AwaitingOwner && standing.Usable():
		return Pending
	}
	return standing
}
