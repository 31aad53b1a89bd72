package gormstore

import (
	"context"
	"database/sql"
	"slices"
	"strings"
	"time"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type directoryRow struct {
	OrgID           string `gorm:"primaryKey"`
	Digest          string `gorm:"serializer:foyer_ref"`
	Hint            string
	Added           int
	MakerID         string
	ByOwner, Paused bool
	CreatedAt       time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	LastUsedAt      time.Time `gorm:"serializer:foyer_time"`
}

func (directoryRow) TableName() string             { return "scim_directories" }
func (r directoryRow) domain() directory.Directory { return directory.Directory(r) }

type personRow struct {
	ID            string `gorm:"primaryKey"`
	OrgID, UserID string
	PersonID      string
	Profile       directory.Profile `gorm:"embedded"`
	NameKey       string            `gorm:"serializer:foyer_ref"`
	CreatedAt     time.Time         `gorm:"serializer:foyer_time;autoCreateTime:false"`
	UpdatedAt     time.Time         `gorm:"serializer:foyer_time;autoUpdateTime:false"`
	DeletedAt     time.Time         `gorm:"serializer:foyer_time"`
}

func (personRow) TableName() string { return "scim_users" }

// The column of addresses is unique, so an entry that has none holds its own id there.
func (r personRow) domain() directory.Person {
	if string(r.Profile.Email) == r.ID {
		r.Profile.Email = ""
	}
	return directory.Person{
		ID: r.ID, OrgID: r.OrgID, UserID: r.UserID, PersonID: r.PersonID, Profile: r.Profile,
		CreatedAt: r.CreatedAt, UpdatedAt: r.UpdatedAt, DeletedAt: r.DeletedAt,
	}
}

// idsAtOnce stays far below either engine's limit on parameters.
const idsAtOnce = 1000

type directories struct{ *repos }

func (r *repos) Directories() store.Directories { return directories{r} }

func (r directories) Of(ctx context.Context, orgID string) (directory.Directory, error) {
	return one[directoryRow](r.read(ctx).Where("org_id = ?", orgID))
}

func (r directories) ByDigest(ctx context.Context, digest string) (directory.Directory, error) {
	return one[directoryRow](r.read(ctx).Where("digest = ?", digest))
}

func (r directories) Save(ctx context.Context, d directory.Directory) error {
	return upsert(r.write(ctx), directoryRow(d))
}

func (r directories) Touch(ctx context.Context, orgID string, now time.Time) error {
	return done(r.write(ctx).Exec("UPDATE scim_directories SET last_used_at = ? WHERE org_id = ?", database.Instant(now), orgID))
}

// peopleAtOnce is small, since each person takes their places in groups along.
const peopleAtOnce = 200

func (r directories) Delete(ctx context.Context, orgID string) (finished bool, err error) {
	if err := done(r.write(ctx).Exec("UPDATE scim_directories SET digest = NULL WHERE org_id = ?", orgID)); err != nil {
		return false, err
	}
	deleted := r.write(ctx).Exec("DELETE FROM scim_users WHERE id IN (SELECT id FROM scim_users WHERE org_id = ? LIMIT ?)",
		orgID, peopleAtOnce)
	if deleted.Error != nil || deleted.RowsAffected == peopleAtOnce {
		return false, done(deleted)
	}
	return true, done(r.write(ctx).Exec("DELETE FROM scim_directories WHERE org_id = ?", orgID))
}

func (r directories) people(ctx context.Context, orgID string) *gorm.DB {
	return r.read(ctx).Model(&personRow{}).Where("org_id = ? AND deleted_at IS NULL", orgID)
}

func (r directories) Person(ctx context.Context, orgID, id string) (directory.Person, error) {
	return one[personRow](r.people(ctx, orgID).Where("id = ?", database.Text(id)))
}

func (r directories) People(ctx context.Context, orgID string, q directory.Query) (directory.Found[directory.Person], error) {
	return search[personRow](r.people(ctx, orgID), q)
}

func search[R row[T], T any](query *gorm.DB, q directory.Query) (found directory.Found[T], err error) {
	var alternatives []string
	var values []any
	for _, terms := range q.Any {
		conditions := make([]string, len(terms))
		for i, term := range terms {
			var value any
			conditions[i], value = condition(term)
			values = append(values, value)
		}
		alternatives = append(alternatives, "("+strings.Join(conditions, " AND ")+")")
	}
	if len(alternatives) > 0 {
		query = query.Where("("+strings.Join(alternatives, " OR ")+")", values...)
	}
	query = query.Session(&gorm.Session{})
	if found.Total, err = count(query); err == nil && q.Limit > 0 && found.Total > q.Offset {
		found.Items, err = many[R](query.Order("id").Offset(q.Offset).Limit(q.Limit))
	}
	return found, err
}

func condition(t directory.Term) (string, any) {
	switch t.Field {
	case directory.ByExternalID:
		return "external_id = ?", database.Text(t.Value)
	case directory.ByName:
		return "name_key = ?", searchText(t.Value)
	case directory.ByEmail:
		return "email = ?", database.Text(t.Value)
	case directory.ByActive:
		return "active = ?", t.Value == "true"
	case directory.ByManager:
		return "manager_id = ?", database.Text(t.Value)
	case directory.ByMember:
		return "id IN (SELECT group_id FROM scim_members WHERE person_id = ?)", database.Text(t.Value)
	default:
		return "id = ?", database.Text(t.Value)
	}
}

// ofAccount finds the entries of an account and of an address. Each half has its own index, which an OR would not be sure to use.
const ofAccount = `id IN (SELECT id FROM scim_users WHERE user_id = @user AND org_id = @org UNION ALL SELECT id FROM scim_users WHERE ` +
	`email = @email AND org_id = @org )`

func account(orgID, userID string, email user.Email) []any {
	return []any{sql.Named("org", orgID), sql.Named("user", userID), sql.Named("email", string(email))}
}

func (r directories) OfUser(ctx context.Context, userID string) ([]directory.Person, error) {
	return many[personRow](r.read(ctx).Where("user_id = ?", userID).Order("org_id"))
}

func (r directories) Standing(ctx context.Context, orgID string, u user.User) (s directory.Standing, err error) {
	if d, err := r.Of(ctx, orgID); err != nil || !d.Connected() {
		return s, fault.Replace(err, nil)
	}
	entries, err := many[personRow](r.read(ctx).Where(ofAccount, account(orgID, u.ID, u.Email)...))
	if err != nil || len(entries) == 0 {
		return s, err
	}
	p := entries[max(0, slices.IndexFunc(entries, func(p directory.Person) bool { return p.UserID == u.ID }))]
	groups, err := many[groupRow](r.groups(ctx, orgID).Where(condition(directory.Term{Field: directory.ByMember, Value: p.ID})))
	if err != nil {
		return s, err
	}
	for _, g := range groups {
		s.Groups = append(s.Groups, g.Names()...)
	}
	s.Listed, s.Deactivated = true, !p.Active
	s.Grouped, err = exists(r.groups(ctx, orgID))
	return s, err
}

func (r directories) Placements(ctx context.Context, orgID string, personIDs []string) (all []directory.Placement, err error) {
	for batch := range slices.Chunk(personIDs, idsAtOnce) {
		var rows []struct {
			UserID, Name, ExternalID string
			Role                     membership.Role
		}
		// Materializing keeps either planner from starting at the organization's members. An account's own entry wins over one matched by
		// address.
		err := r.read(ctx).Raw(`WITH p AS MATERIALIZED (SELECT id, org_id, user_id, email, active FROM scim_users WHERE id IN ?),
accounts AS MATERIALIZED (SELECT id, org_id, active, user_id FROM p UNION ALL
SELECT id, org_id, active, (SELECT u.id FROM users u WHERE u.realm = 'platform' AND u.email = p.email AND u.deleted_at IS NULL
AND NOT EXISTS (SELECT 1 FROM scim_users own WHERE own.user_id = u.id AND own.org_id = p.org_id)) FROM p)
SELECT a.user_id, coalesce((SELECT role FROM memberships m WHERE m.org_id = a.org_id AND m.user_id = a.user_id), '') AS role,
coalesce(g.name, '') AS name, coalesce(g.external_id, '') AS external_id
FROM accounts a LEFT JOIN scim_members s ON s.person_id = a.id LEFT JOIN scim_groups g ON g.id = s.group_id
WHERE a.org_id = ? AND a.active AND a.user_id IS NOT NULL ORDER BY a.user_id`, cleaned(batch), orgID).Scan(&rows).Error
		if err != nil {
			return nil, database.Translate(err)
		}
		for _, found := range rows {
			if len(all) == 0 || all[len(all)-1].UserID != found.UserID {
				all = append(all, directory.Placement{UserID: found.UserID, Role: found.Role})
			}
			last := &all[len(all)-1]
			last.Groups = append(last.Groups, found.Name, found.ExternalID)
		}
	}
	return all, nil
}

func cleaned(ids []string) []string {
	clean := make([]string, len(ids))
	for i, id := range ids {
		clean[i] = database.Text(id)
	}
	return clean
}

func (r directories) PersonIDs(ctx context.Context, orgID string) (ids []string, err error) {
	err = r.people(ctx, orgID).Pluck("id", &ids).Error
	return ids, database.Translate(err)
}
