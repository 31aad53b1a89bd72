package ports

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
)

// Domains stores organizations' domains.
type Domains interface {
	// Create returns enterprise.ErrDomainListed where the organization has the name already.
	Create(ctx context.Context, d enterprise.Domain) error
	// Update returns enterprise.ErrDomainTaken where that would verify a name for a second organization.
	Update(ctx context.Context, d enterprise.Domain) error
	Delete(ctx context.Context, id string) error
	// Of lists an organization's, in order of id.
	Of(ctx context.Context, orgID string) (enterprise.Domains, error)
	// Verified finds the one of a name that is.
	Verified(ctx context.Context, name string) (enterprise.Domain, error)
	// Offered is Verified for one that has a JoinRole, where the user is no member and never parted.
	Offered(ctx context.Context, name, userID string) (enterprise.Domain, error)
	// Part notes that a user has left an organization, was removed, or declined to join.
	Part(ctx context.Context, orgID, userID string) error
}

// Connections stores organizations' connections, one for each, and who is who at them.
type Connections interface {
	// EndLogins ends the sessions and the third parties' grants that are confined to an organization, but for those
	// that came through the rule's connection and whose user is on one of its domains.
	EndLogins(ctx context.Context, orgID string, except tenant.SSORule, now time.Time) error
	Of(ctx context.Context, orgID string) (enterprise.Connection, error)
	// Save inserts or replaces. The subjects of an earlier connection with another ID go.
	Save(ctx context.Context, c enterprise.Connection) error
	// Delete takes the subjects along, and does nothing where there is none.
	Delete(ctx context.Context, orgID string) error
	// EndLoginsOf ends all of one user's sessions and grants that are confined to the organization.
	EndLoginsOf(ctx context.Context, orgID, userID string, now time.Time) error
	// DeleteAllOf is Delete that also takes the organization's domains, reports, removals and proposals.
	DeleteAllOf(ctx context.Context, orgID string) error
	// List gives all, in order of organization.
	List(ctx context.Context, p page.Request) (page.Of[enterprise.Connection], error)
	// AnyEnabled reports whether anybody can sign in through one.
	AnyEnabled(ctx context.Context) (bool, error)
	// UserOf finds the user who has a subject, and SubjectOf the reverse.
	UserOf(ctx context.Context, c enterprise.Connection, subject string) (string, error)
	SubjectOf(ctx context.Context, c enterprise.Connection, userID string) (string, error)
	// Link gives a user a subject, in place of any that they had, and takes it from anybody else.
	Link(ctx context.Context, c enterprise.Connection, subject, userID string) error
	// Forget deletes a user's subjects at every connection.
	Forget(ctx context.Context, userID string) error
	// ForgetAddress is Forget for the subjects that are an address, in any letter case.
	ForgetAddress(ctx context.Context, userID string, email user.Email) error
}

// Reports stores what owners are told of their provider and their directory.
type Reports interface {
	// Add keeps the newest enterprise.MaxReports of the organization and the kind.
	Add(ctx context.Context, r enterprise.Report) error
	// List gives those of some kinds, the newest first.
	List(ctx context.Context, orgID string, p page.Request, kinds ...enterprise.Kind) (page.Of[enterprise.Report], error)
	// Purge deletes those from before a time.
	Purge(ctx context.Context, before time.Time) error
}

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
	// Probe gives a fault of kind Invalid, on the field at fault, where nobody could sign in.
	Probe(ctx context.Context, p Party) error
	AuthURL(ctx context.Context, p Party, d Departure) (string, error)
	Exchange(ctx context.Context, p Party, a SSOAttempt, code string) (enterprise.Claim, error)
}
