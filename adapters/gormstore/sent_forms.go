package gormstore

import (
	"context"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports/store"
)

type sentFormRow struct {
	ID        string `gorm:"primaryKey"`
	Answered  bool
	Answer    string
	CreatedAt time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	ExpiresAt time.Time `gorm:"serializer:foyer_time"`
}

func (sentFormRow) TableName() string        { return "sent_forms" }
func (r sentFormRow) domain() store.SentForm { return store.SentForm(r) }

type sentForms struct{ *repos }

func (r *repos) SentForms() store.SentForms { return sentForms{r} }

func (r sentForms) Claim(ctx context.Context, f store.SentForm) (bool, error) {
	return won(r.write(ctx).Clauses(clause.OnConflict{
		Columns: columns([]string{"id"}), DoUpdates: clause.AssignmentColumns([]string{"answered", "answer", "created_at", "expires_at"}),
		Where: clause.Where{Exprs: []clause.Expression{gorm.Expr("sent_forms.expires_at <= ?", f.CreatedAt)}},
	}).Create(new(sentFormRow(f))))
}

func (r sentForms) ByID(ctx context.Context, id string, now time.Time) (store.SentForm, error) {
	return one[sentFormRow](r.read(ctx).Where("id = ? AND expires_at > ?", id, now))
}

func (r sentForms) Answer(ctx context.Context, id, sealed string) error {
	return touched(r.write(ctx).Exec("UPDATE sent_forms SET answered = true, answer = ? WHERE id = ?", sealed, id))
}

func (r sentForms) Delete(ctx context.Context, id string) error {
	return done(r.write(ctx).Exec("DELETE FROM sent_forms WHERE id = ?", id))
}

func (r sentForms) EraseAnswers(ctx context.Context, before time.Time) error {
	return done(r.write(ctx).Exec("UPDATE sent_forms SET answer = '' WHERE answer <> '' AND created_at < ?", before))
}

func (r sentForms) Purge(ctx context.Context, now time.Time) error {
	return database.Translate(r.purge(ctx, "sent_forms", "expires_at <= $1", now))
}
