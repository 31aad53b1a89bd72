package store

import (
	"context"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/realm"
)

// Factors stores TOTP secrets and recovery codes.
type Factors interface {
	// SaveAuthenticator inserts or replaces the user's.
	SaveAuthenticator(ctx context.Context, a credential.Authenticator) error
	Authenticator(ctx context.Context, userID string) (credential.Authenticator, error)
	// DeleteAuthenticator does nothing where there is none.
	DeleteAuthenticator(ctx context.Context, userID string) error
	// UseStep raises LastStep, and reports false where it was that high already. Of any number of
	// racing calls, one wins.
	UseStep(ctx context.Context, userID string, step int64) (bool, error)
	// ReplaceRecoveryCodes keeps exactly these digests, which may be none.
	ReplaceRecoveryCodes(ctx context.Context, userID string, digests []string) error
	// UseRecoveryCode deletes a digest and reports whether it was there.
	UseRecoveryCode(ctx context.Context, userID, digest string) (bool, error)
	RecoveryCodesLeft(ctx context.Context, userID string) (int, error)
}

// Passkeys stores WebAuthn credentials.
type Passkeys interface {
	// Create returns credential.ErrPasskeyTaken where the realm has the CredentialID already.
	Create(ctx context.Context, p credential.Passkey) error
	Update(ctx context.Context, p credential.Passkey) error
	ByCredentialID(ctx context.Context, in realm.ID, credentialID string) (credential.Passkey, error)
	// OfUser lists in order of id.
	OfUser(ctx context.Context, userID string) ([]credential.Passkey, error)
	Delete(ctx context.Context, userID, id string) error
	DeleteAll(ctx context.Context, userID string) error
}

// Identities stores links to social login providers.
type Identities interface {
	// Create returns credential.ErrIdentityTaken where the realm has the issuer and subject
	// already, or the user has the provider.
	Create(ctx context.Context, i credential.Identity) error
	BySubject(ctx context.Context, in realm.ID, issuer, subject string) (credential.Identity, error)
	// OfUser lists in order of id.
	OfUser(ctx context.Context, userID string) ([]credential.Identity, error)
	// Unlink deletes the user's link to a provider, and remembers which identity it was.
	Unlink(ctx context.Context, userID string, provider credential.Provider) error
	// WasUnlinked reports whether the user has ever unlinked an identity.
	WasUnlinked(ctx context.Context, userID, issuer, subject string) (bool, error)
	// Unlinked lists those in order of issuer and subject, which are all that is kept of one.
	Unlinked(ctx context.Context, userID string) ([]credential.Identity, error)
	// DeleteAll also forgets what was unlinked.
	DeleteAll(ctx context.Context, userID string) error
}
