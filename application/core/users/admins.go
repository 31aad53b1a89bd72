package users

import (
	"context"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errLastAdmin = fault.New(fault.KindConflict, "LAST_ADMIN", "This is the only platform admin. Add another one first.")

// KeepAnAdmin refuses to remove a locked user who is the last platform admin able to log in.
func KeepAnAdmin(ctx context.Context, tx store.Common, going user.User) error {
	if !going.Admin || going.Blocked() {
		return nil
	}
	// Without the lock, two admins could each count the other and both be removed.
	if err := tx.AdvisoryLock(ctx, "admins"); err != nil {
		return err
	}
	able, err := tx.Mails().Admins(ctx)
	if err == nil && len(able) < 2 {
		return errLastAdmin
	}
	return err
}
