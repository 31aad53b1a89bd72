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

// InvoiceHandover is the subject of ports.JobHandOverInvoices: an organization's id, and the id of a user who no longer
// manages its billing, with a digest of their address, so that no address sits in the queue.
type InvoiceHandover struct{ OrgID, UserID, digest string }

// ParseInvoiceHandover reads the job's subject.
func ParseInvoiceHandover(subject string) (h InvoiceHandover) {
	h.OrgID, subject, _ = strings.Cut(subject, " ")
	h.UserID, h.digest, _ = strings.Cut(subject, " ")
	return h
}

// Leaves reports whether an address, in any spelling, is that user's.
func (h InvoiceHandover) Leaves(raw string) bool {
	email, err := user.ParseEmail(raw)
	return err == nil && h.digest == challenges.Digest(string(email))
}

// HandOverInvoices has the invoices that go to a user go to an owner, once they have lost the use of a role that manages billing.
func (s *Service) HandOverInvoices(ctx context.Context, tx store.Organizations, orgID string, u user.User, lost membership.Role) error {
	if !s.billing.Charging || u.Realm != realm.Platform || !s.roles.Allows(lost, membership.BillingManage) {
		return nil
	}
	org, err := tx.Tenants().ByID(ctx, u.Realm, orgID)
	if err != nil || org.Subscription.CustomerID == "" {
		return fault.Replace(err, nil)
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobHandOverInvoices, Subject: orgID + " " + u.ID + " " + challenges.Digest(string(u.Email))})
}
