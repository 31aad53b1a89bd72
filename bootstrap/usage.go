package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/billingapi"
	"github.com/foyer-project/foyer/application/usage"
)

var usageModule = module{
	useCases:   fx.Provide(usage.New),
	background: fx.Invoke(func(work *workload, service *usage.Service) { work.purge(service.Purge) }),
	routes:     fx.Invoke(billingapi.MountUsage),
}
