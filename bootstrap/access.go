package bootstrap

import (
	"time"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/identity/token"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// accessModule holds what every flow is built on: keys, tokens, one-time secrets and the gate.
var accessModule = module{
	useCases: fx.Provide(newKeyring, newTokens, newSessionPolicy, newSessionSettings, challenges.New, access.NewGate),
}

func newKeyring(c config.Config) ports.Keyring { return token.NewKeyring(c.Secret, c.PreviousSecret) }

func newTokens(
	c config.Config, store store.Store, keyring ports.Keyring, random ports.Random,
) (ports.AccessTokens, ports.SessionTokens, error) {
	keys := token.NewKeys(store.SigningKeys(), keyring, random, time.Duration(c.AccessExpiry))
	access, err := token.NewAccess(c.AppURL, keys, c.JWTSecret, c.Roles)
	return access, token.Sessions{Keyring: keyring}, err
}

func newSessionPolicy(c config.Config) session.Policy {
	return session.Policy{Lifetime: time.Duration(c.RefreshExpiry), Grace: time.Duration(c.RefreshGrace)}
}

func newSessionSettings(c config.Config, providers []ports.IdentityProvider, keyring ports.Keyring) session.Settings {
	settings := session.Settings{session.AdminKey: keyring.Sign("admin key", c.AdminAPIKey)}
	// A different issuer counts as a different provider.
	issuers := map[credential.Provider]string{credential.OIDC: c.OIDCIssuerURL}
	for _, p := range providers {
		settings[string(p.Provider())] = issuers[p.Provider()]
	}
	return settings
}
