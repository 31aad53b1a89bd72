package directory

import "github.com/foyer-project/foyer/domain/user"

// Removal records that a member or the host removed somebody from an organization. It holds every identifier that a provider could
// use, so that deleting the account does not undo it. An empty field matches nobody.
type Removal struct {
	OrgID, UserID string
	// Subject is the provider's id for them.
	Subject string
	Email   user.Email
}

// Proposal is a new address from an organization's provider, which the user must confirm.
type Proposal struct {
	OrgID, UserID string
	Email         user.Email
}
