// Package saml is Foyer as a SAML 2.0 service provider. crewjam/saml makes the requests and verifies the responses.
package saml

import (
	"encoding/pem"
	"encoding/xml"
	"net/url"
	"time"

	crewjam "github.com/crewjam/saml"
	dsig "github.com/russellhaering/goxmldsig"

	"github.com/foyer-project/foyer/adapters/identity/saml/internal/keypair"
	"github.com/foyer-project/foyer/adapters/network/safefetch"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/ports"
)

// requestPrefix makes an XML id of a state, which may begin with a digit.
const requestPrefix = "_"

// ServiceProvider implements ports.SAML.
type ServiceProvider struct{ Fetcher *safefetch.Client }

func configure(p ports.Party, now time.Time) (*crewjam.ServiceProvider, error) {
	acs, err := url.Parse(p.ACS)
	if err != nil {
		return nil, err
	}
	var role crewjam.IDPSSODescriptor
	for _, c := range p.Provider.Certificates {
		data := crewjam.X509Data{X509Certificates: []crewjam.X509Certificate{{Data: c.Data}}}
		role.KeyDescriptors = append(role.KeyDescriptors, crewjam.KeyDescriptor{Use: "signing", KeyInfo: crewjam.KeyInfo{X509Data: data}})
	}
	return &crewjam.ServiceProvider{
		EntityID: p.EntityID, AcsURL: *acs, Clock: dsig.NewFakeClockAt(now),
		IDPMetadata: &crewjam.EntityDescriptor{EntityID: p.Provider.Issuer, IDPSSODescriptors: []crewjam.IDPSSODescriptor{role}},
		// The library would ask for a transient name, to which Entra answers with a random one.
		AuthnNameIDFormat:    crewjam.UnspecifiedNameIDFormat,
		RejectSHA1Signatures: true, RequireSignedResponseForCBC: true, RejectUnknownConditions: true,
		AssertionConsumerServiceBindings: []string{crewjam.HTTPPostBinding}, MetadataOmitValidUntil: true,
	}, nil
}

// Describe implements ports.SAML. It names no key: some providers would then encrypt of their own
// accord, in a way that Verify has to refuse.
func (ServiceProvider) Describe(own enterprise.Addresses) ([]byte, error) {
	sp, err := configure(ports.Party{Addresses: own}, time.Time{})
	if err != nil {
		return nil, err
	}
	return xml.MarshalIndent(sp.Metadata(), "", "  ")
}

// AuthURL implements ports.SAML. The state is in the request's id, and so comes back signed.
func (ServiceProvider) AuthURL(p ports.Party, d ports.Departure, now time.Time) (string, error) {
	sp, err := configure(p, now)
	if err != nil {
		return "", err
	}
	request, err := sp.MakeAuthenticationRequest(p.Provider.SignInURL, crewjam.HTTPRedirectBinding, crewjam.HTTPPostBinding)
	if err != nil {
		return "", err
	}
	if request.ID = requestPrefix + d.State; d.Again {
		request.ForceAuthn = &d.Again
	}
	to, err := request.Redirect(d.State, sp)
	if err != nil {
		return "", err
	}
	return to.String(), nil
}

// NewSecret implements ports.SAML.
func (ServiceProvider) NewSecret(now time.Time) (string, error) {
	return keypair.New("Assertion encryption", now, now.AddDate(20, 0, 0))
}

// Certificate implements ports.SAML.
func (ServiceProvider) Certificate(secret string) ([]byte, error) {
	_, certificate, err := keypair.Read(secret)
	if err != nil {
		return nil, err
	}
	return pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: certificate.Raw}), nil
}
