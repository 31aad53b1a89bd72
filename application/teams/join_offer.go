package teams

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// joinOffer returns the membership that a user's verified domain offers, as an invitation, or a fault of kind NotFound. An
// organization that requires SSO offers none, since its provider decides who joins.
func (s *Service) joinOffer(ctx context.Context, repos store.Repos, u user.User) (i members.Invitation, err error) {
	if !u.EmailVerified || u.Realm != realm.Platform {
		return i, members.ErrNoInvite
	}
	d, err := repos.Domains().Offered(ctx, u.Email.Domain(), u.ID)
	if err != nil {
		return i, err
	}
	if i.Org, err = repos.Tenants().ByID(ctx, u.Realm, d.OrgID); err != nil {
		return i, err
	}
	if listed, err := repos.Directories().Standing(ctx, d.OrgID, u); err != nil || listed.Deactivated {
		return i, cmp.Or[error](err, members.ErrNoInvite)
	}
	if removed, err := repos.Removals().Has(ctx, directory.Removal{OrgID: d.OrgID, Email: u.Email}); err != nil || removed {
		return i, cmp.Or[error](err, members.ErrNoInvite)
	}
	now := s.clock.Now()
	if _, gone := s.roles.Parse(string(d.JoinRole)); gone != nil || !i.Org.Status(now).Usable() || i.Org.RequiredSSO != nil {
		return i, members.ErrNoInvite
	}
	i.Invite = invite.Invite{
		ID: d.ID, Realm: u.Realm, OrgID: d.OrgID, Email: u.Email, Role: d.JoinRole, CreatedAt: d.VerifiedAt, ExpiresAt: now.Add(invite.Lifetime),
	}
	i.Inviter, i.Domain, i.HasAccount = i.Org.Name, d.Name, true
	return i, nil
}

func (s *Service) takeOffer(ctx context.Context, a access.Actor, seen members.Invitation) (login.LoggedIn, error) {
	err := s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		org, err := tx.Tenants().Lock(ctx, u.Realm, seen.Org.ID)
		if err != nil {
			return fault.Replace(err, members.ErrNoInvite)
		}
		i, err := s.joinOffer(ctx, tx, u)
		if err != nil || i.Org.ID != org.ID {
			return cmp.Or[error](fault.Replace(err, nil), members.ErrNoInvite)
		}
		_, err = s.members.AsHost(a.Realm, a.As(u)).Assign(ctx, tx, org, u, i.Invite.Role)
		return err
	})
	if err != nil {
		return login.LoggedIn{}, err
	}
	return s.login.Move(ctx, a, seen.Org.ID)
}
