package members

import (
	"context"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Invitation is an invite as its recipient sees it.
type Invitation struct {
	Invite invite.Invite
	Org    tenant.Tenant
	// Inviter is empty for a reserved membership.
	Inviter string
	// Domain is set if there is no invitation, but anybody on that email domain may join.
	Domain string
	// HasAccount is set where the recipient must log in rather than choose a password.
	HasAccount bool
}

// Describe loads an invitation's details. It refuses one that its sender would no longer be allowed to send.
func (s *Service) Describe(ctx context.Context, repos store.Repos, offer invite.Invite) (i Invitation, err error) {
	i.Invite = offer
	if err := offer.Check(s.clock.Now()); err != nil {
		return i, err
	}
	if i.Org, err = repos.Tenants().ByID(ctx, offer.Realm, offer.OrgID); err != nil || offer.Reserved() {
		return i, fault.Replace(err, invite.ErrInvalid)
	}
	if offer.InviterID == "" {
		return s.fromHost(ctx, repos, i)
	}
	inviter, err := repos.Users().ByID(ctx, offer.Realm, offer.InviterID)
	if err != nil {
		return i, fault.Replace(err, invite.ErrInvalid)
	}
	m, err := repos.Memberships().Get(ctx, offer.OrgID, inviter.ID)
	if err == nil && (inviter.Blocked() || !s.roles.MayInvite(m.Role, offer.Role)) {
		err = invite.ErrInvalid
	}
	i.Inviter = inviter.DisplayName()
	return i, fault.Replace(err, invite.ErrInvalid)
}

// InvitedAs returns the role of the invitation or reserved membership for a user's address, or "".
func (s *Service) InvitedAs(ctx context.Context, repos store.Repos, org tenant.Tenant, u user.User) (membership.Role, error) {
	offer, err := repos.Invites().ByEmail(ctx, org.ID, u.Email)
	if err == nil {
		_, err = s.Describe(ctx, repos, offer)
	}
	switch {
	case fault.Missing(err), fault.Is(err, fault.KindMalformed):
		return "", nil
	case err != nil:
		return "", err
	}
	return offer.Role, nil
}
