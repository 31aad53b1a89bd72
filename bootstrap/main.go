package bootstrap

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/cli"
	"github.com/foyer-project/foyer/application/founding"
	"github.com/foyer-project/foyer/application/upkeep"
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
	app, err := New(opts...)
	if err != nil {
		return err
	}
	p := app.picked
	return app.run(ctx, func() {
		started(cli.Serving{URL: app.URL(), Dev: p.config.Mode == config.Dev, Mailbox: p.mailbox != nil, Sandbox: p.sandbox != nil})
	})
}

func (r runtime) WithTools(ctx context.Context, use func(cli.Tools) error) error {
	o := gather(r.opts)
	o.mode = config.Tool
	p, err := pick(o)
	if err != nil {
		return err
	}
	var tools cli.Tools
	app, err := assemble(p, fx.Invoke(func(founder *founding.Founder, keeper *upkeep.Service) {
		tools = cli.Tools{Founder: founder, Upkeep: keeper, HasSecret: !p.config.Throwaway}
	}))
	if err != nil {
		return err
	}
	if err := app.Start(ctx); err != nil {
		return err
	}
	return errors.Join(use(tools), app.Stop(context.WithoutCancel(ctx)))
}
