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

var loginModule = module{
	adapters: fx.Options(pick[ports.PasswordHasher](pickHasher), use[ports.AgentParser](text.AgentParser{})),
	useCases: fx.Provide(login.New),
	routes:   fx.Invoke(checkapi.Mount, accountapi.MountSessions),
	pages:    fx.Invoke(entry.Mount),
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
