package orgs

import (
	"context"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/onboarding"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// CompleteStep completes an onboarding step of a locked organization. A step that is done or not required
// changes nothing, and a business customer has no onboarding.
func (s *Service) CompleteStep(ctx context.Context, tx store.Organizations, by event.Origin, t tenant.Tenant, step onboarding.Step) error {
	if t.IsBusiness() {
		return nil
	}
	progress, err := tx.Onboarding().Of(ctx, t.ID)
	now := s.clock.Now()
	if err != nil || !progress.Complete(step, s.steps, now) {
		return err
	}
	if err := tx.Onboarding().Save(ctx, progress); err != nil {
		return err
	}
	if _, more := progress.Next(s.steps); more {
		return nil
	}
	return s.audit.Record(ctx, tx, by, event.OfOrg(event.OrgOnboarded, t, now))
}
