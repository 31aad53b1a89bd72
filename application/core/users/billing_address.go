package users

import (
	"context"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// AddressMove is the subject of ports.JobMoveBillingAddress.
type AddressMove struct {
	orgs.FormerAddress
	// OrgIDs are those whose billing the user managed at the time.
	OrgIDs []string
}

// ParseAddressMove reads the job's subject.
func ParseAddressMove(subject string) AddressMove {
	former, rest := orgs.ParseFormerAddress(subject)
	return AddressMove{former, strings.Fields(rest)}
}

// BillingCustomers lists the payment provider's customers whose billing a user manages.
func (s *Service) BillingCustomers(ctx context.Context, repos store.Organizations, userID string) (ids []string, err error) {
	paying, err := s.paysFor(ctx, repos, userID)
	for _, org := range paying {
		ids = append(ids, org.Tenant.Subscription.CustomerID)
	}
	return ids, err
}

func (s *Service) paysFor(ctx context.Context, repos store.Organizations, userID string) ([]store.UserOrg, error) {
	all, err := repos.Memberships().OfUser(ctx, userID)
	return slices.DeleteFunc(all, func(org store.UserOrg) bool {
		return org.Tenant.Subscription.CustomerID == "" || !s.roles.Allows(org.Role, membership.BillingManage)
	}), err
}

// forwardInvoices queues a job that redirects invoices from an old address to the user's current one.
func (s *Service) forwardInvoices(ctx context.Context, tx store.Organizations, to user.User, old user.Email) error {
	paying, err := s.paysFor(ctx, tx, to.ID)
	if err != nil || len(paying) == 0 {
		return err
	}
	subject := []string{orgs.NewFormerAddress(to.ID, old).String()}
	for _, org := range paying {
		subject = append(subject, org.Tenant.ID)
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobMoveBillingAddress, Subject: strings.Join(subject, " ")})
}
