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
var devModule = module{pages: fx.Invoke(dev.MountMailbox, mountDemoProvider, dev.MountSandbox)}

func mountDemoProvider(c config.Config, core *web.Core, clock ports.Clock) {
	if c.Site.Dev {
		keys := demo.KeptIn(filepath.Join(c.DataDir, "demo-provider.pem"), clock)
		dev.MountProvider(core, c.Site, demo.Provider{URL: c.AppURL + dev.ProviderPath, Pair: keys, Clock: clock})
	}
}
