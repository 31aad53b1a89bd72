package users

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// ErrNothingToActivate means that no organization is waiting for activation.
var ErrNothingToActivate = fault.New(fault.KindConflict, "NOTHING_TO_ACTIVATE", "No paid organization is waiting for this buyer.")

// Buyer finds or creates the staff user with the draft's address, and locks them. A new user has agreed to the terms at checkout.
func (s *Service) Buyer(ctx context.Context, tx store.Identity, draft user.User) (user.User, error) {
	s.Agree(&draft)
	return s.Recipient(ctx, tx, draft)
}

// Recipient is Buyer for somebody who may never have seen the checkout.
func (s *Service) Recipient(ctx context.Context, tx store.Identity, draft user.User) (user.User, error) {
	buyer, _, err := s.FindOrCreate(ctx, tx, access.Caller{Realm: s.site.Platform()}, draft)
	if err != nil || buyer.EmailVerified || !buyer.HasPassword() {
		return buyer, err
	}
	// Anybody can have registered the address, so its password must not open what the buyer paid for.
	buyer.Contested = true
	return buyer, tx.Users().Update(ctx, buyer)
}

// Readdress moves an organization that awaits activation to another email address. Only the membership and the invoices move, since
// the mistyped address may be somebody else's account.
func (s *Service) Readdress(ctx context.Context, tx store.Repos, by event.Origin, orgID string, email user.Email) error {
	buyer, err := s.Recipient(ctx, tx, user.User{Email: email})
	if err != nil {
		return err
	}
	org, err := tx.Tenants().Lock(ctx, realm.Platform, orgID)
	if err != nil {
		return fault.Replace(err, tenant.ErrNotFound)
	}
	owners, err := tx.Memberships().WithRoles(ctx, org.ID, membership.Owner)
	switch {
	case err != nil:
		return err
	case !org.AwaitingOwner || len(slices.DeleteFunc(slices.Clone(owners), user.User.Blocked)) > 1:
		return ErrNothingToActivate
	case buyer.Blocked():
		return fault.Invalid("email", "That address belongs to a disabled account.")
	case slices.ContainsFunc(owners, func(owner user.User) bool { return owner.ID == buyer.ID }):
		return fault.Invalid("email", "The organization waits for that address already.")
	}
	m := membership.Membership{OrgID: org.ID, UserID: buyer.ID, Role: membership.Owner, CreatedAt: s.clock.Now()}
	if err := s.orgs.AddMember(ctx, tx, by, m, buyer); err != nil {
		return err
	}
	for _, former := range owners {
		m.UserID = former.ID
		if err := s.orgs.RemoveMember(ctx, tx, by, m, former); err != nil {
			return err
		}
		if err := tx.Challenges().Void(ctx, realm.Platform, former.ID, challenge.Activation); err != nil {
			return err
		}
		if err := s.forwardInvoices(ctx, tx, buyer, former.Email); err != nil {
			return err
		}
	}
	if buyer.EmailVerified {
		if err := s.OpenAwaiting(ctx, tx, access.Caller{}, buyer); err != nil {
			return err
		}
	}
	return s.SendOrgReady(ctx, tx, buyer, org, "")
}
