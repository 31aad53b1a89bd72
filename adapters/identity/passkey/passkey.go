// Package passkey runs the WebAuthn ceremonies.
//
// A ceremony's state is the library's SessionData as JSON, and a passkey's record is its whole
// Credential as JSON, flags included. Neither holds a secret, and neither may come from a client.
package passkey

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"net/netip"
	"time"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/webauthn"

	"github.com/foyer-project/foyer/ports"
)

// promptTimeout is how long the browser keeps its prompt open.
const promptTimeout = 5 * time.Minute

// ErrIPAddress is New's answer for a site that has no name. Browsers offer no passkeys there.
var ErrIPAddress = errors.New("passkeys need a domain name or localhost, not an IP address")

// Config names the site that passkeys belong to.
type Config struct {
	// RPID is a domain, such as "example.com".
	RPID string
	// Origins are the pages that may use the passkeys, such as "https://app.example.com".
	Origins []string
}

// WebAuthn implements ports.WebAuthn.
type WebAuthn struct{ party *webauthn.WebAuthn }

// New checks the settings.
func New(config Config) (*WebAuthn, error) {
	if _, err := netip.ParseAddr(config.RPID); err == nil {
		return nil, ErrIPAddress
	}
	timeout := webauthn.TimeoutConfig{Timeout: promptTimeout, TimeoutUVD: promptTimeout}
	party, err := webauthn.New(&webauthn.Config{
		RPID: config.RPID, RPDisplayName: config.RPID, RPOrigins: config.Origins,
		AttestationPreference: protocol.PreferNoAttestation,
		// A key without a PIN is welcome: it then counts as one factor, not two.
		AuthenticatorSelection: protocol.AuthenticatorSelection{
			ResidentKey: protocol.ResidentKeyRequirementRequired, RequireResidentKey: new(true), UserVerification: protocol.VerificationPreferred,
		},
		Timeouts: webauthn.TimeoutsConfig{Login: timeout, Registration: timeout},
		// @simplewebauthn/browser and password managers report extensions that nobody asked for.
		ExtensionsUnsolicitedOutputPolicy: protocol.UnsolicitedOutputPolicyIgnore,
	})
	if err != nil {
		return nil, fmt.Errorf("the passkey settings are wrong: %w", err)
	}
	return &WebAuthn{party}, nil
}

// Peek reads the challenge and the credential id that a response names.
func (*WebAuthn) Peek(response []byte) (challenge, credentialID string, err error) {
	var outer struct {
		RawID    protocol.URLEncodedBase64 `json:"rawId"`
		Response struct {
			ClientData protocol.URLEncodedBase64 `json:"clientDataJSON"`
		} `json:"response"`
	}
	var client struct {
		Challenge protocol.URLEncodedBase64 `json:"challenge"`
	}
	if json.Unmarshal(response, &outer) != nil || json.Unmarshal(outer.Response.ClientData, &client) != nil ||
		len(client.Challenge) == 0 || len(outer.RawID) == 0 {
		return "", "", ports.ErrBadPasskey
	}
	return encode(client.Challenge), encode(outer.RawID), nil
}

func encode(raw []byte) string { return base64.RawURLEncoding.EncodeToString(raw) }

func ceremony[O any](options O, session *webauthn.SessionData) (ports.Ceremony, error) {
	encoded, optionsErr := json.Marshal(options)
	state, stateErr := json.Marshal(session)
	return ports.Ceremony{Options: encoded, Challenge: session.Challenge, State: string(state)}, errors.Join(optionsErr, stateErr)
}

func readState(state string) (session webauthn.SessionData, err error) {
	if err := json.Unmarshal([]byte(state), &session); err != nil {
		return session, ports.ErrBadPasskey.Because(err)
	}
	return session, nil
}

func readRecord(record string) (c webauthn.Credential, err error) {
	if err := json.Unmarshal([]byte(record), &c); err != nil {
		return c, fmt.Errorf("reading a stored passkey: %w", err)
	}
	return c, nil
}

// owner is a user as the library wants one.
type owner struct {
	ports.PasskeyOwner
	credentials []webauthn.Credential
}

func (o owner) WebAuthnID() []byte                         { return []byte(o.UserID) }
func (o owner) WebAuthnName() string                       { return o.Name }
func (o owner) WebAuthnDisplayName() string                { return o.DisplayName }
func (o owner) WebAuthnCredentials() []webauthn.Credential { return o.credentials }
