package ports

import (
	"encoding/json"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/fault"
)

// ErrBadPasskey refuses a browser's answer that is unreadable or does not verify.
var ErrBadPasskey = fault.New(fault.KindMalformed, "INVALID_PASSKEY", "That passkey could not be verified. Try again.")

// WebAuthn runs the passkey ceremonies. Options and responses are JSON as @simplewebauthn/browser
// takes and gives it. Expiry and single use are the caller's job.
type WebAuthn interface {
	// BeginRegistration asks for a discoverable credential that is none of the owner's present ones.
	BeginRegistration(o PasskeyOwner) (Ceremony, error)
	// FinishRegistration gives a passkey with only CredentialID and Record set.
	FinishRegistration(o PasskeyOwner, state string, response []byte) (credential.Passkey, error)
	// BeginLogin asks for any discoverable credential, so its options tell nothing of any user.
	BeginLogin() (Ceremony, error)
	// FinishLogin verifies an assertion by a passkey, whose UserID must be the user handle. It
	// takes changed backup flags and a counter that stays zero, and refuses one that went back.
	// It gives the Record to store, and whether the user was verified in this very assertion.
	FinishLogin(p credential.Passkey, state string, response []byte) (record string, userVerified bool, err error)
	// Peek reads, without trusting them, the challenge and the credential id that a response of
	// either ceremony names, both in base64url.
	Peek(response []byte) (challenge, credentialID string, err error)
}

// PasskeyOwner is the user as an authenticator shows them.
type PasskeyOwner struct {
	// UserID becomes the user handle.
	UserID string
	// Site is the realm's name.
	Site        string
	Name        string
	DisplayName string
	Passkeys    []credential.Passkey
}

// Ceremony is a begun exchange with an authenticator.
type Ceremony struct {
	Options json.RawMessage
	// Challenge is the one in Options, in base64url.
	Challenge string
	// State goes back to the Finish method.
	State string
}
