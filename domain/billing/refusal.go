package billing

import (
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/user"
)

// Refusal is why a payment could not be turned into access. Its subscription is then cancelled, the payer and the admin are told,
// and a refund is owed.
type Refusal string

// The refusals. They are stored, and the API gives them.
const (
	UnusableAddress Refusal = "unusable_address"
	AccountClosed   Refusal = "account_closed"
	PayerNotAllowed Refusal = "payer_not_allowed"
	OrgDeleted      Refusal = "organization_deleted"
	OrgSuspended    Refusal = "organization_suspended"
	Duplicate       Refusal = "duplicate"
)

var explanations = map[Refusal]string{
	UnusableAddress: "The email address given at the checkout cannot be used for an account.",
	AccountClosed:   "The account with the payer's address is disabled or deleted.",
	PayerNotAllowed: "The payer no longer manages the billing of the organization.",
	OrgDeleted:      "The organization has been deleted.",
	OrgSuspended:    "An administrator suspended the organization, and paying does not restore it.",
	Duplicate:       "The organization already has a subscription, which goes on.",
}

// Explanation is a sentence for the payer and the admin alike.
func (r Refusal) Explanation() string { return explanations[r] }

// Refuse notes that a payment is to be given back.
func (c *Checkout) Refuse(why Refusal, id string, now time.Time) {
	c.Refusal, c.RefundID, c.RefundOwed = why, id, true
	c.Enter(CheckoutRefused, now)
}

// SettleRefund notes that nothing is owed any more.
func (c *Checkout) SettleRefund() { c.RefundOwed, c.CheckAt = false, time.Time{} }

// PayerMailbox returns a deliverable form of the payer's address, or "". An address with stray dots, such as a..b@example.com, is
// invalid for an account but can be emailed in quotes.
func (c Checkout) PayerMailbox() user.Email {
	if email, err := user.ParseEmail(c.Payer); err == nil {
		return email
	}
	local, domain, _ := strings.Cut(c.Payer, "@")
	undotted, err := user.ParseEmail(strings.ReplaceAll(local, ".", "") + "@" + domain)
	if err != nil {
		return ""
	}
	return user.Email(`"`+local+`"`) + undotted[len(undotted.Local()):]
}
