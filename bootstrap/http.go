package bootstrap

import (
	"context"
	"fmt"
	"net"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/adapters/httpserver"
	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/application/account"
	"github.com/foyer-project/foyer/application/admin"
	"github.com/foyer-project/foyer/application/customers"
	"github.com/foyer-project/foyer/application/federation"
	"github.com/foyer-project/foyer/application/mfa"
	"github.com/foyer-project/foyer/application/passkeys"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/application/signin"
	"github.com/foyer-project/foyer/application/teams"
	"github.com/foyer-project/foyer/application/upkeep"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

var httpModule = fx.Module("http", fx.Provide(newServer), fx.Invoke(mountAPI, mountPages, appointAdmin, listen))

// useCases is all that the API and the pages call.
type useCases struct {
	fx.In
	Gate       *access.Gate
	SignIn     *signin.Service
	Accounts   *account.Service
	MFA        *mfa.Service
	Passkeys   *passkeys.Service
	Federation *federation.Service
	Teams      *teams.Service
	Payments   *payments.Service
	Customers  *customers.Service
	Admin      *admin.Service
	Upkeep     *upkeep.Service
}

func newServer(p *picked, gate *access.Gate, random ports.Random) *httpserver.Server {
	c := p.config
	return httpserver.New(httpserver.Config{
		Site: c.Site, Dev: c.Mode == config.Dev, TrustedProxies: c.Proxies, CookieDomain: c.CookieDomain, Gate: gate, Random: random, Log: p.log,
	})
}

func mountAPI(server *httpserver.Server, c config.Config, u useCases) {
	(&api.API{
		Server: server, Site: c.Site, Version: Version, Gate: u.Gate, SignIn: u.SignIn, Accounts: u.Accounts, MFA: u.MFA, Passkeys: u.Passkeys,
		Federation: u.Federation, Teams: u.Teams, Payments: u.Payments, Customers: u.Customers, Admin: u.Admin, Upkeep: u.Upkeep,
	}).Mount()
}

func appointAdmin(life fx.Lifecycle, c config.Config, admins *admin.Service) {
	if c.Admin == "" {
		return
	}
	life.Append(fx.StartHook(func(ctx context.Context) error {
		err := admins.Appoint(ctx, c.Admin, c.AdminPassword)
		if fault.Is(err, fault.KindInvalid) {
			return config.Problems{{Setting: "FOYER_ADMIN_PASSWORD", Text: err.Error()}}
		}
		return err
	}))
}

func listen(life fx.Lifecycle, server *httpserver.Server, p *picked, o options) {
	for _, mount := range o.routes {
		mount(server.App)
	}
	listener := o.listener
	life.Append(fx.StartStopHook(func(ctx context.Context) (err error) {
		if listener == nil {
			if listener, err = new(net.ListenConfig).Listen(ctx, "tcp", p.config.ListenAddr); err != nil {
				return fmt.Errorf("%w; choose another LISTEN_ADDR", err)
			}
		}
		for _, warning := range cautions(p.config) {
			p.log.Warn(warning.Subject+": "+warning.Problem, "remedy", warning.Remedy)
		}
		server.Serve(listener)
		p.log.Info("serving", "address", listener.Addr().String(), "url", p.config.AppURL, "version", Version)
		return nil
	}, server.Shutdown))
}
