package gormstore

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

type tenantFields struct {
	ID               string `gorm:"primaryKey"`
	Realm            realm.ID
	Name             string
	Slug             string
	Country          string
	Currency         string
	AvatarKey        string
	RequireMFA       bool
	RequiredSSO      *tenant.SSORule `gorm:"serializer:json"`
	ExternalID       string
	Metadata         metadata.Object
	PrivateMetadata  metadata.Object
	AwaitingOwner    bool
	SuspendedByAdmin bool
	StorageName      string
	Subscription     tenant.Subscription `gorm:"-"`
	CreatedAt        time.Time           `gorm:"serializer:foyer_time;autoCreateTime:false"`
	DeletedAt        time.Time           `gorm:"serializer:foyer_time"`
}

type subscriptionFields struct {
	Standing            tenant.Status
	PlanID              string
	PriceID             string
	CustomerID          string
	ProviderID          string
	Mode                billing.Mode
	TrialEndsAt         time.Time `gorm:"serializer:foyer_time"`
	GraceEndsAt         time.Time `gorm:"serializer:foyer_time"`
	CurrentPeriodEnd    time.Time `gorm:"serializer:foyer_time"`
	CancelAt            time.Time `gorm:"serializer:foyer_time"`
	RemindAt            time.Time `gorm:"serializer:foyer_time"`
	SyncedAt            time.Time `gorm:"serializer:foyer_time"`
	RenewsOften         bool
	Revision            int64
	Stalled             bool
	Lost                bool
	CollectionPaused    bool
	CollectionResumesAt time.Time `gorm:"serializer:foyer_time"`
	Quantity            int64
	PerSeat             bool
	NextPriceID         string
	NextQuantity        int64
	FreePlanID          string
	GrantPlanID         string
	GrantEndsAt         time.Time `gorm:"serializer:foyer_time"`
	TrialUserID         string
	SeatsFixed          bool
	SeatsDeclined       bool
	UpgradeWaitsUntil   time.Time `gorm:"serializer:foyer_time"`
	SeatsUnreviewed     bool
	SeatGraceEndsAt     time.Time `gorm:"serializer:foyer_time"`
	WarnedOf            time.Time `gorm:"serializer:foyer_time"`
	DisputeLostAt       time.Time `gorm:"serializer:foyer_time"`
	DisputedPeriodEnd   time.Time `gorm:"serializer:foyer_time"`
}

// tenantRow also stores what the domain derives, so that no query repeats its rules.
type tenantRow struct {
	Tenant       tenantFields       `gorm:"embedded"`
	Subscription subscriptionFields `gorm:"embedded"`
	Deadline     time.Time          `gorm:"serializer:foyer_time"`
	DueAt        time.Time          `gorm:"serializer:foyer_time"`
	WarnAt       time.Time          `gorm:"serializer:foyer_time"`
	SyncAt       time.Time          `gorm:"serializer:foyer_time"`
	SearchText   string
}

func newTenantRow(t tenant.Tenant) tenantRow {
	deadline, due := t.Subscription.Deadline(), t.Subscription.RemindAt
	if due.IsZero() || !deadline.IsZero() && deadline.Before(due) {
		due = deadline
	}
	return tenantRow{
		Tenant: tenantFields(t), Subscription: subscriptionFields(t.Subscription),
		Deadline: deadline, DueAt: due, WarnAt: t.WarnAt(), SyncAt: t.Subscription.NextSync(), SearchText: searchText(t.Name, t.Slug),
	}
}

func (tenantRow) TableName() string { return "tenants" }

func (r tenantRow) domain() tenant.Tenant {
	r.Tenant.Subscription = tenant.Subscription(r.Subscription)
	return tenant.Tenant(r.Tenant)
}
