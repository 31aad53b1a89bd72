package teams

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/ports/store"
)

// CompleteStep ticks off a step of the active organization. Doing so twice changes nothing.
func (s *Service) CompleteStep(ctx context.Context, a access.Actor, rawStep string) (members.Onboarding, error) {
	err := s.gate.Change(ctx, a, access.Current, membership.OrgUpdate, func(tx store.Repos, org access.Org) error {
		return s.members.CompleteStep(ctx, tx, a.Origin(), org.Tenant, rawStep)
	})
	if err != nil {
		return members.Onboarding{}, err
	}
	return s.members.Onboarding(ctx, a)
}
