package bootstrap

import (
	"context"
	"fmt"
	"log/slog"

	"go.opentelemetry.io/otel/trace"
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/jobs"
	"github.com/foyer-project/foyer/adapters/limiter"
	"github.com/foyer-project/foyer/adapters/tenantdb"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var storageModule = module{
	adapters: fx.Options(pick[*database.Database](pickDatabase), pick[*limiter.Redis](pickRedis),
		pick[ports.TenantProvisioner](pickProvisioner)),
	doctor:   fx.Invoke(inspectStorage),
	useCases: fx.Options(fx.Provide(newQueue, newStore, newLimits), fx.Invoke(migrateOnStart)),
}

func pickDatabase(c config.Config, problems *configErrors, opened *resources) *database.Database {
	if !problems.made("DATABASE_SCHEMA", database.CheckSchema(c.DatabaseSchema)) {
		// The other settings are still to be checked.
		c.DatabaseSchema = ""
	}
	database, err := database.OpenSchema(context.Background(), c.DatabaseURL, c.DatabaseSchema)
	if !problems.made("DATABASE_URL", err) {
		return nil
	}
	opened.add(database)
	return database
}

// pickRedis gives nil where no Redis is set.
func pickRedis(c config.Config, database *database.Database, log *slog.Logger, problems *configErrors, opened *resources) *limiter.Redis {
	if c.RedisURL == "" || database == nil {
		return nil
	}
	redis, err := limiter.NewRedis(c.RedisURL, limiter.NewDatabase(database), log)
	if !problems.made("REDIS_URL", err) {
		return nil
	}
	opened.add(redis)
	return redis
}

// pickProvisioner gives nil where tenant storage is off.
func pickProvisioner(o options, c config.Config, database *database.Database, problems *configErrors) ports.TenantProvisioner {
	if o.provisioner != nil || c.TenantSchemaDir == "" || database == nil {
		return o.provisioner
	}
	provisioner, err := tenantdb.New(database, tenantdb.Config{SchemaDir: c.TenantSchemaDir, DataDir: c.DataDir})
	if !problems.made("TENANT_SCHEMA_DIR", err) {
		return nil
	}
	return provisioner
}

func inspectStorage(doctor *doctorChecks, database *database.Database, redis *limiter.Redis) {
	if database != nil {
		doctor.add(func(ctx context.Context) []ports.Finding {
			findings := database.Inspect(ctx, ports.Expectations{})
			if reachable := findings[0].Problem == ""; reachable {
				findings = append(findings, jobs.Inspect(ctx, database)...)
			}
			return findings
		})
	}
	if redis != nil {
		doctor.inspect(redis)
	}
}

func migrateOnStart(life fx.Lifecycle, database *database.Database, log *slog.Logger) {
	life.Append(fx.StartHook(func(ctx context.Context) error {
		if err := database.Migrate(ctx, log); err != nil {
			return fmt.Errorf("migrate the database at DATABASE_URL: %w", err)
		}
		return nil
	}))
}

func newStore(database *database.Database, queue *jobs.Queue) (store.Store, error) {
	return gormstore.New(database, queue)
}

func newLimits(c config.Config, db *database.Database, redis *limiter.Redis, store store.Store, clock ports.Clock) *ratelimit.Limits {
	var shared, frequent ports.Limiter = limiter.NewDatabase(db), limiter.NewMemory()
	if redis != nil {
		shared, frequent = redis, redis.WithFallback(frequent)
	}
	limits := ratelimit.Config{Off: !bool(c.RateLimits), Auth: int(c.RateLimitAuth), General: int(c.RateLimitGeneral)}
	return ratelimit.New(store, shared, frequent, clock, limits)
}

func newQueue(db *database.Database, log *slog.Logger, traces trace.TracerProvider) (*jobs.Queue, ports.JobQueue, error) {
	queue, err := jobs.NewQueue(db, log, jobs.Traced(traces))
	return queue, queue, err
}
