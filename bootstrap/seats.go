package bootstrap

import (
	"time"

	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
)

var seatsModule = module{
	useCases: build[seats.Service](from{"Grace": func(c config.Config) time.Duration { return c.GraceDays.Days() }}),
}
