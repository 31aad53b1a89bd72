// Package client tells whether two requests came from the same browser or program.
package client

import (
	"crypto/sha256"
	"encoding/base64"
)

// Mark is a client's fingerprint. It is stored under these field names.
type Mark struct {
	// Device is a digest of the device cookie together with the user agent, or empty for a client without the cookie.
	Device string `json:"device,omitempty"`
}

// MarkOf describes the client behind a request. The device cookie may be empty.
func MarkOf(deviceCookie, userAgent string) Mark {
	if deviceCookie == "" {
		return Mark{}
	}
	sum := sha256.Sum256([]byte(deviceCookie + "\x00" + userAgent))
	return Mark{Device: base64.RawURLEncoding.EncodeToString(sum[:18])}
}

// Knows reports whether a request comes from this client. Only the device cookie shows that: everybody in an office
// shares one IP address, and anybody can send any user agent. The zero Mark knows nobody.
func (m Mark) Knows(other Mark) bool { return m.Device != "" && m == other }
