package orgs

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// StartingTerms say how a new organization starts.
type StartingTerms struct {
	// TrialDays is zero where it gets no trial.
	TrialDays int
	// FreePlan is the plan that it starts on without a trial. If there is none, Closed is set: it opens once it is paid for.
	FreePlan string
	Closed   bool
}

// NextTerms says how a user's next organization would start.
func (s *Service) NextTerms(ctx context.Context, repos store.Organizations, userID string) (StartingTerms, error) {
	if s.billing.TrialsPerUser == billing.Unlimited {
		return s.startingTerms(true), nil
	}
	had, err := repos.Tenants().CountTrials(ctx, userID)
	return s.startingTerms(had < s.billing.TrialsPerUser), err
}

// NewcomersTerms is NextTerms for somebody who has no account yet.
func (s *Service) NewcomersTerms() StartingTerms {
	return s.startingTerms(s.billing.TrialsPerUser != 0)
}

func (s *Service) startingTerms(trialLeft bool) StartingTerms {
	if !s.billing.Charging {
		return StartingTerms{}
	}
	if _, sold := s.plans.TrialPlan(); sold && trialLeft && s.billing.Trial > 0 {
		return StartingTerms{TrialDays: int(s.billing.Trial.Hours() / 24)}
	}
	free, offered := s.plans.FreePlan()
	return StartingTerms{FreePlan: free.Name, Closed: !offered}
}

// firstTerms gives a new organization a trial, unless its creator has had theirs. It then starts
// where a trial ends: on the free plan, or closed until it is paid for. creatorID may be empty.
func (s *Service) firstTerms(ctx context.Context, tx store.Repos, creatorID string, now time.Time) (_ tenant.Subscription, err error) {
	plan, _ := s.plans.TrialPlan()
	terms := s.startingTerms(true)
	if creatorID != "" {
		// The lock makes two organizations that are created at once take turns.
		if _, err = tx.Users().Lock(ctx, realm.Platform, creatorID); err == nil {
			terms, err = s.NextTerms(ctx, tx, creatorID)
		}
	}
	if err != nil || terms.TrialDays == 0 {
		return tenant.WithoutTrial(plan.ID), err
	}
	trial := tenant.Trial(plan.ID, now, s.billing.Trial)
	trial.TrialUserID = creatorID
	return trial, nil
}
