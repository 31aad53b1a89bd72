package gormstore

import (
	"context"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

type userFields struct {
	ID               string `gorm:"primaryKey"`
	Realm            realm.ID
	Email            user.Email
	ExternalID       string
	Metadata         metadata.Object
	PrivateMetadata  metadata.Object
	PasswordHash     string
	FirstName        string
	LastName         string
	Phone            string
	ContactChannels  []user.ContactChannel `gorm:"serializer:json"`
	EmailVerified    bool
	EmailAssigned    bool
	Contested        bool
	SignUp           *user.SignUp `gorm:"serializer:json"`
	Welcomed         bool
	Disabled         bool
	Admin            bool
	TOTPEnabled      bool
	MailCodesEnabled bool
	LastOrgID        string
	TermsAgreedAt    time.Time `gorm:"serializer:foyer_time"`
	LastSignInAt     time.Time `gorm:"serializer:foyer_time"`
	CreatedAt        time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	DeletedAt        time.Time `gorm:"serializer:foyer_time"`
}

type userRow struct {
	User       userFields `gorm:"embedded"`
	SearchText string
}

func newUserRow(u user.User) userRow {
	return userRow{User: userFields(u), SearchText: searchText(string(u.Email), u.FullName())}
}

func (userRow) TableName() string   { return "users" }
func (r userRow) domain() user.User { return user.User(r.User) }

type users struct{ *repos }

// present narrows users or tenants to those of a realm that are not deleted.
func present(query *gorm.DB, in realm.ID) *gorm.DB {
	return query.Where("realm = ? AND deleted_at IS NULL", in)
}

func (r users) Create(ctx context.Context, u user.User) error {
	return insertUnlessTaken(r.write(ctx), newUserRow(u), user.ErrEmailTaken)
}

func (r users) CreateAll(ctx context.Context, all []user.User) error {
	if len(all) == 0 {
		return nil
	}
	rows := make([]userRow, len(all))
	for i, u := range all {
		rows[i] = newUserRow(u)
	}
	err := done(r.write(ctx).Create(&rows))
	if uniqueViolation(err) {
		return user.ErrEmailTaken
	}
	return err
}

func (r users) ByEmails(ctx context.Context, in realm.ID, emails []user.Email) ([]user.User, error) {
	return many[userRow](present(r.read(ctx), in).Where("email IN ?", emails))
}

func (r users) ByExternalIDs(ctx context.Context, in realm.ID, ids []string) ([]user.User, error) {
	return many[userRow](present(r.read(ctx), in).Where("external_id IN ? AND external_id <> ''", ids))
}

func (r users) Update(ctx context.Context, u user.User) error {
	err := r.survivable(ctx, func() error {
		return overwrite(present(r.write(ctx), u.Realm).Where("id = ?", u.ID), newUserRow(u))
	})
	if uniqueViolation(err) {
		return user.ErrEmailTaken
	}
	return err
}

func (r users) ByID(ctx context.Context, in realm.ID, id string) (user.User, error) {
	return one[userRow](present(r.read(ctx), in).Where("id = ?", id))
}

func (r users) ByEmail(ctx context.Context, in realm.ID, email user.Email) (user.User, error) {
	return one[userRow](present(r.read(ctx), in).Where("email = ?", email))
}

func (r users) Lock(ctx context.Context, in realm.ID, id string) (user.User, error) {
	return one[userRow](present(locked(r.read(ctx)), in).Where("id = ?", id))
}

func (r users) Search(ctx context.Context, f store.UserFilter, p page.Request) (page.Of[user.User], error) {
	query := containing(present(r.read(ctx), f.Realm), f.Query)
	switch f.Wholesale {
	case "":
	case wholesale.None:
		query = query.Where("NOT EXISTS (SELECT 1 FROM wholesale_applications WHERE user_id = users.id AND status <> ?)", wholesale.None)
	default:
		query = query.Where("id IN (SELECT user_id FROM wholesale_applications WHERE realm = ? AND status = ?)", f.Realm, f.Wholesale)
	}
	return paged[userRow](query, newestFirst, p, func(u user.User) string { return u.ID })
}

func (r users) SetLastOrg(ctx context.Context, id, orgID string) error {
	return touched(r.write(ctx).Exec("UPDATE users SET last_org_id = ? WHERE id = ?", orgID, id))
}

func (r users) OnlyRegistered(ctx context.Context, before time.Time, p page.Request) (page.Of[user.User], error) {
	query := r.read(ctx).Where("sign_up IS NOT NULL AND last_sign_in_at IS NULL AND deleted_at IS NULL AND created_at < ?", before)
	return paged[userRow](query, ascending("id"), p, func(u user.User) string { return u.ID })
}

func (r users) Stranded(ctx context.Context, limit int) ([]user.User, error) {
	return many[userRow](r.read(ctx).
		Where("deleted_at IS NULL AND realm IN (SELECT id FROM tenants WHERE deleted_at IS NOT NULL)").Limit(limit))
}

func (r users) HasAdmin(ctx context.Context) (bool, error) {
	return exists(r.read(ctx).Table("users").Where("admin"))
}

func (r users) CountByDay(ctx context.Context, in realm.ID, since time.Time) (map[string]int, error) {
	date := "to_char(created_at AT TIME ZONE 'UTC', 'YYYY-MM-DD')"
	if r.db.Engine() == database.SQLite {
		date = "substr(created_at, 1, 10)"
	}
	var days []struct {
		Day   string
		Total int
	}
	err := done(present(r.read(ctx).Table("users"), in).Where("created_at >= ?", since).
		Select(date + " AS day, count(*) AS total").Group("day").Scan(&days))
	counts := make(map[string]int, len(days))
	for _, d := range days {
		counts[d.Day] = d.Total
	}
	return counts, err
}

func (r users) FormerHolders(ctx context.Context, in realm.ID, email user.Email, limit int) ([]user.User, error) {
	// A range uses the index of addresses on both engines. "~" sorts after every character of an id.
	from := string(email) + user.ReleasedMark
	return many[userRow](r.read(ctx).Where("realm = ? AND email > ? AND email < ? AND deleted_at IS NULL", in, from, from+"~").
		Where("email LIKE '%.invalid' AND password_hash <> ''").Order("id DESC").Limit(limit))
}
