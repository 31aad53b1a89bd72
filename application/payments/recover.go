package payments

import (
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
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
	var failures error
	for _, o := range opened {
		// The provider's account may sell for other programs too, and for other installations.
		if !strings.HasPrefix(o.SuccessURL, s.site.URL+pendingPath) {
			continue
		}
		if err := s.recoverCheckout(ctx, o); outage(err) || ctx.Err() != nil {
			return cmp.Or(err, ctx.Err())
		} else if err != nil && failures == nil {
			// It must not hide the purchases after it. The job fails at the end, and is tried again.
			failures = fmt.Errorf("checkout %s: %w", o.ID, err)
		}
	}
	return failures
}

// recoverCheckout puts a checkout on record again, to be settled as any other. One that has come to nothing is recorded as expired,
// so that a job which runs out of time gets further at its next attempt.
func (s *Service) recoverCheckout(ctx context.Context, o ports.OpenedCheckout) error {
	if _, err := s.store.Checkouts().ByID(ctx, o.ID); !fault.Missing(err) {
		return err
	}
	payment, err := s.gateway.Payment(ctx, o.ID)
	if err != nil {
		return err
	}
	over := payment.State == billing.PaymentFailed
	if !over && payment.SubscriptionID != "" {
		sub, err := s.gateway.Subscription(ctx, payment.SubscriptionID)
		if err != nil {
			return err
		}
		over = sub.Status == billing.Canceled || sub.Status == billing.IncompleteExpired
	}
	checkout := billing.Checkout{ID: o.ID, PlanID: o.PlanID, CreatedAt: s.clock.Now()}
	if over {
		checkout.Enter(billing.CheckoutExpired, checkout.CreatedAt)
		return s.store.Checkouts().Create(ctx, checkout)
	}
	checkout.Enter(billing.CheckoutOpen, checkout.CreatedAt)
	return s.store.Tx(ctx, func(tx store.Repos) error {
		// An admin may have imported the organization again, with its subscription.
		org, err := tx.Tenants().BySubscription(ctx, payment.SubscriptionID)
		if fault.Missing(err) {
			org, err = tx.Tenants().ByID(ctx, realm.Platform, o.OrgID)
		}
		// An organization that was made after the backup is gone too, so its payer gets a new one.
		if err == nil {
			checkout.Upgrade, checkout.OrgID = true, org.ID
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
