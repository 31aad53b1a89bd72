package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errUnverified = fault.New(fault.KindForbidden, "EMAIL_NOT_VERIFIED", "Verify your email address before you claim an organization.")

// Claim makes the actor the owner of an imported organization that has none, in exchange for the
// secret of its old dashboard link. The secret works once and logs nobody in.
func (s *Service) Claim(ctx context.Context, a access.Actor, legacyToken string) (org access.Org, err error) {
	if !a.User.EmailVerified {
		return org, errUnverified
	}
	// Another system made these tokens, so their strength is unknown and guesses are limited.
	refund, err := s.limits.Code(ctx, a.Realm.ID, "claim:"+a.User.ID, a.IP)
	if err != nil {
		return org, err
	}
	stored, err := s.challenges.Token(ctx, a.Realm.ID, challenge.Claim, legacyToken)
	refund.Unless(err, challenge.ErrInvalid)
	if err != nil {
		return org, err
	}
	err = s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		t, err := tx.Tenants().Lock(ctx, a.Realm.ID, stored.Subject)
		if err != nil {
			return fault.Replace(err, challenge.ErrInvalid)
		}
		if err := s.challenges.Consume(ctx, tx, stored); err != nil {
			return err
		}
		// A disabled owner counts here: disabling somebody must not bring an old link back to life.
		if owners, err := tx.Memberships().WithRoles(ctx, t.ID, membership.Owner); err != nil {
			return err
		} else if len(owners) > 0 {
			return challenge.ErrUsed
		}
		// The claimant may have been imported as a lesser member.
		if err := fault.Replace(tx.Memberships().Delete(ctx, t.ID, u.ID), nil); err != nil {
			return err
		}
		org = s.gate.View(store.UserOrg{Tenant: t, Role: membership.Owner})
		return s.orgs.AddMember(ctx, tx, a.Origin(),
			membership.Membership{OrgID: t.ID, UserID: u.ID, Role: membership.Owner, CreatedAt: s.clock.Now()}, u)
	})
	return org, err
}
