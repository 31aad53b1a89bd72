package enterprise

import (
	"crypto/sha256"
	"encoding/hex"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
)

// ExpiryWarning is how early the owners are warned that a provider's last certificate expires.
const ExpiryWarning = 30 * 24 * time.Hour

// The faults of a connection.
var (
	ErrNoConnection = fault.New(fault.KindNotFound, "SSO_NOT_CONFIGURED", "This organization has no single sign-on.")
	ErrUntested     = fault.New(fault.KindConflict, "SSO_NOT_TESTED", "Run a test sign-in that succeeds before you require single sign-on.").
			On("enforce")
)

// Protocol is an SSO protocol.
type Protocol string

// The protocols.
const (
	SAML Protocol = "saml"
	OIDC Protocol = "oidc"
)

// Provider is an organization's identity provider. It is stored under these field names.
type Provider struct {
	Protocol Protocol `json:"protocol"`
	// Issuer is SAML's entity ID, or OpenID's issuer.
	Issuer   string `json:"issuer"`
	ClientID string `json:"clientId,omitempty"`
	// The rest is SAML's. MetadataURL is set where the metadata is fetched anew each day.
	SignInURL    string        `json:"signInUrl,omitempty"`
	Certificates []Certificate `json:"certificates,omitempty"`
	MetadataURL  string        `json:"metadataUrl,omitempty"`
}

// Certificate holds a key with which a provider signs.
type Certificate struct {
	// Data is DER in base64.
	Data      string    `json:"data"`
	ExpiresAt time.Time `json:"expiresAt"`
}

// ExpiresAt is when the last certificate ends, or zero.
func (p Provider) ExpiresAt() (last time.Time) {
	for _, c := range p.Certificates {
		if c.ExpiresAt.After(last) {
			last = c.ExpiresAt
		}
	}
	return last
}

// Expiring reports whether the last SAML certificate has expired, or soon will.
func (p Provider) Expiring(now time.Time) bool {
	return p.Protocol == SAML && p.ExpiresAt().Sub(now) < ExpiryWarning
}

// Same reports whether other is the same provider, with the same subjects, even if its certificate or secret differs.
func (p Provider) Same(other Provider) bool {
	return p.Protocol == other.Protocol && p.Issuer == other.Issuer && p.ClientID == other.ClientID
}

// Fingerprint changes with any setting that affects whose assertions are trusted.
func (p Provider) Fingerprint() string {
	parts := []string{string(p.Protocol), p.Issuer, p.ClientID, p.SignInURL, p.MetadataURL}
	for _, c := range p.Certificates {
		parts = append(parts, c.Data)
	}
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return hex.EncodeToString(sum[:16])
}

// Connection lets an organization's provider sign its people in.
type Connection struct {
	OrgID string
	// ID changes when the provider is replaced, since subjects and sessions are tied to it.
	ID       string
	Provider Provider
	// Sealed is the encrypted client secret, or for SAML the key to which assertions can be encrypted.
	Sealed string
	Roles  RoleMap
	// Enabled lets people log in. Without it, only tests run.
	Enabled bool
	Enforce bool
	// SpeaksForOwners is set where an owner connected or confirmed the provider, and nobody else has changed it since. Only then may it
	// log owners in, since whoever chooses its keys can impersonate any of its users.
	SpeaksForOwners bool
	// TestedAt is when a login first succeeded, or zero.
	TestedAt time.Time
	// CheckedAt is when the metadata was last checked, and WarnedAt when the owners were last warned of an expiring certificate.
	CheckedAt, WarnedAt time.Time
	CreatedAt           time.Time
}

// Tested reports whether any login has succeeded.
func (c Connection) Tested() bool { return !c.TestedAt.IsZero() }

// Trust sets the provider. by is the role of the member who supplied it.
func (c *Connection) Trust(p Provider, by membership.Role) {
	c.SpeaksForOwners = by == membership.Owner || (c.SpeaksForOwners && p.Fingerprint() == c.Provider.Fingerprint())
	c.Provider = p
}

// Switch turns the connection and its enforcement on or off.
func (c *Connection) Switch(enabled, enforce bool) error {
	switch {
	case enforce && !c.Tested():
		return ErrUntested
	case enforce && !enabled:
		return fault.Invalid("enforce", "Single sign-on must be on in order to be required.")
	}
	c.Enabled, c.Enforce = enabled, enforce
	return nil
}

// Rule returns the SSO rule to enforce, or nil.
func (c Connection) Rule(domains Domains) *tenant.SSORule {
	if !c.Enforce {
		return nil
	}
	return new(c.Covers(domains))
}

// Covers returns whom the provider may log in: nobody, while the connection is off.
func (c Connection) Covers(domains Domains) tenant.SSORule {
	if !c.Enabled {
		return tenant.SSORule{}
	}
	return tenant.SSORule{ConnectionID: c.ID, Domains: domains.Verified()}
}

// Warn reports whether to warn the owners that the certificate expires: weekly, from a month before until it has expired.
func (c *Connection) Warn(now time.Time) bool {
	if !c.Provider.Expiring(now) || now.Sub(c.WarnedAt) < 7*24*time.Hour || c.WarnedAt.After(c.Provider.ExpiresAt()) {
		return false
	}
	c.WarnedAt = now
	return true
}

// Addresses are the URLs to paste into a provider. They depend only on the organization, since a provider asks for them before it
// gives its metadata.
type Addresses struct {
	// EntityID is also the URL of the metadata.
	EntityID, ACS, Callback, Start, Certificate string
}

// AddressesOf gives them for an organization.
func AddressesOf(siteURL, orgID string) Addresses {
	base := siteURL + "/api/auth/sso/orgs/" + orgID
	return Addresses{
		EntityID: base + "/metadata", ACS: base + "/acs", Callback: base + "/callback", Start: base + "/start",
		Certificate: base + "/certificate",
	}
}
