// Package maintenance handles readiness, key rotation, restores and the clean-up of old data.
package maintenance

import (
	"context"
	"errors"
	"time"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// CleanUpEvery is how often CleanUp runs.
	CleanUpEvery = time.Hour

	readyTimeout = 1500 * time.Millisecond
	// keepEnded is long enough to tell a late visitor that a link expired, and to recognize a returning device.
	keepEnded = 7 * 24 * time.Hour
	// keepLogs is well beyond the time for which a provider repeats an event.
	keepLogs = 90 * 24 * time.Hour
)

// Config holds the retention settings.
type Config struct {
	// EraseAfter is how long a deleted user stays known, for support and for disputes.
	EraseAfter time.Duration
	// AuditRetention is zero where the audit log is kept for good.
	AuditRetention time.Duration
}

// Service holds the use cases of maintenance.
type Service struct {
	store        store.Store
	users        *users.Service
	orgs         *orgs.Service
	audit        *audit.Log
	eraser       *Eraser
	accessTokens ports.AccessTokens
	appTokens    ports.AppTokens
	keyring      ports.Keyring
	random       ports.Random
	clock        ports.Clock
	site         site.Site
	config       Config
}

// New returns a Service.
func New(
	store store.Store, users *users.Service, orgs *orgs.Service, audit *audit.Log,
	eraser *Eraser, accessTokens ports.AccessTokens, appTokens ports.AppTokens, keyring ports.Keyring, random ports.Random, clock ports.Clock,
	site site.Site, config Config,
) *Service {
	return &Service{store, users, orgs, audit, eraser, accessTokens, appTokens, keyring, random, clock, site, config}
}

// CleanUp deletes what has been expired or revoked for a week, old mail records and provider events, and the accounts that nobody
// can reach any more. It erases deleted users when that is due.
func (s *Service) CleanUp(ctx context.Context) error {
	now := s.clock.Now()
	return errors.Join(
		s.store.Purge(ctx, now.Add(-keepEnded), now.Add(-keepLogs)), s.DeleteCustomers(ctx), s.purgeAbandoned(ctx),
		s.eraser.EraseDue(ctx), s.trimAudit(ctx, now),
	)
}

func (s *Service) trimAudit(ctx context.Context, now time.Time) error {
	if s.config.AuditRetention == 0 {
		return s.store.Events().Place(ctx)
	}
	return s.store.Events().Purge(ctx, now.Add(-s.config.AuditRetention))
}

// Ready reports whether requests can be served. A database that hangs counts as down.
func (s *Service) Ready(ctx context.Context) error {
	ctx, cancel := context.WithTimeout(ctx, readyTimeout)
	defer cancel()
	return s.store.Ping(ctx)
}
