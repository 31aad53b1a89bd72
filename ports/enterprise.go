package ports

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/user"
)

// DNS reads what the owner of a domain has published.
type DNS interface {
	// HasTXT reports whether a name has a TXT record with a value. A server that does not answer is a fault of kind Unavailable.
	HasTXT(ctx context.Context, name, value string) (bool, error)
}

// Party is Foyer's configuration as a client of one organization's identity provider.
type Party struct {
	enterprise.Addresses
	Provider enterprise.Provider
	// Secret is the connection's, decrypted.
	Secret string
}

// Departure is one redirect to an organization's identity provider.
type Departure struct {
	SSOAttempt
	// Hint is the address that was typed, or empty.
	Hint user.Email
	// Again forces the provider to authenticate the user again.
	Again bool
}

// SAML is the service provider's side of SAML 2.0. An answer that it refuses is an enterprise.Refusal.
type SAML interface {
	// ReadMetadata and FetchMetadata give a fault of kind Invalid that names the cause.
	ReadMetadata(document []byte, now time.Time) (enterprise.Provider, error)
	FetchMetadata(ctx context.Context, address string, now time.Time) (enterprise.Provider, error)
	// NewSecret makes a key to which assertions can be encrypted, and Certificate gives its public part as PEM.
	NewSecret(now time.Time) (string, error)
	Certificate(secret string) ([]byte, error)
	// Describe gives Foyer's own metadata.
	Describe(own enterprise.Addresses) ([]byte, error)
	AuthURL(p Party, d Departure, now time.Time) (string, error)
	// StateOf returns the state that a posted response claims to answer, or "" for an IdP-initiated login.
	StateOf(response string) (string, error)
	// Verify checks signature, issuer, audience, recipient and times, and that the response answers the state.
	Verify(p Party, response, state string, now time.Time) (enterprise.Claim, error)
}

// OIDCClient is the relying party's side of OpenID Connect, for organizations' own issuers. Every failure is an enterprise.Refusal.
type OIDCClient interface {
	// Probe gives a fault of kind Invalid, on the field at fault, where nobody could log in.
	Probe(ctx context.Context, p Party) error
	AuthURL(ctx context.Context, p Party, d Departure) (string, error)
	Exchange(ctx context.Context, p Party, a SSOAttempt, code string) (enterprise.Claim, error)
}
