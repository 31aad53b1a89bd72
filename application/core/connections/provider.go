package connections

import (
	"context"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Each visits every organization's connection.
func (s *Service) Each(ctx context.Context, visit func(enterprise.Connection) error) error {
	return page.Each(func(p page.Request) (page.Of[enterprise.Connection], error) {
		return s.store.Connections().List(ctx, p)
	}, visit)
}

// ChangeConnection locks the organization, then changes and saves its connection. It does nothing if the connection is gone.
func (s *Service) ChangeConnection(
	ctx context.Context, orgID string, change func(store.Repos, tenant.Tenant, *enterprise.Connection) error,
) error {
	return fault.Replace(s.store.Tx(ctx, func(tx store.Repos) error {
		org, err := tx.Tenants().Lock(ctx, realm.Platform, orgID)
		if err != nil {
			return err
		}
		c, err := tx.Connections().Of(ctx, orgID)
		if err == nil {
			err = change(tx, org, &c)
		}
		if err != nil {
			return err
		}
		return tx.Connections().Save(ctx, c)
	}), nil)
}

// Party returns a connection with its secret decrypted, for the SAML and OIDC adapters.
func (s *Service) Party(c enterprise.Connection) (ports.Party, error) {
	secret, err := s.keyring.Open(store.SealedConnection, c.Sealed)
	return ports.Party{Addresses: enterprise.AddressesOf(s.site.URL, c.OrgID), Provider: c.Provider, Secret: string(secret)}, err
}
