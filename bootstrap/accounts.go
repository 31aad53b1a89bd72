package bootstrap

import (
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/accountapi"
	"github.com/foyer-project/foyer/adapters/identity/passwords"
	"github.com/foyer-project/foyer/adapters/text"
	accountpages "github.com/foyer-project/foyer/adapters/web/account"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

var accountsModule = module{
	adapters: fx.Options(use[ports.PasswordScreen](passwords.Screen{}), use[ports.PhoneParser](text.PhoneParser{})),
	useCases: fx.Options(
		build[account.Service](), build[users.Service](),
		build[maintenance.Eraser](from{"After": func(c config.Config) time.Duration { return time.Duration(c.EraseAfter) }}),
	),
	routes: mount((*accountapi.AccountRoutes).Mount),
	pages:  mount((*accountpages.Pages).Mount),
}
