package gormstore

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

type problemRow struct {
	ID                                string `gorm:"primaryKey"`
	Kind                              billing.ProblemKind
	State                             billing.ProblemState
	OrgID, CustomerID, SubscriptionID string
	Amount                            int64
	Currency, Reason                  string
	Settled                           bool
	OpenedAt, CheckedAt, ClosedAt     time.Time `gorm:"serializer:foyer_time"`
}

func (problemRow) TableName() string { return "payment_problems" }

func (r problemRow) domain() billing.ProblemRecord {
	return billing.ProblemRecord{OrgID: r.OrgID, Settled: r.Settled, CheckedAt: r.CheckedAt, ClosedAt: r.ClosedAt, Problem: billing.Problem{
		ID: r.ID, Kind: r.Kind, State: r.State, CustomerID: r.CustomerID, SubscriptionID: r.SubscriptionID,
		Amount: billing.Money{Amount: r.Amount, Currency: r.Currency}, Reason: r.Reason, OpenedAt: r.OpenedAt,
	}}
}

type paymentProblems struct{ *repos }

func (r *repos) PaymentProblems() store.PaymentProblems { return paymentProblems{r} }

func (r paymentProblems) Save(ctx context.Context, p billing.ProblemRecord) error {
	return upsert(r.write(ctx), problemRow{
		ID: p.ID, Kind: p.Kind, State: p.State, OrgID: p.OrgID, CustomerID: p.CustomerID, SubscriptionID: p.SubscriptionID,
		Amount: p.Amount.Amount, Currency: p.Amount.Currency, Reason: p.Reason, Settled: p.Settled,
		OpenedAt: p.OpenedAt, CheckedAt: p.CheckedAt, ClosedAt: p.ClosedAt,
	})
}

func (r paymentProblems) ByID(ctx context.Context, id string) (billing.ProblemRecord, error) {
	return one[problemRow](r.read(ctx).Where("id = ?", id))
}

func (r paymentProblems) Open(ctx context.Context, subscriptionID string) ([]billing.ProblemRecord, error) {
	return many[problemRow](r.read(ctx).Where("state = 'open' AND subscription_id = ?", subscriptionID))
}

func (r paymentProblems) Lost(ctx context.Context, subscriptionID string) ([]billing.ProblemRecord, error) {
	return many[problemRow](r.read(ctx).Where("state = 'lost' AND NOT settled AND subscription_id = ?", subscriptionID).Order("closed_at"))
}

func (r paymentProblems) Unchecked(ctx context.Context, before time.Time, limit int) ([]billing.ProblemRecord, error) {
	return many[problemRow](r.read(ctx).Where("state = 'open' AND checked_at < ?", before).Order("checked_at").Limit(limit))
}

func (r paymentProblems) listed(ctx context.Context, now time.Time) *gorm.DB {
	return r.read(ctx).Table("payment_problems").
		Where("NOT settled AND (state = 'open' OR state = 'lost' AND closed_at > ?)", now.Add(-billing.ProblemMemory))
}

func (r paymentProblems) Listed(ctx context.Context, now time.Time, p page.Request) (page.Of[billing.ProblemRecord], error) {
	return paged[problemRow](r.listed(ctx, now), ascending("id"), p, func(p billing.ProblemRecord) string { return p.ID })
}

func (r paymentProblems) CountListed(ctx context.Context, now time.Time) (int, error) {
	return count(r.listed(ctx, now))
}

func (r paymentProblems) Possible(ctx context.Context) (bool, error) {
	return exists(r.read(ctx).Table("tenants").Where("provider_id <> ''"))
}
