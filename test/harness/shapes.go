package harness

import (
	"encoding/json"
	"time"
)

// The shapes are written here a second time on purpose: a test that shared the API's own types
// would not notice a renamed field.
type (
	// Fault is a refusal.
	Fault struct {
		Error, Code string
		Details     map[string]string
	}

	// List is one page.
	List[T any] struct {
		Items      []T
		NextCursor string
	}

	// User is an account.
	User struct {
		ID, Email, FirstName, LastName, Phone, ExternalID string
		ContactChannels                                   []ContactChannel
		EmailVerified                                     bool
		Metadata, PrivateMetadata                         json.RawMessage
	}

	// ContactChannel is a further address or number.
	ContactChannel struct{ Type, Label, Value string }

	// Org is an organization as a member sees it.
	Org struct {
		OrgID, Name, Slug, Type, Status, Plan, Role, AvatarURL, Country, Currency, Schema, ExternalID string
		Metadata, PrivateMetadata                                                                     json.RawMessage
		RequireMFA                                                                                    bool
	}

	// Session is a logged-in device.
	Session struct {
		ID, IP, Browser, OS   string
		CreatedAt, LastSeenAt time.Time
		Current               bool
	}

	// SignedIn is a session with its tokens. Organization is zero where there is none.
	SignedIn struct {
		AccessToken, RefreshToken string
		ExpiresIn                 int
		User                      User
		Session                   Session
		Organization              Org
		Organizations             []Org
	}

	// Outcome is either a session or a demand for the second factor.
	Outcome struct {
		SignedIn
		MFARequired      bool
		MFAToken         string
		AvailableMethods []string
	}

	// Verdict is the answer of the session check.
	Verdict struct {
		User                                 User
		Organization                         *Org
		Permissions                          []string
		Limits                               map[string]int
		AccountType, PaymentTerms, PriceList string
		App                                  *struct{ ClientID, Name string }
		Key, ImpersonatedBy                  *struct{ ID, Name string }
	}

	// Subscription is what an organization pays for.
	Subscription struct {
		Status, Plan                                         string
		Limits                                               map[string]int
		TrialEndsAt, GraceEndsAt, CurrentPeriodEnd, CancelAt time.Time
		CollectionPaused, CanSubscribe                       bool
		CollectionResumesAt                                  time.Time
		PlanSource, Interval, NextPlan, NextInterval         string
		Quantity                                             int64
		Seats                                                Seats
	}

	// Seats is how much of its plan's seats a team takes.
	Seats struct{ Billed, WithoutSeat, Invited, Taken, Limit int }

	// Attention is the part of the admin's overview that asks for something to be done.
	Attention struct {
		RefundsOwed struct {
			Count int
			Items []struct{ CheckoutID, SubscriptionID, Email, Reason string }
		}
		UnbilledOrganizations struct {
			Count int
			Items []Org
		}
		UnknownPlans, UnknownPrices map[string]int
	}

	// Member is a user in an organization.
	Member struct{ UserID, Email, Role string }

	// Invite is an open invitation.
	Invite struct{ ID, Email, Role string }

	// AuditEvent is an entry of the audit log.
	AuditEvent struct {
		Type, ActorID, ActorEmail, OrgID, UserID, IP string
		Details                                      map[string]string
		CreatedAt                                    time.Time
	}

	// Link is an answer that says where to go.
	Link struct{ URL string }
)
