package admin

import (
	"context"
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// RecountEvery is how often a large installation's figures are recomputed.
	RecountEvery = 10 * time.Minute
	// historyDays reaches back to the start of the twelfth month before this one.
	historyDays = 366
	// countedAtOnce is how many rows the overview page may read itself. Beyond that, a job does the counting.
	countedAtOnce = 5000
)

// Day holds what happened on one date, in UTC.
type Day struct {
	Date                                        time.Time
	SignUps, Trials, Conversions, Cancellations int
}

// figures holds the counts that get slower as an installation grows. It is stored as JSON, so it holds only ids and numbers.
type figures struct {
	CountedAt time.Time
	Days      []Day
	Census    []store.CensusRow
	Unbilled  Sample[string]
}

// Recount counts the figures anew, and stores them where that is worth it.
func (s *Service) Recount(ctx context.Context) error {
	stored, err := s.store.Support().Figures(ctx)
	if err == nil {
		_, err = s.recount(ctx, stored)
	}
	return err
}

// figures is exact for a small installation, and for a large one as old as the last Recount.
func (s *Service) figures(ctx context.Context) (f figures, err error) {
	stored, err := s.store.Support().Figures(ctx)
	if err != nil || json.Unmarshal([]byte(stored), &f) == nil {
		return f, err
	}
	return s.recount(ctx, stored)
}

func (s *Service) recount(ctx context.Context, stored string) (f figures, err error) {
	f.CountedAt = s.clock.Now()
	rows, err := s.countDays(ctx, &f)
	if err != nil {
		return f, err
	}
	if f.Census, err = s.store.Tenants().Census(ctx, f.CountedAt); err != nil {
		return f, err
	}
	for _, group := range f.Census {
		rows += group.Count
	}
	unbilled, err := unbilledSample(ctx, s.store, s.billing.Charging)
	if err != nil {
		return f, err
	}
	f.Unbilled.Count = unbilled.Count
	for _, t := range unbilled.Items {
		f.Unbilled.Items = append(f.Unbilled.Items, t.ID)
	}
	var kept []byte
	if rows > countedAtOnce {
		kept, err = json.Marshal(f)
	}
	if err != nil || string(kept) == stored {
		return f, err
	}
	return f, s.store.Support().KeepFigures(ctx, string(kept))
}

func (s *Service) countDays(ctx context.Context, f *figures) (rows int, err error) {
	const day = 24 * time.Hour
	first := f.CountedAt.Truncate(day).AddDate(0, 0, 1-historyDays)
	signUps, err := s.store.Users().CountByDay(ctx, realm.Platform, first)
	if err != nil {
		return 0, err
	}
	f.Days = make([]Day, historyDays)
	for i := range f.Days {
		date := first.AddDate(0, 0, i)
		f.Days[i] = Day{Date: date, SignUps: signUps[date.Format(time.DateOnly)]}
		rows += f.Days[i].SignUps
	}
	err = s.store.Support().EachRevenueEvent(ctx, first, func(e event.Event) {
		rows++
		on := &f.Days[min(int(e.At.Sub(first)/day), historyDays-1)]
		switch e.Milestone() {
		case event.TrialBegun:
			on.Trials++
		case event.Conversion:
			on.Conversions++
		case event.Cancellation:
			on.Cancellations++
		case event.NoMilestone:
		}
	})
	return rows, err
}
