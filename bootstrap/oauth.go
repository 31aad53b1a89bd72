package bootstrap

import (
	"context"
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/appapi"
	"github.com/foyer-project/foyer/adapters/api/oauthapi"
	"github.com/foyer-project/foyer/adapters/identity/clientmeta"
	"github.com/foyer-project/foyer/adapters/identity/token"
	"github.com/foyer-project/foyer/adapters/network/safefetch"
	"github.com/foyer-project/foyer/adapters/web/consent"
	"github.com/foyer-project/foyer/adapters/web/console"
	"github.com/foyer-project/foyer/application/oauth"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

var oauthModule = module{
	doctor: fx.Invoke(func(doctor *doctorChecks, c config.Config) {
		doctor.add(func(context.Context) []ports.Finding { return inspectApps(c) })
	}),
	useCases: fx.Provide(newAppTokens, newClientDocuments, newAppSettings, oauth.New),
	background: fx.Invoke(func(life fx.Lifecycle, service *oauth.Service, settings oauth.Settings) {
		if settings.Examples {
			life.Append(fx.StartHook(service.AddExamples))
		}
	}),
	routes: fx.Invoke(appapi.Mount, oauthapi.Mount),
	pages:  fx.Invoke(consent.Mount, console.MountApps),
}

func newAppTokens(c config.Config, store store.Store, keyring ports.Keyring, random ports.Random) (ports.AppTokens, error) {
	return token.NewApps(c.AppURL, store.AppKeys(), keyring, random, time.Duration(c.AccessExpiry))
}

func newClientDocuments(c config.Config) ports.ClientDocuments {
	return clientmeta.Documents{Client: safefetch.New(c.Outbound, nil)}
}

func newAppSettings(c config.Config) oauth.Settings {
	return oauth.Settings{Resources: c.OAuthResources, OpenRegistration: bool(c.OAuthOpenRegistration), Examples: c.Mode == config.Dev}
}

func inspectApps(c config.Config) (findings []ports.Finding) {
	if bool(c.OAuthOpenRegistration) && len(c.OAuthResources) == 0 {
		findings = append(findings, warning("OAUTH_RESOURCES",
			"Apps may register themselves, but no resource is listed, so the check takes none of their tokens.",
			"List the address of your MCP server or API, such as https://mcp.example.com/mcp."))
	}
	for _, allowed := range c.Outbound {
		if allowed.Bits() == 0 {
			findings = append(findings,
				warning("OUTBOUND_ALLOW", "Every address is allowed, so a stranger can have Foyer fetch from your private network.",
					"List only the ranges that it has to reach."))
		}
	}
	return findings
}
