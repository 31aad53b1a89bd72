package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/user"
)

// Directories stores what organizations' providers have sent by SCIM. Writers hold the organization's lock.
type Directories interface {
	Of(ctx context.Context, orgID string) (directory.Directory, error)
	ByDigest(ctx context.Context, digest string) (directory.Directory, error)
	// Save inserts or replaces.
	Save(ctx context.Context, d directory.Directory) error
	// Touch notes a use, and needs no lock.
	Touch(ctx context.Context, orgID string, now time.Time) error
	// Delete ends the token, and deletes a batch of the people. With the last batch it deletes the groups and the directory too,
	// and reports that it has finished, as it does where there is none.
	Delete(ctx context.Context, orgID string) (finished bool, err error)

	// Person and People leave out those who are deleted.
	Person(ctx context.Context, orgID, id string) (directory.Person, error)
	People(ctx context.Context, orgID string, q directory.Query) (directory.Found[directory.Person], error)
	// SavePerson inserts or replaces. It drops a deleted entry of the same account, and takes a deleted person out of all groups. If
	// two entries share an address, an inactive one loses it, preferably the one being saved. It returns directory.ErrPersonTaken if
	// another entry has the name or the account, or both are active with the same address.
	SavePerson(ctx context.Context, p directory.Person) error
	// ByAccount, ByAddress and ByPersonID also find an entry that is deleted. ByPersonID prefers one that is not.
	ByAccount(ctx context.Context, orgID, userID string) (directory.Person, error)
	ByAddress(ctx context.Context, orgID string, email user.Email) (directory.Person, error)
	ByPersonID(ctx context.Context, orgID, personID string) (directory.Person, error)
	// SharesIDs reports whether the directory calls people by their SSO subjects, judging by a sample of those who have both.
	SharesIDs(ctx context.Context, orgID string) (bool, error)
	// LeaveGroups takes an entry out of every group.
	LeaveGroups(ctx context.Context, id string) error
	// OfUser lists an account's entries in every directory.
	OfUser(ctx context.Context, userID string) ([]directory.Person, error)
	// Standing goes by the account's entry, or else by that of its address. It is zero without a token.
	Standing(ctx context.Context, orgID string, u user.User) (directory.Standing, error)
	// PersonIDs lists all of a directory's people.
	PersonIDs(ctx context.Context, orgID string) ([]string, error)
	// Placements gives the accounts of those of some people who are active.
	Placements(ctx context.Context, orgID string, personIDs []string) ([]directory.Placement, error)

	Group(ctx context.Context, orgID, id string) (directory.Group, error)
	Groups(ctx context.Context, orgID string, q directory.Query) (directory.Found[directory.Group], error)
	// SaveGroup inserts or replaces. It returns directory.ErrGroupTaken where another has the name.
	SaveGroup(ctx context.Context, g directory.Group) error
	DeleteGroup(ctx context.Context, id string) error
	// Members gives the ids of a group's people, in order.
	Members(ctx context.Context, groupID string) ([]string, error)
	// AddMembers skips ids that are not in the group's directory, and counts them.
	AddMembers(ctx context.Context, g directory.Group, personIDs []string) (unknown int, err error)
	RemoveMembers(ctx context.Context, groupID string, personIDs []string) error
}
