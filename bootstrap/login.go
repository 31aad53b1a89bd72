package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/accountapi"
	"github.com/foyer-project/foyer/adapters/api/checkapi"
	"github.com/foyer-project/foyer/adapters/identity/passwords"
	"github.com/foyer-project/foyer/adapters/text"
	"github.com/foyer-project/foyer/adapters/web/entry"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/ratelimit"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var loginModule = module{
	adapters: fx.Options(pick[ports.PasswordHasher](pickHasher), use[ports.AgentParser](text.AgentParser{})),
	useCases: fx.Provide(login.New),
	routes:   fx.Invoke(checkapi.Mount, accountapi.MountSessions),
	pages:    fx.Invoke(entry.Mount),
}

// pickHasher returns the hasher under two types, since only login needs to know about its queue.
func pickHasher(o options, c config.Config, problems *configErrors) (ports.PasswordHasher, *ratelimit.Hasher) {
	hasher := o.hasher
	if hasher == nil {
		var err error
		if hasher, err = passwords.NewHasher(passwords.Algorithm(c.PasswordHash)); !problems.made("PASSWORD_HASH", err) {
			return nil, nil
		}
	}
	queued := ratelimit.NewHasher(hasher, passwords.AtOnce())
	return queued, queued
}
