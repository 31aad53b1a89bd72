package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/keys"
	"go.uber.org/fx"
)

var keysModule = module{
	useCases: fx.Options(build[keys.Service](), build[apikeys.Service]()),
	routes:   mount((*api.KeyRoutes).Mount),
}
