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
)

// Version is set when the binary is built.
var Version = "dev"

// stopTimeout is how long requests and jobs get to finish, which fits into the 30 seconds that
// orchestrators allow before they kill.
const stopTimeout = 25 * time.Second

// App is one Foyer server.
type App struct {
	fx     *fx.App
	picked *picked
}

// New checks the settings and wires a server. The error names every wrong setting.
func New(opts ...Option) (*App, error) {
	o := gather(opts)
	p, err := pick(o)
	if err != nil {
		return nil, err
	}
	return assemble(p, serving(o))
}

func serving(o options) fx.Option { return fx.Options(fx.Supply(o), jobsModule, httpModule) }

func assemble(p *picked, more ...fx.Option) (*App, error) {
	app := fx.New(fx.NopLogger, p.module(), storageModule, useCaseModule, fx.Options(more...))
	if err := app.Err(); err != nil {
		return nil, errors.Join(dig.RootCause(err), p.close())
	}
	return &App{fx: app, picked: p}, nil
}

// URL is the public address.
func (a *App) URL() string { return a.picked.config.AppURL }

// Start migrates the database, starts the background jobs, and returns once requests are served.
func (a *App) Start(ctx context.Context) error {
	if err := a.fx.Start(ctx); err != nil {
		return errors.Join(err, a.picked.close())
	}
	return nil
}

// Stop lets the requests and jobs that are under way finish, until the context ends.
func (a *App) Stop(ctx context.Context) error { return errors.Join(a.fx.Stop(ctx), a.picked.close()) }

// Run starts the server, and stops it when the context ends.
func (a *App) Run(ctx context.Context) error { return a.run(ctx, func() {}) }

func (a *App) run(ctx context.Context, started func()) error {
	if err := a.Start(ctx); err != nil {
		return err
	}
	started()
	<-ctx.Done()
	a.picked.log.Info("stopping", slog.String("timeout", stopTimeout.String()))
	stopping, cancel := context.WithTimeout(context.WithoutCancel(ctx), stopTimeout)
	defer cancel()
	return a.Stop(stopping)
}
