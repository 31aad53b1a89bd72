// Package credential holds the ways, other than a password, in which a user proves who they are.
package credential

import (
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
)

// RecoveryCodeCount is how many recovery codes a user gets at a time.
const RecoveryCodeCount = 10

// The faults of credentials.
var (
	ErrLastLoginMethod = fault.New(fault.KindConflict, "LAST_SIGN_IN_METHOD", "This is your only way to sign in. Add another one first.")
	ErrPasskeyTaken    = fault.New(fault.KindConflict, "PASSKEY_EXISTS", "That passkey is already registered.")
	ErrIdentityTaken   = fault.New(fault.KindConflict, "IDENTITY_TAKEN",
		"That account is already linked to a user, or you have already linked another from this provider.")
)

// Method is a kind of second factor.
type Method string

// The kinds of second factor.
const (
	TOTP     Method = "TOTP"
	Email    Method = "EMAIL"
	Recovery Method = "RECOVERY"
)

// ParseMethod reads a method in any letter case. An empty one means fallback.
func ParseMethod(raw string, fallback Method) (Method, error) {
	switch m := Method(strings.ToUpper(strings.TrimSpace(raw))); m {
	case "":
		return fallback, nil
	case TOTP, Email, Recovery:
		return m, nil
	}
	return "", fault.Invalid("method", "Use the method TOTP, EMAIL or RECOVERY.")
}

// NormalizeCode drops the spaces, dashes and invisible characters that people type or paste into a
// code, and its letter case and width.
func NormalizeCode(raw string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Dash, r) {
			return -1
		}
		return unicode.ToUpper(r)
	}, norm.NFKC.String(text.Pasted(raw)))
}

// Authenticator is a user's TOTP secret, from setup on.
type Authenticator struct {
	UserID       string
	SealedSecret string
	// LastStep is the newest time step that was accepted. No code at or before it works again.
	LastStep int64
	// SetUpElsewhere is set if the secret was shown to a client other than the one that logged in.
	SetUpElsewhere bool
}

// Passkey is a registered WebAuthn credential.
type Passkey struct {
	ID     string
	Realm  realm.ID
	UserID string
	// CredentialID is the authenticator's id for it, in base64url.
	CredentialID string
	// Record is the public key with its flags and counter, in the passkey adapter's format.
	Record     string
	Name       string
	CreatedAt  time.Time
	LastUsedAt time.Time
}

// Provider names a social login provider.
type Provider string

// The social login providers.
const (
	Google Provider = "google"
	Azure  Provider = "azure"
	OIDC   Provider = "oidc"
	GitHub Provider = "github"
)

// Providers lists every provider that Foyer knows, configured or not.
func Providers() []Provider { return []Provider{Google, Azure, OIDC, GitHub} }

// Identity links a user to an account at a social login provider.
type Identity struct {
	ID       string
	Realm    realm.ID
	UserID   string
	Provider Provider
	Issuer   string
	Subject  string
	// Email is what the provider reported, kept only to be shown.
	Email     string
	CreatedAt time.Time
}
