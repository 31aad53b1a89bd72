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

var upkeepModule = module{
	useCases: fx.Options(
		build[maintenance.Service](from{"AuditRetention": func(c config.Config) time.Duration { return time.Duration(c.AuditRetention) }}),
		build[idempotency.Forms](),
	),
	background: fx.Invoke(func(work *workload, keeper *maintenance.Service, forms *idempotency.Forms) {
		work.purge(keeper.CleanUp)
		work.purge(forms.Purge)
		work.every(maintenance.CleanUpEvery, ports.JobCleanUp, work.purgeAll)
	}),
	routes: mount((*opsapi.OperationRoutes).Mount),
}
