// Package apikey holds API keys: backend keys for the host's own servers, and organization keys for organizations.
//
// A key is its prefix and 256 random bits, so its SHA-256 is all that needs to be stored. The prefix
// lets a secret scanner find a leaked one, and lets Foyer tell a key from a token without trying it.
package apikey

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
)

// The prefixes of the two kinds.
const (
	BackendPrefix = "foyer_bk_"
	OrgPrefix     = "foyer_ok_"
)

const (
	// Max is how many keys an organization, or the host, has at most.
	Max = 100
	// usedEvery is how often LastUsedAt is written, so that most requests cause no write.
	usedEvery = time.Minute
)

// The faults of a key.
var (
	ErrNotFound = fault.New(fault.KindNotFound, "NOT_FOUND", "That key does not exist.")
	ErrTooMany  = fault.New(fault.KindConflict, "TOO_MANY_KEYS", fmt.Sprintf("There are %d keys already. Delete one first.", Max))
)

// Key is the stored side of a key.
type Key struct {
	ID    string
	Realm realm.ID
	// OrgID is empty for a backend key.
	OrgID  string
	Name   string
	Digest string
	// Hint is the prefix and the last characters, by which a person tells keys apart.
	Hint string
	// A backend key has Scopes, and an organization key has Permissions.
	Scopes      Scopes
	Permissions []membership.Permission
	// MakerID is the user who made it or has taken it over, or empty.
	MakerID string
	// MakerEmail is the address by which the organization last knew them.
	MakerEmail user.Email
	// PausedAt is when they left the organization, or zero.
	PausedAt  time.Time
	CreatedAt time.Time
	// ExpiresAt is zero for a key that never expires.
	ExpiresAt  time.Time
	LastUsedAt time.Time
}

// Details is a key's form as it was typed.
type Details struct {
	Name string
	// Powers names scopes or permissions.
	Powers    []string
	ExpiresAt string
}

// ForBackend drafts a backend key.
func ForBackend(d Details, now time.Time) (Key, error) {
	k, wrong := d.draft(now)
	var err error
	k.Realm = realm.Platform
	k.Scopes, err = ParseScopes(d.Powers)
	wrong.Check("scopes", err)
	return k, wrong.Err()
}

// ForOrg drafts an organization key. It may have only permissions that its creator holds.
func ForOrg(d Details, held []membership.Permission, now time.Time) (Key, error) {
	k, wrong := d.draft(now)
	if d.Powers == nil {
		wrong["permissions"] = "List the key's permissions. The list may be empty."
	}
	if err := wrong.Err(); err != nil {
		return k, err
	}
	for _, name := range slices.Compact(slices.Sorted(slices.Values(d.Powers))) {
		if !slices.Contains(held, membership.Permission(name)) {
			return k, fault.New(fault.KindForbidden, membership.ErrForbidden.Code,
				fmt.Sprintf("A key gets only permissions that you hold, and %.60q is not one of them.", name)).On("permissions")
		}
		k.Permissions = append(k.Permissions, membership.Permission(name))
	}
	return k, nil
}

func (d Details) draft(now time.Time) (k Key, wrong fault.Fields) {
	wrong = fault.Fields{}
	var err error
	k.CreatedAt = now
	k.Name, err = text.Required("name", d.Name, "a name that says what the key is for")
	wrong.Check("name", err)
	k.ExpiresAt, err = text.FutureTime("expiresAt", d.ExpiresAt, now)
	wrong.Check("expiresAt", err)
	return k, wrong
}

// Secret builds the key's secret from random text, and sets Hint.
func (k *Key) Secret(random string) string {
	prefix := OrgPrefix
	if k.OrgID == "" {
		prefix = BackendPrefix
	}
	k.Hint = prefix + "…" + random[len(random)-4:]
	return prefix + random
}

// IsBackendKey reports whether a credential has the form of a backend key.
func IsBackendKey(token string) bool { return strings.HasPrefix(token, BackendPrefix) }

// IsOrgKey reports whether a credential has the form of an organization key.
func IsOrgKey(token string) bool { return strings.HasPrefix(token, OrgPrefix) }

// Status says whether a key works, and if not, why.
type Status string

// The states of a key.
const (
	Active  Status = "active"
	Paused  Status = "paused"
	Expired Status = "expired"
)

// Status gives the key's state.
func (k Key) Status(now time.Time) Status {
	switch {
	case !k.ExpiresAt.IsZero() && !now.Before(k.ExpiresAt):
		return Expired
	case !k.PausedAt.IsZero():
		return Paused
	}
	return Active
}

// Works reports whether the key is neither paused nor expired.
func (k Key) Works(now time.Time) bool { return k.Status(now) == Active }

// Pause stops a key whose maker leaves, since they may have kept its secret. It reports whether the key worked until now.
func (k *Key) Pause(maker user.User, now time.Time) bool {
	if !k.Works(now) {
		return false
	}
	k.MakerEmail, k.PausedAt = maker.Email.Former(), now
	return true
}

// Within reports whether a member with some permissions could have made the key.
func (k Key) Within(held []membership.Permission) bool {
	return !slices.ContainsFunc(k.Permissions, func(p membership.Permission) bool { return !slices.Contains(held, p) })
}

// TakeOver makes a member responsible for the key in place of its creator, and unpauses it.
func (k *Key) TakeOver(by user.User, held []membership.Permission) error {
	if !k.Within(held) {
		return fault.New(fault.KindForbidden, membership.ErrForbidden.Code, "This key has permissions that you do not hold.")
	}
	k.MakerID, k.MakerEmail, k.PausedAt = by.ID, by.Email, time.Time{}
	return nil
}

// Use updates LastUsedAt if it is stale, and reports whether the key needs saving.
func (k *Key) Use(now time.Time) bool {
	if now.Sub(k.LastUsedAt) < usedEvery {
		return false
	}
	k.LastUsedAt = now
	return true
}
