// Package session holds one signed-in device and the rotation of its refresh token.
package session

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

const (
	// MaxPerUser is how many sessions a user has at most.
	MaxPerUser = 10
	// RememberedLifetime replaces the usual lifetime where the user asked to stay signed in.
	RememberedLifetime = 30 * 24 * time.Hour
	// MaxAge ends a session however much it is used, unless its lifetime is set to be longer.
	MaxAge = 90 * 24 * time.Hour

	freshFor = 5 * time.Minute
	// seenEvery keeps the session check free of writes nearly always.
	seenEvery = 5 * time.Minute
)

// ErrReuse reports a refresh token that came back after its successor was handed out.
var ErrReuse = fault.New(fault.KindUnauthorized, "REFRESH_TOKEN_REUSE_DETECTED",
	"This refresh token was already used, so every session has been ended. Sign in again.")

// Session is one signed-in device.
type Session struct {
	ID     string
	Realm  realm.ID
	UserID string
	// OrgID is the active organization, or empty.
	OrgID string
	// Device is a digest of the user agent together with the device cookie.
	Device  string
	IP      string
	Browser string
	OS      string
	// Salt goes into every refresh token, and Epoch into access tokens and the page cookie.
	// Changing both voids all that were issued.
	Salt  string
	Epoch int64
	// Counter numbers the current refresh token.
	Counter    int64
	Remember   bool
	CreatedAt  time.Time
	RotatedAt  time.Time
	LastSeenAt time.Time
	ExpiresAt  time.Time
	RevokedAt  time.Time
}

// Policy holds the durations that an operator can set.
type Policy struct {
	Lifetime time.Duration
	Grace    time.Duration
}

// Alive reports whether the session is neither revoked nor expired.
func (s Session) Alive(now time.Time) bool { return s.RevokedAt.IsZero() && now.Before(s.ExpiresAt) }

// Fresh reports whether the user signed in a moment ago.
func (s Session) Fresh(now time.Time) bool { return now.Sub(s.CreatedAt) < freshFor }

// Unseen reports whether the time of last use is worth writing again.
func (s Session) Unseen(now time.Time) bool { return now.Sub(s.LastSeenAt) >= seenEvery }

// Extend starts the lifetime anew, up to MaxAge.
func (s *Session) Extend(now time.Time, p Policy) {
	lifetime := p.Lifetime
	if s.Remember {
		lifetime = max(lifetime, RememberedLifetime)
	}
	s.LastSeenAt, s.ExpiresAt = now, now.Add(min(lifetime, max(MaxAge, lifetime)-now.Sub(s.CreatedAt)))
}

// Rotate takes the number of a genuine refresh token. For the current one it moves on and reports
// true. The previous one, within the grace, changes nothing: its bearer gets the same successor.
// Any older one is ErrReuse.
func (s *Session) Rotate(presented int64, now time.Time, p Policy) (rotated bool, err error) {
	switch {
	case !s.Alive(now) || presented > s.Counter:
		return false, fault.ErrUnauthorized
	case presented == s.Counter:
		s.Counter++
		s.RotatedAt = now
		s.Extend(now, p)
		return true, nil
	case presented == s.Counter-1 && p.Grace > 0 && now.Sub(s.RotatedAt) <= p.Grace:
		return false, nil
	}
	return false, ErrReuse
}

// Rekey voids every token and cookie of the session while the session goes on.
func (s *Session) Rekey(salt string) {
	s.Salt = salt
	s.Epoch++
}

// Displaced picks, from a user's live sessions in order of age, those that end when a new one
// opens on a device: that device's own, and the oldest beyond the cap.
func Displaced(live []Session, device string) []string {
	var ending, staying []string
	for _, s := range live {
		if s.Device == device {
			ending = append(ending, s.ID)
		} else {
			staying = append(staying, s.ID)
		}
	}
	return append(ending, staying[:max(0, len(staying)-MaxPerUser+1)]...)
}
