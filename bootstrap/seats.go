package bootstrap

import (
	"github.com/foyer-project/foyer/application/core/seats"
	"go.uber.org/fx"
)

var seatsModule = module{
	useCases: fx.Provide(seats.New),
}
