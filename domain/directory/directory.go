// Package directory holds Foyer's copy of an organization's own directory, as SCIM keeps it.
package directory

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
)

const (
	// TokenPrefix begins the token with which a provider calls.
	TokenPrefix = "foyer_sc_"
	// BasePath is where it calls.
	BasePath = "/scim/v2"
	// MaxPeople and MaxGroups bound one directory.
	MaxPeople = 100_000
	MaxGroups = 5_000

	maxName       = 255
	maxAttributes = 16 << 10
	// seenEvery is how often LastUsedAt is written, so that most reads cause no write.
	seenEvery = time.Minute
)

// The faults of a directory. None names a person, since owners read them in a log.
var (
	ErrNoToken     = fault.New(fault.KindNotFound, "NOT_FOUND", "This organization has no SCIM token.")
	ErrNoPerson    = fault.New(fault.KindNotFound, "NOT_FOUND", "There is no user with that id.")
	ErrNoGroup     = fault.New(fault.KindNotFound, "NOT_FOUND", "There is no group with that id.")
	ErrPersonTaken = fault.New(fault.KindConflict, "SCIM_DUPLICATE", "Another user of the directory has that userName or email address.")
	ErrGroupTaken  = fault.New(fault.KindConflict, ErrPersonTaken.Code, "Another group of the directory has that displayName.")
	ErrPaused      = fault.New(fault.KindForbidden, "SCIM_TOKEN_PAUSED",
		"The member who created this token has left, so it only takes access away. Replace the token.")
	ErrFull = fault.New(fault.KindForbidden, "DIRECTORY_FULL",
		fmt.Sprintf("A directory holds at most %d users and %d groups.", MaxPeople, MaxGroups))
)

// Directory is an organization's side of SCIM. It outlasts its token, so that a new one finds the ids that the provider knows.
type Directory struct {
	OrgID string
	// Digest is the token's, and Hint its last characters. Both are empty while there is no token.
	Digest, Hint string
	// Added is an upper bound on the number of people, which saves counting them until it reaches MaxPeople.
	Added int
	// MakerID is the member who created the token, and ByOwner is set where they were an owner then.
	MakerID string
	ByOwner bool
	// Paused is set once that member has left. They may have kept a copy, but revoking the token would stop deprovisioning.
	Paused     bool
	CreatedAt  time.Time
	LastUsedAt time.Time
}

// Connected reports whether a provider can call.
func (d Directory) Connected() bool { return d.Digest != "" }

// Due reports whether LastUsedAt is stale.
func (d Directory) Due(now time.Time) bool { return now.Sub(d.LastUsedAt) >= seenEvery }

// Profile is what a provider says of a person.
type Profile struct {
	UserName, ExternalID  string
	Email                 user.Email
	GivenName, FamilyName string
	// ManagerID is kept apart from the attributes since Entra searches by it.
	ManagerID string
	Active    bool
	// Attributes is the whole resource as JSON, since providers expect back what they sent. It has no password.
	Attributes string
}

// ProviderID is the provider's id for the person, or empty where it sends none or only repeats their address.
func (p Profile) ProviderID() string {
	if strings.EqualFold(p.ExternalID, string(p.Email)) {
		return ""
	}
	return p.ExternalID
}

// Check refuses what cannot be stored.
func (p Profile) Check() error {
	if len(p.Attributes) > maxAttributes {
		return fault.New(fault.KindTooLarge, "PAYLOAD_TOO_LARGE", "A user's attributes may have 16 KiB together.")
	}
	return cmp.Or(checkName("userName", p.UserName, true), checkName("externalId", p.ExternalID, false),
		checkName("manager", p.ManagerID, false))
}

func checkName(attribute, value string, required bool) error {
	line, err := text.Line(attribute, value, maxName)
	switch {
	case err != nil:
		return Invalid("%s: %s", attribute, fault.From(err).Message)
	case len(value) > 4*maxName:
		return Invalid("%s: Use at most %d characters.", attribute, maxName)
	case line == "" && required:
		return Invalid("%s is required.", attribute)
	}
	return nil
}

// Invalid refuses a value that a provider sent.
func Invalid(format string, args ...any) *fault.Error {
	return fault.New(fault.KindMalformed, "SCIM_INVALID_VALUE", fmt.Sprintf(format, args...))
}

// Person is an entry of a directory, and the account whose membership it decides.
type Person struct {
	ID, OrgID, UserID string
	// PersonID is the ProviderID of the account's holder. It does not change while the entry is inactive or deleted.
	PersonID string
	// Profile has no Email once the entry is inactive and its address has passed to somebody else.
	Profile
	CreatedAt, UpdatedAt time.Time
	// DeletedAt is set once the provider has deleted them. The entry stays, so that they do not come back by logging in.
	DeletedAt time.Time
}

// Deleted reports whether the provider has deleted the entry.
func (p Person) Deleted() bool { return !p.DeletedAt.IsZero() }

// Reassigned reports whether an entry that was inactive now stands for another person. Okta matches by userName, and so
// gives a newcomer the entry of the leaver who had their address.
func (p Person) Reassigned(before Person) bool {
	return p.Active && !before.Active && Differ(before.PersonID, p.ProviderID())
}

// Differ reports whether two ids show that there are two people. A missing one shows nothing.
func Differ(id, other string) bool { return id != "" && other != "" && id != other }

// Delete clears the entry, except for what identifies the person.
func (p *Person) Delete(now time.Time) { p.Profile, p.DeletedAt = Profile{Email: p.Email}, now }

// Group is a set of a directory's people.
type Group struct {
	ID, OrgID            string
	Name, ExternalID     string
	CreatedAt, UpdatedAt time.Time
}

// Check refuses what cannot be stored.
func (g Group) Check() error {
	return cmp.Or(checkName("displayName", g.Name, true), checkName("externalId", g.ExternalID, false))
}

// Names returns the names that a role mapping may use for the group. Entra's SSO logins name a group by its externalId.
func (g Group) Names() []string { return []string{g.Name, g.ExternalID} }

// GroupChange is all that one request does to a group. A nil field stays as it is.
type GroupChange struct {
	Name, ExternalID *string
	// Replace removes everybody whom Members does not add.
	Replace bool
	// Members says, by a person's id, whether they are in the group afterwards.
	Members map[string]bool
}

// Put adds or removes people. The last call for each person wins.
func (c *GroupChange) Put(ids []string, in bool) {
	if c.Members == nil {
		c.Members = map[string]bool{}
	}
	for _, id := range ids {
		c.Members[id] = in
	}
}

// Adds reports whether it puts anybody in.
func (c GroupChange) Adds() bool {
	return slices.Contains(slices.Collect(maps.Values(c.Members)), true)
}

// Clear takes everybody out.
func (c *GroupChange) Clear() { c.Replace, c.Members = true, nil }

// Standing is what a connected directory says of one account.
type Standing struct {
	// Listed is set where it has an entry, even a deleted one.
	Listed bool
	// Deactivated stops a non-member from joining on their own.
	Deactivated bool
	// Grouped is set where the account is listed and the directory has groups. Groups then names theirs.
	Grouped bool
	Groups  []string
}

// Placement is an account that a directory lists, with the names of its groups.
type Placement struct {
	UserID string
	// Role is empty for somebody who is no member.
	Role   membership.Role
	Groups []string
}
