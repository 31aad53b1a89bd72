package teams

import (
	"context"
	"errors"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

// Received lists the open invitations to the actor's address, the newest first, and then any offer by its domain. Until the address
// is verified there are none, since they may be for somebody else. Nor does a confined session learn of other organizations.
func (s *Service) Received(ctx context.Context, a access.Actor, p page.Request) (received page.Of[members.Invitation], err error) {
	if !a.User.EmailVerified || a.Session.Confined() {
		return received, nil
	}
	var offers page.Of[invite.Invite]
	// An address that a provider assigned does not prove who an invitation was for. Those must be accepted by their links.
	if a.User.ReadsMail() {
		if offers, err = s.store.Invites().OpenTo(ctx, a.Realm.ID, a.User.Email, s.clock.Now(), p); err != nil {
			return received, err
		}
	}
	received.Next = offers.Next
	for _, offer := range offers.Items {
		i, err := s.members.Describe(ctx, s.store, offer)
		if errors.Is(err, invite.ErrInvalid) {
			continue
		}
		if err != nil {
			return received, err
		}
		i.HasAccount = true
		received.Items = append(received.Items, i)
	}
	if received.Next != "" {
		return received, nil
	}
	offered, err := s.joinOffer(ctx, s.store, a.User)
	if err == nil && !slices.ContainsFunc(received.Items, func(i members.Invitation) bool { return i.Org.ID == offered.Org.ID }) {
		received.Items = append(received.Items, offered)
	}
	return received, fault.Replace(err, nil)
}

// AcceptReceived is Accept without the emailed link. It needs a verified address instead.
func (s *Service) AcceptReceived(ctx context.Context, a access.Actor, id string) (login.LoggedIn, error) {
	i, err := s.received(ctx, a, id)
	if err != nil {
		return login.LoggedIn{}, err
	}
	if i.Domain != "" {
		return s.takeOffer(ctx, a, i)
	}
	return s.join(ctx, a, i)
}

// Decline turns an invitation down. Declining a reserved membership needs the same clearance as leaving, since it may be the last
// owner's.
func (s *Service) Decline(ctx context.Context, a access.Actor, id string, stepUp stepup.Credentials) error {
	i, err := s.received(ctx, a, id)
	if err != nil {
		return err
	}
	return s.withClearance(ctx, a, stepUp, func(tx store.Repos, may members.Clearance) error {
		if i.Domain != "" {
			return tx.Domains().Part(ctx, i.Org.ID, a.User.ID)
		}
		if i.Invite.Reserved() {
			if err := s.members.CheckClearance(may, i.Invite.Role, ""); err != nil {
				return err
			}
		}
		return fault.Replace(s.orgs.Decline(ctx, tx, a.As(a.User), i.Invite, a.RealmClosed), members.ErrNoInvite)
	})
}

func (s *Service) received(ctx context.Context, a access.Actor, id string) (found members.Invitation, err error) {
	err = page.Each(func(p page.Request) (page.Of[members.Invitation], error) {
		return s.Received(ctx, a, p)
	}, func(i members.Invitation) error {
		if i.Invite.ID == id {
			found = i
		}
		return nil
	})
	if err == nil && found.Invite.ID == "" {
		err = members.ErrNoInvite
	}
	return found, err
}
