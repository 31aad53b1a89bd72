// Package maintenance keeps an installation in order: its readiness, its keys, and what has outlived its use.
package maintenance

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// CleanUpEvery is how often CleanUp runs.
	CleanUpEvery = time.Hour

	// keepEnded lets a late visitor be told that a link expired, and a device stay known.
	keepEnded = 7 * 24 * time.Hour
	// keepLogs is well beyond the time for which a provider repeats an event.
	keepLogs = 90 * 24 * time.Hour
)

// Service holds the upkeep use cases.
type Service struct {
	StepUp         *stepup.Service
	ConnectionsToo *connections.Service
	Store          store.Store
	AccessTokens   ports.AccessTokens
	AppTokens      ports.AppTokens
	Users          *users.Service
	Founder        *orgs.Service
	Site           site.Site
	Journal        *audit.Log
	Clock          ports.Clock
	Eraser         *Eraser
	// AuditRetention is zero where the audit log is kept for good.
	AuditRetention time.Duration
}

// CleanUp deletes what has been expired or revoked for a week, old mail records and provider
// events, and the accounts that nobody can reach any more. It erases deleted users in their time.
func (s *Service) CleanUp(ctx context.Context) error {
	now := s.Clock.Now()
	return errors.Join(
		s.Store.Purge(ctx, now.Add(-keepEnded), now.Add(-keepLogs)), s.purgeStranded(ctx), s.purgeAbandoned(ctx),
		s.Eraser.EraseDue(ctx), s.trimAudit(ctx, now),
	)
}

func (s *Service) trimAudit(ctx context.Context, now time.Time) error {
	if s.AuditRetention == 0 {
		return s.Store.Events().Place(ctx)
	}
	return s.Store.Events().Purge(ctx, now.Add(-s.AuditRetention))
}

// Ready reports whether requests can be served.
func (s *Service) Ready(ctx context.Context) error { return s.Store.Ping(ctx) }
