package gormstore

import (
	"cmp"
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type mailRow struct {
	ID        string `gorm:"primaryKey"`
	Realm     realm.ID
	Recipient user.Email
	Template  email.Template
	Sealed    string
	State     email.State
	Attempts  int
	LastError string
	CreatedAt time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	SentAt    time.Time `gorm:"serializer:foyer_time"`
}

func (mailRow) TableName() string      { return "mails" }
func (r mailRow) domain() email.Record { return email.Record(r) }

type mails struct{ *repos }

func (r mails) Create(ctx context.Context, m email.Record) error {
	return insert(r.write(ctx), mailRow(m))
}

func (r mails) Update(ctx context.Context, m email.Record) error {
	written := []string{"state", "attempts", "last_error", "sent_at"}
	if m.Sealed == "" {
		written = append(written, "sealed")
	}
	return touched(r.write(ctx).Model(&mailRow{}).Where("id = ?", m.ID).Select(written).Updates(new(mailRow(m))))
}

func (r mails) ByID(ctx context.Context, id string) (email.Record, error) {
	return one[mailRow](r.read(ctx).Where("id = ?", id))
}

func (r mails) List(ctx context.Context, p page.Request) (page.Of[email.Record], error) {
	return r.Filter(ctx, store.MailFilter{}, p)
}

func (r mails) Filter(ctx context.Context, f store.MailFilter, p page.Request) (page.Of[email.Record], error) {
	query := r.read(ctx)
	if f.Realm != "" {
		query = query.Where("realm = ?", f.Realm)
	}
	if f.User != nil {
		query = query.Where(`id IN (SELECT id FROM mails WHERE recipient = ? AND user_id = ''
UNION ALL SELECT id FROM mails WHERE user_id = ? AND user_id <> '')`, f.User.Email, f.User.ID)
	}
	if f.OrgOf != "" {
		query = query.Where(`recipient IN (SELECT email FROM users JOIN memberships ON user_id = users.id WHERE org_id = ?
UNION SELECT email FROM invites WHERE org_id = ? AND accepted_at IS NULL)`, f.OrgOf, f.OrgOf)
	}
	if !f.FailedSince.IsZero() {
		query = query.Where("state <> 'sent' AND state <> 'queued' AND created_at >= ?", f.FailedSince)
	}
	return paged[mailRow](query, newestFirst, p, func(m email.Record) string { return m.ID })
}

func (r mails) Assign(ctx context.Context, in realm.ID, address user.Email, userID string) error {
	const assign = "UPDATE mails SET user_id = ? WHERE recipient = ? AND realm = ? AND user_id = ''"
	return done(r.write(ctx).Exec(assign, cmp.Or(userID, "unknown"), address, in))
}

func (r mails) Waiting(ctx context.Context) (store.WaitingMail, error) {
	tried := func() *gorm.DB {
		return r.read(ctx).Table("mails").Where("state <> 'sent' AND state = ? AND attempts > 0", email.Queued)
	}
	n, err := count(tried())
	if err != nil || n == 0 {
		return store.WaitingMail{}, err
	}
	oldest, oldestErr := one[mailRow](tried().Order("id"))
	newest, newestErr := one[mailRow](tried().Order("id DESC"))
	if err := cmp.Or(oldestErr, newestErr); err != nil {
		// Not found means that the last email was sent meanwhile.
		return store.WaitingMail{}, fault.Replace(err, nil)
	}
	return store.WaitingMail{Count: n, Since: oldest.CreatedAt, LastError: newest.LastError}, nil
}
