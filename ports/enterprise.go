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

// Party is Foyer as one organization's provider knows it.
type Party struct {
	enterprise.Addresses
	Provider enterprise.Provider
	// Secret is the connection's, decrypted.
	Secret string
}

// Departure is one trip to an organization's provider.
type Departure struct {
	SSOAttempt
	// Hint is the address that was typed, or empty.
	Hint user.Email
	// Again has the provider ask who it is, although it knows.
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
	// StateOf gives the state that a posted response claims to answer, or nothing where the provider began it.
	StateOf(response string) (string, error)
	// Verify checks signature, issuer, audience, recipient and times, and that the response answers the state.
	Verify(p Party, response, state string, now time.Time) (enterprise.Claim, error)
}

// OIDCClient is the relying party's side of OpenID Connect, for issuers that others name. What fails is an enterprise.Refusal.
type OIDCClient interface {
	// Probe gives a fault of kind Invalid, on the field at fault, where nobody could log in.
	Probe(ctx context.Context, p Party) error
	AuthURL(ctx context.Context, p Party, d Departure) (string, error)
	Exchange(ctx context.Context, p Party, a SSOAttempt, code string) (enterprise.Claim, error)
}
