package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Invites lists an organization's unaccepted invitations, the newest first.
func (s *Service) Invites(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[invite.Invite], error) {
	org, err := s.gate.Enter(ctx, a, orgID, membership.MemberInvite)
	if err != nil {
		return page.Of[invite.Invite]{}, err
	}
	return s.store.Invites().Unaccepted(ctx, org.ID, p)
}

// Invite offers a role to an address.
func (s *Service) Invite(
	ctx context.Context, a access.Actor, orgID, rawEmail, rawRole string, stepUp stepup.Credentials,
) (offer invite.Invite, err error) {
	org, err := s.gate.Enter(ctx, a, orgID, membership.MemberInvite)
	if err != nil {
		return offer, err
	}
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return offer, err
	}
	if _, err := s.members.ParseGrant(org, rawRole); err != nil {
		return offer, err
	}
	if err := s.limits.Invite(ctx, a.User.ID, email); err != nil {
		return offer, err
	}
	err = s.changeMembers(ctx, a, orgID, membership.MemberInvite, stepUp, func(tx store.Repos, org access.Org, may members.Clearance) error {
		offer, err = s.members.Invite(ctx, tx, asMember(a, may), org, email, rawRole)
		return err
	})
	return offer, err
}

// Resend emails an invitation again, with a new link and a whole new lifetime.
func (s *Service) Resend(
	ctx context.Context, a access.Actor, orgID, id string, stepUp stepup.Credentials,
) (offer invite.Invite, err error) {
	org, err := s.gate.Enter(ctx, a, orgID, membership.MemberInvite)
	if err != nil {
		return offer, err
	}
	if offer, err = s.members.Unaccepted(ctx, s.store, org, id); err != nil {
		return offer, err
	}
	if err := s.limits.Invite(ctx, a.User.ID, offer.Email); err != nil {
		return offer, err
	}
	err = s.changeMembers(ctx, a, orgID, membership.MemberInvite, stepUp, func(tx store.Repos, org access.Org, may members.Clearance) error {
		offer, err = s.members.Resend(ctx, tx, asMember(a, may), org, id)
		return err
	})
	return offer, err
}

// Revoke withdraws an invitation.
func (s *Service) Revoke(ctx context.Context, a access.Actor, orgID, id string) error {
	return s.gate.Change(ctx, a, orgID, membership.MemberInvite, func(tx store.Repos, org access.Org) error {
		return s.members.Revoke(ctx, tx, a.Origin(), org, id)
	})
}
