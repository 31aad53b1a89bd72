// Package demo is a SAML identity provider that logs in whoever asks. It stands in for a real one in dev mode.
package demo

import (
	"bytes"
	"cmp"
	"compress/flate"
	"encoding/base64"
	"encoding/xml"
	"io"
	"net/http"
	"net/url"
	"os"
	"sync"
	"time"

	crewjam "github.com/crewjam/saml"
	dsig "github.com/russellhaering/goxmldsig"

	"github.com/foyer-project/foyer/adapters/identity/saml/internal/keypair"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Provider is the identity provider.
type Provider struct {
	// URL is where browsers are sent, and its entity ID.
	URL string
	// Pair gives its key and certificate, as NewPair makes them.
	Pair  func() (string, error)
	Clock ports.Clock
}

// NewPair makes a key, and a certificate that is valid between two times.
func NewPair(from, until time.Time) (string, error) {
	return keypair.New("Demonstration provider", from, until)
}

// KeptIn gives a Pair that is made at its first use, and kept in a file so that connections outlast a restart.
func KeptIn(path string, clock ports.Clock) func() (string, error) {
	return sync.OnceValues(func() (string, error) {
		if kept, err := os.ReadFile(path); err == nil {
			return string(kept), nil
		}
		pair, err := NewPair(clock.Now(), clock.Now().AddDate(20, 0, 0))
		if err != nil {
			return "", err
		}
		return pair, os.WriteFile(path, []byte(pair), 0o600)
	})
}

// Person is who logs in.
type Person struct {
	Subject, Email, FirstName, LastName string
	Groups                              []string
}

// Request is what a service provider asks. ID is empty for a login that the provider begins.
type Request struct{ ID, EntityID, ACS string }

// ReadRequest reads the parameter SAMLRequest.
func ReadRequest(encoded string) (Request, error) {
	deflated, err := base64.StdEncoding.DecodeString(encoded)
	var r crewjam.AuthnRequest
	if err != nil || xml.NewDecoder(io.LimitReader(flate.NewReader(bytes.NewReader(deflated)), 64<<10)).Decode(&r) != nil || r.Issuer == nil {
		return Request{}, fault.New(fault.KindMalformed, "MALFORMED_REQUEST", "This is no SAML request. Begin at the sign-in page.")
	}
	return Request{ID: r.ID, EntityID: r.Issuer.Value, ACS: r.AssertionConsumerServiceURL}, nil
}

func (p Provider) configure() (*crewjam.IdentityProvider, error) {
	pair, err := p.Pair()
	if err != nil {
		return nil, err
	}
	key, certificate, unread := keypair.Read(pair)
	address, err := url.Parse(p.URL)
	if err := cmp.Or(unread, err); err != nil {
		return nil, err
	}
	return &crewjam.IdentityProvider{
		Key: key, Certificate: certificate, MetadataURL: *address, SSOURL: *address,
		SignatureMethod: dsig.RSASHA256SignatureMethod, Clock: dsig.NewFakeClockAt(p.Clock.Now()),
	}, nil
}

// Metadata describes the provider.
func (p Provider) Metadata() ([]byte, error) {
	idp, err := p.configure()
	if err != nil {
		return nil, err
	}
	return xml.MarshalIndent(idp.Metadata(), "", "  ")
}

// Answer gives the signed response for a browser to post, in base64. Each edit can change it before it is signed.
func (p Provider) Answer(r Request, who Person, edits ...func(*crewjam.IdpAuthnRequest)) (string, error) {
	idp, err := p.configure()
	if err != nil {
		return "", err
	}
	now := p.Clock.Now()
	answer := &crewjam.IdpAuthnRequest{
		IDP: idp, HTTPRequest: &http.Request{}, Now: now, Request: crewjam.AuthnRequest{ID: r.ID, IssueInstant: now},
		ServiceProviderMetadata: &crewjam.EntityDescriptor{EntityID: r.EntityID}, SPSSODescriptor: &crewjam.SPSSODescriptor{},
		ACSEndpoint: &crewjam.IndexedEndpoint{Binding: crewjam.HTTPPostBinding, Location: r.ACS},
	}
	err = crewjam.DefaultAssertionMaker{}.MakeAssertion(answer, &crewjam.Session{
		CreateTime: now, NameID: cmp.Or(who.Subject, who.Email), NameIDFormat: string(crewjam.PersistentNameIDFormat),
		CustomAttributes: []crewjam.Attribute{
			attribute("email", who.Email), attribute("firstName", who.FirstName), attribute("lastName", who.LastName),
			attribute("groups", who.Groups...),
		},
	})
	if err != nil {
		return "", err
	}
	for _, edit := range edits {
		edit(answer)
	}
	form, err := answer.PostBinding()
	return form.SAMLResponse, err
}

func attribute(name string, values ...string) crewjam.Attribute {
	a := crewjam.Attribute{Name: name}
	for _, value := range values {
		a.Values = append(a.Values, crewjam.AttributeValue{Type: "xs:string", Value: value})
	}
	return a
}
