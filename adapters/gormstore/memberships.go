package gormstore

import (
	"context"
	"slices"
	"time"

	"gorm.io/gorm"
	"gorm.io/gorm/clause"

	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

type membershipRow struct {
	OrgID     string
	UserID    string
	Role      membership.Role
	CreatedAt time.Time `gorm:"serializer:foyer_time;autoCreateTime:false"`
}

func (membershipRow) TableName() string               { return "memberships" }
func (r membershipRow) domain() membership.Membership { return membership.Membership(r) }

type userOrgRow struct {
	Tenant tenantRow `gorm:"embedded"`
	Role   membership.Role
}

func (r userOrgRow) domain() store.UserOrg {
	return store.UserOrg{Tenant: r.Tenant.domain(), Role: r.Role}
}

type memberRow struct {
	User     userFields `gorm:"embedded"`
	OrgID    string
	Role     membership.Role
	JoinedAt time.Time `gorm:"serializer:foyer_time"`
}

var memberSelection = userTable.selection + ", m.org_id, m.role, m.created_at AS joined_at"

func (r memberRow) domain() store.Member {
	return store.Member{
		Membership: membership.Membership{OrgID: r.OrgID, UserID: r.User.ID, Role: r.Role, CreatedAt: r.JoinedAt},
		User:       user.User(r.User),
	}
}

type memberships struct{ *repos }

const membershipKey = "org_id = ? AND user_id = ?"

// joiningRow is a new membership, with its place in the order of seats.
type joiningRow struct {
	Membership membershipRow `gorm:"embedded"`
	SeatOrder  int64
}

func (joiningRow) TableName() string { return "memberships" }

func (r memberships) Create(ctx context.Context, m membership.Membership) error {
	last, err := r.lastPlace(ctx, m.OrgID)
	if err != nil {
		return err
	}
	return insertUnlessTaken(r.write(ctx), joiningRow{membershipRow(m), last + 1}, membership.ErrAlreadyMember)
}

func (r memberships) CreateAll(ctx context.Context, all []membership.Membership) (err error) {
	last := map[string]int64{}
	for batch := range slices.Chunk(all, 1000) {
		rows := make([]joiningRow, len(batch))
		for i, m := range batch {
			if _, known := last[m.OrgID]; !known {
				if last[m.OrgID], err = r.lastPlace(ctx, m.OrgID); err != nil {
					return err
				}
			}
			last[m.OrgID]++
			rows[i] = joiningRow{membershipRow(m), last[m.OrgID]}
		}
		if err := done(r.write(ctx).Clauses(clause.OnConflict{DoNothing: true}).Create(&rows)); err != nil {
			return err
		}
	}
	return nil
}

func (r memberships) Update(ctx context.Context, m membership.Membership) error {
	return overwrite(r.write(ctx).Where(membershipKey, m.OrgID, m.UserID), membershipRow(m))
}

func (r memberships) Delete(ctx context.Context, orgID, userID string) error {
	return r.atomically(ctx, func(tx *repos) error {
		if err := touched(tx.write(ctx).Where(membershipKey, orgID, userID).Delete(&membershipRow{})); err != nil {
			return err
		}
		return grants{tx}.deleteOfMember(ctx, orgID, userID)
	})
}

func (r memberships) Get(ctx context.Context, orgID, userID string) (membership.Membership, error) {
	return one[membershipRow](r.read(ctx).Where(membershipKey, orgID, userID))
}

func (r memberships) ofUser(ctx context.Context, userID string) *gorm.DB {
	return r.read(ctx).Table("memberships m").Joins("JOIN tenants t ON t.id = m.org_id").
		Select(tenantColumns+", m.role").Where("m.user_id = ? AND t.deleted_at IS NULL", userID)
}

func (r memberships) OfUser(ctx context.Context, userID string) ([]store.UserOrg, error) {
	return many[userOrgRow](r.ofUser(ctx, userID).Order("m.org_id"))
}

func (r memberships) PageOfUser(ctx context.Context, userID string, p page.Request) (page.Of[store.UserOrg], error) {
	return paged[userOrgRow](r.ofUser(ctx, userID), ascending("m.org_id"), p, func(o store.UserOrg) string { return o.Tenant.ID })
}

func (r memberships) of(ctx context.Context, orgID string) *gorm.DB {
	return r.read(ctx).Table("memberships m").Joins("JOIN users u ON u.id = m.user_id").
		Where("m.org_id = ? AND u.deleted_at IS NULL", orgID)
}

func (r memberships) Members(ctx context.Context, orgID string, p page.Request) (page.Of[store.Member], error) {
	query := r.of(ctx, orgID).Select(memberSelection)
	return paged[memberRow](query, ascending("m.user_id"), p, func(m store.Member) string { return m.User.ID })
}

func (r memberships) WithRoles(ctx context.Context, orgID string, roles ...membership.Role) ([]user.User, error) {
	return many[userRow](r.of(ctx, orgID).Select(userTable.selection).Where("m.role IN ?", roles).Order("m.user_id"))
}

func (r memberships) Count(ctx context.Context, orgID string) (int, error) {
	return count(r.of(ctx, orgID).Where("NOT u.disabled"))
}

func (r memberships) AtMost(ctx context.Context, orgID string) (int, error) {
	return count(r.read(ctx).Model(&membershipRow{}).Where("org_id = ?", orgID))
}
