package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

// Tenants stores organizations. No method finds a deleted one, but its slug stays taken.
type Tenants interface {
	// Create returns tenant.ErrSlugTaken where the realm has the slug already. It and Update return
	// metadata.ErrExternalIDTaken for an external id that another has, which ends the transaction.
	Create(ctx context.Context, t tenant.Tenant) error
	Update(ctx context.Context, t tenant.Tenant) error
	ByID(ctx context.Context, in realm.ID, id string) (tenant.Tenant, error)
	BySlug(ctx context.Context, in realm.ID, slug string) (tenant.Tenant, error)
	// BySubscription finds the one organization whose Subscription.ProviderID this is. An empty
	// id finds none.
	BySubscription(ctx context.Context, providerID string) (tenant.Tenant, error)
	// ByCustomer finds the organization whose Subscription.CustomerID this is. An empty id finds
	// none, and so does one that several have.
	ByCustomer(ctx context.Context, customerID string) (tenant.Tenant, error)
	// MarkImported notes that an import created an organization, and Imported reports that.
	MarkImported(ctx context.Context, id string) error
	Imported(ctx context.Context, id string) (bool, error)
	// Lock is ByID that also makes other lockers wait until the transaction ends.
	Lock(ctx context.Context, in realm.ID, id string) (tenant.Tenant, error)
	// Change locks an organization, hands it to change and writes it back if it differs. It needs a transaction.
	Change(ctx context.Context, in realm.ID, id string, change func(*tenant.Tenant) error) (tenant.Tenant, error)
	// Search lists a realm's organizations, the newest first. The query is matched against name
	// and slug as in UserFilter.
	Search(ctx context.Context, in realm.ID, query string, p page.Request) (page.Of[tenant.Tenant], error)
	// Filter is Search with exact conditions beside the query.
	Filter(ctx context.Context, f TenantFilter, p page.Request) (page.Of[tenant.Tenant], error)
	// Due lists up to limit organizations whose Subscription has a Deadline or a RemindAt that is
	// not after now.
	Due(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error)
	// ToSync lists up to limit organizations whose Subscription is Running and whose NextSync is before now, the earliest first.
	ToSync(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error)
	// Dormant lists up to limit organizations that have a customer but no Running subscription, and were last synced
	// before a time, or never. The longest unsynced come first.
	// Unless paidSince is zero, it leaves out those whose last period ended before then.
	Dormant(ctx context.Context, before, paidSince time.Time, limit int) ([]tenant.Tenant, error)
	// Unbilled lists the platform's organizations whose Subscription is Unbilled and that no admin
	// has suspended, the newest first, and CountUnbilled counts them.
	Unbilled(ctx context.Context, p page.Request) (page.Of[tenant.Tenant], error)
	CountUnbilled(ctx context.Context) (int, error)
	// Census counts the platform's organizations by Status(now), plan and price.
	Census(ctx context.Context, now time.Time) ([]CensusRow, error)
	// SavePlans stores each plan, in place of any with its id.
	SavePlans(ctx context.Context, plans billing.Catalog) error
	// SetFreePlan sets FreePlanID, which may be empty, for the platform's organizations whose trial or subscription has not ended.
	SetFreePlan(ctx context.Context, planID string) error
	// ClosedWithoutFreePlan lists up to limit of those whose trial or subscription has ended, and that have no free plan.
	ClosedWithoutFreePlan(ctx context.Context, limit int) ([]tenant.Tenant, error)
	// RunningByMode counts the subscriptions that have not ended, by the mode that made them, where that is known.
	RunningByMode(ctx context.Context) (map[billing.Mode]int, error)
	// InMode lists up to limit organizations whose subscription, ended or not, was made in a mode.
	InMode(ctx context.Context, mode billing.Mode, limit int) ([]tenant.Tenant, error)
	// ToWarn lists up to limit organizations whose WarnAt is set, and is not after now.
	ToWarn(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error)
	// GrantsOver lists up to limit organizations whose GrantEndsAt is not after now.
	GrantsOver(ctx context.Context, now time.Time, limit int) ([]tenant.Tenant, error)
	// CountTrials counts the organizations with a TrialUserID, the deleted ones too.
	CountTrials(ctx context.Context, userID string) (int, error)
}

// TenantFilter narrows a realm's organizations. An empty field does not.
type TenantFilter struct {
	Realm                     realm.ID
	Query, ExternalID, PlanID string
	// Status is evaluated at Now.
	Status tenant.Status
	Now    time.Time
}

// CensusRow counts organizations that are alike.
type CensusRow struct {
	Status tenant.Status
	// PlanID is that of the Entitlement. PriceID is empty where a grant or the free plan has taken a subscription's place.
	PlanID  string
	PriceID string
	// Paid is as Subscription.Paid has it. Quantity is then how many of the price they are billed, together.
	Paid     bool
	Quantity int64
	Count    int
}

// Onboarding stores organizations' first steps.
type Onboarding interface {
	// Of gives a Progress with only OrgID set where none was saved.
	Of(ctx context.Context, orgID string) (onboarding.Progress, error)
	// Save inserts or replaces.
	Save(ctx context.Context, p onboarding.Progress) error
}
