package bootstrap

import (
	"context"
	"fmt"
	"log/slog"
	"net"

	"go.opentelemetry.io/otel/trace"
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/reference"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

func newServer(c config.Config, log *slog.Logger, gate *access.Gate, random ports.Random, traces trace.TracerProvider) *httpserver.Server {
	var tracer trace.Tracer
	if traces != nil {
		tracer = traces.Tracer(spans.Scope)
	}
	return httpserver.New(httpserver.Config{
		Site: c.Site, Dev: c.Mode == config.Dev, TrustedProxies: c.Proxies, CookieDomain: c.CookieDomain, Gate: gate, Random: random, Log: log,
		Tracer: tracer,
	})
}

func mountHostRoutes(server *httpserver.Server, o options) {
	if len(o.routes) > 0 {
		server.App.Use(server.ReadHostBody)
	}
	for _, mount := range o.routes {
		mount(server.App)
	}
}

func listen(life fx.Lifecycle, server *httpserver.Server, c config.Config, log *slog.Logger, o options) {
	listener := o.listener
	life.Append(fx.StartStopHook(func(ctx context.Context) (err error) {
		if listener == nil {
			if listener, err = new(net.ListenConfig).Listen(ctx, "tcp", c.ListenAddr); err != nil {
				return fmt.Errorf("%w; choose another LISTEN_ADDR", err)
			}
		}
		for _, warning := range cautions(c) {
			log.Warn(warning.Subject+": "+warning.Problem, "remedy", warning.Remedy)
		}
		server.Serve(listener)
		log.Info("serving", "address", listener.Addr().String(), "url", c.AppURL, "version", Version)
		return nil
	}, server.Shutdown))
}

func newPagesConfig(c config.Config, box *mailbox.Mailbox, sandbox *sandbox.Sandbox) web.Config {
	return web.Config{TemplatesDir: c.TemplatesDir, HasMailbox: box != nil, HasSandbox: sandbox != nil}
}

func mountPagesCore(core *web.Core) error {
	if err := core.Mount(); err != nil {
		return config.Problems{{Setting: "TEMPLATES_DIR", Text: err.Error()}}
	}
	return nil
}

func mountReference(core *web.Core, routes *api.API) { reference.Mount(core, routes.Describe) }
