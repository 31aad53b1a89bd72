package session

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// ImpersonationLifetime is how long support can act as a user. Use does not extend it.
const ImpersonationLifetime = 30 * time.Minute

// ErrImpersonated refuses what only the user themselves may do.
var ErrImpersonated = fault.New(fault.KindForbidden, "IMPERSONATION_FORBIDDEN",
	"Only the user can do this. You are signed in as them in order to look.")

// Impersonator is an admin or a backend key that acts as a user.
type Impersonator struct {
	ID string
	// Name is the admin's address, or says which key it is.
	Name   string
	Reason string
	// Until is when the key expires, or zero.
	Until time.Time
}

// Impersonate hands a new session to somebody who acts as its user. It never outlasts their key.
func (s *Session) Impersonate(who Impersonator) {
	s.ImpersonatorID, s.ImpersonatorName = who.ID, who.Name
	s.LastSeenAt, s.ExpiresAt = s.CreatedAt, s.CreatedAt.Add(ImpersonationLifetime)
	if !who.Until.IsZero() && who.Until.Before(s.ExpiresAt) {
		s.ExpiresAt = who.Until
	}
}

// Impersonated reports whether somebody else acts as the user.
func (s Session) Impersonated() bool { return s.ImpersonatorID != "" }

// NeedOwn refuses an impersonated session.
func (s Session) NeedOwn() error {
	if s.Impersonated() {
		return ErrImpersonated
	}
	return nil
}
