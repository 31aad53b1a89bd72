package bootstrap

import (
	"context"
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/opsapi"
	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var maintenanceModule = module{
	useCases: fx.Provide(maintenance.New, maintenance.NewEraser, newMaintenanceConfig, idempotency.NewForms),
	background: fx.Invoke(func(work *workload, service *maintenance.Service, forms *idempotency.Forms) {
		work.purge(service.CleanUp)
		work.handle(ports.JobDeleteCustomers, func(ctx context.Context, _ string) error { return service.DeleteCustomers(ctx) })
		work.purge(forms.Purge)
		work.every(maintenance.CleanUpEvery, ports.JobCleanUp, work.purgeAll)
	}),
	doctor: fx.Invoke(func(doctor *doctorChecks, db *database.Database) {
		doctor.add(func(ctx context.Context) []ports.Finding { return inspectRehearsal(ctx, db) })
	}),
	routes: fx.Invoke(opsapi.Mount),
}

func newMaintenanceConfig(c config.Config) maintenance.Config {
	return maintenance.Config{EraseAfter: time.Duration(c.EraseAfter), AuditRetention: time.Duration(c.AuditRetention)}
}

// inspectRehearsal says nothing of a database that is down or not migrated, which has its own finding.
func inspectRehearsal(ctx context.Context, db *database.Database) []ports.Finding {
	if db == nil {
		return nil
	}
	store, err := gormstore.New(db, nil)
	if err != nil {
		return nil
	}
	if rehearsal, _ := store.Restores().Rehearsal(ctx); !rehearsal {
		return nil
	}
	return []ports.Finding{{
		Subject: "Rehearsal", Problem: "This installation was restored with --rehearsal, so it sends nothing and charges nobody.",
		Remedy: "To serve users, restore the original backup into an empty place with --live.",
	}}
}
