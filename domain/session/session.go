// Package session holds one logged-in device and the rotation of its refresh token.
package session

import (
	"time"

	"github.com/foyer-project/foyer/domain/client"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

const (
	// MaxPerUser is how many sessions a user has at most.
	MaxPerUser = 10
	// RememberedLifetime replaces the usual lifetime where the user asked to stay logged in.
	RememberedLifetime = 30 * 24 * time.Hour
	// MaxAge ends a session however much it is used, unless its lifetime is set to be longer.
	MaxAge = 90 * 24 * time.Hour

	freshFor = 5 * time.Minute
	// seenEvery is how often LastSeenAt is written, so that most checks cause no write.
	seenEvery = 5 * time.Minute
)

// ErrReuse reports that a refresh token was used again after it had been rotated.
var ErrReuse = fault.New(fault.KindUnauthorized, "REFRESH_TOKEN_REUSE_DETECTED",
	"This refresh token was already used, so every session has been ended. Sign in again.")

// Session is one logged-in device.
type Session struct {
	ID     string
	Realm  realm.ID
	UserID string
	// OrgID is the active organization, or empty.
	OrgID string
	// Device is the client's fingerprint.
	Device string
	// IP, Browser and OS are only shown. IP follows the refreshes.
	IP      string
	Browser string
	OS      string
	// Salt goes into every refresh token, and Epoch into access tokens and the page cookie.
	// Changing both voids all that were issued.
	Salt  string
	Epoch int64
	// Counter, RotatedAt and EarlierRotations are the Chain of its refresh tokens.
	Counter  int64
	Remember bool
	// SingleFactor marks a session in which no second factor was met or enrolled.
	SingleFactor bool
	// ConnectionID names the organization's identity provider that signed it in, or is empty.
	ConnectionID string
	// ConfinedTo is that organization, until the user confirms with a credential of their own.
	ConfinedTo string
	// SpeaksForOwners is set where an owner had approved that provider at the time.
	SpeaksForOwners bool
	// ConfirmedAt is when the user ended the confinement with a credential of their own, or zero.
	ConfirmedAt time.Time
	// CredentialID names the passkey or the entry of Settings that the login used, or is empty.
	CredentialID string
	// ImpersonatorID and ImpersonatorName are set where an admin or a backend key acts as the user.
	ImpersonatorID, ImpersonatorName string
	CreatedAt                        time.Time
	RotatedAt                        time.Time
	EarlierRotations                 []time.Time
	LastSeenAt                       time.Time
	ExpiresAt                        time.Time
	RevokedAt                        time.Time
}

// Policy holds the configurable durations.
type Policy struct {
	Lifetime time.Duration
	Grace    time.Duration
}

// Alive reports whether the session is neither revoked nor expired.
func (s Session) Alive(now time.Time) bool { return s.RevokedAt.IsZero() && now.Before(s.ExpiresAt) }

// Fresh reports whether the user logged in a moment ago.
func (s Session) Fresh(now time.Time) bool { return now.Sub(s.CreatedAt) < freshFor }

// Client is the client that holds the session.
func (s Session) Client() client.Mark { return client.Mark{Device: s.Device} }

// Use records a request if the stored times are stale, and reports whether the session needs saving. A page cookie is never
// refreshed, so using one extends the session. An access token does not.
func (s *Session) Use(now time.Time, p Policy, byCookie bool) bool {
	used := *s
	if byCookie {
		used.Extend(now, p)
	}
	gained := used.ExpiresAt.Sub(s.ExpiresAt)
	if now.Sub(s.LastSeenAt) < seenEvery && (gained <= 0 || gained < min(seenEvery, p.Lifetime/10)) {
		return false
	}
	s.LastSeenAt, s.ExpiresAt = now, s.ExpiresAt.Add(max(gained, 0))
	return true
}

// Extend starts the lifetime anew, up to MaxAge.
func (s *Session) Extend(now time.Time, p Policy) {
	if s.Impersonated() {
		s.LastSeenAt = now
		return
	}
	lifetime := p.Lifetime
	if s.Remember {
		lifetime = max(lifetime, RememberedLifetime)
	}
	s.LastSeenAt, s.ExpiresAt = now, now.Add(min(lifetime, max(MaxAge, lifetime)-now.Sub(s.CreatedAt)))
}

func (s Session) chain() Chain {
	return Chain{Counter: s.Counter, RotatedAt: s.RotatedAt, Earlier: s.EarlierRotations}
}

// Rotate is Chain.Advance for a session, which each rotation extends.
func (s *Session) Rotate(presented int64, now time.Time, p Policy) (rotated bool, err error) {
	if !s.Alive(now) {
		return false, fault.ErrUnauthorized
	}
	chain := s.chain()
	if rotated, err = chain.Advance(presented, now, p.Grace); rotated {
		s.Counter, s.RotatedAt, s.EarlierRotations = chain.Counter, chain.RotatedAt, chain.Earlier
		s.Extend(now, p)
	}
	return rotated, err
}

// Honours reports whether a refresh token is the current one, or was replaced within the grace period.
func (s Session) Honours(presented int64, now time.Time, p Policy) bool {
	return s.chain().Honours(presented, now, p.Grace)
}

// Rekey voids every token and cookie of the session while the session goes on.
func (s *Session) Rekey(salt string) {
	s.Salt = salt
	s.Epoch++
}

// Displaced picks, from a user's live sessions in order of age, the oldest that must end to make room for one more.
func Displaced(live []Session) []string {
	var own []string
	for _, s := range live {
		// Impersonations do not count towards the limit.
		if !s.Impersonated() {
			own = append(own, s.ID)
		}
	}
	return own[:max(0, len(own)-MaxPerUser+1)]
}
