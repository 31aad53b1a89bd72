package importexport

import (
	"fmt"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/text"
)

// Column names a value of a record.
type Column string

// The columns of a file of users.
const (
	Email         Column = "email"
	PasswordHash  Column = "password_hash"
	FirstName     Column = "first_name"
	LastName      Column = "last_name"
	EmailVerified Column = "email_verified"
	Org           Column = "org"
	Role          Column = "role"
	OrgName       Column = "org_name"
	Phone         Column = "phone"
	Disabled      Column = "disabled"
	TOTPSecret    Column = "totp_secret"
	MailCodes     Column = "mail_codes"
	ExternalID    Column = "external_id"
	TermsAgreedAt Column = "terms_agreed_at"
	// These are read but not written.
	FullName    Column = "full_name"
	BannedUntil Column = "banned_until"
	ExpiresAt   Column = "expires_at"
	Deleted     Column = "deleted"
	// SpareTOTP is a secret that counts only where the user has a second factor turned on.
	SpareTOTP Column = "spare_totp"
)

// The columns for the host's metadata, in both kinds of file. The names differ from other systems' on purpose, since their metadata
// may not be meant for users to see.
const (
	Metadata        Column = "metadata_json"
	PrivateMetadata Column = "private_metadata_json"
)

// The columns of a file of organizations.
const (
	Name             Column = "name"
	Slug             Column = "slug"
	Country          Column = "country"
	Currency         Column = "currency"
	Plan             Column = "plan"
	Status           Column = "status"
	CustomerID       Column = "stripe_customer_id"
	SubscriptionID   Column = "stripe_subscription_id"
	TrialEndsAt      Column = "trial_ends_at"
	GraceEndsAt      Column = "grace_ends_at"
	GrantedPlan      Column = "granted_plan"
	GrantedUntil     Column = "granted_until"
	RequireMFA       Column = "require_mfa"
	SuspendedByAdmin Column = "suspended_by_admin"
	// LegacyToken is read but never written.
	LegacyToken Column = "legacy_token"
)

// UserColumns lists what an export of users holds, in order.
func UserColumns() []Column {
	return []Column{
		Email, PasswordHash, FirstName, LastName, EmailVerified, Org, Role, OrgName, Phone, Disabled, TOTPSecret, MailCodes, ExternalID, Metadata,
		PrivateMetadata, TermsAgreedAt,
	}
}

// OrgColumns lists what an export of organizations holds, in order.
func OrgColumns() []Column {
	return []Column{
		Name, Slug, Country, Currency, Plan, Status, CustomerID, SubscriptionID, TrialEndsAt, GraceEndsAt, RequireMFA, SuspendedByAdmin,
		GrantedPlan, GrantedUntil, ExternalID, Metadata, PrivateMetadata,
	}
}

// IsFlag reports whether the column holds true or false.
func (c Column) IsFlag() bool {
	return c == EmailVerified || c == Disabled || c == MailCodes || c == RequireMFA || c == SuspendedByAdmin
}

// cells reads a record's values, and gathers all that is wrong with them.
type cells struct {
	Row
	causes []string
}

func (c *cells) refuse(column Column, cause string) {
	c.causes = append(c.causes, string(column)+": "+cause)
}

func (c *cells) check(column Column, err error) {
	if err != nil {
		c.refuse(column, err.Error())
	}
}

func (c *cells) err() error {
	if len(c.causes) == 0 {
		return nil
	}
	return fault.Invalid("row", strings.Join(c.causes, " "))
}

func (c *cells) name(column Column) string {
	name, err := text.Optional(string(column), c.Values[column])
	c.check(column, err)
	return name
}

func (c *cells) object(column Column) metadata.Object {
	o, err := metadata.Object("").Merge(string(column), []byte(c.Values[column]))
	c.check(column, err)
	return o
}

func (c *cells) flag(column Column) bool {
	set, ok := ParseFlag(c.Values[column])
	if !ok {
		c.refuse(column, fmt.Sprintf("Use true or false, not %.40q.", c.Values[column]))
	}
	return set
}

// answer is like flag, but an empty cell means unsaid.
func (c *cells) answer(column Column) answer {
	switch {
	case c.flag(column):
		return yes
	case c.Values[column] == "":
		return unsaid
	}
	return no
}

func (c *cells) time(column Column) time.Time {
	raw := c.Values[column]
	t, ok := ParseTime(raw)
	if !ok && raw != "" {
		c.refuse(column, fmt.Sprintf("Write the date as 2026-01-31 or 2026-01-31T12:00:00Z, not %.40q.", raw))
	}
	return t
}

// ParseFlag also takes the words that spreadsheets write in other languages. An empty string is false.
func ParseFlag(raw string) (set, ok bool) {
	switch strings.ToLower(raw) {
	case "true", "t", "yes", "y", "1", "1.0", "x", "wahr", "vrai", "verdadero", "vero", "waar":
		return true, true
	case "", "false", "f", "no", "n", "0", "0.0", "falsch", "faux", "falso", "onwaar":
		return false, true
	}
	return false, false
}

// ParseTime takes only dates that begin with the year: 01/02/2026 could be either of two days.
func ParseTime(raw string) (t time.Time, ok bool) {
	if raw == "" {
		return t, false
	}
	// Databases set the time and its zone apart with spaces.
	raw = strings.Replace(strings.TrimSuffix(raw, " UTC"), " ", "T", 1)
	raw = strings.Replace(strings.Replace(raw, " ", "", 1), "/", "-", 2)
	const seconds = "2006-01-02T15:04:05"
	for _, layout := range []string{seconds + "Z07:00", seconds + "Z0700", seconds + "Z07", seconds, "2006-01-02T15:04", time.DateOnly} {
		if t, err := time.Parse(layout, raw); err == nil {
			return t.UTC().Truncate(time.Microsecond), true
		}
	}
	return t, false
}
