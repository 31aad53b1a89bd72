package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/ports/store"
)

type signingKeyRow struct {
	ID        string `gorm:"primaryKey"`
	Sealed    string
	CreatedAt time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
}

func (r signingKeyRow) domain() store.SigningKey { return store.SigningKey(r) }

type signingKeys struct {
	*repos
	table string
}

func (r signingKeys) All(ctx context.Context) ([]store.SigningKey, error) {
	return many[signingKeyRow](r.read(ctx).Table(r.table).Order("id"))
}

func (r signingKeys) Save(ctx context.Context, k store.SigningKey) error {
	return upsert(r.write(ctx).Table(r.table), signingKeyRow(k))
}

func (r signingKeys) Delete(ctx context.Context, id string) error {
	return done(r.write(ctx).Table(r.table).Where("id = ?", id).Delete(&signingKeyRow{}))
}
