package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/orgapi"
	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/keys"
)

var keysModule = module{
	useCases: fx.Options(build[keys.Service](), build[apikeys.Service]()),
	routes:   mount((*orgapi.KeyRoutes).Mount),
}
