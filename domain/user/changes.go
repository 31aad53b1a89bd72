package user

import "github.com/foyer-project/foyer/domain/credential"

// Revocation lists what a change to an account revokes. Whoever saves the change must revoke it.
type Revocation struct {
	// Sessions also covers apps' grants, unfinished logins and the invitations of privileged roles.
	Sessions       bool
	Impersonations bool
	// LoginMethods are the passkeys and the links to social and SSO providers.
	LoginMethods bool
	ResetLinks   bool
	// Everything adds the user's other links and invitations, and pauses the keys that they made.
	Everything bool
}

// SetPassword replaces the password. Whoever knew the old one is logged out.
func (u *User) SetPassword(hash string) Revocation {
	u.PasswordHash, u.Contested = hash, false
	return Revocation{Sessions: true, ResetLinks: true}
}

// SetFirstPassword is for an account that nobody can be logged in to, because it is new or was just disowned.
// The hash is empty for a user who logs in by email.
func (u *User) SetFirstPassword(hash string) { u.PasswordHash = hash }

// Rehash stores another hash of the same password.
func (u *User) Rehash(hash string) { u.PasswordHash = hash }

// Disown removes the password, and revokes the sessions and login methods of whoever holds the account now.
func (u *User) Disown() Revocation {
	u.PasswordHash = ""
	return Revocation{Sessions: true, LoginMethods: true}
}

// WithoutPassword gives a copy that is safe to keep in a stored answer.
func (u User) WithoutPassword() User {
	u.PasswordHash = ""
	return u
}

// Disable closes the account until it is enabled. What this revokes stays revoked.
func (u *User) Disable() Revocation {
	u.Disabled = true
	return Revocation{Sessions: true, Everything: true}
}

// Enable opens a disabled account again.
func (u *User) Enable() { u.Disabled = false }

// MakeAdmin makes the user a platform admin. Their sessions end, since one may be an impersonation.
func (u *User) MakeAdmin() Revocation {
	u.Admin, u.Welcomed = true, true
	return Revocation{Sessions: true}
}

// RemoveAdmin makes a platform admin an ordinary user.
func (u *User) RemoveAdmin() Revocation {
	u.Admin = false
	return Revocation{Impersonations: true}
}

// Unverify records that the address is no longer known to be the user's.
func (u *User) Unverify() { u.EmailVerified = false }

// Welcome reports, once in an account's life, that the welcome email is due.
func (u *User) Welcome() (due bool) {
	due, u.Welcomed = !u.Welcomed, true
	return due
}

// SetFactor switches a second factor on or off.
func (u *User) SetFactor(method credential.Method, on bool) {
	if method == credential.TOTP {
		u.TOTPEnabled = on
	}
	if method == credential.Email {
		u.MailCodesEnabled = on
	}
}
