package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/api/openapi"
	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/reference"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
)

var buildPages = fx.Options(
	build[web.Core](from{
		"TemplatesDir": func(c config.Config) string { return c.TemplatesDir },
		"Charging":     charging,
		"HasMailbox":   func(box *mailbox.Mailbox) bool { return box != nil },
		"HasSandbox":   func(sandbox *sandbox.Sandbox) bool { return sandbox != nil },
	}),
	fx.Invoke(mountCore),
)

var mountReference = mount((*reference.Pages).Mount, from{"Describe": func(a *api.API) func() (openapi.Document, error) { return a.Describe }})

func mountCore(core *web.Core) error {
	if err := core.Mount(); err != nil {
		return config.Problems{{Setting: "TEMPLATES_DIR", Text: err.Error()}}
	}
	return nil
}
