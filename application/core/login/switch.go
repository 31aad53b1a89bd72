package login

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/tenant"
)

// SwitchOrg makes another organization the active one of this session.
func (s *Service) SwitchOrg(ctx context.Context, a access.Actor, orgID string) (LoggedIn, error) {
	if orgID == "" {
		return LoggedIn{}, fault.Invalid("orgId", "Name the organization to switch to.")
	}
	org, err := s.gate.Member(ctx, a, orgID)
	if err != nil {
		return LoggedIn{}, err
	}
	if !open(org) {
		return LoggedIn{}, tenant.ErrSuspended
	}
	if err := a.NeedSSO(org); err != nil {
		return LoggedIn{}, err
	}
	return s.Move(ctx, a, org.ID)
}

// Settle returns the actor's shortlist of organizations, and moves the session into one if it has none or the user has left it.
// Pages call it because they never refresh tokens, which would do the same.
func (s *Service) Settle(ctx context.Context, a access.Actor) (access.Actor, []access.Org, error) {
	orgs, err := s.gate.Shortlist(ctx, s.store, a.Session, a.User, "")
	if orgs = access.SeenBy(a.Session, orgs); err != nil || (a.Org != nil && a.Session.Sees(a.Org.ID)) {
		return a, orgs, err
	}
	a.Org = choose(orgs, a.User, "")
	if a.OrgID = idOf(a.Org); a.OrgID != a.Session.OrgID {
		a.Session.OrgID = a.OrgID
		err = s.store.Sessions().SetOrg(ctx, a.Session.ID, a.OrgID)
	}
	return a, orgs, err
}
