package teams

import (
	"context"
	"strconv"

	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/site"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

const maxOrgsPerUser = 100

var (
	errTooManyOrgs = fault.New(fault.KindConflict, "TOO_MANY_ORGANIZATIONS", "You belong to as many organizations as an account can create. Leave or delete one first.")
	errOwnFactor   = fault.New(fault.KindForbidden, tenant.ErrMFARequired.Code, "Set up a second factor for yourself, or sign in with the one that you have, before you require one of everybody.").On("requireMfa")
)

// Details is an organization's form as it was typed. A nil field stays as it is.
type Details struct {
	Name       *string
	Country    *string
	Currency   *string
	RequireMFA *bool
}

func (d Details) write(wrong fault.Fields, t *tenant.Tenant) {
	draft := founding.Draft(wrong, "name", or(d.Name, t.Name), or(d.Country, t.Country), or(d.Currency, t.Currency))
	if draft.Name == "" && wrong["name"] == "" {
		wrong["name"] = "Enter the organization's name."
	}
	t.Name, t.Country, t.Currency, t.RequireMFA = draft.Name, draft.Country, draft.Currency, or(d.RequireMFA, t.RequireMFA)
}

func (d Details) apply(t *tenant.Tenant, by access.Actor) error {
	wrong := fault.Fields{}
	if d.write(wrong, t); len(wrong) == 0 && t.RequireMFA && by.NeedSecondFactor() != nil {
		return errOwnFactor
	}
	return wrong.Err()
}

func or[T any](given *T, present T) T {
	if given == nil {
		return present
	}
	return *given
}

// Mine lists the actor's organizations.
func (s *Service) Mine(ctx context.Context, a access.Actor, p page.Request) (page.Of[access.Org], error) {
	orgs, err := s.Gate.OrgsOf(ctx, a)
	return page.Slice(orgs, p, func(o access.Org) string { return o.ID }), err
}

// Get reads an organization.
func (s *Service) Get(ctx context.Context, a access.Actor, orgID string) (access.Org, error) {
	return s.Gate.Enter(ctx, a, orgID, access.AnyMember)
}

// Create founds a further organization, which the actor owns.
func (s *Service) Create(ctx context.Context, a access.Actor, d Details) (access.Org, error) {
	if !s.Site.SignupOpen(a.Realm) && !a.User.Admin {
		return access.Org{}, site.ErrSignupClosed
	}
	var t tenant.Tenant
	if err := d.apply(&t, a); err != nil {
		return access.Org{}, err
	}
	err := s.Gate.ChangeUser(ctx, a, func(tx ports.Repos, u user.User) error {
		seats, err := tx.Memberships().Seats(ctx, u.ID)
		if err != nil {
			return err
		}
		if len(seats) >= maxOrgsPerUser {
			return errTooManyOrgs
		}
		if t, err = s.Founder.Found(ctx, tx, a.Origin(), t, u); err != nil || a.Org != nil {
			return err
		}
		return tx.Sessions().SetOrg(ctx, a.Session.ID, t.ID)
	})
	return s.Gate.View(ports.Seat{Tenant: t, Role: membership.Owner}), err
}

// Update changes an organization's details. Its slug stays. An access token alone weakens no policy.
func (s *Service) Update(ctx context.Context, a access.Actor, orgID string, d Details, proof mfa.Proof) (updated access.Org, err error) {
	err = s.changeTeam(ctx, a, orgID, membership.OrgUpdate, proof, func(tx ports.Repos, org access.Org, may clearance) error {
		updated = org
		if err := d.apply(&updated.Tenant, a); err != nil {
			return err
		}
		if org.RequireMFA && !updated.RequireMFA && may == tokenAlone {
			return errUnconfirmed
		}
		if err := s.saveDetails(ctx, tx, a.Origin(), org.Tenant, updated.Tenant); err != nil {
			return err
		}
		return s.Founder.Tick(ctx, tx, a.Origin(), updated.Tenant, onboarding.Workspace)
	})
	return updated, err
}

func (s *Service) saveDetails(ctx context.Context, tx ports.Repos, by event.Origin, before, t tenant.Tenant) error {
	if before.Country == "" && t.Country != "" {
		// Only now can its country's seed be applied.
		if err := s.Founder.QueueStorage(ctx, tx, t); err != nil {
			return err
		}
	}
	return s.save(ctx, tx, by, t)
}

func (s *Service) save(ctx context.Context, tx ports.Repos, by event.Origin, t tenant.Tenant) error {
	if err := tx.Tenants().Update(ctx, t); err != nil {
		return err
	}
	return s.Journal.Record(ctx, tx, by, event.OfOrg(event.OrgUpdated, t, s.Clock.Now()).
		With("country", t.Country).With("currency", t.Currency).
		With("avatarUrl", s.Site.AvatarURL(t.AvatarKey)).With("requireMfa", strconv.FormatBool(t.RequireMFA)))
}

// Delete removes an organization, open or closed, and cancels its subscription.
func (s *Service) Delete(ctx context.Context, a access.Actor, orgID string, proof mfa.Proof) error {
	if _, err := s.Gate.EnterToPart(ctx, a, orgID, membership.OrgDelete); err != nil {
		return err
	}
	return s.MFA.Guarded(ctx, a, proof, func(tx ports.Repos, _ user.User) error {
		org, err := s.Gate.LockToPart(ctx, tx, a, orgID, membership.OrgDelete)
		if err != nil {
			return err
		}
		return s.Founder.Dissolve(ctx, tx, a.Origin(), org.Tenant)
	})
}

// Audit lists what happened in an organization, the newest first.
func (s *Service) Audit(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[event.Event], error) {
	org, err := s.Gate.Enter(ctx, a, orgID, membership.AuditRead)
	if err != nil {
		return page.Of[event.Event]{}, err
	}
	return s.Store.Events().List(ctx, ports.EventFilter{OrgID: org.ID}, p)
}
