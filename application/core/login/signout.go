package login

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/challenge"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoSession = fault.New(fault.KindNotFound, "NOT_FOUND", "That session does not exist, or has ended.")

// LogOut ends the session behind a credential or, failing that, behind a refresh token.
func (s *Service) LogOut(ctx context.Context, c access.Caller, cred access.Credential) error {
	a, err := s.gate.Identify(ctx, c, cred)
	if fault.Is(err, fault.KindUnauthorized) {
		var live store.Live
		live, _, err = s.byRefreshToken(ctx, c, cred.RefreshTokens)
		a = access.Actor{Caller: c, Session: live.Session, User: live.User}
	}
	if err != nil {
		return err
	}
	if err := fault.Replace(s.Revoke(ctx, a, a.Session.ID), nil); err != nil || !a.Session.Impersonated() {
		return err
	}
	// The impersonator's own session loses its cookie too, so end it.
	return s.store.Tx(ctx, func(tx store.Repos) error {
		held, err := s.gate.HeldSessions(ctx, tx, c)
		for _, own := range held {
			if err := s.end(ctx, tx, c, own); err != nil {
				return err
			}
		}
		return err
	})
}

// end logs out a session that the caller's browser is giving up.
func (s *Service) end(ctx context.Context, tx store.Identity, c access.Caller, held session.Session) error {
	if ended, err := tx.Sessions().Revoke(ctx, held.UserID, []string{held.ID}, s.clock.Now()); err != nil || ended == 0 {
		return err
	}
	u, err := tx.Users().ByID(ctx, held.Realm, held.UserID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	return s.audit.Record(ctx, tx, access.Actor{Caller: c, Session: held, User: u}.Origin(), event.OfUser(event.SignedOut, u))
}

// EndLoginsBy ends the actor's other sessions that used a removed passkey or social provider, and any half-finished logins.
func (s *Service) EndLoginsBy(ctx context.Context, tx store.Identity, a access.Actor, credentialID string) error {
	alive, err := tx.Sessions().Alive(ctx, a.User.ID, s.clock.Now())
	if err != nil {
		return err
	}
	var ids []string
	for _, other := range alive {
		if other.CredentialID == credentialID && other.ID != a.Session.ID {
			ids = append(ids, other.ID)
		}
	}
	if _, err := tx.Sessions().Revoke(ctx, a.User.ID, ids, s.clock.Now()); err != nil {
		return err
	}
	return tx.Challenges().Void(ctx, a.Realm.ID, a.User.ID, challenge.MFA)
}

// Devices lists the actor's live sessions, the oldest first.
func (s *Service) Devices(ctx context.Context, a access.Actor) ([]session.Session, error) {
	return s.gate.SessionsOf(ctx, a.User.ID)
}

// Revoke ends one of the actor's sessions.
func (s *Service) Revoke(ctx context.Context, a access.Actor, id string) error {
	return s.store.Tx(ctx, func(tx store.Repos) error {
		ended, err := tx.Sessions().Revoke(ctx, a.User.ID, []string{id}, s.clock.Now())
		if err != nil {
			return err
		}
		if ended == 0 {
			return errNoSession
		}
		if id != a.Session.ID {
			// That device may be a thief's, and not every email-change link records the session that requested it.
			if err := tx.Challenges().Void(ctx, a.Realm.ID, a.User.ID, challenge.EmailChange); err != nil {
				return err
			}
		}
		return s.audit.Record(ctx, tx, a.Origin(), event.OfUser(event.SignedOut, a.User))
	})
}

// LogOutEverywhere ends all of the actor's sessions, this one too.
func (s *Service) LogOutEverywhere(ctx context.Context, a access.Actor) error {
	return s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		if err := s.EndAll(ctx, tx, u, ""); err != nil {
			return err
		}
		return s.audit.Record(ctx, tx, a.Origin(), event.OfUser(event.SignedOutEverywhere, u))
	})
}

// EndAll ends a locked user's sessions, except exceptID if it is set. It also revokes whatever could let a thief back in: app
// grants, half-finished logins, pending email changes and passkey registrations, and invitations that the user sent for privileged
// roles.
func (s *Service) EndAll(ctx context.Context, tx store.Repos, u user.User, exceptID string) error {
	if err := tx.Sessions().RevokeAll(ctx, u.ID, exceptID, s.clock.Now()); err != nil {
		return err
	}
	if err := tx.Sessions().RevokeImpersonations(ctx, u.ID, s.clock.Now()); err != nil {
		return err
	}
	if err := tx.Grants().DeleteOfUser(ctx, u.ID); err != nil {
		return err
	}
	if err := tx.Challenges().Void(ctx, u.Realm, u.ID, challenge.UnderWay()...); err != nil {
		return err
	}
	return s.WithdrawInvites(ctx, tx, u, s.privileged()...)
}

// EndEverybodys is EndAll for every user of every realm.
func (s *Service) EndEverybodys(ctx context.Context, tx store.Repos) error {
	if err := tx.Sessions().RevokeEverybody(ctx, s.clock.Now()); err != nil {
		return err
	}
	if err := tx.Grants().DeleteEverybodys(ctx); err != nil {
		return err
	}
	if err := tx.Challenges().VoidEverybodys(ctx, challenge.UnderWay()...); err != nil {
		return err
	}
	for _, role := range s.privileged() {
		err := page.Each(func(p page.Request) (page.Of[invite.Invite], error) {
			return tx.Invites().Offering(ctx, role, p)
		}, func(offer invite.Invite) error { return s.withdraw(ctx, tx, offer) })
		if err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) privileged() []membership.Role {
	return slices.DeleteFunc(s.roles.Names(), func(role membership.Role) bool { return !s.roles.Privileged(role) })
}

// WithdrawInvites deletes the invitations that a locked user sent for the given roles, or for any role if none is given.
func (s *Service) WithdrawInvites(ctx context.Context, tx store.Organizations, u user.User, roles ...membership.Role) error {
	sent, err := tx.Invites().SentBy(ctx, u.ID)
	if err != nil {
		return err
	}
	for _, offer := range sent {
		if len(roles) > 0 && !slices.Contains(roles, offer.Role) {
			continue
		}
		if err := s.withdraw(ctx, tx, offer); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) withdraw(ctx context.Context, tx store.Organizations, offer invite.Invite) error {
	if err := tx.Invites().Delete(ctx, offer.OrgID, offer.ID); err != nil {
		return fault.Replace(err, nil)
	}
	return s.audit.Record(ctx, tx, event.Origin{}, event.OfInvite(event.InviteRevoked, offer))
}
