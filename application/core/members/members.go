// Package members changes an organization's members, invitations and details, for its own members and for the host alike.
package members

import (
	"context"
	"fmt"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service changes organizations and their members.
type Service struct {
	store  store.Store
	gate   *access.Gate
	users  *users.Service
	outbox *outbox.Outbox
	orgs   *orgs.Service
	seats  *seats.Service
	audit  *audit.Log
	clock  ports.Clock
	random ports.Random
	roles  membership.Roles
	steps  onboarding.Steps
	site   site.Site
}

// New returns a Service.
func New(
	store store.Store, gate *access.Gate, users *users.Service, outbox *outbox.Outbox, orgs *orgs.Service, seats *seats.Service,
	audit *audit.Log, clock ports.Clock, random ports.Random, roles membership.Roles, steps onboarding.Steps, site site.Site,
) *Service {
	return &Service{store, gate, users, outbox, orgs, seats, audit, clock, random, roles, steps, site}
}

var errNoMember = fault.New(fault.KindNotFound, "NOT_FOUND", "That person is not a member.")

var errBeyondRole = fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "That role has permissions that yours lacks.")

// MembersOf lists an organization's members. The caller must already be authorized.
func (s *Service) MembersOf(ctx context.Context, org tenant.Tenant, p page.Request) (page.Of[store.Member], error) {
	members, err := s.store.Memberships().Members(ctx, org.ID, p)
	if err != nil {
		return members, err
	}
	return members, s.seats.Mark(ctx, org, members.Items)
}

// Grantable lists the roles that someone in a role may hand out, the most powerful first.
func (s *Service) Grantable(by membership.Role) []membership.Role {
	var roles []membership.Role
	for _, role := range s.roles.Names() {
		if s.roles.Covers(by, role) {
			roles = append(roles, role)
		}
	}
	return roles
}

// ParseGrant reads a role, and refuses one that the caller's own does not cover.
func (s *Service) ParseGrant(org access.Org, raw string) (membership.Role, error) {
	role, err := s.roles.Parse(raw)
	if err == nil && !s.roles.Covers(org.Role, role) {
		err = errBeyondRole.On("role")
	}
	return role, err
}

// ChangeRole changes a member's role. It refuses to demote the last owner.
func (s *Service) ChangeRole(
	ctx context.Context, tx store.Organizations, st Manager, org access.Org, member *store.Member, role membership.Role,
) error {
	if member.Membership.Role == role {
		return nil
	}
	others, err := orgs.OtherOwners(ctx, tx, member.Membership)
	if err != nil {
		return err
	}
	previous := member.Membership.Role
	if err := member.Membership.ChangeRole(role, len(others)); err != nil {
		return err
	}
	if err := s.CheckClearance(st.May, previous, role); err != nil {
		return err
	}
	if err := tx.Memberships().Update(ctx, member.Membership); err != nil {
		return err
	}
	// Withdraw the member's pending invitations that the new role could not send.
	var keep []membership.Role
	if s.roles.Allows(role, membership.MemberInvite) {
		keep = s.Grantable(role)
	}
	if err := tx.Invites().DeleteFrom(ctx, org.ID, member.User.ID, keep...); err != nil {
		return err
	}
	if err := s.orgs.HandOverInvoices(ctx, tx, org.ID, member.User, previous); err != nil {
		return err
	}
	changed := event.OfMember(event.MemberRoleChanged, member.Membership, member.User).With("previousRole", string(previous))
	if err := s.audit.Record(ctx, tx, st.By, changed); err != nil || role != membership.Owner {
		return err
	}
	return s.TellOwners(ctx, tx, st.Realm, org.Tenant, "", fmt.Sprintf("%s made %s an owner.", st.NoticeName, member.User.Email))
}

// Subordinate finds a member whose role the actor's covers.
func (s *Service) Subordinate(ctx context.Context, tx store.Repos, org access.Org, userID string) (store.Member, error) {
	m, err := tx.Memberships().Get(ctx, org.ID, userID)
	if err != nil {
		return store.Member{}, fault.Replace(err, errNoMember)
	}
	if !s.roles.Covers(org.Role, m.Role) {
		return store.Member{}, errBeyondRole
	}
	u, err := tx.Users().ByID(ctx, org.Realm, userID)
	return store.Member{Membership: m, User: u}, fault.Replace(err, errNoMember)
}

// Manager is whoever changes an organization's members: one of them, or the host.
type Manager struct {
	Realm realm.Realm
	By    event.Origin
	// UserID is empty for the host.
	UserID string
	// Name is the sender shown in invitations. NoticeName identifies the manager in notices to owners.
	Name, NoticeName string
	May              Clearance
}
