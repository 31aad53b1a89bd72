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

// Export is all that is stored about a user, but for secrets and for the host's private metadata. People keep it as a file, so these
// field names must not change.
type Export struct {
	ExportedState
	Mail     []ExportedMail  `json:"mail"`
	Activity []ExportedEvent `json:"activity"`
	// Actions holds what the user did to others and to organizations, without the details, which are theirs.
	Actions []ExportedEvent `json:"actions"`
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
	// FormerOrganizations holds those that the user has left or declined to join.
	FormerOrganizations []ExportedTie `json:"formerOrganizations"`
	// Removals holds what keeps the user out of the organizations that removed them.
	Removals []ExportedRemoval `json:"removals"`
	// UnlinkedAccounts holds the social accounts that no longer log the user in.
	UnlinkedAccounts []ExportedAccount `json:"unlinkedAccounts"`
	// SSOAttempts holds the failed logins and the tests that organizations see with the user's address.
	SSOAttempts []ExportedAttempt  `json:"ssoAttempts"`
	Purchases   []ExportedPurchase `json:"purchases"`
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

// ExportedTie is what an organization still stores about a non-member.
type ExportedTie struct {
	OrgID         string     `json:"orgId"`
	SSOSubject    string     `json:"ssoSubject,omitempty"`
	ProposedEmail user.Email `json:"proposedEmail,omitempty"`
}

// ExportedRemoval is what an organization stores to recognize somebody whom it removed.
type ExportedRemoval struct {
	OrgID   string     `json:"orgId"`
	Subject string     `json:"subject,omitempty"`
	Email   user.Email `json:"email,omitempty"`
}

// ExportedAccount is an account at a social provider.
type ExportedAccount struct {
	Issuer  string `json:"issuer"`
	Subject string `json:"subject"`
}

// ExportedAttempt is a login by an organization's single sign-on. A test also has what the provider sent.
type ExportedAttempt struct {
	OrgID     string          `json:"orgId"`
	Email     user.Email      `json:"email"`
	Claim     json.RawMessage `json:"claim,omitempty"`
	CreatedAt time.Time       `json:"createdAt"`
}

// ExportedPurchase is a checkout.
type ExportedPurchase struct {
	PlanID       string     `json:"planId"`
	Email        user.Email `json:"email"`
	Payer        string     `json:"payer"`
	BusinessName string     `json:"businessName"`
	CreatedAt    time.Time  `json:"createdAt"`
}

// ExportedEntry is a user in an organization's directory.
type ExportedEntry struct {
	OrgID      string          `json:"orgId"`
	Active     bool            `json:"active"`
	Email      user.Email      `json:"email"`
	Subject    string          `json:"subject,omitempty"`
	Groups     []string        `json:"groups"`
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
	Type string `json:"type" enum:"passkey,sso,app,key"`
	Name string `json:"name"`
	// Subject is what a social provider calls the user.
	Subject   string    `json:"subject,omitempty"`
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
