package passkey

import (
	"encoding/json"
	"errors"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
)

// BeginLogin asks for any discoverable credential.
func (w *WebAuthn) BeginLogin() (ports.Ceremony, error) {
	assertion, session, err := w.party.BeginDiscoverableLogin()
	if err != nil {
		return ports.Ceremony{}, err
	}
	return ceremony(assertion.Response, session)
}

// FinishLogin verifies an assertion by a stored passkey.
func (w *WebAuthn) FinishLogin(p credential.Passkey, state string, response []byte) (record string, userVerified bool, err error) {
	session, err := readState(state)
	if err != nil {
		return "", false, err
	}
	stored, err := readRecord(p.Record)
	if err != nil {
		return "", false, err
	}
	parsed, err := protocol.ParseCredentialRequestResponseBytes(response)
	if err != nil {
		return "", false, ports.ErrBadPasskey.Because(err)
	}
	// The library refuses a change of this flag, yet real authenticators change it when their
	// owner turns on syncing. The signature covers it, so it is still the authenticator's word.
	flags := parsed.Response.AuthenticatorData.Flags
	stored.Flags.BackupEligible = flags.HasBackupEligible()

	holder := owner{ports.PasskeyOwner{UserID: p.UserID}, []webauthn.Credential{stored}}
	_, used, err := w.party.ValidatePasskeyLogin(func(_, _ []byte) (webauthn.User, error) { return holder, nil }, session, parsed)
	if err != nil {
		return "", false, ports.ErrBadPasskey.Because(err)
	}
	if used.Authenticator.CloneWarning {
		return "", false, ports.ErrBadPasskey.Because(errors.New("the signature counter did not advance, so the passkey may have been copied"))
	}
	encoded, err := json.Marshal(used)
	// The credential's own flag stays set once it was set, so it says nothing of this login.
	return string(encoded), flags.HasUserVerified(), err
}
