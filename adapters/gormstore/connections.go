package gormstore

import (
	"context"
	"database/sql"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type connectionRow struct {
	OrgID           string `gorm:"primaryKey"`
	ID              string
	Provider        enterprise.Provider `gorm:"serializer:json"`
	Sealed          string
	Roles           enterprise.RoleMap `gorm:"serializer:json"`
	Enabled         bool
	Enforce         bool
	SpeaksForOwners bool
	TestedAt        time.Time `gorm:"serializer:foyer_time"`
	CheckedAt       time.Time `gorm:"serializer:foyer_time"`
	WarnedAt        time.Time `gorm:"serializer:foyer_time"`
	CreatedAt       time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
}

func (connectionRow) TableName() string               { return "sso_connections" }
func (r connectionRow) domain() enterprise.Connection { return enterprise.Connection(r) }

type connections struct{ *repos }

func (r *repos) Connections() store.Connections { return connections{r} }

func (r connections) Of(ctx context.Context, orgID string) (enterprise.Connection, error) {
	return one[connectionRow](r.read(ctx).Where("org_id = ?", orgID))
}

func (r connections) Save(ctx context.Context, c enterprise.Connection) error {
	return r.atomically(ctx, func(tx *repos) error {
		if err := done(tx.write(ctx).Exec("DELETE FROM sso_connections WHERE org_id = ? AND id <> ?", c.OrgID, c.ID)); err != nil {
			return err
		}
		return upsert(tx.write(ctx), connectionRow(c))
	})
}

func (r connections) Delete(ctx context.Context, orgID string) error {
	return done(r.write(ctx).Exec("DELETE FROM sso_connections WHERE org_id = ?", orgID))
}

func (r connections) EndLogins(ctx context.Context, orgID string, except tenant.SSORule, now time.Time) error {
	confined := func(table string) *gorm.DB {
		onDomain, patterns := "false", []any{except.ConnectionID}
		for _, domain := range except.Domains {
			onDomain, patterns = onDomain+" OR u.email LIKE ?", append(patterns, "%@"+domain)
		}
		return r.write(ctx).Table(table).Where("confined_to = ? AND confined_to <> ''", orgID).
			Where("NOT (connection_id = ? AND EXISTS (SELECT 1 FROM users u WHERE u.id = user_id AND ("+onDomain+")))", patterns...)
	}
	if err := done(confined("sessions").Where("revoked_at IS NULL").Update("revoked_at", now)); err != nil {
		return err
	}
	return done(confined("oauth_grants").Where("session_id IS NULL").Delete(&grantRow{}))
}

func (r connections) EndLoginsOf(ctx context.Context, orgID, userID string, now time.Time) error {
	return r.run(ctx, []string{
		"UPDATE sessions SET revoked_at = @now WHERE user_id = @user AND confined_to = @org AND revoked_at IS NULL",
		"DELETE FROM oauth_grants WHERE user_id = @user AND confined_to = @org",
	}, sql.Named("org", orgID), sql.Named("user", userID), sql.Named("now", now))
}

func (r connections) DeleteAllOf(ctx context.Context, orgID string) error {
	return r.run(ctx, []string{
		"DELETE FROM sso_connections WHERE org_id = ?", "DELETE FROM domains WHERE org_id = ?", "DELETE FROM partings WHERE org_id = ?",
		"DELETE FROM sso_reports WHERE org_id = ?", "DELETE FROM removals WHERE org_id = ?", "DELETE FROM email_proposals WHERE org_id = ?",
	}, orgID)
}

func (r connections) List(ctx context.Context, p page.Request) (page.Of[enterprise.Connection], error) {
	return paged[connectionRow](r.read(ctx), ascending("org_id"), p, func(c enterprise.Connection) string { return c.OrgID })
}

func (r connections) AnyEnabled(ctx context.Context) (bool, error) {
	return exists(r.read(ctx).Table("sso_connections").Where("enabled"))
}

type subjectRow struct{ OrgID, Subject, UserID string }

func (subjectRow) TableName() string    { return "sso_subjects" }
func (r subjectRow) domain() subjectRow { return r }

func (r connections) UserOf(ctx context.Context, c enterprise.Connection, subject string) (string, error) {
	found, err := one[subjectRow](r.read(ctx).Where("org_id = ? AND subject = ?", c.OrgID, subject))
	return found.UserID, err
}

func (r connections) SubjectOf(ctx context.Context, c enterprise.Connection, userID string) (string, error) {
	found, err := one[subjectRow](r.read(ctx).Where("org_id = ? AND user_id = ?", c.OrgID, userID))
	return found.Subject, err
}

func (r connections) SubjectsOf(ctx context.Context, userID string) (map[string]string, error) {
	found, err := many[subjectRow](r.read(ctx).Where("user_id = ?", userID))
	subjects := map[string]string{}
	for _, row := range found {
		subjects[row.OrgID] = row.Subject
	}
	return subjects, err
}

func (r connections) Link(ctx context.Context, c enterprise.Connection, subject, userID string) error {
	if err := done(r.write(ctx).Exec("DELETE FROM sso_subjects WHERE org_id = ? AND subject = ?", c.OrgID, subject)); err != nil {
		return err
	}
	return done(r.write(ctx).Exec(`INSERT INTO sso_subjects (org_id, subject, user_id) VALUES (?, ?, ?)
ON CONFLICT (user_id, org_id) DO UPDATE SET subject = excluded.subject`, c.OrgID, subject, userID))
}

func (r connections) Forget(ctx context.Context, userID string) error {
	return done(r.write(ctx).Exec("DELETE FROM sso_subjects WHERE user_id = ?", userID))
}

func (r connections) ForgetAddress(ctx context.Context, userID string, email user.Email) error {
	return done(r.write(ctx).Exec("DELETE FROM sso_subjects WHERE user_id = ? AND lower(subject) = ?", userID, string(email)))
}
