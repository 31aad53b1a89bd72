package account

import (
	"cmp"
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// errHasAccount goes only to the address's owner, and so can say how to free it.
var errHasAccount = fault.New(fault.KindConflict, user.ErrEmailTaken.Code,
	"That address has an account of its own. To free it, reset that account's password, sign in and delete it.").On("email")

var errInUse = fault.New(fault.KindConflict, user.ErrEmailTaken.Code,
	"That address has an unverified account, which this change would delete. "+
		"If you asked for the change, open the link in the browser where you did. If not, ignore the email.").On("email")

// RequestEmailChange emails a confirmation link to the new address. Whether that address is taken is revealed only on confirming,
// and so only to its owner.
func (s *Service) RequestEmailChange(ctx context.Context, a access.Actor, rawEmail string, stepUp stepup.Credentials) error {
	address, err := user.ParseEmail(rawEmail)
	if err != nil {
		return err
	}
	if address == a.User.Email {
		return fault.Invalid("email", "That is already your email address.")
	}
	if err := refuseWhereSSOBinds(ctx, s.store, a.User, address); err != nil {
		return err
	}
	if err := s.limits.NewAddress(ctx, a.Realm.ID, address, a.IP); err != nil {
		return err
	}
	return s.stepUp.Guarded(ctx, a, stepUp, func(tx store.Repos, u user.User) error {
		if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.EmailChange); err != nil {
			return err
		}
		token, err := s.challenges.Within(a.Session.ID).IssueToken(ctx, tx, u.Realm, challenge.EmailChange, u.ID, string(address))
		if err != nil {
			return err
		}
		return s.outbox.Mail(ctx, tx, a.Realm, email.Message{
			Template: email.EmailChange, To: address, Link: a.Onward(s.site.TokenLink(a.Realm, "/confirm-email", token)),
		})
	})
}

// PeekEmailChange reads a confirmation link without using it up, and gives the new address.
func (s *Service) PeekEmailChange(ctx context.Context, c access.Caller, token string) (user.Email, error) {
	stored, _, err := s.challengeAndUser(ctx, c, challenge.EmailChange, token)
	return user.Email(stored.Payload), err
}

// ConfirmEmailChange moves the account to the new address and tells the old one.
func (s *Service) ConfirmEmailChange(ctx context.Context, c access.Caller, token string) error {
	stored, err := s.challenges.Token(ctx, c.Realm.ID, challenge.EmailChange, token)
	if err != nil {
		return err
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		u, err := s.challenges.Redeem(ctx, tx, stored)
		if err != nil {
			return err
		}
		if err := cmp.Or(users.RefuseWhileAwaited(ctx, tx, u), refuseWhereSSOBinds(ctx, tx, u, user.Email(stored.Payload))); err != nil {
			return err
		}
		if err := s.evict(ctx, tx, c, stored, u); err != nil {
			return err
		}
		before := u
		u.Email = user.Email(stored.Payload)
		if err := tx.Users().Update(ctx, u); errors.Is(err, user.ErrEmailTaken) {
			return errHasAccount
		} else if err != nil {
			return err
		}
		if err := s.users.LeaveAddress(ctx, tx, before, u); err != nil {
			return err
		}
		if err := s.users.Confirm(ctx, tx, c, &u); err != nil {
			return err
		}
		if err := s.users.OpenAwaiting(ctx, tx, c, u); err != nil {
			return err
		}
		return s.users.AnnounceAddress(ctx, tx, c, before, u)
	})
}

// evict deletes an unverified account whose address a locked user has just verified. Organizations bought for the address go to that
// user, and its other memberships are reserved for them.
func (s *Service) evict(ctx context.Context, tx store.Repos, c access.Caller, change challenge.Challenge, prover user.User) error {
	squatter, err := users.LockByEmail(ctx, tx, c, user.Email(change.Payload))
	if err != nil || squatter.EmailVerified || squatter.Blocked() || squatter.ID == prover.ID {
		return fault.Replace(err, nil)
	}
	if err := mayEvict(ctx, tx, c, change, squatter); err != nil {
		return err
	}
	by := c.As(prover)
	err = users.EachMembership(ctx, tx, squatter, func(org tenant.Tenant, m membership.Membership) error {
		if !org.AwaitingOwner {
			return s.orgs.Reserve(ctx, tx, by, m, squatter)
		}
		member := membership.Membership{OrgID: org.ID, UserID: prover.ID, Role: m.Role, CreatedAt: s.clock.Now()}
		if err := s.orgs.AddMember(ctx, tx, by, member, prover); err != nil {
			return err
		}
		return s.orgs.RemoveMember(ctx, tx, by, m, squatter)
	})
	if err != nil {
		return err
	}
	return s.users.Erase(ctx, tx, by, squatter)
}

// mayEvict protects an account that is in use. A stranger may have requested the link and the account's holder opened it, so it
// works only in the browser that requested it.
func mayEvict(ctx context.Context, tx store.Repos, c access.Caller, change challenge.Challenge, squatter user.User) error {
	memberships, err := tx.Memberships().OfUser(ctx, squatter.ID)
	if err != nil || (squatter.OnlyRegistered() && len(memberships) == 0) {
		return err
	}
	asked, err := tx.Sessions().Live(ctx, c.Realm.ID, change.SessionID, "")
	if err == nil && !asked.Session.Client().Knows(c.Client()) {
		return errInUse
	}
	return fault.Replace(err, errInUse)
}

// refuseWhereSSOBinds stops a member from escaping required SSO by changing their address. They may switch to an address that the
// organization proposed.
func refuseWhereSSOBinds(ctx context.Context, repos store.Repos, u user.User, to user.Email) error {
	memberships, err := repos.Memberships().OfUser(ctx, u.ID)
	for _, m := range memberships {
		if !m.Tenant.RequiredSSO.Binds(u, m.Role) {
			continue
		}
		if proposal, err := repos.Proposals().ByEmail(ctx, m.Tenant.ID, to); fault.Replace(err, nil) != nil {
			return err
		} else if proposal.UserID != u.ID {
			return fault.New(fault.KindConflict, "EMAIL_MANAGED",
				m.Tenant.Name+" signs you in by this address. Leave that organization first, or ask support to change it.").On("email")
		}
	}
	return err
}
