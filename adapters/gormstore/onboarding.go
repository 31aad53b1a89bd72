package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/onboarding"
)

type progressRow struct {
	OrgID       string            `gorm:"primaryKey"`
	Completed   []onboarding.Step `gorm:"serializer:json"`
	CompletedAt time.Time         `gorm:"serializer:foyer_time"`
}

func (progressRow) TableName() string             { return "onboarding" }
func (r progressRow) domain() onboarding.Progress { return onboarding.Progress(r) }

type progress struct{ *repos }

func (r progress) Of(ctx context.Context, orgID string) (onboarding.Progress, error) {
	p, err := one[progressRow](r.read(ctx).Where("org_id = ?", orgID))
	if fault.Missing(err) {
		return onboarding.Progress{OrgID: orgID}, nil
	}
	return p, err
}

func (r progress) Save(ctx context.Context, p onboarding.Progress) error {
	return upsert(r.write(ctx), progressRow(p))
}
