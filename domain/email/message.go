// Package email describes the emails that Foyer sends, before they are rendered.
package email

import (
	"time"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
)

// Template names a kind of email.
type Template string

// The templates, each with the fields of a Message that it uses besides Brand.
const (
	Activation      Template = "activation"       // Org, Link (72 hours)
	OrgReady        Template = "org_ready"        // Org, Link to sign-in: a buyer who already has an account
	Verification    Template = "verification"     // Code (15 minutes), Link (24 hours)
	SignIn          Template = "sign_in"          // Code and Link (15 minutes)
	AccountExists   Template = "account_exists"   // Link to sign-in: somebody registered a known address
	Welcome         Template = "welcome"          // Link
	Reset           Template = "reset"            // Link (45 minutes)
	PasswordChanged Template = "password_changed" // Link to the forgotten-password page
	EmailChange     Template = "email_change"     // Link (24 hours), sent to the new address
	EmailChanged    Template = "email_changed"    // Detail is the new address, sent to the old one
	AccountDeleted  Template = "account_deleted"  // nothing
	SessionReuse    Template = "session_reuse"    // Link to sign-in: every session was ended
	SecurityCode    Template = "security_code"    // Code (10 minutes)
	SecurityNotice  Template = "security_notice"  // Detail is a sentence on what changed, Link
	Invite          Template = "invite"           // Org, Person who invites, Detail is the role, Link (7 days)
	SSONotice       Template = "sso_notice"       // Org, Detail is a sentence on its single sign-on, Link to those settings
	KeysPaused      Template = "keys_paused"      // Org, Person who left, Detail names the keys, Link to the keys
	EmailProposed   Template = "email_proposed"   // Org, Detail is the address that it gave the user, Link to the change of address
	OwnerNotice     Template = "owner_notice"     // Org, Detail is a sentence on who is invited or made an owner, Link to the members

	PaymentFailed     Template = "payment_failed"     // Org, Date on which access ends, Plan that follows instead (if any), Link to billing
	GraceEnding       Template = "grace_ending"       // Org, Date, Plan, Link
	TrialEnding       Template = "trial_ending"       // Org, Date, Plan, Link
	Suspended         Template = "suspended"          // Org, Link: a trial or a grace ran out
	AccessRestored    Template = "access_restored"    // Org, Link: a payment arrived and all is well
	SubscriptionEnded Template = "subscription_ended" // Org, Link
	// Org, Plan, Detail on missing seats (if any), Link: a trial, a subscription or a grant ended, and the organization stays open
	PlanMoved       Template = "plan_moved"
	GrantEnding     Template = "grant_ending"     // Org, Date, Plan that follows (if any), Detail on missing seats (if any), Link
	SeatsEnding     Template = "seats_ending"     // Org, Date, Plan, Detail on missing seats, Link
	SeatsDeclined   Template = "seats_declined"   // Org, Link
	QuotaLow        Template = "quota_low"        // Org, Detail such as "800 of 1,000 API calls", Date of the reset, Link
	QuotaRefused    Template = "quota_refused"    // as QuotaLow
	QuotaExhausted  Template = "quota_exhausted"  // as QuotaLow
	CheckoutFailed  Template = "checkout_failed"  // Link to try again: a delayed first payment failed
	CheckoutRefused Template = "checkout_refused" // a disabled user paid
	PaymentReturned Template = "payment_returned" // Detail is a sentence on why any other payment bought no access
	RefundOwed      Template = "refund_owed"      // Person who paid, Detail says why and what, Link to the console: sent to admins

	WholesaleApplied   Template = "wholesale_applied"   // Org, Person, Detail is the company, Link: sent to staff
	WholesaleApproved  Template = "wholesale_approved"  // Detail is the payment terms, Link
	WholesaleRejected  Template = "wholesale_rejected"  // Detail is the reason, Link
	WholesaleWithdrawn Template = "wholesale_withdrawn" // Detail is the reason, Link
)

// Templates lists every template.
func Templates() []Template {
	return []Template{
		Activation, OrgReady, Verification, AccountExists, Welcome, Reset, PasswordChanged, EmailChange,
		EmailChanged, AccountDeleted, SessionReuse, SecurityCode, SecurityNotice, Invite, PaymentFailed,
		GraceEnding, TrialEnding, Suspended, AccessRestored, SubscriptionEnded, CheckoutFailed, CheckoutRefused,
		WholesaleApplied, WholesaleApproved, WholesaleRejected, WholesaleWithdrawn, OwnerNotice, PaymentReturned, RefundOwed,
		GrantEnding, SeatsEnding, SeatsDeclined, PlanMoved, QuotaLow, QuotaRefused, QuotaExhausted, SignIn, SSONotice, KeysPaused, EmailProposed,
	}
}

// Brand is the public identity at the head of an email.
type Brand struct {
	Name string
	// AvatarURL is absolute, or empty where initials stand in.
	AvatarURL string
}

// Message is the data for an email template. While it is queued it is stored, encrypted, under these field names.
type Message struct {
	Template Template
	To       user.Email
	Brand    Brand
	Link     string
	Code     string
	Org      string
	Person   string
	Detail   string
	Date     string
	// Plan is a plan's name.
	Plan string
}

// Moment formats a time for Message.Date. The zero time gives "".
func Moment(t time.Time) string {
	if t.IsZero() {
		return ""
	}
	return t.UTC().Format("2 January 2006, 15:04 UTC")
}

// State is how far an email has got.
type State string

// The states of an email.
const (
	Queued State = "queued"
	Sent   State = "sent"
	// Failed means that the provider refused the email permanently.
	Failed State = "failed"
)

// Record is an entry of the mail log.
type Record struct {
	ID        string
	Realm     realm.ID
	Recipient user.Email
	Template  Template
	// Sealed is the encrypted Message. It is emptied once the email is sent.
	Sealed    string
	State     State
	Attempts  int
	LastError string
	CreatedAt time.Time
	SentAt    time.Time
}

// MarkSent records that the provider has taken the email, whose content is then erased.
func (r *Record) MarkSent(now time.Time) {
	r.Attempts++
	r.State, r.SentAt, r.Sealed, r.LastError = Sent, now, "", ""
}

// MarkFailed records an attempt that did not succeed. Unless the refusal is final, the email stays queued.
func (r *Record) MarkFailed(cause string, final bool) {
	r.Attempts++
	if r.State, r.LastError = Queued, cause; final {
		r.State = Failed
	}
}
