package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/enterpriseapi"
	"github.com/foyer-project/foyer/adapters/api/scimapi"
	"github.com/foyer-project/foyer/adapters/web/provisioning"
	"github.com/foyer-project/foyer/application/scim"
)

var directoriesModule = module{
	useCases: build[scim.Service](),
	routes:   fx.Options(mount((*enterpriseapi.DirectoryRoutes).Mount), build[scimapi.Endpoints](), fx.Invoke((*scimapi.Endpoints).Mount)),
	pages:    mount((*provisioning.Pages).Mount),
}
