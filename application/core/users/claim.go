package users

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
	"github.com/foyer-project/foyer/ports/store"
)

// Claimant is the relation between somebody who verifies an address and the account that has it.
type Claimant int

const (
	// Newcomer came for something else, such as what they paid for or were invited to.
	Newcomer Claimant = iota
	// Asserter says that the account is theirs, by verifying it or resetting its password.
	Asserter
	// Holder has shown that they set the account up.
	Holder
)

// Claim gives a locked user's account to the person who has just verified its address. Anybody could have set the account up, so its
// password, sessions, passkeys and SSO links are removed. Unless the person is known to be its holder, so is everything else that
// was set up in their name. A verified account is left as it is.
func (s *Service) Claim(ctx context.Context, tx store.Repos, c access.Caller, u *user.User, as Claimant) error {
	if u.EmailVerified {
		return nil
	}
	if as != Holder {
		u.PickSignUp(c.Client())
	}
	holder, err := Holds(ctx, tx, c, *u)
	if err != nil {
		return err
	}
	if err := s.Disown(ctx, tx, u); err != nil {
		return err
	}
	// If nobody registered, the account's data came from the host's import or from a payment, and stays.
	if !holder && as != Holder && u.SignUp != nil {
		if err := s.undoStrangersSetup(ctx, tx, c, u, as); err != nil {
			return err
		}
	}
	return s.Confirm(ctx, tx, c, u)
}

// Holds reports whether the caller is the client that registered an account, or has logged in to it.
func Holds(ctx context.Context, repos store.Identity, c access.Caller, u user.User) (bool, error) {
	if u.RegisteredBy(c.Client()) {
		return true, nil
	}
	return repos.Sessions().KnownDevice(ctx, u.ID, c.Client().Device)
}

// Disown removes every login method of a locked user, and ends their sessions. The caller saves the user.
func (s *Service) Disown(ctx context.Context, tx store.Repos, u *user.User) error {
	revoked := u.Disown()
	return s.revoke(ctx, tx, event.Origin{}, *u, revoked, "")
}

// undoStrangersSetup removes what a stranger may have set up on a locked user's account.
func (s *Service) undoStrangersSetup(ctx context.Context, tx store.Repos, c access.Caller, u *user.User, as Claimant) error {
	if u.HasSecondFactor() {
		const sentence = "Two-step verification was set up before your address was verified, perhaps by somebody else, and is now off. " +
			"You can set it up again."
		if err := s.audit.Notice(ctx, tx, c.Realm, c.As(*u), event.FactorDisabled, *u, sentence); err != nil {
			return err
		}
	}
	if err := stepup.Remove(ctx, tx, u, ""); err != nil {
		return err
	}
	if err := s.login.WithdrawInvites(ctx, tx, *u); err != nil {
		return err
	}
	if err := s.dropKeys(ctx, tx, c, *u); err != nil {
		return err
	}
	draft := u.SignUp.Org
	u.SignUp, u.Phone, u.ContactChannels = nil, "", nil
	if as == Newcomer {
		// It was the stranger who agreed.
		u.TermsAgreedAt = time.Time{}
		if err := s.dropWholesale(ctx, tx, c, *u); err != nil {
			return err
		}
	}
	if err := s.reserveMemberships(ctx, tx, c.As(*u), *u, as); err != nil || draft == nil || as == Newcomer {
		return err
	}
	return s.CreateOrgUnlessMember(ctx, tx, c, *draft, *u)
}

// dropKeys deletes the organization keys that were made with the account.
func (s *Service) dropKeys(ctx context.Context, tx store.Identity, c access.Caller, u user.User) error {
	keys, err := tx.APIKeys().MadeBy(ctx, u.ID)
	for _, key := range keys {
		if err := fault.Replace(tx.APIKeys().Delete(ctx, key.ID), nil); err != nil {
			return err
		}
		if err := s.audit.Record(ctx, tx, c.As(u), event.OfKey(event.OrgKeyDeleted, key)); err != nil {
			return err
		}
	}
	return err
}

// dropWholesale deletes an application, and tells the host app where that ends its terms.
func (s *Service) dropWholesale(ctx context.Context, tx store.Organizations, c access.Caller, u user.User) error {
	w, err := tx.Live().Wholesale(ctx, u.Realm, u.ID)
	if err != nil {
		return err
	}
	if err := tx.Wholesale().Delete(ctx, u.ID); err != nil || w.Status != wholesale.Approved {
		return err
	}
	if err := w.Reject("The application was made before the address was verified.", s.clock.Now()); err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, c.As(u), event.OfWholesale(event.WholesaleRejected, u, w))
}

// reserveMemberships turns memberships into reservations, except in organizations that await activation, or where an Asserter is the
// only member.
func (s *Service) reserveMemberships(ctx context.Context, tx store.Repos, by event.Origin, u user.User, as Claimant) error {
	return EachMembership(ctx, tx, u, func(org tenant.Tenant, m membership.Membership) error {
		members, err := tx.Memberships().Members(ctx, org.ID, page.Request{Limit: 2})
		if err != nil || org.AwaitingOwner || (as == Asserter && len(members.Items) == 1) {
			return err
		}
		return s.orgs.Reserve(ctx, tx, by, m, u)
	})
}

// EachMembership visits a locked user's organizations, each under its lock.
func EachMembership(
	ctx context.Context, tx store.Organizations, u user.User, visit func(tenant.Tenant, membership.Membership) error,
) error {
	memberships, err := tx.Memberships().OfUser(ctx, u.ID)
	if err != nil {
		return err
	}
	for _, joined := range memberships {
		var m membership.Membership
		org, err := tx.Tenants().Lock(ctx, u.Realm, joined.Tenant.ID)
		if err == nil {
			m, err = tx.Memberships().Get(ctx, org.ID, u.ID)
		}
		if fault.Missing(err) {
			continue
		}
		if err != nil {
			return err
		}
		if err := visit(org, m); err != nil {
			return err
		}
	}
	return nil
}
