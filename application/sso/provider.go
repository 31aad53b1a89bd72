package sso

import (
	"cmp"
	"context"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// loadedProvider is a provider whose metadata was read or whose issuer was probed, with its encrypted secret.
type loadedProvider struct {
	provider enterprise.Provider
	sealed   string
}

// loadProvider loads the provider that a form names. It returns nil if the form leaves the provider as it is.
func (s *Service) loadProvider(ctx context.Context, orgID string, c enterprise.Connection, typed Settings) (*loadedProvider, error) {
	protocol := cmp.Or(enterprise.Protocol(strings.ToLower(typed.Protocol)), c.Provider.Protocol)
	named := len(typed.MetadataXML) > 0 || typed.MetadataURL+typed.Issuer+typed.ClientID+typed.ClientSecret != ""
	if c.ID != "" && protocol == c.Provider.Protocol && !named {
		return nil, nil
	}
	if err := s.limits.Poll(ctx, orgID); err != nil {
		return nil, err
	}
	switch protocol {
	case enterprise.SAML:
		return s.loadSAML(ctx, c, typed)
	case enterprise.OIDC:
		return s.loadOIDC(ctx, orgID, c, typed)
	}
	return nil, fault.Invalid("type", "Use the type saml or oidc.")
}

func (s *Service) loadSAML(ctx context.Context, c enterprise.Connection, typed Settings) (_ *loadedProvider, err error) {
	m, address := &loadedProvider{sealed: c.Sealed}, text.Pasted(typed.MetadataURL)
	switch {
	case (len(typed.MetadataXML) == 0) == (address == ""):
		return nil, fault.Invalid("metadataXml", "Give either the provider's metadata or its address.")
	case address == "":
		m.provider, err = s.saml.ReadMetadata(typed.MetadataXML, s.clock.Now())
	default:
		m.provider, err = s.saml.FetchMetadata(ctx, address, s.clock.Now())
	}
	if err != nil || c.Provider.Protocol == enterprise.SAML {
		return m, err
	}
	secret, err := s.saml.NewSecret(s.clock.Now())
	m.sealed = s.keyring.Seal(store.SealedConnection, []byte(secret))
	return m, err
}

// loadOIDC sends a stored secret only to the provider that it came from.
func (s *Service) loadOIDC(ctx context.Context, orgID string, c enterprise.Connection, typed Settings) (*loadedProvider, error) {
	p := ports.Party{
		Addresses: enterprise.AddressesOf(s.site.URL, orgID), Provider: enterprise.Provider{Protocol: enterprise.OIDC},
		Secret: text.Pasted(typed.ClientSecret),
	}
	if c.Provider.Protocol == enterprise.OIDC {
		p.Provider = c.Provider
	}
	issuer := strings.TrimSuffix(text.Pasted(typed.Issuer), "/.well-known/openid-configuration")
	p.Provider.Issuer, p.Provider.ClientID = cmp.Or(strings.TrimRight(issuer, "/"), p.Provider.Issuer),
		cmp.Or(text.Pasted(typed.ClientID), p.Provider.ClientID)
	if p.Secret == "" && p.Provider.Same(c.Provider) {
		return nil, nil
	}
	wrong := fault.Fields{}
	for field, value := range map[string]string{"issuer": p.Provider.Issuer, "clientId": p.Provider.ClientID, "clientSecret": p.Secret} {
		if _, err := text.Line(field, value, 1000); err != nil || value == "" {
			wrong[field] = "Enter the issuer, the client ID and the client secret as your provider shows them."
		}
	}
	if err := wrong.Err(); err != nil {
		return nil, err
	}
	return &loadedProvider{p.Provider, s.keyring.Seal(store.SealedConnection, []byte(p.Secret))}, s.oidc.Probe(ctx, p)
}

// Metadata describes Foyer to an organization's SAML provider, also before there is a connection.
func (s *Service) Metadata(ctx context.Context, c access.Caller, orgID string) ([]byte, error) {
	if _, err := s.limits.Lookup(ctx, c.IP); err != nil {
		return nil, err
	}
	if _, err := s.store.Tenants().ByID(ctx, realm.Platform, orgID); err != nil {
		return nil, fault.Replace(err, tenant.ErrNotFound)
	}
	return s.saml.Describe(enterprise.AddressesOf(s.site.URL, orgID))
}

// Certificate returns the certificate that an organization's SAML provider may encrypt assertions to.
func (s *Service) Certificate(ctx context.Context, c access.Caller, orgID string) ([]byte, error) {
	if _, err := s.limits.Lookup(ctx, c.IP); err != nil {
		return nil, err
	}
	_, p, err := s.load(ctx, orgID, enterprise.SAML)
	if err != nil {
		return nil, err
	}
	return s.saml.Certificate(p.Secret)
}

// load reads an organization's connection, which must speak the protocol unless that is empty.
func (s *Service) load(
	ctx context.Context, orgID string, protocol enterprise.Protocol,
) (c enterprise.Connection, p ports.Party, err error) {
	if c, err = s.store.Connections().Of(ctx, orgID); err != nil || (protocol != "" && c.Provider.Protocol != protocol) {
		return c, p, cmp.Or[error](fault.Replace(err, nil), enterprise.ErrNoConnection)
	}
	p, err = s.connections.Party(c)
	return c, p, err
}
