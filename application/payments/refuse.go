package payments

import (
	"cmp"
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// refuse handles every payment that buys no access: it cancels the subscription, records that a refund is owed, and tells the payer
// and the admins.
func (s *Service) refuse(
	ctx context.Context, tx store.Identity, checkout *billing.Checkout, why billing.Refusal,
) (billing.CheckoutState, error) {
	s.log.ErrorContext(ctx, "a surplus subscription is being cancelled; refund its payment", "subscription", checkout.SubscriptionID, "org",
		checkout.OrgID, "user", checkout.UserID, "reason", why)
	checkout.Refuse(why, s.random.ID(), s.clock.Now())
	if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobCancelSubscription, Subject: checkout.SubscriptionID}); err != nil {
		return "", err
	}
	if err := s.audit.Record(ctx, tx, event.Origin{}, event.OfRefund(event.SurplusSubscription, *checkout)); err != nil {
		return "", err
	}
	if err := s.tellPayer(ctx, tx, *checkout); err != nil {
		return "", err
	}
	return checkout.State, s.tellAdmins(ctx, tx, *checkout)
}

// tellPayer writes to whoever opened the checkout, and to where the provider sent the receipt.
func (s *Service) tellPayer(ctx context.Context, tx store.Identity, checkout billing.Checkout) error {
	opener, err := tx.Users().ByID(ctx, realm.Platform, checkout.UserID)
	if err != nil && !fault.Missing(err) {
		return err
	}
	for _, to := range slices.Compact([]user.Email{cmp.Or(opener.Email, checkout.Email), checkout.PayerMailbox()}) {
		if to == "" {
			continue
		}
		l := email.Message{Template: email.PaymentReturned, To: to, Detail: checkout.Refusal.Explanation()}
		if checkout.Refusal == billing.AccountClosed && opener.Disabled && to == opener.Email {
			l = email.Message{Template: email.CheckoutRefused, To: to}
		}
		if err := s.outbox.Mail(ctx, tx, s.site.Platform(), l); err != nil {
			return err
		}
	}
	return nil
}

func (s *Service) tellAdmins(ctx context.Context, tx store.Common, checkout billing.Checkout) error {
	admins, err := tx.Mails().Admins(ctx)
	for _, admin := range admins {
		l := email.Message{
			Template: email.RefundOwed, To: admin, Person: checkout.Payer, Link: s.site.URL + "/admin",
			Detail: checkout.Refusal.Explanation() + " The cancelled subscription is " + checkout.SubscriptionID + ".",
		}
		if err := s.outbox.Mail(ctx, tx, s.site.Platform(), l); err != nil {
			return err
		}
	}
	return err
}

// watchRefund takes a refund off the admin's list once the provider shows it.
func (s *Service) watchRefund(ctx context.Context, checkout billing.Checkout) (billing.Checkout, error) {
	var refunded bool
	if reader, can := s.gateway.(ports.RefundReader); can {
		var err error
		// A key that may not read refunds leaves them to be dismissed by hand.
		if refunded, err = reader.Refunded(ctx, checkout.ID); err != nil && !unanswerable(err) {
			return checkout, err
		}
	}
	owed := func(c billing.Checkout) bool { return c.RefundOwed }
	return s.advance(ctx, checkout, owed, func(tx store.Repos, c *billing.Checkout) (billing.CheckoutState, error) {
		if !refunded {
			return c.State, nil
		}
		c.SettleRefund()
		return c.State, s.audit.Record(ctx, tx, event.Origin{}, event.OfRefund(event.RefundSettled, *c))
	})
}
