package gormstore

import (
	"cmp"
	"context"

	"gorm.io/gorm"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/ports/store"
)

// lastPlace queries owners and other members separately, so that each is one index lookup.
func (r memberships) lastPlace(ctx context.Context, orgID string) (int64, error) {
	const last = "SELECT coalesce(max(seat_order), 0) FROM memberships WHERE org_id = $1 AND (role <> 'owner') = "
	var owners, others int64
	err := r.reader.QueryRowContext(ctx, "SELECT ("+last+"false), ("+last+"true)", database.Text(orgID)).Scan(&owners, &others)
	return max(owners, others), database.Translate(err)
}

func (r memberships) seated(ctx context.Context, orgID string, seats int64) *gorm.DB {
	return r.of(ctx, orgID).Where("NOT u.disabled").Order("(m.role <> 'owner'), m.seat_order").Limit(int(seats))
}

func (r memberships) Seated(ctx context.Context, orgID string, seats int64) ([]store.Member, error) {
	return many[memberRow](r.seated(ctx, orgID, seats).Select(memberSelection))
}

func (r liveReads) HasSeat(ctx context.Context, orgID, userID string, seats int64) (bool, error) {
	return exists(r.read(ctx).Table("(?) seated", memberships(r).seated(ctx, orgID, seats).Select("m.user_id")).Where("user_id = ?", userID))
}

func (r memberships) SwapSeats(ctx context.Context, orgID, userID, otherID string) (bool, error) {
	place := func(id string) (n int64, err error) {
		err = done(r.read(ctx).Table("memberships").Select("seat_order").Where(membershipKey, orgID, id).Scan(&n))
		return n, err
	}
	own, ownErr := place(userID)
	other, otherErr := place(otherID)
	if err := cmp.Or(ownErr, otherErr); err != nil || own <= other {
		return false, err
	}
	return true, touched(r.write(ctx).Exec("UPDATE memberships SET seat_order = ? - seat_order WHERE org_id = ? AND user_id IN ?",
		own+other, orgID, []string{userID, otherID}))
}

func (r memberships) MoveToBack(ctx context.Context, orgID, userID string) error {
	last, err := r.lastPlace(ctx, orgID)
	if err != nil {
		return err
	}
	return touched(r.write(ctx).Exec("UPDATE memberships SET seat_order = ? WHERE "+membershipKey, last+1, orgID, userID))
}
