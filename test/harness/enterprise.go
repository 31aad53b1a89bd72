package harness

import (
	"maps"
	"net/http"
	"net/url"
	"strings"
	"testing"
	"time"

	crewjam "github.com/crewjam/saml"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/saml/demo"
)

type (
	// Domain is one of an organization's.
	Domain struct {
		ID, Domain, JoinRole string
		Verified             bool
		Record               struct{ Name, Value string }
	}

	// Connection is an organization's single sign-on.
	Connection struct {
		Type, EntityID, ACSURL, RedirectURI, StartURL, Issuer, DefaultRole, Fingerprint string
		Enabled, Enforce                                                                bool
		TestedAt, CertificatesExpireAt                                                  time.Time
	}

	// Person is who logs in at an IdP.
	Person = demo.Person
)

// AddDomain gives the owner's organization a domain, which an admin verifies.
func (c *Client) AddDomain(name string, more Body) Domain {
	c.f.t.Helper()
	input := Body{"domain": name}
	maps.Copy(input, more)
	d := As[Domain](c.Post("/api/orgs/current/domains", input).Is(http.StatusCreated))
	return As[Domain](c.f.Admin().Post("/api/admin/orgs/"+c.Organization.OrgID+"/domains/"+d.ID+"/verify", nil))
}

// IdP is a SAML identity provider that listens nowhere: a test carries its answers, as a browser would.
type IdP struct {
	demo.Provider
	// Connection is set once an organization trusts it.
	Connection Connection
	t          testing.TB
}

// NewIdP makes one whose certificate lasts a year.
func NewIdP(t testing.TB, f *Foyer, entityID string) *IdP {
	pair, err := demo.NewPair(f.Clock.Now().Add(-time.Hour), f.Clock.Now().AddDate(1, 0, 0))
	require.NoError(t, err)
	return &IdP{t: t, Provider: demo.Provider{URL: entityID, Clock: f.Clock, Pair: func() (string, error) { return pair, nil }}}
}

// XML is its metadata.
func (p *IdP) XML() string {
	metadata, err := p.Metadata()
	require.NoError(p.t, err)
	return string(metadata)
}

// ConnectSAML gives the owner's organization a provider.
func (c *Client) ConnectSAML(more Body) *IdP {
	c.f.t.Helper()
	p := NewIdP(c.f.t, c.f, "https://idp.example/"+c.Organization.Slug)
	input := Body{"type": "saml", "metadataXml": p.XML()}
	maps.Copy(input, more)
	p.Connection = As[Connection](c.Put("/api/orgs/current/sso", input))
	return p
}

// Ask follows a link that begins a login, and gives what reaches the provider.
func (p *IdP) Ask(c *Client, link string) demo.Request {
	p.t.Helper()
	start, err := url.Parse(link)
	require.NoError(p.t, err)
	to := c.Get(start.RequestURI()).Location()
	request, err := demo.ReadRequest(to.Query().Get("SAMLRequest"))
	require.NoError(p.t, err, "sent to %s", to)
	return request
}

// Sign answers a request.
func (p *IdP) Sign(r demo.Request, who Person, edits ...func(*crewjam.IdpAuthnRequest)) string {
	response, err := p.Answer(r, who, edits...)
	require.NoError(p.t, err)
	return response
}

// Deliver posts a response from the provider's site, and so without cookies. It gives where the browser ends up.
func (p *IdP) Deliver(c *Client, response string) *url.URL {
	p.t.Helper()
	acs, err := url.Parse(p.Connection.ACSURL)
	require.NoError(p.t, err)
	across := c.NewDevice().With("Sec-Fetch-Site", "cross-site").With("Origin", "https://idp.example")
	posted := across.Send(http.MethodPost, acs.Path, "application/x-www-form-urlencoded", []byte(Form("SAMLResponse", response).Encode()))
	require.Empty(p.t, posted.Header.Values("Set-Cookie"), "it would replace one that the browser held back")
	to, err := url.Parse(posted.Is(http.StatusSeeOther).Header.Get("Location"))
	require.NoError(p.t, err)
	if strings.HasSuffix(to.Path, "/callback") {
		return c.Get(to.RequestURI()).Location()
	}
	return to
}

// SignIn makes a whole trip.
func (p *IdP) SignIn(c *Client, who Person, edits ...func(*crewjam.IdpAuthnRequest)) *url.URL {
	p.t.Helper()
	return p.Deliver(c, p.Sign(p.Ask(c, p.Connection.StartURL), who, edits...))
}

// Member logs somebody in on a new device.
func (p *IdP) Member(f *Foyer, email string, groups ...string) *Client {
	p.t.Helper()
	c := f.Client()
	c.Email = email
	require.Equal(p.t, "/dashboard", p.SignIn(c, Person{Email: email, Groups: groups}).RequestURI())
	// An organization that is closed to them leaves these empty.
	if checked := c.Refresh().Check(); checked.Status == http.StatusOK {
		c.User, c.Organization = As[Verdict](checked).User, *As[Verdict](checked).Organization
	}
	return c
}
