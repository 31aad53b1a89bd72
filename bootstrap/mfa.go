package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/accountapi"
	"github.com/foyer-project/foyer/adapters/identity/totp"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/ports"
)

var mfaModule = module{
	adapters: use[ports.TOTP](totp.TOTP{}),
	useCases: fx.Provide(stepup.New, mfa.New),
	routes:   fx.Invoke(accountapi.MountMFA),
}
