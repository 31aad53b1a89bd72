// Package token makes and reads everything that Foyer signs or encrypts.
package token

import (
	"crypto/aes"
	"crypto/cipher"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"strings"
	"sync"
)

const sealVersion = "v1."

var (
	encoding      = base64.RawURLEncoding.Strict()
	errUnopenable = errors.New("sealed with another secret: set FOYER_SECRET_PREVIOUS to the one that was in use")
)

// Keyring derives a key for each purpose from the installation's secret, so that nothing made for one purpose passes for another.
//
// A sealed value is "v1." and, in base64url, a random nonce with the AES-256-GCM ciphertext. A
// signature is the HMAC-SHA-256 of the parts, each behind its length, so that no two lists of
// parts give the same bytes.
type Keyring struct {
	// secrets holds the present secret first.
	secrets []string
	mu      sync.RWMutex
	keys    map[keyName][][]byte
}

type keyName struct{ use, purpose string }

// NewKeyring takes the present secret and the previous one, which may be empty.
func NewKeyring(secret, previous string) *Keyring {
	k := &Keyring{secrets: []string{secret}, keys: map[keyName][][]byte{}}
	if previous != "" {
		k.secrets = append(k.secrets, previous)
	}
	return k
}

func (k *Keyring) derive(use, purpose string) [][]byte {
	name := keyName{use, purpose}
	k.mu.RLock()
	keys := k.keys[name]
	k.mu.RUnlock()
	if keys != nil {
		return keys
	}
	for _, secret := range k.secrets {
		keys = append(keys, mac([]byte(secret), []string{"foyer", use, purpose}))
	}
	k.mu.Lock()
	defer k.mu.Unlock()
	k.keys[name] = keys
	return keys
}

func mac(key []byte, parts []string) []byte {
	message := make([]byte, 0, 192)
	for _, part := range parts {
		message = append(binary.BigEndian.AppendUint32(message, uint32(len(part))), part...)
	}
	h := hmac.New(sha256.New, key)
	h.Write(message)
	return h.Sum(nil)
}

// Sign implements ports.Keyring.
func (k *Keyring) Sign(purpose string, parts ...string) string {
	return encoding.EncodeToString(mac(k.derive("sign", purpose)[0], parts))
}

// Signed implements ports.Keyring.
func (k *Keyring) Signed(digest, purpose string, parts ...string) bool {
	for _, key := range k.derive("sign", purpose) {
		if hmac.Equal([]byte(digest), encoding.AppendEncode(nil, mac(key, parts))) {
			return true
		}
	}
	return false
}

// Seal implements ports.Keyring.
func (k *Keyring) Seal(purpose string, plain []byte) string {
	return sealVersion + encoding.EncodeToString(gcm(k.derive("seal", purpose)[0]).Seal(nil, nil, plain, nil))
}

// Open implements ports.Keyring.
func (k *Keyring) Open(purpose, sealed string) ([]byte, error) {
	body, versioned := strings.CutPrefix(sealed, sealVersion)
	raw, err := encoding.DecodeString(body)
	if !versioned || err != nil {
		return nil, errors.New("not a sealed value")
	}
	for _, key := range k.derive("seal", purpose) {
		if plain, err := gcm(key).Open(nil, nil, raw, nil); err == nil {
			return plain, nil
		}
	}
	return nil, errUnopenable
}

// gcm cannot fail, since every derived key has 32 bytes.
func gcm(key []byte) cipher.AEAD {
	block, err := aes.NewCipher(key)
	if err != nil {
		panic(err)
	}
	aead, err := cipher.NewGCMWithRandomNonce(block)
	if err != nil {
		panic(err)
	}
	return aead
}
