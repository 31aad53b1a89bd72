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
	// FreePlan names the plan that it then starts on. Closed is set where there is none, so that it opens once it is paid for.
	FreePlan string
	Closed   bool
}

// NextTerms says how a user's next organization would start.
func (f *Service) NextTerms(ctx context.Context, repos store.Organizations, userID string) (StartingTerms, error) {
	if f.billing.TrialsPerUser == billing.Unlimited {
		return f.startingTerms(true), nil
	}
	had, err := repos.Tenants().CountTrials(ctx, userID)
	return f.startingTerms(had < f.billing.TrialsPerUser), err
}

// NewcomersTerms is NextTerms for somebody who has no account yet.
func (f *Service) NewcomersTerms() StartingTerms {
	return f.startingTerms(f.billing.TrialsPerUser != 0)
}

func (f *Service) startingTerms(trialLeft bool) StartingTerms {
	if !f.billing.Charging {
		return StartingTerms{}
	}
	if _, sold := f.plans.TrialPlan(); sold && trialLeft && f.billing.Trial > 0 {
		return StartingTerms{TrialDays: int(f.billing.Trial.Hours() / 24)}
	}
	free, offered := f.plans.FreePlan()
	return StartingTerms{FreePlan: free.Name, Closed: !offered}
}

// firstTerms gives a new organization a trial, unless its founder has had theirs. It then starts
// where a trial ends: on the free plan, or closed until it is paid for. creatorID may be empty.
func (f *Service) firstTerms(ctx context.Context, tx store.Repos, creatorID string, now time.Time) (_ tenant.Subscription, err error) {
	plan, _ := f.plans.TrialPlan()
	terms := f.startingTerms(true)
	if creatorID != "" {
		// The lock makes two organizations that are created at once take turns.
		if _, err = tx.Users().Lock(ctx, realm.Platform, creatorID); err == nil {
			terms, err = f.NextTerms(ctx, tx, creatorID)
		}
	}
	if err != nil || terms.TrialDays == 0 {
		return tenant.WithoutTrial(plan.ID), err
	}
	trial := tenant.Trial(plan.ID, now, f.billing.Trial)
	trial.TrialUserID = creatorID
	return trial, nil
}
