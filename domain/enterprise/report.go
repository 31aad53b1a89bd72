package enterprise

import (
	"fmt"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
)

const (
	// MaxReports is how many of each kind an organization keeps, and ReportLifetime for how long.
	MaxReports     = 50
	ReportLifetime = 30 * 24 * time.Hour
)

// ErrRefused is the only error that a user sees when an SSO login is refused.
var ErrRefused = fault.New(fault.KindForbidden, "SSO_CONNECTION_REFUSED",
	"Your organization's single sign-on did not let you in. An owner of the organization can see why in its settings.")

// Refusal is ErrRefused with the cause for the owners as its message. It names no person.
func Refusal(format string, args ...any) *fault.Error {
	return fault.New(ErrRefused.Kind, ErrRefused.Code, fmt.Sprintf(format, args...))
}

// Claim is who a provider says that somebody is. It is stored under these field names.
type Claim struct {
	Subject   string   `json:"subject"`
	Email     string   `json:"email"`
	FirstName string   `json:"firstName,omitempty"`
	LastName  string   `json:"lastName,omitempty"`
	Groups    []string `json:"groups,omitempty"`
	// GroupsUnknown is set where the provider held them back, as Entra does with too many.
	GroupsUnknown bool `json:"groupsUnknown,omitempty"`
	// Attributes names all that arrived, so that a test can show what was not understood.
	Attributes []string `json:"attributes,omitempty"`
}

// Kind is what a report is about.
type Kind string

// The kinds.
const (
	FailedSignIn Kind = "sso"
	FailedSync   Kind = "scim"
	Test         Kind = "test"
)

// Report tells an organization's owners of a failure, or how a test went.
type Report struct {
	ID    string
	OrgID string
	Kind  Kind
	// Email is empty where it is not known. It is the only field of a failure that names a person.
	Email user.Email
	// Cause is a sentence, and empty for a test that succeeded.
	Cause string
	// Claim and Role are what arrived in a test, and what that would give.
	Claim *Claim
	Role  membership.Role
	At    time.Time
}
