package payments

import (
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Disconnect makes the service do without its provider, as a rehearsal must. Call it before the first request or job.
func (s *Service) Disconnect() { s.gateway = nil }

// FindPurchases recovers the checkouts that this installation opened after its backup, and so does not know. The subject is a Unix
// time from before the backup.
func (s *Service) FindPurchases(ctx context.Context, subject string) error {
	if !s.Configured() {
		return nil
	}
	lister, can := s.gateway.(ports.CheckoutLister)
	since, err := strconv.ParseInt(subject, 10, 64)
	if !can || err != nil {
		return fmt.Errorf("%w: the payment gateway cannot list checkouts, so import the organizations that were bought since the backup",
			ports.ErrPermanent)
	}
	opened, err := lister.Checkouts(ctx, time.Unix(since, 0))
	if err != nil {
		return err
	}
	for _, o := range opened {
		// The provider's account may sell for other programs too, and for other installations.
		if !strings.HasPrefix(o.SuccessURL, s.site.URL+pendingPath) {
			continue
		}
		if _, err := s.store.Checkouts().ByID(ctx, o.ID); !fault.Missing(err) {
			if err != nil {
				return err
			}
		} else if err := s.recoverCheckout(ctx, o); err != nil {
			return fmt.Errorf("checkout %s: %w", o.ID, err)
		}
	}
	return nil
}

// recoverCheckout puts a checkout on record again, unless its subscription has ended. It is then settled as any other.
func (s *Service) recoverCheckout(ctx context.Context, o ports.OpenedCheckout) error {
	payment, err := s.gateway.Payment(ctx, o.ID)
	if err != nil || payment.State == billing.PaymentFailed {
		return err
	}
	if payment.SubscriptionID != "" {
		sub, err := s.gateway.Subscription(ctx, payment.SubscriptionID)
		if err != nil || sub.Status == billing.Canceled || sub.Status == billing.IncompleteExpired {
			return err
		}
	}
	checkout := billing.Checkout{ID: o.ID, PlanID: o.PlanID, CreatedAt: s.clock.Now()}
	checkout.Enter(billing.CheckoutOpen, checkout.CreatedAt)
	return s.store.Tx(ctx, func(tx store.Repos) error {
		// An organization that was made after the backup is gone too, so its payer gets a new one.
		if _, err := tx.Tenants().ByID(ctx, realm.Platform, o.OrgID); err == nil {
			owners, err := tx.Memberships().WithRoles(ctx, o.OrgID, membership.Owner)
			if err != nil {
				return err
			}
			// The payer is unknown, but was authorized at the time, so an owner stands in.
			if owners = user.Counted(owners); len(owners) > 0 {
				checkout.Upgrade, checkout.OrgID, checkout.UserID = true, o.OrgID, owners[0].ID
			}
		} else if !fault.Missing(err) {
			return err
		}
		if err := tx.Checkouts().Create(ctx, checkout); err != nil {
			return err
		}
		s.log.InfoContext(ctx, "found a checkout from after the backup", "checkout", o.ID, "org", checkout.OrgID)
		return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSettleCheckout, Subject: o.ID})
	})
}
