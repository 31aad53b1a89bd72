package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

const maxOrgsPerUser = 100

var (
	errTooManyOrgs = fault.New(fault.KindConflict, "TOO_MANY_ORGANIZATIONS",
		"You belong to as many organizations as an account can create. Leave or delete one first.")
)

// Mine lists the actor's organizations.
func (s *Service) Mine(ctx context.Context, a access.Actor, p page.Request) (page.Of[access.Org], error) {
	return s.gate.PageOfOrgs(ctx, a, p)
}

// Get reads an organization.
func (s *Service) Get(ctx context.Context, a access.Actor, orgID string) (access.Org, error) {
	return s.gate.Enter(ctx, a, orgID, access.AnyMember)
}

// Create creates another organization, which the actor owns.
func (s *Service) Create(ctx context.Context, a access.Actor, d members.Details) (access.Org, error) {
	if !s.site.SignupOpen(a.Realm) && !a.User.Admin {
		return access.Org{}, site.ErrSignupClosed
	}
	var t tenant.Tenant
	if err := d.Apply(&t, a); err != nil {
		return access.Org{}, err
	}
	err := s.gate.ChangeUser(ctx, a, func(tx store.Repos, u user.User) error {
		memberships, err := tx.Memberships().OfUser(ctx, u.ID)
		if err != nil {
			return err
		}
		if len(memberships) >= maxOrgsPerUser {
			return errTooManyOrgs
		}
		if t, err = s.orgs.Create(ctx, tx, a.Origin(), t, u); err != nil || a.Org != nil {
			return err
		}
		return tx.Sessions().SetOrg(ctx, a.Session.ID, t.ID)
	})
	return s.gate.View(store.UserOrg{Tenant: t, Role: membership.Owner}), err
}

// Update changes an organization's details. Its slug stays. An access token alone cannot weaken a policy.
func (s *Service) Update(
	ctx context.Context, a access.Actor, orgID string, d members.Details, stepUp stepup.Credentials,
) (updated access.Org, err error) {
	err = s.changeMembers(ctx, a, orgID, membership.OrgUpdate, stepUp, func(tx store.Repos, org access.Org, may members.Clearance) error {
		updated = org
		if err := d.Apply(&updated.Tenant, a); err != nil {
			return err
		}
		if org.RequireMFA && !updated.RequireMFA && may == members.TokenAlone {
			return members.ErrUnconfirmed
		}
		if err := s.members.SaveDetails(ctx, tx, a.Origin(), org.Tenant, updated.Tenant); err != nil {
			return err
		}
		return s.orgs.CompleteStep(ctx, tx, a.Origin(), updated.Tenant, onboarding.Workspace)
	})
	return updated, err
}

// Delete removes an organization, open or closed, and cancels its subscription.
func (s *Service) Delete(ctx context.Context, a access.Actor, orgID string, stepUp stepup.Credentials) error {
	if _, err := s.gate.EnterToLeave(ctx, a, orgID, membership.OrgDelete); err != nil {
		return err
	}
	return s.stepUp.Guarded(ctx, a, stepUp, func(tx store.Repos, _ user.User) error {
		org, err := s.gate.LockToLeave(ctx, tx, a, orgID, membership.OrgDelete)
		if err != nil {
			return err
		}
		return s.orgs.Delete(ctx, tx, a.Origin(), org.Tenant)
	})
}

// Audit lists what happened in an organization, the newest first.
func (s *Service) Audit(ctx context.Context, a access.Actor, orgID string, p page.Request) (page.Of[event.Event], error) {
	org, err := s.gate.Enter(ctx, a, orgID, membership.AuditRead)
	if err != nil {
		return page.Of[event.Event]{}, err
	}
	return s.store.Events().List(ctx, store.EventFilter{OrgID: org.ID}, p)
}
