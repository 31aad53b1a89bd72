// Package wholesale holds a customer's application to buy on trade terms.
package wholesale

import (
	"crypto/sha256"
	"fmt"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
)

// The faults of an application.
var (
	ErrAlreadyApplied = fault.New(fault.KindConflict, "ALREADY_APPLIED", "Your wholesale application is already under review or approved.")
	ErrNotPending     = fault.New(fault.KindConflict, "NOT_PENDING",
		"This customer has no wholesale application under review, and no terms that this would change.")
)

// Status is an application's state.
type Status string

// The statuses. None is that of a customer who never applied.
const (
	None     Status = "none"
	Pending  Status = "pending"
	Approved Status = "approved"
	Rejected Status = "rejected"
)

// ParseStatus reads a filter, which may be empty.
func ParseStatus(raw string) (Status, error) {
	switch s := Status(strings.ToLower(strings.TrimSpace(raw))); s {
	case "", None, Pending, Approved, Rejected:
		return s, nil
	}
	return "", fault.Invalid("wholesale", "Use none, pending, approved or rejected.")
}

// Application is a customer's newest application.
type Application struct {
	UserID       string
	Realm        realm.ID
	Status       Status
	CompanyName  string
	BusinessType string
	TaxID        string
	PaymentTerms string
	PriceList    string
	Reason       string
	AppliedAt    time.Time
	DecidedAt    time.Time
}

// AccountType is what the host app prices by.
func (a Application) AccountType() string {
	if a.Status == Approved {
		return "wholesale"
	}
	return "retail"
}

// Version changes whenever anything that a decision depends on does.
func (a Application) Version() string {
	facts := []string{string(a.Status), a.CompanyName, a.BusinessType, a.TaxID, a.PaymentTerms, a.PriceList}
	return fmt.Sprintf("%.9x", sha256.Sum256(fmt.Appendf(nil, "%q %d", facts, a.AppliedAt.UnixMicro())))
}

// NeedVersion refuses a decision by somebody who saw another version, and says what has happened since.
// An empty version stands for the present one.
func (a Application) NeedVersion(seen string) error {
	if seen == "" || seen == a.Version() {
		return nil
	}
	happened := "the application has been removed"
	switch a.Status {
	case Approved:
		happened = "somebody has approved this application, on “" + a.PaymentTerms + "” and the price list “" + a.PriceList + "”"
	case Rejected:
		happened = "somebody has rejected this application or withdrawn its terms"
	case Pending:
		happened = "the customer has applied again"
	case None:
	}
	return fault.OutOfDate(happened)
}

// Submit applies, for the first time or after a rejection.
func (a *Application) Submit(companyName, businessType, taxID string, now time.Time) error {
	if a.Status == Pending || a.Status == Approved {
		return ErrAlreadyApplied
	}
	*a = Application{
		UserID: a.UserID, Realm: a.Realm, Status: Pending,
		CompanyName: companyName, BusinessType: businessType, TaxID: taxID, AppliedAt: now,
	}
	return nil
}

// Approve grants trade terms, or corrects those that were granted.
func (a *Application) Approve(paymentTerms, priceList string, now time.Time) error {
	corrects := a.Status == Approved && (a.PaymentTerms != paymentTerms || a.PriceList != priceList)
	if a.Status != Pending && !corrects {
		return ErrNotPending
	}
	a.Status, a.PaymentTerms, a.PriceList, a.DecidedAt = Approved, paymentTerms, priceList, now
	return nil
}

// Reject turns the application down, or withdraws the terms that were granted.
func (a *Application) Reject(reason string, now time.Time) error {
	if a.Status != Pending && a.Status != Approved {
		return ErrNotPending
	}
	a.Status, a.Reason, a.PaymentTerms, a.PriceList, a.DecidedAt = Rejected, reason, "", "", now
	return nil
}
