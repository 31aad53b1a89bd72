package directory

import "github.com/foyer-project/foyer/domain/user"

// Removal notes somebody whom a member or the host took out of an organization. It names them in every way in which a
// provider could, so that deleting the account does not undo it. An empty field matches nobody.
type Removal struct {
	OrgID, UserID string
	// Subject is the provider's id for them.
	Subject string
	Email   user.Email
}

// Proposal is an address that an organization's provider gave to an account which it may not rename by itself.
type Proposal struct {
	OrgID, UserID string
	Email         user.Email
}
