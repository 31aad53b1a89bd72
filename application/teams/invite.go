package teams

import (
	"context"
	"fmt"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/proofs"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/letter"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

var errNoInvite = fault.New(fault.KindNotFound, "NOT_FOUND", "That invitation does not exist, or was accepted.")

// Invites lists an organization's unaccepted invitations, the newest first.
func (s *Service) Invites(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[invite.Invite], error) {
	org, err := s.Gate.Enter(ctx, a, orgID, membership.MemberInvite)
	if err != nil {
		return page.Of[invite.Invite]{}, err
	}
	return s.Store.Invites().Unaccepted(ctx, org.ID, p)
}

// Invite offers a role to an address.
func (s *Service) Invite(ctx context.Context, a access.Actor, orgID, rawEmail, rawRole string, proof mfa.Proof) (offer invite.Invite, err error) {
	org, err := s.Gate.Enter(ctx, a, orgID, membership.MemberInvite)
	if err != nil {
		return offer, err
	}
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return offer, err
	}
	if _, err := s.parseGrant(org, rawRole); err != nil {
		return offer, err
	}
	if err := s.Throttle.Invite(ctx, a.User.ID, email); err != nil {
		return offer, err
	}
	err = s.changeTeam(ctx, a, orgID, membership.MemberInvite, proof, func(tx ports.Repos, org access.Org, may clearance) error {
		offer, err = s.offer(ctx, tx, asMember(a, may), org, email, rawRole)
		return err
	})
	return offer, err
}

func (s *Service) offer(ctx context.Context, tx ports.Repos, st steward, org access.Org, email user.Email, rawRole string) (offer invite.Invite, err error) {
	offer = invite.Invite{ID: s.Random.ID(), Realm: org.Realm, OrgID: org.ID, Email: email, CreatedAt: s.Clock.Now()}
	if offer.Role, err = s.parseGrant(org, rawRole); err != nil {
		return offer, err
	}
	if err := s.clearTheWay(ctx, tx, org, email); err != nil {
		return offer, err
	}
	if err := s.send(ctx, tx, st, org, &offer); err != nil {
		return offer, err
	}
	if err := tx.Invites().Create(ctx, offer); err != nil {
		return offer, err
	}
	return offer, s.Founder.Tick(ctx, tx, st.by, org.Tenant, onboarding.InviteMember)
}

// clearTheWay refuses an address that is a member or has an open invitation, and drops an expired one.
func (s *Service) clearTheWay(ctx context.Context, tx ports.Repos, org access.Org, email user.Email) error {
	u, err := tx.Users().ByEmail(ctx, org.Realm, email)
	if err == nil {
		if _, err = tx.Memberships().Get(ctx, org.ID, u.ID); err == nil {
			return membership.ErrAlreadyMember
		}
	}
	if !fault.Missing(err) {
		return err
	}
	earlier, err := tx.Invites().ByEmail(ctx, org.ID, email)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if earlier.Check(s.Clock.Now()) == nil {
		return invite.ErrAlreadyInvited
	}
	return tx.Invites().Delete(ctx, org.ID, earlier.ID)
}

// Resend mails an invitation again, with a new link and a whole new lifetime.
func (s *Service) Resend(ctx context.Context, a access.Actor, orgID, id string, proof mfa.Proof) (offer invite.Invite, err error) {
	org, err := s.Gate.Enter(ctx, a, orgID, membership.MemberInvite)
	if err != nil {
		return offer, err
	}
	if offer, err = s.unaccepted(ctx, s.Store, org, id); err != nil {
		return offer, err
	}
	if err := s.Throttle.Invite(ctx, a.User.ID, offer.Email); err != nil {
		return offer, err
	}
	err = s.changeTeam(ctx, a, orgID, membership.MemberInvite, proof, func(tx ports.Repos, org access.Org, may clearance) error {
		offer, err = s.resend(ctx, tx, asMember(a, may), org, id)
		return err
	})
	return offer, err
}

func (s *Service) resend(ctx context.Context, tx ports.Repos, st steward, org access.Org, id string) (invite.Invite, error) {
	offer, err := s.unaccepted(ctx, tx, org, id)
	if err != nil {
		return offer, err
	}
	if err := s.send(ctx, tx, st, org, &offer); err != nil {
		return offer, err
	}
	return offer, tx.Invites().Update(ctx, offer)
}

// Revoke withdraws an invitation.
func (s *Service) Revoke(ctx context.Context, a access.Actor, orgID, id string) error {
	return s.Gate.Change(ctx, a, orgID, membership.MemberInvite, func(tx ports.Repos, org access.Org) error { return s.revoke(ctx, tx, a.Origin(), org, id) })
}

func (s *Service) revoke(ctx context.Context, tx ports.Repos, by event.Origin, org access.Org, id string) error {
	offer, err := s.unaccepted(ctx, tx, org, id)
	if err != nil {
		return err
	}
	if err := tx.Invites().Delete(ctx, org.ID, id); err != nil {
		return err
	}
	return s.Journal.Record(ctx, tx, by, event.OfInvite(event.InviteRevoked, offer))
}

func (s *Service) unaccepted(ctx context.Context, repos ports.Repos, org access.Org, id string) (invite.Invite, error) {
	offer, err := repos.Invites().ByID(ctx, org.ID, id)
	switch {
	case err != nil:
		return offer, fault.Replace(err, errNoInvite)
	case !offer.AcceptedAt.IsZero():
		return offer, errNoInvite
	case !s.Gate.Roles.Covers(org.Role, offer.Role):
		return offer, errBeyondRole
	}
	return offer, nil
}

// send gives an invitation a token and mails it. One that is not open at present takes a seat.
func (s *Service) send(ctx context.Context, tx ports.Repos, st steward, org access.Org, offer *invite.Invite) error {
	if err := s.clear(st.may, "", offer.Role); err != nil {
		return err
	}
	now := s.Clock.Now()
	if offer.Check(now) != nil {
		if err := s.Seats.NeedRoom(ctx, tx, org.Tenant); err != nil {
			return err
		}
	}
	token := s.Random.Token()
	offer.InviterID = st.userID
	offer.Issue(proofs.Digest(token), now)
	if err := s.Journal.Record(ctx, tx, st.by, event.OfInvite(event.InviteSent, *offer)); err != nil {
		return err
	}
	if offer.Role == membership.Owner {
		if err := s.tellOwners(ctx, tx, st.realm, org.Tenant, "", fmt.Sprintf("%s asked %s to become an owner.", st.known, offer.Email)); err != nil {
			return err
		}
	}
	return s.Journal.Mail(ctx, tx, st.realm, letter.Letter{
		Template: letter.Invite, To: offer.Email, Brand: s.Site.InviterBrand(org.Realm, org.Name, org.AvatarKey), Org: org.Name,
		Person: st.name, Detail: string(offer.Role), Link: s.Site.TokenLink(st.realm, "/invite", token),
	})
}
