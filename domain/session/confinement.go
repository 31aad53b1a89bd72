package session

import (
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
)

// ErrLoginRequired refuses a confined session anything that its organization's SSO does not cover.
var ErrLoginRequired = fault.New(fault.KindForbidden, "LOGIN_REQUIRED",
	"Your organization's single sign-on does not cover this. Confirm that it is you with your password, a passkey or an emailed code.")

// Confined reports whether the session came only from an organization's SSO, and so is limited to that organization.
func (s Session) Confined() bool { return s.ConfinedTo != "" }

// Sees reports whether the session may know of one of its user's organizations.
func (s Session) Sees(orgID string) bool { return !s.Confined() || s.ConfinedTo == orgID }

// NeedToActAs refuses a confined session in another organization, or as an owner unless its provider may log owners in. Pass the
// current role, since the user may have become an owner after logging in.
func (s Session) NeedToActAs(role membership.Role, orgID string) error {
	if !s.Sees(orgID) || (s.Confined() && role == membership.Owner && !s.SpeaksForOwners) {
		return ErrLoginRequired
	}
	return nil
}

// Confirm ends the confinement, once the user has given a credential of their own. Its id may be empty.
func (s *Session) Confirm(credentialID string, now time.Time) {
	s.ConfinedTo, s.CredentialID, s.ConfirmedAt = "", credentialID, now
}

// JustConfirmed reports whether Confirm was called a moment ago.
func (s Session) JustConfirmed(now time.Time) bool { return now.Sub(s.ConfirmedAt) < freshFor }

// CarryOver keeps what the user proved in the session that this one replaces in their browser, so a password login and an SSO login
// add up, in either order. The SSO login carries over only once, or password logins would renew it for ever.
func (s *Session) CarryOver(earlier Session) {
	switch {
	case earlier.UserID != s.UserID || earlier.Impersonated():
	case s.Confined() && !earlier.Confined():
		s.ConfinedTo, s.CredentialID = "", earlier.CredentialID
	case s.ConnectionID == "" && earlier.Confined():
		s.ConnectionID = earlier.ConnectionID
	}
}
