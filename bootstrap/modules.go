package bootstrap

import (
	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/web"
)

// modules lists all that Foyer is made of. The order is that of the doctor's findings and of the routes. The router tries routes in
// turn, so login, which has the check, is the first module with routes.
var modules = []module{
	tracingModule,
	storageModule,
	outboxModule,
	brandModule,
	mailModule,
	accessModule,
	loginModule,
	accountsModule,
	mfaModule,
	passkeysModule,
	socialModule,
	seatsModule,
	teamsModule,
	paymentsModule,
	usageModule,
	customersModule,
	oauthModule,
	keysModule,
	ssoModule,
	scimModule,
	adminModule,
	webhooksModule,
	importExportModule,
	maintenanceModule,
	devModule,
}

// module is one feature's part of the fx graph. It has stages because a command needs less than a server, and because each stage
// runs for all modules before the next begins. Any may be unset.
type module struct {
	// adapters picks the adapters. One with a wrong setting reports it to *configErrors and is left nil, since fx would stop at the
	// first error and the operator should see them all. None touches the network.
	adapters fx.Option
	// doctor adds to the *doctorChecks. It runs with wrong settings too, so it can use only adapters, and any may be nil.
	doctor fx.Option
	// useCases builds the use cases. From here on the settings are valid.
	useCases fx.Option

	// background adds to the *workload and to what runs at start. From here on, only a server takes part.
	background fx.Option
	// routes mounts the JSON routes.
	routes fx.Option
	// pages mounts the pages.
	pages fx.Option
}

func stage(part func(module) fx.Option) fx.Option {
	var parts []fx.Option
	for _, m := range modules {
		if p := part(m); p != nil {
			parts = append(parts, p)
		}
	}
	return fx.Options(parts...)
}

func allAdapters() fx.Option { return stage(func(m module) fx.Option { return m.adapters }) }

func allUseCases() fx.Option {
	return fx.Options(fx.Invoke(refuseProblems), stage(func(m module) fx.Option { return m.useCases }))
}

func serving() fx.Option {
	return fx.Options(
		fx.Provide(newWorkload, newServer, api.New, web.New, newPagesConfig),
		stage(func(m module) fx.Option { return m.background }), fx.Invoke(rehearse, runJobs),
		stage(func(m module) fx.Option { return m.routes }), fx.Invoke((*api.API).Publish),
		fx.Invoke(mountPagesCore), stage(func(m module) fx.Option { return m.pages }),
		// The router takes the first match, and a host may have a /docs of its own.
		fx.Invoke(mountHostRoutes, mountReference),
		fx.Invoke(listen),
	)
}

// pick provides a constructor's results, of which T is the first, and makes them at once, so that each setting is checked.
func pick[T any](constructor any) fx.Option {
	return fx.Options(fx.Provide(constructor), fx.Invoke(func(T) {}))
}

// use provides a ready value, such as an adapter that depends on no setting, as the given type.
func use[Port any](adapter Port) fx.Option { return fx.Provide(func() Port { return adapter }) }
