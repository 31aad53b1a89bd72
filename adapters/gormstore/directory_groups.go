package gormstore

import (
	"context"
	"slices"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/domain/directory"
)

type groupRow struct {
	ID                               string `gorm:"primaryKey"`
	OrgID, Name, NameKey, ExternalID string
	CreatedAt                        time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
	UpdatedAt                        time.Time `gorm:"serializer:foyer_time;autoUpdateTime:false"`
}

func (groupRow) TableName() string { return "scim_groups" }

func (r groupRow) domain() directory.Group {
	return directory.Group{ID: r.ID, OrgID: r.OrgID, Name: r.Name, ExternalID: r.ExternalID, CreatedAt: r.CreatedAt, UpdatedAt: r.UpdatedAt}
}

func (r directories) groups(ctx context.Context, orgID string) *gorm.DB {
	return r.read(ctx).Model(&groupRow{}).Where("org_id = ?", orgID)
}

func (r directories) Group(ctx context.Context, orgID, id string) (directory.Group, error) {
	return one[groupRow](r.groups(ctx, orgID).Where("id = ?", database.Text(id)))
}

func (r directories) Groups(ctx context.Context, orgID string, q directory.Query) (directory.Found[directory.Group], error) {
	return search[groupRow](r.groups(ctx, orgID), q)
}

func (r directories) SaveGroup(ctx context.Context, g directory.Group) error {
	err := upsert(r.write(ctx), groupRow{
		ID: g.ID, OrgID: g.OrgID, Name: g.Name, NameKey: searchText(g.Name), ExternalID: g.ExternalID, CreatedAt: g.CreatedAt,
		UpdatedAt: g.UpdatedAt,
	})
	if uniqueViolation(err) {
		return directory.ErrGroupTaken
	}
	return err
}

func (r directories) DeleteGroup(ctx context.Context, id string) error {
	return touched(r.write(ctx).Exec("DELETE FROM scim_groups WHERE id = ?", id))
}

func (r directories) Members(ctx context.Context, groupID string) (ids []string, err error) {
	err = r.read(ctx).Table("scim_members").Where("group_id = ?", groupID).Order("person_id").Pluck("person_id", &ids).Error
	return ids, database.Translate(err)
}

func (r directories) AddMembers(ctx context.Context, g directory.Group, personIDs []string) (unknown int, err error) {
	type memberRow struct{ GroupID, PersonID string }
	for batch := range slices.Chunk(personIDs, idsAtOnce) {
		// By id alone, so that no planner walks the whole organization.
		people, err := many[personRow](r.read(ctx).Select("id", "org_id", "deleted_at").Where("id IN ?", cleaned(batch)))
		if err != nil {
			return 0, err
		}
		var rows []memberRow
		for _, p := range people {
			if p.OrgID == g.OrgID && p.DeletedAt.IsZero() {
				rows = append(rows, memberRow{g.ID, p.ID})
			}
		}
		if unknown += len(batch) - len(rows); len(rows) == 0 {
			continue
		}
		if err := insert(r.write(ctx).Table("scim_members").Clauses(clause.OnConflict{DoNothing: true}), rows); err != nil {
			return 0, err
		}
	}
	return unknown, nil
}

func (r directories) RemoveMembers(ctx context.Context, groupID string, personIDs []string) error {
	for batch := range slices.Chunk(personIDs, idsAtOnce) {
		if err := done(r.write(ctx).Exec("DELETE FROM scim_members WHERE group_id = ? AND person_id IN ?", groupID, cleaned(batch))); err != nil {
			return err
		}
	}
	return nil
}
