package account

import (
	"encoding/json"
	"time"

	"github.com/foyer-project/foyer/domain/credential"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/domain/wholesale"
)

// Export is all that is stored about a user, but for secrets and for the host's private metadata.
// People keep it as a file, so these names are offered.
type Export struct {
	ExportedState
	Mail     []ExportedMail  `json:"mail"`
	Activity []ExportedEvent `json:"activity"`
}

// ExportedState is an Export without its logs.
type ExportedState struct {
	ExportedAt    time.Time         `json:"exportedAt"`
	User          ExportedUser      `json:"user"`
	Organizations []ExportedSeat    `json:"organizations"`
	Invitations   []ExportedSeat    `json:"invitations"`
	Sessions      []ExportedSession `json:"sessions"`
	// Credentials holds passkeys, single sign-on links, connected apps and the API keys that the user made.
	Credentials []ExportedCredential `json:"credentials"`
	Wholesale   *ExportedApplication `json:"wholesale"`
	// Directories holds what organizations have sent about the user by SCIM.
	Directories []ExportedEntry `json:"directories"`
}

// ExportedUser is the account itself.
type ExportedUser struct {
	ID              string              `json:"id"`
	Email           user.Email          `json:"email"`
	EmailVerified   bool                `json:"emailVerified"`
	FirstName       string              `json:"firstName"`
	LastName        string              `json:"lastName"`
	Phone           string              `json:"phone"`
	ContactChannels []ExportedChannel   `json:"contactChannels"`
	ExternalID      string              `json:"externalId"`
	Metadata        json.RawMessage     `json:"metadata"`
	HasPassword     bool                `json:"hasPassword"`
	SecondFactors   []credential.Method `json:"secondFactors"`
	CreatedAt       time.Time           `json:"createdAt"`
	TermsAgreedAt   time.Time           `json:"termsAgreedAt,omitzero"`
	LastSignInAt    time.Time           `json:"lastSignInAt,omitzero"`
}

// ExportedChannel is a further way to reach the user.
type ExportedChannel struct {
	Type  user.ChannelType `json:"type"`
	Label string           `json:"label"`
	Value string           `json:"value"`
}

// ExportedSeat is a role in an organization, held or offered.
type ExportedSeat struct {
	OrgID string          `json:"orgId"`
	Name  string          `json:"name"`
	Role  membership.Role `json:"role"`
	// SSOSubject is what the organization's own provider calls the user.
	SSOSubject string `json:"ssoSubject,omitempty"`
	// ProposedEmail is an address that the provider gave the user, and that they have not confirmed.
	ProposedEmail user.Email `json:"proposedEmail,omitempty"`
}

// ExportedEntry is a user in an organization's directory.
type ExportedEntry struct {
	OrgID      string          `json:"orgId"`
	Active     bool            `json:"active"`
	Attributes json.RawMessage `json:"attributes"`
}

// ExportedSession is a device that is logged in.
type ExportedSession struct {
	IP         string    `json:"ip"`
	Browser    string    `json:"browser"`
	OS         string    `json:"os"`
	CreatedAt  time.Time `json:"createdAt"`
	LastSeenAt time.Time `json:"lastSeenAt"`
}

// ExportedCredential is a login method, without its secret.
type ExportedCredential struct {
	Type      string    `json:"type" enum:"passkey,sso,app,key"`
	Name      string    `json:"name"`
	CreatedAt time.Time `json:"createdAt"`
}

// ExportedApplication is a customer's application for trade terms.
type ExportedApplication struct {
	Status       wholesale.Status `json:"status"`
	CompanyName  string           `json:"companyName"`
	BusinessType string           `json:"businessType"`
	TaxID        string           `json:"taxId"`
	PaymentTerms string           `json:"paymentTerms"`
	PriceList    string           `json:"priceList"`
	Reason       string           `json:"reason"`
}

// ExportedMail is an entry of the mail log.
type ExportedMail struct {
	Template  email.Template `json:"template"`
	State     email.State    `json:"state"`
	CreatedAt time.Time      `json:"createdAt"`
}

// ExportedEvent is something that happened to the account. IP is left out where it is somebody else's.
type ExportedEvent struct {
	Type      event.Type   `json:"type"`
	IP        string       `json:"ip,omitempty"`
	Details   event.Detail `json:"details,omitempty"`
	CreatedAt time.Time    `json:"createdAt"`
}
