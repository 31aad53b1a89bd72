package bootstrap

import (
	"context"
	"errors"
	"log/slog"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/cli"
	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/adapters/payments/sandbox"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/importexport"
	"github.com/foyer-project/foyer/application/maintenance"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
)

// Main runs the foyer command line, with the options applied to every command, and exits.
func Main(opts ...Option) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first signal, a second one ends the process at once.
	context.AfterFunc(ctx, stop)
	os.Exit(cli.Run(ctx, runtime{opts}, Version, os.Args[1:], os.Stdout, os.Stderr))
}

// runtime gives the command line what it asks for.
type runtime struct{ opts []Option }

func (r runtime) Serve(ctx context.Context, dev bool, started func(cli.Serving)) error {
	opts := r.opts
	if dev {
		opts = append(slices.Clone(opts), Dev())
	}
	spareProcessor()
	var box *mailbox.Mailbox
	var sandbox *sandbox.Sandbox
	app, err := assemble(gather(opts), allAdapters(), allUseCases(), serving(), fx.Populate(&box, &sandbox))
	if err != nil {
		return err
	}
	// The process is Foyer's alone here, and zitadel/oidc knows no other logger.
	slog.SetDefault(app.log)
	return app.run(ctx, func() {
		started(cli.Serving{URL: app.URL(), Dev: app.config.Mode == config.Dev, Mailbox: box != nil, Sandbox: sandbox != nil})
		go tidyWhileIdle(ctx)
	})
}

func (r runtime) toolOptions() options {
	o := gather(r.opts)
	o.mode = config.Tool
	return o
}

func (r runtime) WithTools(ctx context.Context, use func(cli.Tools) error) error {
	return withTools(ctx, r.toolOptions(), use)
}

func withTools(ctx context.Context, o options, use func(cli.Tools) error) error {
	var tools cli.Tools
	app, err := assemble(o, allAdapters(), allUseCases(),
		fx.Invoke(func(
			c config.Config, orgs *orgs.Service, service *maintenance.Service, files *importexport.Service, registry *oauth.Service,
			admins *admin.Service, billing *payments.Service,
		) {
			tools = cli.Tools{
				Orgs: orgs, Maintenance: service, ImportExport: files, Apps: registry, Payments: billing, Console: admins.AtCommandLine(),
				HasSecret: !c.Throwaway,
			}
		}))
	if err != nil {
		return err
	}
	if err := app.Start(ctx); err != nil {
		return err
	}
	return errors.Join(use(tools), app.Stop(context.WithoutCancel(ctx)))
}

func (r runtime) NeedDatabase() error {
	values, err := r.toolOptions().values()
	if err != nil {
		return err
	}
	// Wrong settings are named by the step that follows.
	c, _ := config.Load(values, config.Tool)
	return database.Exists(c.DatabaseURL)
}
