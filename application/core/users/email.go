package users

import (
	"context"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errAwaitingProof = fault.New(fault.KindConflict, "EMAIL_NOT_VERIFIED",
	"A paid organization is waiting for this address. Open its activation link before you change the address.")

// LeaveAddress moves a locked user's reserved memberships to their new address, and cuts the account's ties to the old one.
func (s *Service) LeaveAddress(ctx context.Context, tx store.Repos, before, u user.User) error {
	if err := s.orgs.EachReservation(ctx, tx, before,
		func(kept invite.Invite) error { return s.orgs.MoveReservation(ctx, tx, kept, u.Email) }); err != nil {
		return err
	}
	if err := tx.Proposals().Settle(ctx, u.ID, u.Email); err != nil {
		return err
	}
	// A provider that names people by their address will give the old one to somebody else.
	if err := tx.Connections().ForgetAddress(ctx, u.ID, before.Email); err != nil {
		return err
	}
	// Whatever was emailed to the old address must not open the account any more. Voiding the
	// MFA tokens voids their codes.
	return tx.Challenges().Void(ctx, u.Realm, u.ID)
}

// RefuseWhileAwaited refuses if one of the user's organizations awaits activation. With verification off, a stranger who registered
// the buyer's address first could otherwise take or delete the paid organization.
func RefuseWhileAwaited(ctx context.Context, tx store.Organizations, u user.User) error {
	memberships, err := tx.Memberships().OfUser(ctx, u.ID)
	for _, m := range memberships {
		if m.Tenant.AwaitingOwner {
			return errAwaitingProof
		}
	}
	return err
}
