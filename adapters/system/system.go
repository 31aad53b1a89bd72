// Package system gives the machine's time and randomness.
package system

import (
	"crypto/rand"
	"encoding/base64"
	"time"

	"github.com/google/uuid"
)

// Clock is the wall clock.
type Clock struct{}

// Now implements ports.Clock.
func (Clock) Now() time.Time { return time.Now().UTC().Truncate(time.Microsecond) }

// Random draws on crypto/rand, which cannot fail.
type Random struct{}

// ID implements ports.Random.
func (Random) ID() string { return uuid.Must(uuid.NewV7()).String() }

// Token implements ports.Random.
func (Random) Token() string {
	var b [32]byte
	_, _ = rand.Read(b[:])
	return base64.RawURLEncoding.EncodeToString(b[:])
}

// Pick implements ports.Random.
func (Random) Pick(alphabet string, n int) string {
	// Bytes beyond the last whole multiple of the alphabet would favour its first characters.
	even := 256 - 256%len(alphabet)
	picked := make([]byte, 0, n)
	var b [1]byte
	for len(picked) < n {
		if _, _ = rand.Read(b[:]); int(b[0]) < even {
			picked = append(picked, alphabet[int(b[0])%len(alphabet)])
		}
	}
	return string(picked)
}
