package authenticator

import (
	"bytes"
	"encoding/json"
	"slices"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/stretchr/testify/require"
)

type base64URL = protocol.URLEncodedBase64

// options has the members of both ceremonies.
type options struct {
	Challenge string       `json:"challenge"`
	RPID      string       `json:"rpId"`
	Allow     []descriptor `json:"allowCredentials"`
	Exclude   []descriptor `json:"excludeCredentials"`
	User      descriptor   `json:"user"`
	RP        struct {
		ID string `json:"id"`
	} `json:"rp"`
}

type descriptor struct {
	ID base64URL `json:"id"`
}

type response struct {
	ClientData        base64URL `json:"clientDataJSON"`
	Attestation       base64URL `json:"attestationObject,omitempty"`
	Transports        []string  `json:"transports,omitempty"`
	AuthenticatorData base64URL `json:"authenticatorData,omitempty"`
	Signature         base64URL `json:"signature,omitempty"`
	UserHandle        base64URL `json:"userHandle,omitempty"`
}

func (c credential) in(list []descriptor) bool {
	return slices.ContainsFunc(list, func(d descriptor) bool { return bytes.Equal(d.ID, c.id) })
}

func (a *Authenticator) read(optionsJSON []byte) options {
	a.t.Helper()
	var o options
	require.NoError(a.t, json.Unmarshal(optionsJSON, &o))
	require.NotEmpty(a.t, o.Challenge, "options have a challenge at their top level: %s", optionsJSON)
	return o
}

func (a *Authenticator) clientData(ceremony protocol.CeremonyType, challenge string) []byte {
	encoded, err := json.Marshal(map[string]string{"type": string(ceremony), "challenge": challenge, "origin": a.Origin})
	require.NoError(a.t, err)
	return encoded
}

func (a *Authenticator) write(c credential, r response) json.RawMessage {
	encoded, err := json.Marshal(struct {
		ID         base64URL `json:"id"`
		RawID      base64URL `json:"rawId"`
		Type       string    `json:"type"`
		Attachment string    `json:"authenticatorAttachment"`
		Extensions struct{}  `json:"clientExtensionResults"`
		Response   response  `json:"response"`
	}{ID: c.id, RawID: c.id, Type: "public-key", Attachment: "platform", Response: r})
	require.NoError(a.t, err)
	return encoded
}
