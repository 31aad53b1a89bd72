package bootstrap

import (
	"context"
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/enterpriseapi"
	"github.com/foyer-project/foyer/adapters/database"
	"github.com/foyer-project/foyer/adapters/gormstore"
	"github.com/foyer-project/foyer/adapters/identity/oidcclient"
	"github.com/foyer-project/foyer/adapters/identity/saml"
	"github.com/foyer-project/foyer/adapters/network/dns"
	"github.com/foyer-project/foyer/adapters/network/safefetch"
	enterprisepages "github.com/foyer-project/foyer/adapters/web/enterprise"
	"github.com/foyer-project/foyer/application/core/connections"
	"github.com/foyer-project/foyer/application/core/staff"
	"github.com/foyer-project/foyer/application/sso"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

var ssoModule = module{
	adapters: pick[ports.DNS](pickDNS),
	doctor: fx.Invoke(func(doctor *doctorChecks, c config.Config, resolver ports.DNS, database *database.Database, clock ports.Clock) {
		doctor.add(func(ctx context.Context) []ports.Finding {
			return append(inspectResolver(ctx, c, resolver), inspectConnections(ctx, database, clock.Now())...)
		})
	}),
	useCases: fx.Provide(newProtocols, staff.New, connections.New, sso.New),
	background: fx.Invoke(func(work *workload, service *sso.Service, shared *connections.Service) {
		work.handle(ports.JobFollowGroups, shared.FollowGroupsLater)
		work.purge(service.Maintain)
		work.handle(ports.JobCheckConnection, service.Check)
	}),
	routes: fx.Invoke(enterpriseapi.MountSSO),
	pages:  fx.Invoke(enterprisepages.Mount),
}

func pickDNS(c config.Config, problems *configErrors) ports.DNS {
	resolver, err := dns.New(c.DNSResolver, c.Mode == config.Dev)
	if !problems.made("DNS_RESOLVER", err) {
		return nil
	}
	return resolver
}

func newProtocols(c config.Config) (ports.SAML, ports.OIDCClient) {
	guard := safefetch.New(c.Outbound, nil).WithLocalHTTP()
	return saml.ServiceProvider{Fetcher: guard}, oidcclient.Client{Guard: guard}
}

// inspectResolver asks for a name that is reserved never to exist, so any answer will do.
func inspectResolver(ctx context.Context, c config.Config, resolver ports.DNS) []ports.Finding {
	if resolver == nil || c.DNSResolver == "" {
		return nil
	}
	_, err := resolver.HasTXT(ctx, "doctor.invalid", "")
	return []ports.Finding{finding("DNS server "+c.DNSResolver, err, "Fix DNS_RESOLVER, or unset it to use the system's.")}
}

// inspectConnections says nothing of a database that is down or not migrated, which has its own finding.
func inspectConnections(ctx context.Context, database *database.Database, now time.Time) (findings []ports.Finding) {
	if database == nil {
		return nil
	}
	store, err := gormstore.New(database, nil)
	if err != nil {
		return nil
	}
	_ = page.Each(func(p page.Request) (page.Of[enterprise.Connection], error) {
		return store.Connections().List(ctx, p)
	}, func(c enterprise.Connection) error {
		if c.Enabled && c.Provider.Expiring(now) {
			findings = append(findings, warning("Single sign-on of organization "+c.OrgID,
				"Its provider's last certificate ends on "+c.Provider.ExpiresAt().Format(time.DateOnly)+".",
				"Its owners are mailed each week. They must give the provider's new metadata."))
		}
		return nil
	})
	return findings
}
