package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/enterpriseapi"
	"github.com/foyer-project/foyer/adapters/api/scimapi"
	"github.com/foyer-project/foyer/adapters/web/provisioning"
	"github.com/foyer-project/foyer/application/scim"
)

var scimModule = module{
	useCases: fx.Provide(scim.New),
	routes:   fx.Invoke(enterpriseapi.MountDirectory, scimapi.Mount),
	pages:    fx.Invoke(provisioning.Mount),
}
