package saml

import (
	"bytes"
	"cmp"
	"context"
	"crypto/x509"
	"encoding/base64"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	crewjam "github.com/crewjam/saml"

	"github.com/foyer-project/foyer/adapters/files/textfile"
	"github.com/foyer-project/foyer/adapters/network/safefetch"
	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/fault"
)

const maxCertificates = 10

// entity is as much of metadata as Foyer needs. Names are matched without their namespace, so any
// prefix will do, and other roles, such as WS-Federation's, are passed over with their keys.
type entity struct {
	ID        string         `xml:"entityID,attr"`
	Providers []providerRole `xml:"IDPSSODescriptor"`
	Consumers []struct{}     `xml:"SPSSODescriptor"`
	// These are set where the element is a list.
	Entities []entity `xml:"EntityDescriptor"`
	Lists    []entity `xml:"EntitiesDescriptor"`
}

type providerRole struct {
	Protocols string `xml:"protocolSupportEnumeration,attr"`
	Keys      []struct {
		Use          string   `xml:"use,attr"`
		Certificates []string `xml:"KeyInfo>X509Data>X509Certificate"`
	} `xml:"KeyDescriptor"`
	Services []struct {
		Binding  string `xml:"Binding,attr"`
		Location string `xml:"Location,attr"`
	} `xml:"SingleSignOnService"`
}

func (e entity) identityProviders() (found []entity) {
	if len(e.Providers) > 0 {
		found = append(found, e)
	}
	for _, inner := range slices.Concat(e.Entities, e.Lists) {
		found = append(found, inner.identityProviders()...)
	}
	return found
}

// ReadMetadata implements ports.SAML.
func (ServiceProvider) ReadMetadata(document []byte, now time.Time) (enterprise.Provider, error) {
	p, err := readMetadata(document, now)
	return p, unusable("metadataXml", err)
}

// FetchMetadata implements ports.SAML.
func (s ServiceProvider) FetchMetadata(ctx context.Context, address string, now time.Time) (p enterprise.Provider, err error) {
	document, err := s.Fetcher.Fetch(ctx, address, "application/samlmetadata+xml, application/xml, text/xml, */*", maxBytes)
	if err == nil {
		p, err = readMetadata(document, now)
	}
	p.MetadataURL = address
	return p, unusable("metadataUrl", err)
}

func unusable(field string, err error) error {
	if err == nil {
		return nil
	}
	return fault.Invalid(field, "This metadata cannot be used: "+err.Error()+".")
}

func readMetadata(saved []byte, now time.Time) (p enterprise.Provider, err error) {
	document, err := asText(saved)
	if err != nil {
		return p, err
	}
	var top entity
	if root, err := survey(document); err != nil {
		return p, err
	} else if name := root.Name.Local; name != "EntityDescriptor" && name != "EntitiesDescriptor" {
		return p, fmt.Errorf("it begins with the element %.40q, and not with EntityDescriptor", name)
	}
	if err := newDecoder(document).Decode(&top); err != nil {
		return p, errors.New("it is not XML")
	}
	switch found := top.identityProviders(); {
	case len(found) == 1:
		return found[0].provider(now)
	case len(found) > 1:
		return p, fmt.Errorf("it describes %d identity providers; give that of yours alone", len(found))
	case len(top.Consumers) > 0:
		return p, errors.New("it describes a service provider, such as this one; give your identity provider's")
	}
	return p, errors.New("it has no IDPSSODescriptor, and so describes no SAML identity provider")
}

// asText also names what people give by mistake.
func asText(saved []byte) ([]byte, error) {
	if len(saved) > 2*maxBytes {
		return nil, fmt.Errorf("it has more than %d KiB", maxBytes>>10)
	}
	document, err := textfile.Bytes(saved)
	switch document = bytes.TrimSpace(document); {
	case bytes.HasPrefix(document, []byte("-----BEGIN")):
		return nil, errors.New("it is a certificate alone; download the metadata XML, which holds it")
	case bytes.HasPrefix(document, []byte("http")):
		return nil, errors.New("it is an address; give it as the metadata's address instead")
	}
	return document, err
}

func (e entity) provider(now time.Time) (p enterprise.Provider, err error) {
	p = enterprise.Provider{Protocol: enterprise.SAML, Issuer: strings.TrimSpace(e.ID)}
	for _, role := range e.Providers {
		if !strings.Contains(role.Protocols, "SAML:2.0") {
			continue
		}
		for _, service := range role.Services {
			if strings.TrimSpace(service.Binding) == crewjam.HTTPRedirectBinding && p.SignInURL == "" {
				p.SignInURL = strings.TrimSpace(service.Location)
			}
		}
		if p.Certificates, err = role.addSigning(p.Certificates); err != nil {
			return p, err
		}
	}
	switch {
	case p.Issuer == "" || len(p.Issuer) > 1024:
		return p, errors.New("its entityID is missing or too long")
	case p.SignInURL == "":
		return p, errors.New("it has no SAML 2.0 SingleSignOnService with the HTTP-Redirect binding; switch that binding on at the provider")
	case !safefetch.ForBrowser(p.SignInURL) || len(p.SignInURL) > 2048:
		return p, errors.New("its SingleSignOnService is at no https address")
	case len(p.Certificates) == 0:
		return p, errors.New("it has no signing certificate")
	case len(p.Certificates) > maxCertificates:
		return p, fmt.Errorf("it has more than %d signing certificates", maxCertificates)
	case !p.ExpiresAt().After(now):
		return p, errors.New("its last signing certificate ended on " + p.ExpiresAt().Format("2 January 2006"))
	}
	return p, nil
}

func (r providerRole) addSigning(all []enterprise.Certificate) ([]enterprise.Certificate, error) {
	for _, key := range r.Keys {
		if key.Use == "encryption" {
			continue
		}
		for _, written := range key.Certificates {
			data := strings.Join(strings.Fields(written), "")
			der, undecoded := base64.StdEncoding.DecodeString(data)
			parsed, err := x509.ParseCertificate(der)
			if cmp.Or(undecoded, err) != nil {
				return nil, errors.New("a signing certificate in it is damaged")
			}
			if c := (enterprise.Certificate{Data: data, ExpiresAt: parsed.NotAfter.UTC()}); !slices.Contains(all, c) {
				all = append(all, c)
			}
		}
	}
	return all, nil
}
