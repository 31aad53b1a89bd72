package bootstrap

import (
	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/totp"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/ports"
	"go.uber.org/fx"
)

var mfaModule = module{
	adapters: use[ports.TOTP](totp.TOTP{}),
	useCases: fx.Options(build[stepup.Service](), build[mfa.Service]()),
	routes:   mount((*api.MFARoutes).Mount),
}
