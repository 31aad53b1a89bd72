package gormstore

import (
	"cmp"
	"context"
	"slices"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports/store"
)

type receiptRow struct {
	ID        string `gorm:"primaryKey"`
	Sealed    string
	CreatedAt time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
}

func (receiptRow) TableName() string       { return "idempotency_keys" }
func (r receiptRow) domain() store.Receipt { return store.Receipt(r) }

type receipts struct{ *repos }

func (r *repos) Receipts() store.Receipts { return receipts{r} }

func (r receipts) Find(ctx context.Context, since time.Time, ids ...string) (map[string]string, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	found, err := many[receiptRow](r.read(ctx).Where("id IN ? AND created_at >= ?", ids, since))
	sealed := make(map[string]string, len(found))
	for _, receipt := range found {
		sealed[receipt.ID] = receipt.Sealed
	}
	return sealed, err
}

func (r receipts) Keep(ctx context.Context, since time.Time, all ...store.Receipt) error {
	if len(all) == 0 {
		return nil
	}
	rows := make([]receiptRow, len(all))
	for i, receipt := range all {
		rows[i] = receiptRow(receipt)
	}
	// In one order, so that two batches cannot wait for each other.
	slices.SortFunc(rows, func(a, b receiptRow) int { return cmp.Compare(a.ID, b.ID) })
	result := r.write(ctx).Clauses(clause.OnConflict{
		Columns: columns([]string{"id"}), DoUpdates: clause.AssignmentColumns([]string{"sealed", "created_at"}),
		Where: clause.Where{Exprs: []clause.Expression{gorm.Expr("idempotency_keys.created_at < ?", since)}},
	}).Create(&rows)
	if result.Error == nil && int(result.RowsAffected) < len(rows) {
		return store.ErrReceiptExists
	}
	return done(result)
}

func (r receipts) Purge(ctx context.Context, since time.Time) error {
	return database.Translate(r.purge(ctx, "idempotency_keys", "created_at < $1", since))
}
