package users

import (
	"context"
	"strings"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// AddressMove is the subject of ports.JobMoveBillingAddress: a user's id, and a digest of the
// address that they left, so that no address sits in the queue.
type AddressMove string

// UserID is whose address changed.
func (m AddressMove) UserID() string {
	id, _, _ := strings.Cut(string(m), " ")
	return id
}

// Leaves reports whether an address, in any spelling, is the old one.
func (m AddressMove) Leaves(raw string) bool {
	email, err := user.ParseEmail(raw)
	return err == nil && m == newAddressMove(m.UserID(), email)
}

func newAddressMove(userID string, old user.Email) AddressMove {
	return AddressMove(userID + " " + challenges.Digest(string(old)))
}

// BillingCustomers lists the payment provider's customers whose billing a user manages.
func (s *Service) BillingCustomers(ctx context.Context, repos store.Organizations, userID string) (ids []string, err error) {
	seats, err := repos.Memberships().OfUser(ctx, userID)
	for _, seat := range seats {
		if id := seat.Tenant.Subscription.CustomerID; id != "" && s.roles.Allows(seat.Role, membership.BillingManage) {
			ids = append(ids, id)
		}
	}
	return ids, err
}

// forwardInvoices has the invoices that go to an old address go to a user.
func (s *Service) forwardInvoices(ctx context.Context, tx store.Organizations, to user.User, old user.Email) error {
	if customers, err := s.BillingCustomers(ctx, tx, to.ID); err != nil || len(customers) == 0 {
		return err
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobMoveBillingAddress, Subject: string(newAddressMove(to.ID, old))})
}
