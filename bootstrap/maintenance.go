package bootstrap

import (
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/opsapi"
	"github.com/foyer-project/foyer/application/core/idempotency"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var maintenanceModule = module{
	useCases: fx.Provide(maintenance.New, maintenance.NewEraser, newMaintenanceConfig, idempotency.NewForms),
	background: fx.Invoke(func(work *workload, service *maintenance.Service, forms *idempotency.Forms) {
		work.purge(service.CleanUp)
		work.purge(forms.Purge)
		work.every(maintenance.CleanUpEvery, ports.JobCleanUp, work.purgeAll)
	}),
	routes: fx.Invoke(opsapi.Mount),
}

func newMaintenanceConfig(c config.Config) maintenance.Config {
	return maintenance.Config{EraseAfter: time.Duration(c.EraseAfter), AuditRetention: time.Duration(c.AuditRetention)}
}
