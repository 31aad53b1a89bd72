package bootstrap

import (
	"cmp"
	"strings"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/api/accountapi"
	"github.com/foyer-project/foyer/adapters/identity/oidcclient"
	"github.com/foyer-project/foyer/application/social"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
)

var socialModule = module{
	adapters: pick[[]ports.IdentityProvider](pickIdentityProviders),
	doctor: fx.Invoke(func(doctor *doctorChecks, providers []ports.IdentityProvider) {
		for _, provider := range providers {
			doctor.inspect(provider)
		}
	}),
	useCases: fx.Provide(social.New),
	routes:   fx.Invoke(accountapi.MountSocial),
}

func pickIdentityProviders(c config.Config, problems *configErrors) (providers []ports.IdentityProvider) {
	add := func(name credential.Provider, given config.SSO, own oidcclient.Config, newProvider providerMaker) {
		prefix := strings.ToUpper(string(name)) + "_"
		switch {
		case given.ClientID == "" && given.ClientSecret == "":
			return
		case given.ClientID == "":
			problems.add(prefix+"CLIENT_ID", "set it too, or unset "+prefix+"CLIENT_SECRET")
		case given.ClientSecret == "":
			problems.add(prefix+"CLIENT_SECRET", "set it too, or unset "+prefix+"CLIENT_ID")
		case name == credential.OIDC && own.IssuerURL == "":
			problems.add("OIDC_ISSUER_URL", "set the provider's issuer, such as https://id.example.com")
		default:
			own.ClientID, own.ClientSecret = given.ClientID, given.ClientSecret
			own.CallbackURL = cmp.Or(given.CallbackURL, c.AppURL+"/api/auth/"+string(name)+"/callback")
			if provider, err := newProvider(own); problems.made(prefix+"*", err) {
				providers = append(providers, provider)
			}
		}
	}
	add(credential.Google, c.Google, oidcclient.Config{IssuerURL: c.GoogleIssuerURL}, maker(oidcclient.NewGoogle))
	add(credential.Azure, c.Azure, oidcclient.Config{IssuerURL: c.AzureAuthorityURL, TenantID: c.AzureTenantID},
		maker(oidcclient.NewMicrosoft))
	add(credential.GitHub, c.GitHub, oidcclient.Config{IssuerURL: c.GitHubBaseURL}, maker(oidcclient.NewGitHub))
	add(credential.OIDC, c.OIDC, oidcclient.Config{IssuerURL: c.OIDCIssuerURL, Name: c.OIDCName}, maker(oidcclient.NewOIDC))
	return providers
}

type providerMaker func(oidcclient.Config) (ports.IdentityProvider, error)

func maker[P ports.IdentityProvider](newProvider func(oidcclient.Config) (P, error)) providerMaker {
	return func(c oidcclient.Config) (ports.IdentityProvider, error) { return newProvider(c) }
}
