package bootstrap

import (
	"context"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/adminapi"
	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/web/console"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

var adminModule = module{
	useCases: fx.Provide(idempotency.NewLedger, admin.New, newAdminConfig),
	doctor: fx.Invoke(func(doctor *doctorChecks, c config.Config, database *database.Database, clock ports.Clock) {
		doctor.add(func(ctx context.Context) []ports.Finding { return inspectAdminAccess(ctx, c, database, clock.Now()) })
	}),
	background: fx.Invoke(appointAdmin, func(work *workload, ledger *idempotency.Ledger, admins *admin.Service) {
		work.purge(ledger.Purge)
		work.every(admin.RecountEvery, ports.JobRecount, admins.Recount)
	}),
	routes: fx.Invoke(adminapi.Mount),
	pages:  fx.Invoke(console.Mount),
}

func appointAdmin(life fx.Lifecycle, c config.Config, admins *admin.Service) {
	if c.Admin == "" {
		return
	}
	life.Append(fx.StartHook(func(ctx context.Context) error {
		err := admins.Appoint(ctx, c.Admin, c.AdminPassword)
		if fault.Is(err, fault.KindInvalid) {
			return config.Problems{{Setting: "FOYER_ADMIN_PASSWORD", Text: err.Error()}}
		}
		return err
	}))
}

func newAdminConfig(c config.Config) admin.Config { return admin.Config{APIKey: c.AdminAPIKey} }
