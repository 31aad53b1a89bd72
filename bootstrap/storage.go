package bootstrap

import (
	"context"
	"fmt"
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/jobs"
	"github.com/foyer-project/foyer/adapters/ratelimit"
	"github.com/foyer-project/foyer/adapters/token"
	"github.com/foyer-project/foyer/application/throttle"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var storageModule = fx.Module("storage",
	fx.Provide(jobs.NewQueue, newStore, newKeyring, newTokens, newThrottle),
	fx.Invoke(migrateOnStart),
)

func migrateOnStart(life fx.Lifecycle, database *gormstore.Database) {
	life.Append(fx.StartHook(func(ctx context.Context) error {
		if err := database.Migrate(ctx); err != nil {
			return fmt.Errorf("migrate the database at DATABASE_URL: %w", err)
		}
		return nil
	}))
}

func newStore(database *gormstore.Database, queue *jobs.Queue) (ports.Store, error) {
	return gormstore.New(database, queue)
}

func newKeyring(c config.Config) ports.Keyring { return token.NewKeyring(c.Secret, c.PreviousSecret) }

func newTokens(c config.Config, store ports.Store, keyring ports.Keyring, random ports.Random) (ports.AccessTokens, ports.SessionTokens, error) {
	keys := token.NewKeys(store.SigningKeys(), keyring, random, time.Duration(c.AccessExpiry))
	access, err := token.NewAccess(c.AppURL, keys, c.JWTSecret)
	return access, token.Sessions{Keyring: keyring}, err
}

func newThrottle(p *picked) *throttle.Throttle {
	t := &throttle.Throttle{
		Shared: ratelimit.NewDatabase(p.database), Frequent: ratelimit.NewMemory(), Clock: p.clock,
		Off: !bool(p.config.RateLimits), Auth: int(p.config.RateLimitAuth), General: int(p.config.RateLimitGeneral),
	}
	if p.redis != nil {
		t.Shared, t.Frequent = p.redis, p.redis.WithFallback(t.Frequent)
	}
	return t
}
