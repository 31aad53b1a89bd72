package teams

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errSignInFirst = fault.New(fault.KindUnauthorized, fault.ErrUnauthorized.Code,
	"This address already has an account. Sign in to accept the invitation.")

// Peek reads an invitation without using it up.
func (s *Service) Peek(ctx context.Context, c access.Caller, token string) (members.Invitation, error) {
	offer, err := s.store.Invites().ByDigest(ctx, c.Realm.ID, challenges.Digest(token))
	if err != nil {
		return members.Invitation{}, fault.Replace(err, invite.ErrInvalid)
	}
	i, err := s.members.Describe(ctx, s.store, offer)
	if err != nil {
		return i, err
	}
	recipient, err := s.store.Users().ByEmail(ctx, c.Realm.ID, offer.Email)
	i.HasAccount = recipient.EmailVerified
	return i, fault.Replace(err, nil)
}

// AcceptAsNewcomer makes the invited person's account, or gives them the one that was begun with
// their address and never verified, and logs them in.
func (s *Service) AcceptAsNewcomer(ctx context.Context, c access.Caller, token, password, fullName string) (login.Outcome, error) {
	i, err := s.Peek(ctx, c, token)
	if err != nil {
		return login.Outcome{}, err
	}
	if i.HasAccount {
		return login.Outcome{}, errSignInFirst
	}
	name, hash, err := s.users.NameAndHash(ctx, c.Realm, i.Invite.Email, fullName, password)
	if err != nil {
		return login.Outcome{}, err
	}
	draft := user.User{Email: i.Invite.Email}
	draft.SetFullName(name)
	return s.login.Finish(ctx, c, func(tx store.Repos) (login.Entry, error) {
		u, _, err := s.users.FindOrCreate(ctx, tx, c, draft)
		if err != nil {
			return login.Entry{}, err
		}
		if u.EmailVerified {
			// Somebody was quicker, most likely with this very invitation.
			return login.Entry{}, cmp.Or[error](s.accept(ctx, tx, c, i.Invite, u), errSignInFirst)
		}
		u.SetFullName(name)
		if err := s.users.Claim(ctx, tx, c, &u, users.Newcomer); err != nil {
			return login.Entry{}, err
		}
		u.SetFirstPassword(hash)
		s.users.Agree(&u)
		err = s.accept(ctx, tx, c, i.Invite, u)
		return login.Entry{User: u, Options: login.Options{Method: "invitation", ByMail: hash == "", OrgID: i.Org.ID}}, err
	})
}

// Accept adds a logged-in user to the organization, and moves their session into it.
func (s *Service) Accept(ctx context.Context, a access.Actor, token string) (login.LoggedIn, error) {
	i, err := s.Peek(ctx, a.Caller, token)
	if err != nil {
		return login.LoggedIn{}, err
	}
	return s.join(ctx, a, i)
}

func (s *Service) join(ctx context.Context, a access.Actor, i members.Invitation) (login.LoggedIn, error) {
	if err := cmp.Or(s.gate.NeedAdminFactor(a), a.Session.NeedToActAs(i.Invite.Role, i.Org.ID)); err != nil {
		return login.LoggedIn{}, err
	}
	err := s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		if err := s.accept(ctx, tx, a.Caller, i.Invite, u); err != nil {
			return err
		}
		// Holding both the session and the email proves that the address is this user's.
		err := s.users.Confirm(ctx, tx, a.Caller, &u)
		a.User = u
		return err
	})
	if err != nil {
		return login.LoggedIn{}, err
	}
	return s.login.Move(ctx, a, i.Org.ID)
}

func (s *Service) accept(ctx context.Context, tx store.Repos, c access.Caller, peeked invite.Invite, u user.User) error {
	org, err := tx.Tenants().Lock(ctx, c.Realm.ID, peeked.OrgID)
	if err != nil {
		return fault.Replace(err, invite.ErrInvalid)
	}
	offer, err := tx.Invites().ByDigest(ctx, c.Realm.ID, peeked.Digest)
	if err != nil {
		return fault.Replace(err, invite.ErrInvalid)
	}
	if _, err := s.members.Describe(ctx, tx, offer); err != nil {
		return err
	}
	m, err := offer.Accept(u, s.clock.Now())
	if err != nil {
		return err
	}
	if err := s.hasRoom(ctx, tx, org, offer); err != nil {
		return err
	}
	if err := tx.Invites().Update(ctx, offer); err != nil {
		return fault.Replace(err, invite.ErrInvalid)
	}
	if err := s.orgs.AddMember(ctx, tx, c.As(u), m, u); err != nil || m.Role != membership.Owner {
		return err
	}
	return s.members.TellOwners(ctx, tx, c.Realm, org, u.ID, string(u.Email)+" has joined as an owner.")
}

// hasRoom never refuses a reserved membership, whose holder may be the only one who can pay.
func (s *Service) hasRoom(ctx context.Context, tx store.Repos, org tenant.Tenant, offer invite.Invite) error {
	switch {
	case offer.Reserved():
		return nil
	case !org.Status(s.clock.Now()).Usable():
		return tenant.ErrSuspended
	}
	return s.seats.NeedRoomForInvited(ctx, tx, org)
}
