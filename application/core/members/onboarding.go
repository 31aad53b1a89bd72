package members

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// Onboarding is an organization's progress beside what is required.
type Onboarding struct {
	onboarding.Progress
	Required onboarding.Steps
}

// Onboarding reads the active organization's first steps.
func (s *Service) Onboarding(ctx context.Context, a access.Actor) (Onboarding, error) {
	org, err := s.gate.Enter(ctx, a, access.Current, access.AnyMember)
	if err != nil {
		return Onboarding{}, err
	}
	progress, err := s.store.Onboarding().Of(ctx, org.ID)
	return Onboarding{Progress: progress, Required: s.steps}, err
}

// CompleteStep marks an onboarding step as done.
func (s *Service) CompleteStep(ctx context.Context, tx store.Organizations, by event.Origin, t tenant.Tenant, rawStep string) error {
	step, err := s.steps.Parse(rawStep)
	if err != nil {
		return err
	}
	return s.orgs.CompleteStep(ctx, tx, by, t, step)
}
