package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/api/orgapi"
	"github.com/foyer-project/foyer/adapters/web/storefront"
	"github.com/foyer-project/foyer/application/customers"
)

var customersModule = module{
	useCases: build[customers.Service](),
	routes:   mount((*orgapi.CustomerRoutes).Mount),
	pages:    mount((*storefront.Pages).Mount),
}
