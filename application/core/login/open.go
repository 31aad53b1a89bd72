package login

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

func (s *Service) open(ctx context.Context, tx store.Repos, c access.Caller, e *Entry) (*LoggedIn, error) {
	opened, err := s.draft(ctx, tx, c, *e)
	if err != nil {
		return nil, err
	}
	if e.Impersonator == nil {
		if err := s.replaceHeld(ctx, tx, c, &opened); err != nil {
			return nil, err
		}
	}
	in := &LoggedIn{Session: opened, User: e.User}
	if err := s.place(ctx, tx, c, in, e.OrgID); err != nil {
		return nil, err
	}
	if e.Impersonator != nil {
		return in, s.impersonate(ctx, tx, in, *e.Impersonator)
	}
	now := opened.CreatedAt
	e.User.LastSignInAt, e.User.LastOrgID = now, in.Session.OrgID
	in.User = e.User
	in.Session.Extend(now, s.policy)
	alive, err := tx.Sessions().Alive(ctx, e.User.ID, now)
	if err != nil {
		return nil, err
	}
	if _, err := tx.Sessions().Revoke(ctx, e.User.ID, session.Displaced(alive), now); err != nil {
		return nil, err
	}
	if err := tx.Sessions().Create(ctx, in.Session); err != nil {
		return nil, err
	}
	signedIn := event.OfUser(event.SignedIn, e.User).In(in.Session.OrgID).With("way", e.Method).With("device", opened.Browser+" on "+opened.OS)
	return in, s.audit.Record(ctx, tx, c.As(e.User), signedIn)
}

// draft builds a session that records which provider and which factors the login used.
func (s *Service) draft(ctx context.Context, tx store.Repos, c access.Caller, e Entry) (session.Session, error) {
	now := s.clock.Now()
	opened := session.Session{
		ID: s.random.ID(), Realm: c.Realm.ID, UserID: e.User.ID, Device: c.Client().Device, IP: c.IP, Salt: s.random.Token(),
		Remember: e.Remember, SingleFactor: !e.BothFactors, CredentialID: e.CredentialID, CreatedAt: now, RotatedAt: now,
	}
	opened.Browser, opened.OS = s.agents.Describe(c.UserAgent)
	if !s.settings.Uphold(opened) {
		// The social provider was removed between the first and second factor.
		return opened, user.ErrInvalidCredentials
	}
	if e.ConnectionID == "" {
		return opened, nil
	}
	opened.ConnectionID, opened.ConfinedTo, opened.SpeaksForOwners = e.ConnectionID, e.OrgID, e.SpeaksForOwners
	if e.MailedCode {
		opened.Confirm("", now)
	}
	return opened, fault.Replace(stillVouched(ctx, tx, e), enterprise.ErrRefused)
}

// stillVouched refuses an SSO login whose connection, domain or membership was removed between the first and second factor.
func stillVouched(ctx context.Context, tx store.Repos, e Entry) error {
	if _, err := tx.Tenants().Lock(ctx, e.User.Realm, e.OrgID); err != nil {
		return err
	}
	if _, err := tx.Memberships().Get(ctx, e.OrgID, e.User.ID); err != nil {
		return err
	}
	c, err := tx.Connections().Of(ctx, e.OrgID)
	if err != nil {
		return err
	}
	domains, err := tx.Domains().Of(ctx, e.OrgID)
	if err == nil && (c.ID != e.ConnectionID || !c.Enabled || !domains.Cover(e.User.Email)) {
		return enterprise.ErrRefused
	}
	return err
}

// replaceHeld ends the sessions whose cookies the new session overwrites, since nobody could log out of them any more.
func (s *Service) replaceHeld(ctx context.Context, tx store.Identity, c access.Caller, opened *session.Session) error {
	held, err := s.gate.HeldSessions(ctx, tx, c)
	if err != nil {
		return err
	}
	for _, earlier := range held {
		if earlier.UserID == opened.UserID && !earlier.Impersonated() {
			if s.gate.Alive(earlier) {
				opened.CarryOver(earlier)
			}
			_, err = tx.Sessions().Revoke(ctx, earlier.UserID, []string{earlier.ID}, opened.CreatedAt)
		} else if !c.TokensInBody {
			err = s.end(ctx, tx, c, earlier)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// place picks the organization in which a new session starts, and refuses a user whose organizations are all closed.
func (s *Service) place(ctx context.Context, tx store.Organizations, c access.Caller, in *LoggedIn, wantedOrgID string) error {
	all, err := s.gate.Shortlist(ctx, tx, in.Session, in.User, wantedOrgID)
	if err != nil {
		return err
	}
	best := choose(all, in.User, wantedOrgID)
	if in.Invited, err = s.invited(ctx, tx, in.User, best); err != nil {
		return err
	}
	// Customers and platform admins can log in even if their organization is closed. So can invitees, who need a session to accept.
	if best != nil && !open(*best) && c.Realm.IsPlatform() && !in.User.Admin && !c.AccountOnly && !in.Invited {
		return tenant.ErrSuspended
	}
	in.Orgs = access.SeenBy(in.Session, all)
	in.Org = choose(in.Orgs, in.User, wantedOrgID)
	in.Session.OrgID = idOf(in.Org)
	return nil
}

// impersonate opens a session that replaces no other and does not count as the user's login. It is audited in each organization
// that it can see.
func (s *Service) impersonate(ctx context.Context, tx store.Repos, in *LoggedIn, who session.Impersonator) error {
	in.Session.Impersonate(who)
	if err := tx.Sessions().Create(ctx, in.Session); err != nil {
		return err
	}
	orgs, err := s.gate.Orgs(ctx, tx, in.User.ID)
	if err != nil {
		return err
	}
	var told []string
	for _, org := range orgs {
		told = append(told, org.ID)
	}
	if in.User.Realm != realm.Platform {
		told = append(told, string(in.User.Realm))
	} else if len(told) == 0 {
		told = []string{""}
	}
	by := event.Origin{ActorID: who.ID, ActorEmail: who.Name, IP: in.Session.IP}
	for _, orgID := range told {
		if err := s.audit.Record(ctx, tx, by,
			event.OfUser(event.ImpersonationStarted, in.User).In(orgID).With("reason", who.Reason)); err != nil {
			return err
		}
	}
	return nil
}

// invited reports whether a user who has no organization to work in has an open invitation.
func (s *Service) invited(ctx context.Context, tx store.Organizations, u user.User, org *access.Org) (bool, error) {
	if org != nil && org.State.Usable() {
		return false, nil
	}
	offers, err := tx.Invites().OpenTo(ctx, u.Realm, u.Email, s.clock.Now(), page.Request{Limit: 1})
	return len(offers.Items) > 0, err
}
