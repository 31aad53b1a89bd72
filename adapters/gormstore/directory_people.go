package gormstore

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/user"
)

func (r directories) SavePerson(ctx context.Context, p directory.Person) error {
	err := r.atomically(ctx, func(tx *repos) error {
		const superseded = "DELETE FROM scim_users WHERE user_id = ? AND org_id = ? AND deleted_at IS NOT NULL"
		if err := done(tx.write(ctx).Exec(superseded, p.UserID, p.OrgID)); err != nil {
			return err
		}
		if p.Deleted() {
			if err := (directories{tx}).LeaveGroups(ctx, p.ID); err != nil {
				return err
			}
		}
		address, err := directories{tx}.claimAddress(ctx, p)
		if err != nil {
			return err
		}
		p.Email = address
		return upsert(tx.write(ctx), personRow{
			ID: p.ID, OrgID: p.OrgID, UserID: p.UserID, PersonID: p.PersonID, Profile: p.Profile, NameKey: searchText(p.UserName),
			CreatedAt: p.CreatedAt, UpdatedAt: p.UpdatedAt, DeletedAt: p.DeletedAt,
		})
	})
	if uniqueViolation(err) {
		return directory.ErrPersonTaken
	}
	return err
}

// claimAddress gives what to store as an entry's address.
func (r directories) claimAddress(ctx context.Context, p directory.Person) (user.Email, error) {
	const others = "email = ? AND org_id = ? AND id <> ?"
	if p.Active {
		return p.Email, done(r.write(ctx).Exec("UPDATE scim_users SET email = id WHERE NOT active AND "+others, p.Email, p.OrgID, p.ID))
	}
	taken, err := exists(r.read(ctx).Table("scim_users").Where(others, p.Email, p.OrgID, p.ID))
	if taken || p.Email == "" {
		return user.Email(p.ID), err
	}
	return p.Email, err
}

func (r directories) LeaveGroups(ctx context.Context, id string) error {
	return done(r.write(ctx).Exec("DELETE FROM scim_members WHERE person_id = ?", id))
}

func (r directories) ByAccount(ctx context.Context, orgID, userID string) (directory.Person, error) {
	return one[personRow](r.read(ctx).Where("user_id = ? AND org_id = ?", userID, orgID))
}

func (r directories) ByAddress(ctx context.Context, orgID string, email user.Email) (directory.Person, error) {
	return one[personRow](r.read(ctx).Where("email = ? AND org_id = ?", email, orgID))
}

func (r directories) ByPersonID(ctx context.Context, orgID, personID string) (directory.Person, error) {
	return one[personRow](r.read(ctx).Where("person_id = ? AND org_id = ? AND person_id <> ''", database.Text(personID), orgID).
		Order("deleted_at IS NOT NULL, active DESC, id DESC"))
}

func (r directories) SharesIDs(ctx context.Context, orgID string) (bool, error) {
	var same []bool
	err := r.read(ctx).
		Raw(`SELECT s.subject = p.person_id FROM sso_subjects s JOIN scim_users p ON p.user_id = s.user_id AND p.org_id = s.org_id
WHERE s.org_id = ? AND p.person_id <> '' LIMIT 20`, orgID).Scan(&same).Error
	return len(same) > 0 && !slices.Contains(same, false), database.Translate(err)
}
