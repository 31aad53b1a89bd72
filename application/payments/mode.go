package payments

import (
	"context"
	"fmt"
	"strings"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// CheckMode refuses a mode while subscriptions from another mode still give access, since nothing would ever end them. An empty mode
// charges nobody, and passes.
func CheckMode(ctx context.Context, repos store.Organizations, mode billing.Mode) error {
	running, err := repos.Tenants().RunningByMode(ctx)
	if err != nil || mode == "" {
		return err
	}
	var others, counts []string
	for _, other := range billing.Modes() {
		if n := running[other]; n > 0 && other != mode {
			others, counts = append(others, string(other)), append(counts, fmt.Sprintf("%d from %s mode", n, other))
		}
	}
	if len(others) == 0 {
		return nil
	}
	remedy := "To end them, and keep the organizations and their users, run"
	if mode != billing.LiveMode && running[billing.LiveMode] > 0 {
		remedy = "Put the live key back. Only if this database is a copy, end them in it with"
	}
	return fmt.Errorf("payments are in %s mode, but subscriptions of another would keep their plan for ever (%s). "+
		"%s: foyer subscriptions forget %s",
		mode, strings.Join(counts, ", "), remedy, strings.Join(others, " "))
}

// ForgetMode ends the subscriptions that a mode made, and counts them. It cancels nothing at the provider and emails nobody, so
// it is safe in a copy of a live database.
func (s *Service) ForgetMode(ctx context.Context, mode billing.Mode) (ended int, err error) {
	for {
		orgs, err := s.store.Tenants().InMode(ctx, mode, sweepBatch)
		if err != nil || len(orgs) == 0 {
			return ended, err
		}
		for _, org := range orgs {
			err := s.change(ctx, org, func(tx store.Repos, org tenant.Tenant) error {
				before := org.Subscription
				if before.Mode != mode {
					return nil
				}
				if before.Running() {
					ended++
				}
				org.Subscription.Forget()
				return s.saveWithoutMail(ctx, tx, org, before)
			})
			if err != nil {
				return ended, err
			}
		}
	}
}
