package bootstrap

import (
	"path/filepath"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/dev"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

// devModule has the pages of dev mode's stand-ins. Each exists only where its stand-in was picked.
var devModule = module{
	pages: fx.Options(
		mount(func(pages *dev.MailboxPages) {
			if pages.Mailbox != nil {
				pages.Mount()
			}
		}),
		fx.Invoke(func(c config.Config, core *web.Core, clock ports.Clock) {
			if c.Mode == config.Dev {
				provider := demo.Provider{URL: c.AppURL + dev.ProviderPath, Pair: demo.KeptIn(filepath.Join(c.DataDir, "demo-provider.pem"), clock), Clock: clock}
				(&dev.ProviderPages{Core: core, Provider: provider}).Mount()
			}
		}),
		mount(func(pages *dev.SandboxPages) {
			if pages.Sandbox != nil {
				pages.Mount()
			}
		}),
	),
}
