// Package passwords hashes and verifies passwords, and knows the common ones.
package passwords

import (
	"context"
	"fmt"
	"runtime"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/user"
)

// Algorithm names how new passwords are hashed.
type Algorithm string

// The algorithms for new hashes.
const (
	Argon2id Algorithm = "argon2id"
	Bcrypt   Algorithm = "bcrypt"
)

// maxConcurrency caps the memory of a burst on a large machine at 8 × 19 MiB.
const maxConcurrency = 8

// AtOnce is how many hashes run at a time.
func AtOnce() int { return min(runtime.GOMAXPROCS(0), runtime.NumCPU(), maxConcurrency) }

// Hasher implements ports.PasswordHasher.
type Hasher struct {
	algorithm Algorithm
	hash      func(password string) (string, error)
	// decoy costs as much as a real hash, so that timing does not tell who has a password.
	decoy digest
	slots chan struct{}
}

// NewHasher runs one hash on each core at most, so that however many logins wait, other requests
// get their turn.
func NewHasher(algorithm Algorithm) (*Hasher, error) {
	h := &Hasher{algorithm: algorithm, slots: make(chan struct{}, AtOnce())}
	switch algorithm {
	case Argon2id:
		h.hash, h.decoy = hashArgon2, blankArgon2()
	case Bcrypt:
		h.hash, h.decoy = hashBcrypt, blankBcrypt()
	default:
		return nil, fmt.Errorf("the password hash %q is unknown: use %s or %s", algorithm, Argon2id, Bcrypt)
	}
	return h, nil
}

// Hash makes a salted hash of the normalized password.
func (h *Hasher) Hash(ctx context.Context, password string) (string, error) {
	if err := h.acquire(ctx); err != nil {
		return "", err
	}
	defer h.release()
	return h.hash(user.NormalizePassword(password))
}

// Verify compares a password with a hash of any readable kind.
func (h *Hasher) Verify(ctx context.Context, password, hash string) (match, outdated bool, err error) {
	if err := h.acquire(ctx); err != nil {
		return false, false, err
	}
	defer h.release()

	stored, unreadable := parse(hash)
	readable := unreadable == nil
	if !readable {
		stored = h.decoy
	}
	if _, fast := stored.(interface{ needsPadding() }); fast {
		h.decoy.matches(password)
	}
	normalized := user.NormalizePassword(password)
	if stored.matches(normalized) && readable {
		plain, isBcrypt := stored.(bcryptDigest)
		return true, !stored.current(h.algorithm) || (isBcrypt && plain.cutsOff(normalized)), nil
	}
	match = password != normalized && stored.matches(password) && readable
	return match, match, nil
}

// Readable says why a hash cannot be imported. The reason never quotes the hash.
func (h *Hasher) Readable(hash string) error {
	stored, err := parse(hash)
	// Verify is more lenient, since a hash that is stored must go on working.
	if costs, has := stored.(interface{ stalls() bool }); err == nil && has && costs.stalls() {
		err = errCostly
	}
	if err != nil {
		return fault.Invalid("password_hash", "The password hash cannot be used: "+err.Error()+".")
	}
	return nil
}

func (h *Hasher) acquire(ctx context.Context) error {
	if ctx.Err() == nil {
		select {
		case h.slots <- struct{}{}:
			return nil
		case <-ctx.Done():
		}
	}
	return fault.Unavailable("Password checking", ctx.Err())
}

func (h *Hasher) release() { <-h.slots }
