// Package authenticator is a WebAuthn authenticator and its browser, in
// software. It takes and gives JSON as @simplewebauthn/browser does.
package authenticator

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"slices"

	"github.com/go-webauthn/webauthn/protocol"
	"github.com/go-webauthn/webauthn/protocol/webauthncbor"
	"github.com/go-webauthn/webauthn/protocol/webauthncose"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/fake"
)

// Authenticator holds discoverable ES256 credentials. A test may change its
// fields between ceremonies.
type Authenticator struct {
	// Origin is the page that the browser reports.
	Origin string
	// UserVerified says that a PIN or a fingerprint was checked.
	UserVerified bool
	// BackupEligible and BackedUp mark a synced passkey.
	BackupEligible, BackedUp bool
	// Counter is the last signature count. Each login adds CounterStep to it first.
	Counter, CounterStep uint32

	t           fake.T
	credentials []credential
}

type credential struct {
	id, userHandle []byte
	rpID           string
	key            *ecdsa.PrivateKey
}

// New returns an authenticator that verifies its user and counts its signatures.
func New(t fake.T, origin string) *Authenticator {
	return &Authenticator{t: t, Origin: origin, UserVerified: true, CounterStep: 1}
}

// Register answers creation options with a new credential, as startRegistration does.
func (a *Authenticator) Register(optionsJSON []byte) json.RawMessage {
	a.t.Helper()
	options := a.read(optionsJSON)
	require.NotEmpty(a.t, options.User.ID, "creation options name a user")
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	require.NoError(a.t, err)
	c := credential{id: []byte(rand.Text()), userHandle: options.User.ID, rpID: options.RP.ID, key: key}
	a.credentials = append(a.credentials, c)

	const aaguidSize = 16
	data := append(a.authenticatorData(c, protocol.FlagAttestedCredentialData), make([]byte, aaguidSize)...)
	data = binary.BigEndian.AppendUint16(data, uint16(len(c.id)))
	attestation, err := webauthncbor.Marshal(struct {
		Format    string   `cbor:"fmt"`
		Statement struct{} `cbor:"attStmt"`
		Data      []byte   `cbor:"authData"`
	}{Format: "none", Data: slices.Concat(data, c.id, a.publicKey(c))})
	require.NoError(a.t, err)
	return a.write(c, response{
		ClientData:  a.clientData(protocol.CreateCeremony, options.Challenge),
		Attestation: attestation,
		Transports:  []string{"internal", "hybrid"},
	})
}

// Login answers request options with the newest credential that they allow, as
// startAuthentication does.
func (a *Authenticator) Login(optionsJSON []byte) json.RawMessage {
	a.t.Helper()
	options := a.read(optionsJSON)
	for _, c := range slices.Backward(a.credentials) {
		if c.rpID == options.RPID && (len(options.Allow) == 0 || c.in(options.Allow)) {
			return a.assert(c, options.Challenge)
		}
	}
	require.Fail(a.t, "the authenticator holds no credential that the options allow")
	return nil
}

// Excluded tells whether creation options exclude a credential that the
// authenticator holds, in which case a browser would refuse to register.
func (a *Authenticator) Excluded(optionsJSON []byte) bool {
	a.t.Helper()
	excluded := a.read(optionsJSON).Exclude
	return slices.ContainsFunc(a.credentials, func(c credential) bool { return c.in(excluded) })
}

func (a *Authenticator) assert(c credential, challenge string) json.RawMessage {
	a.Counter += a.CounterStep
	data, client := a.authenticatorData(c, 0), a.clientData(protocol.AssertCeremony, challenge)
	clientHash := sha256.Sum256(client)
	digest := sha256.Sum256(slices.Concat(data, clientHash[:]))
	signature, err := ecdsa.SignASN1(rand.Reader, c.key, digest[:])
	require.NoError(a.t, err)
	return a.write(c, response{ClientData: client, AuthenticatorData: data, Signature: signature, UserHandle: c.userHandle})
}

func (a *Authenticator) authenticatorData(c credential, flags protocol.AuthenticatorFlags) []byte {
	flags |= protocol.FlagUserPresent
	if a.UserVerified {
		flags |= protocol.FlagUserVerified
	}
	if a.BackupEligible {
		flags |= protocol.FlagBackupEligible
	}
	if a.BackedUp {
		flags |= protocol.FlagBackupState
	}
	rpHash := sha256.Sum256([]byte(c.rpID))
	return binary.BigEndian.AppendUint32(append(rpHash[:], byte(flags)), a.Counter)
}

func (a *Authenticator) publicKey(c credential) []byte {
	point, err := c.key.PublicKey.Bytes()
	require.NoError(a.t, err)
	encoded, err := webauthncbor.Marshal(webauthncose.EC2PublicKeyData{
		PublicKeyData: webauthncose.PublicKeyData{KeyType: int64(webauthncose.EllipticKey), Algorithm: int64(webauthncose.AlgES256)},
		Curve:         int64(webauthncose.P256),
		XCoord:        point[1:33],
		YCoord:        point[33:],
	})
	require.NoError(a.t, err)
	return encoded
}
