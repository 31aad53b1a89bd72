package ports

import (
	"context"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
)

// ErrBadIdentity refuses a provider's answer that does not verify.
var ErrBadIdentity = fault.New(fault.KindMalformed, "SSO_REJECTED", "The sign-in provider's answer could not be verified. Try again.")

// ErrProviderSetup is a provider's refusal of Foyer itself, which only the host can fix.
var ErrProviderSetup = fault.New(fault.KindUnavailable, "SSO_MISCONFIGURED",
	"Signing in that way is not set up correctly on our side. It is nothing you did: use another way, or tell our support.")

// ErrUnvouched refuses an identity that is not linked, and comes with no address that its provider vouches for.
var ErrUnvouched = fault.New(fault.KindConflict, "SSO_EMAIL_UNVERIFIED",
	"The provider did not confirm an email address for you. "+
		"Sign in or sign up with your email address, then link the provider on your security page.")

// IdentityProvider is an OpenID provider, or GitHub. One that is down is a fault of kind Unavailable.
type IdentityProvider interface {
	Provider() credential.Provider
	// Label is the name on the button, such as "Google".
	Label() string
	// AuthURL is where to send the browser.
	AuthURL(ctx context.Context, a SSOAttempt) (string, error)
	// Exchange trades a code for a verified identity. A refused code, or an ID token with a wrong
	// signature, issuer, audience, nonce, expiry or directory, is ErrBadIdentity. A refused client
	// is ErrProviderSetup.
	Exchange(ctx context.Context, a SSOAttempt, code string) (Assertion, error)
}

// SSOAttempt holds the secrets of one redirect to a provider.
type SSOAttempt struct {
	State string
	Nonce string
	// Verifier is the PKCE secret.
	Verifier string
}

// Assertion is who the provider says that the user is.
type Assertion struct {
	// Issuer and Subject are the identity. For Microsoft they come from tid and oid.
	Issuer  string
	Subject string
	// Email may be empty.
	Email string
	// Vouched reports whether the provider is an authority on who owns Email.
	Vouched bool
	// Unconfirmed is why the provider could not be asked about the address. The identity is still valid, so that a user who is linked
	// already is not locked out.
	Unconfirmed error
	FirstName   string
	LastName    string
}
