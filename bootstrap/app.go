// Package bootstrap puts Foyer together: it reads the settings, picks the adapters and wires them
// with fx. The foyer command is a call to Main, and a host app can do the same with its own adapters:
//
//	func main() { bootstrap.Main(bootstrap.WithMailer(myMailer)) }
package bootstrap

import (
	"context"
	"errors"
	"log/slog"
	"time"

	"go.uber.org/dig"
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/system"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
)

// Version is set when the binary is built.
var Version = "dev"

// stopTimeout is how long requests and jobs get to finish, which fits into the 30 seconds that
// orchestrators allow before they kill.
const stopTimeout = 25 * time.Second

// App is one Foyer server.
type App struct {
	fx       *fx.App
	config   config.Config
	problems config.Problems
	log      *slog.Logger
	opened   resources
}

// New checks the settings and wires a server. The error names every wrong setting.
func New(opts ...Option) (*App, error) {
	return assemble(gather(opts), allAdapters(), allUseCases(), serving())
}

func assemble(o options, stages ...fx.Option) (*App, error) {
	app, err := load(o)
	if err != nil {
		return nil, err
	}
	if err := app.wire(o, stages...); err != nil {
		// What was opened has not been used, so nothing is lost if closing it fails.
		_ = app.opened.close()
		return nil, err
	}
	return app, nil
}

// load reads the settings. Those that are wrong are no error yet, since the adapters may find more.
func load(o options) (*App, error) {
	values, err := o.values()
	if err != nil {
		return nil, err
	}
	app := new(App)
	app.config, app.problems = config.Load(values, o.mode)
	app.config.Site.Dev, app.config.Site.Version = o.mode == config.Dev, Version
	app.log = newLogger(app.config, o.log)
	return app, nil
}

// wire runs the stages, on a graph that begins with the settings and what every module may take for granted.
func (a *App) wire(o options, stages ...fx.Option) error {
	c := a.config
	if o.clock == nil {
		o.clock = system.Clock{}
	}
	a.fx = fx.New(fx.NopLogger,
		fx.Supply(o, c, c.Site, c.Roles, c.Steps, c.Policy, a.log, (*configErrors)(&a.problems), &a.opened),
		use(o.clock), use[ports.Random](system.Random{}),
		fx.Options(stages...),
	)
	err := a.fx.Err()
	cause := dig.RootCause(err)
	// Only the whole chain says who lacks a dependency.
	if _, miswired := errors.AsType[dig.Error](cause); miswired {
		return err
	}
	return cause
}

// URL is the public address.
func (a *App) URL() string { return a.config.AppURL }

// Start migrates the database, starts the background jobs, and returns once requests are served.
func (a *App) Start(ctx context.Context) error {
	if err := a.fx.Start(ctx); err != nil {
		return errors.Join(err, a.opened.close())
	}
	return nil
}

// Stop lets the requests and jobs that are under way finish, until the context ends.
func (a *App) Stop(ctx context.Context) error { return errors.Join(a.fx.Stop(ctx), a.opened.close()) }

// Run starts the server, and stops it when the context ends.
func (a *App) Run(ctx context.Context) error { return a.run(ctx, func() {}) }

func (a *App) run(ctx context.Context, started func()) error {
	if err := a.Start(ctx); err != nil {
		return err
	}
	started()
	<-ctx.Done()
	a.log.Info("stopping", slog.String("timeout", stopTimeout.String()))
	stopping, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopTimeout)
	defer cancel()
	return a.Stop(stopping)
}
