package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/accountapi"
	"github.com/foyer-project/foyer/adapters/api/checkapi"
	"github.com/foyer-project/foyer/adapters/identity/passwords"
	"github.com/foyer-project/foyer/adapters/text"
	"github.com/foyer-project/foyer/adapters/web/entry"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var signInModule = module{
	adapters: fx.Options(pick(pickHasher), use[ports.AgentParser](text.AgentParser{})),
	useCases: build[login.Service](),
	routes:   fx.Options(mount((*checkapi.CheckRoutes).Mount), mount((*accountapi.SessionRoutes).Mount)),
	pages:    mount((*entry.Pages).Mount),
}

func pickHasher(o options, c config.Config, problems *configErrors) ports.PasswordHasher {
	if o.hasher != nil {
		return o.hasher
	}
	hasher, err := passwords.NewHasher(passwords.Algorithm(c.PasswordHash))
	if !problems.made("PASSWORD_HASH", err) {
		return nil
	}
	return hasher
}
