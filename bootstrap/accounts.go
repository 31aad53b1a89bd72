package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/accountapi"
	"github.com/foyer-project/foyer/adapters/identity/passwords"
	"github.com/foyer-project/foyer/adapters/text"
	accountpages "github.com/foyer-project/foyer/adapters/web/account"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/ports"
)

var accountsModule = module{
	adapters: fx.Options(use[ports.PasswordScreen](passwords.Screen{}), use[ports.PhoneParser](text.PhoneParser{})),
	useCases: fx.Provide(account.New, users.New),
	routes:   fx.Invoke(accountapi.MountAccounts),
	pages:    fx.Invoke(accountpages.Mount),
}
