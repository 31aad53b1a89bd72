package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/api/orgapi"
	"github.com/foyer-project/foyer/adapters/web/storefront"
	"github.com/foyer-project/foyer/application/customers"
	"go.uber.org/fx"
)

var customersModule = module{
	useCases: fx.Provide(customers.New),
	routes:   fx.Invoke(orgapi.MountCustomers),
	pages:    fx.Invoke(storefront.Mount),
}
