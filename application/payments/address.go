package payments

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/foyer-project/foyer/application/core/orgs"
	"github.com/foyer-project/foyer/application/core/users"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// MoveBillingAddress makes the invoices that went to a user's old address go to their present one.
// A customer who has any other address at the provider keeps it.
func (s *Service) MoveBillingAddress(ctx context.Context, subject string) error {
	book, can := s.gateway.(ports.CustomerBook)
	if !can {
		return nil
	}
	move := users.ParseAddressMove(subject)
	customers, err := s.users.BillingCustomers(ctx, s.store, move.UserID)
	if err != nil {
		return err
	}
	theirs := []orgs.FormerAddress{move.FormerAddress}
	for _, customerID := range customers {
		written, err := s.moveCustomer(ctx, book, customerID, move)
		switch {
		case errors.Is(err, ports.ErrRefused):
			return fmt.Errorf("%w: the address of customer %s: %w", ports.ErrPermanent, customerID, err)
		case err != nil && !fault.Missing(err):
			return err
		case written != "":
			theirs = append(theirs, orgs.NewFormerAddress(move.UserID, written))
		}
	}
	// The user may have left meanwhile, and that handover job did not know their new address.
	for _, address := range slices.Compact(theirs) {
		for _, orgID := range move.OrgIDs {
			if err := s.passInvoicesOn(ctx, book, orgID, address); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *Service) moveCustomer(
	ctx context.Context, book ports.CustomerBook, customerID string, move users.AddressMove,
) (written user.Email, err error) {
	billed, err := book.CustomerEmail(ctx, customerID)
	if err != nil || !move.Is(billed) {
		return "", err
	}
	// A later move's job does nothing if it reads before this one writes, so loop until the address written is the current one.
	for {
		u, err := s.store.Users().ByID(ctx, realm.Platform, move.UserID)
		if err != nil || u.Email == written {
			return written, err
		}
		if err := book.SetCustomerEmail(ctx, customerID, string(u.Email)); err != nil {
			return written, err
		}
		written = u.Email
	}
}

// HandOverInvoices makes the invoices that went to somebody who no longer manages an organization's billing go to one of its
// owners. Any other address stays, and so does that of somebody who pays for another organization as the same customer.
func (s *Service) HandOverInvoices(ctx context.Context, subject string) error {
	book, can := s.gateway.(ports.CustomerBook)
	if !can {
		return nil
	}
	former, orgID := orgs.ParseFormerAddress(subject)
	return s.passInvoicesOn(ctx, book, orgID, former)
}

func (s *Service) passInvoicesOn(ctx context.Context, book ports.CustomerBook, orgID string, former orgs.FormerAddress) error {
	err := s.readdressInvoices(ctx, book, orgID, former)
	if errors.Is(err, ports.ErrRefused) {
		return fmt.Errorf("%w: the invoice address of organization %s: %w", ports.ErrPermanent, orgID, err)
	}
	return fault.Replace(err, nil)
}

func (s *Service) readdressInvoices(ctx context.Context, book ports.CustomerBook, orgID string, former orgs.FormerAddress) error {
	org, err := s.store.Tenants().ByID(ctx, realm.Platform, orgID)
	if err != nil {
		return err
	}
	customerID := org.Subscription.CustomerID
	if manages, err := s.managesCustomer(ctx, former.UserID, customerID); err != nil || manages {
		return err
	}
	billed, err := book.CustomerEmail(ctx, customerID)
	if err != nil || !former.Is(billed) {
		return err
	}
	// The chosen owner may leave before the write, so loop until they are still an owner after it.
	for written := user.Email(""); ; {
		owners, err := s.store.Memberships().WithRoles(ctx, org.ID, membership.Owner)
		if owners = user.Counted(owners); err != nil || len(owners) == 0 || owners[0].Email == written {
			return err
		}
		written = owners[0].Email
		if err := book.SetCustomerEmail(ctx, customerID, string(written)); err != nil {
			return err
		}
	}
}

func (s *Service) managesCustomer(ctx context.Context, userID, customerID string) (bool, error) {
	if u, err := s.store.Users().ByID(ctx, realm.Platform, userID); err != nil || u.Blocked() {
		return false, fault.Replace(err, nil)
	}
	managed, err := s.users.BillingCustomers(ctx, s.store, userID)
	return slices.Contains(managed, customerID), err
}
