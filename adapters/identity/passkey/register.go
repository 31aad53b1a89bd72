package passkey

import (
	"cmp"
	"encoding/json"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/ports"
)

// BeginRegistration asks for a new discoverable credential.
func (w *WebAuthn) BeginRegistration(o ports.PasskeyOwner) (ports.Ceremony, error) {
	var present []protocol.CredentialDescriptor
	for _, passkey := range o.Passkeys {
		stored, err := readRecord(passkey.Record)
		if err != nil {
			return ports.Ceremony{}, err
		}
		present = append(present, stored.Descriptor())
	}
	o.DisplayName = cmp.Or(o.DisplayName, o.Name)
	creation, session, err := w.party.BeginRegistration(owner{PasskeyOwner: o},
		webauthn.WithExclusions(present), webauthn.WithRegistrationRelyingPartyName(cmp.Or(o.Site, w.party.Config.RPID)))
	if err != nil {
		return ports.Ceremony{}, err
	}
	return ceremony(creation.Response, session)
}

// FinishRegistration verifies the browser's answer.
func (w *WebAuthn) FinishRegistration(o ports.PasskeyOwner, state string, response []byte) (credential.Passkey, error) {
	session, err := readState(state)
	if err != nil {
		return credential.Passkey{}, err
	}
	parsed, err := protocol.ParseCredentialCreationResponseBytes(response)
	if err != nil {
		return credential.Passkey{}, ports.ErrBadPasskey.Because(err)
	}
	created, err := w.party.CreateCredential(owner{PasskeyOwner: o}, session, parsed)
	if err != nil {
		return credential.Passkey{}, ports.ErrBadPasskey.Because(err)
	}
	record, err := json.Marshal(created)
	return credential.Passkey{CredentialID: encode(created.ID), Record: string(record)}, err
}
