package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/orgapi"
	"github.com/foyer-project/foyer/application/apikeys"
	"github.com/foyer-project/foyer/application/core/keys"
)

var keysModule = module{
	useCases: fx.Provide(keys.New, apikeys.New),
	routes:   fx.Invoke(orgapi.MountKeys),
}
