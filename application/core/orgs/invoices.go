package orgs

import (
	"context"
	"strings"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// FormerAddress identifies a user and an email address that should no longer get their invoices. The address is hashed, to keep it
// out of the job queue.
type FormerAddress struct{ UserID, digest string }

// NewFormerAddress returns a FormerAddress.
func NewFormerAddress(userID string, email user.Email) FormerAddress {
	return FormerAddress{userID, challenges.Digest(string(email))}
}

// String encodes the address for a job's subject.
func (a FormerAddress) String() string { return a.UserID + " " + a.digest }

// ParseFormerAddress reads one from the start of a subject.
func ParseFormerAddress(subject string) (a FormerAddress, rest string) {
	a.UserID, rest, _ = strings.Cut(subject, " ")
	a.digest, rest, _ = strings.Cut(rest, " ")
	return a, rest
}

// Is reports whether an address, in any spelling, is that one.
func (a FormerAddress) Is(raw string) bool {
	email, err := user.ParseEmail(raw)
	return err == nil && a == NewFormerAddress(a.UserID, email)
}

// HandOverInvoices queues a job that redirects invoices to an owner, if the role that the user lost manages billing.
func (s *Service) HandOverInvoices(ctx context.Context, tx store.Organizations, orgID string, u user.User, lost membership.Role) error {
	if !s.billing.Charging || u.Realm != realm.Platform || !s.roles.Allows(lost, membership.BillingManage) {
		return nil
	}
	org, err := tx.Tenants().ByID(ctx, u.Realm, orgID)
	if err != nil || org.Subscription.CustomerID == "" {
		return fault.Replace(err, nil)
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobHandOverInvoices, Subject: NewFormerAddress(u.ID, u.Email).String() + " " + orgID})
}
