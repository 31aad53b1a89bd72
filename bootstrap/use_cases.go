package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/ports"
)

// UseCases wires what New does, but for the server and the runner of jobs. It is for Foyer's own tests, which take
// what they need from the graph with extra, and run the queued jobs with the handlers that it returns.
func UseCases(extra fx.Option, opts ...Option) (*App, map[ports.JobKind]ports.JobHandler, error) {
	work := newWorkload()
	background := stage(func(m module) fx.Option { return m.background })
	app, err := assemble(gather(opts), allAdapters(), allUseCases(), fx.Supply(work), background, extra)
	return app, work.handlers, err
}
