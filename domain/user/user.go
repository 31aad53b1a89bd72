// Package user holds a person's account within one realm.
package user

import (
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/realm"
)

// MaxContactChannels bounds a profile's further addresses and numbers.
const MaxContactChannels = 20

// The faults of an account.
var (
	ErrNotFound           = fault.New(fault.KindNotFound, "NOT_FOUND", "That user does not exist.")
	ErrDisabled           = fault.New(fault.KindConflict, "USER_DISABLED", "That user is disabled. Enable them first.")
	ErrEmailTaken         = fault.New(fault.KindConflict, "EMAIL_TAKEN", "An account with that email address already exists.").On("email")
	ErrInvalidCredentials = fault.New(fault.KindUnauthorized, "INVALID_CREDENTIALS", "The email address or the password is not right.")
	ErrPasswordRequired   = fault.New(fault.KindInvalid, "PASSWORD_REQUIRED",
		"Choose the password that you want to use. This address was registered more than once or on another device, perhaps by somebody else.").
		On("password")
)

// ChannelType says how a contact channel reaches someone.
type ChannelType string

// The types of contact channel.
const (
	ChannelEmail ChannelType = "EMAIL"
	ChannelPhone ChannelType = "PHONE"
)

// ContactChannel is a further way to reach a user. It logs nobody in.
type ContactChannel struct {
	Type  ChannelType
	Label string
	Value string
}

// State sums up whether an account can be used.
type State string

// The states of an account.
const (
	Unverified State = "unverified"
	Active     State = "active"
	Disabled   State = "disabled"
	Deleted    State = "deleted"
)

// User is an account. It is never shown publicly.
type User struct {
	ID    string
	Realm realm.ID
	Email Email
	// ExternalID is the id that the host's own system knows the user by, or empty. It is unique in the realm.
	ExternalID string
	// Metadata and PrivateMetadata are the host backend's. Only the first is shown to anybody else.
	Metadata        metadata.Object
	PrivateMetadata metadata.Object
	PasswordHash    string
	FirstName       string
	LastName        string
	Phone           string
	ContactChannels []ContactChannel
	EmailVerified   bool
	// EmailAssigned marks an address that an organization's provider assigned, until the user proves that they can read its email.
	EmailAssigned bool
	// Contested marks an unverified address that was registered with two different passwords.
	Contested bool
	// SignUp is set where a visitor registered the address, until it is proved.
	SignUp   *SignUp
	Welcomed bool
	Disabled bool
	// Admin marks a platform admin.
	Admin            bool
	TOTPEnabled      bool
	MailCodesEnabled bool
	// LastOrgID is the organization in which the next login starts, or empty.
	LastOrgID string
	// TermsAgreedAt is when they made the account under the host's terms, or zero.
	TermsAgreedAt time.Time
	LastSignInAt  time.Time
	CreatedAt     time.Time
	DeletedAt     time.Time
}

// ReadsMail reports whether what was emailed to the address, such as an invitation, can be shown to the user.
func (u User) ReadsMail() bool { return u.EmailVerified && !u.EmailAssigned }

// State gives the account's state.
func (u User) State() State {
	switch {
	case !u.DeletedAt.IsZero():
		return Deleted
	case u.Disabled:
		return Disabled
	case !u.EmailVerified:
		return Unverified
	}
	return Active
}

// Blocked reports whether the account is closed to every login method.
func (u User) Blocked() bool { return u.Disabled || !u.DeletedAt.IsZero() }

// Counted leaves out disabled and deleted users, whom every rule ignores.
func Counted(users []User) []User { return slices.DeleteFunc(slices.Clone(users), User.Blocked) }

// HasPassword reports whether a password is set.
func (u User) HasPassword() bool { return u.PasswordHash != "" }

// HasSecondFactor reports whether logging in takes a code.
func (u User) HasSecondFactor() bool { return u.TOTPEnabled || u.MailCodesEnabled }

// OnlyMailCodes reports whether an emailed code is the only second factor, which a login by email cannot use.
func (u User) OnlyMailCodes() bool { return u.MailCodesEnabled && !u.TOTPEnabled }

// FullName joins the names, and is empty where none is known.
func (u User) FullName() string { return strings.TrimSpace(u.FirstName + " " + u.LastName) }

// DisplayName is the full name, or else the address.
func (u User) DisplayName() string {
	if name := u.FullName(); name != "" {
		return name
	}
	return string(u.Email)
}

// SetFullName takes the first word as the first name. Joined again, the names read as typed.
func (u *User) SetFullName(name string) {
	u.FirstName, u.LastName, _ = strings.Cut(name, " ")
}

// Verify records that the address was proved.
func (u *User) Verify() { u.EmailVerified, u.Contested, u.SignUp = true, false, nil }

// Delete closes the account for good and frees its address. The row stays for the audit log.
func (u *User) Delete(now time.Time) {
	u.DeletedAt = now
	u.PasswordHash, u.Phone, u.ContactChannels, u.SignUp = "", "", nil, nil
	u.TOTPEnabled, u.MailCodesEnabled, u.Metadata, u.PrivateMetadata = false, false, "", ""
}
