package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
)

type checkoutRow struct {
	ID             string `gorm:"primaryKey"`
	PlanID         string
	Email          user.Email
	BusinessName   string
	Upgrade        bool
	OrgID          string `gorm:"serializer:foyer_ref"`
	UserID         string `gorm:"serializer:foyer_ref"`
	State          billing.CheckoutState
	CreatedAt      time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	CheckAt        time.Time `gorm:"serializer:foyer_time"`
	ReturnTo       string
	Payer          string
	SubscriptionID string
	Refusal        billing.Refusal
	RefundID       string
	RefundOwed     bool
}

func (checkoutRow) TableName() string          { return "checkouts" }
func (r checkoutRow) domain() billing.Checkout { return billing.Checkout(r) }

type checkouts struct{ *repos }

func (r checkouts) Create(ctx context.Context, c billing.Checkout) error {
	return insert(r.write(ctx), checkoutRow(c))
}

func (r checkouts) Update(ctx context.Context, c billing.Checkout) error {
	return overwrite(r.write(ctx).Where("id = ?", c.ID), checkoutRow(c))
}

func (r checkouts) ByID(ctx context.Context, id string) (billing.Checkout, error) {
	return one[checkoutRow](r.read(ctx).Where("id = ?", id))
}

func (r checkouts) BySubscription(ctx context.Context, subscriptionID string) (billing.Checkout, error) {
	return one[checkoutRow](r.read(ctx).Where("subscription_id = ? AND subscription_id <> ''", subscriptionID))
}

func (r checkouts) Lock(ctx context.Context, id string) (billing.Checkout, error) {
	return one[checkoutRow](locked(r.read(ctx)).Where("id = ?", id))
}

func (r checkouts) Due(ctx context.Context, now time.Time, limit int) ([]billing.Checkout, error) {
	return many[checkoutRow](r.read(ctx).Where("check_at <= ?", now).Order("check_at").Limit(limit))
}

func (r checkouts) Unsettled(ctx context.Context, orgID string) ([]billing.Checkout, error) {
	return many[checkoutRow](r.read(ctx).Where("org_id = ? AND check_at IS NOT NULL", orgID).Order("created_at"))
}

func (r checkouts) OfUser(ctx context.Context, userID string) ([]billing.Checkout, error) {
	return many[checkoutRow](r.read(ctx).Where("user_id = ?", userID).Order("created_at, id"))
}

func (r checkouts) Owed(ctx context.Context, p page.Request) (page.Of[billing.Checkout], error) {
	return paged[checkoutRow](r.read(ctx).Where("refund_owed"), ascending("refund_id"), p, func(c billing.Checkout) string {
		return c.RefundID
	})
}

func (r checkouts) CountOwed(ctx context.Context) (int, error) {
	return count(r.read(ctx).Table("checkouts").Where("refund_owed"))
}

func (r checkouts) RecordEvent(ctx context.Context, h billing.Hint, now time.Time) (bool, error) {
	return won(r.write(ctx).Exec(
		"INSERT INTO provider_events (id, type, created_at) VALUES (?, ?, ?) ON CONFLICT DO NOTHING", h.EventID, h.Type, now))
}
