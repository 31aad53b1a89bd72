package payments

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Settle takes a checkout as far as the provider's present state allows. One that Foyer did not
// open is ignored.
func (s *Service) Settle(ctx context.Context, checkoutID string) error {
	checkout, err := s.store.Checkouts().ByID(ctx, checkoutID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if !s.Configured() {
		return ErrNotConfigured
	}
	_, err = s.settle(ctx, checkout)
	return err
}

// settle returns the checkout in the state that it reached, even with an error.
func (s *Service) settle(ctx context.Context, checkout billing.Checkout) (billing.Checkout, error) {
	if checkout.RefundOwed {
		return s.watchRefund(ctx, checkout)
	}
	if checkout.AwaitsPayment() {
		step, err := s.nextStep(ctx, checkout)
		if err != nil {
			return checkout, err
		}
		if checkout, err = s.advance(ctx, checkout, billing.Checkout.AwaitsPayment, step); err != nil {
			return checkout, err
		}
	}
	if checkout.State == billing.CheckoutProvisioning {
		return s.finishProvisioning(ctx, checkout)
	}
	return checkout, nil
}

// step moves a locked checkout on, and returns the state that it reached.
type step func(tx store.Repos, checkout *billing.Checkout) (billing.CheckoutState, error)

// advance takes a step if the checkout is still due for it, which makes each happen once however
// many requests and jobs race.
func (s *Service) advance(
	ctx context.Context, before billing.Checkout, due func(billing.Checkout) bool, take step,
) (billing.Checkout, error) {
	var checkout billing.Checkout
	err := s.store.Tx(ctx, func(tx store.Repos) (err error) {
		if checkout, err = tx.Checkouts().Lock(ctx, before.ID); err != nil || !due(checkout) {
			return err
		}
		state, err := take(tx, &checkout)
		if err != nil {
			return err
		}
		checkout.Enter(state, s.clock.Now())
		return tx.Checkouts().Update(ctx, checkout)
	})
	if err != nil {
		return before, err
	}
	return checkout, nil
}

// nextStep asks the provider, outside any transaction, what is to be done.
func (s *Service) nextStep(ctx context.Context, seen billing.Checkout) (step, error) {
	payment, err := s.gateway.Payment(ctx, seen.ID)
	if err != nil {
		return nil, err
	}
	var subscription billing.Subscription
	if payment.State == billing.PaymentPaid {
		if _, err := s.gate.ReadPlans(ctx, s.store.Live()); err != nil {
			return nil, err
		}
		if subscription, err = s.gateway.Subscription(ctx, payment.SubscriptionID); err != nil {
			return nil, err
		}
		if seen.Upgrade {
			if err := s.refresh(ctx, seen.OrgID); err != nil {
				return nil, err
			}
		}
	}
	return func(tx store.Repos, checkout *billing.Checkout) (billing.CheckoutState, error) {
		if err := s.recordPayer(ctx, tx, checkout, payment); err != nil {
			return "", err
		}
		switch payment.State {
		case billing.PaymentPaid:
			if checkout.Upgrade {
				return s.attach(ctx, tx, checkout, subscription)
			}
			return s.provision(ctx, tx, checkout, payment, subscription)
		case billing.PaymentProcessing:
			return billing.CheckoutProcessing, nil
		case billing.PaymentFailed:
			return billing.CheckoutFailed, s.paymentFailed(ctx, tx, *checkout, payment)
		case billing.PaymentExpired:
			return billing.CheckoutExpired, nil
		default:
			return checkout.State, nil
		}
	}, nil
}

// recordPayer records who completed a checkout. The payer's permission is checked only then, since a valid debit may arrive after they have
// left.
func (s *Service) recordPayer(ctx context.Context, tx store.Repos, checkout *billing.Checkout, payment billing.Payment) (err error) {
	if payment.State == billing.PaymentOpen || payment.State == billing.PaymentExpired {
		return nil
	}
	if email, err := user.ParseEmail(payment.Email); err == nil {
		checkout.Email = cmp.Or(checkout.Email, email)
	}
	checkout.Payer = cmp.Or(text.Salvage(payment.Email), string(checkout.Email))
	checkout.SubscriptionID = cmp.Or(payment.SubscriptionID, checkout.SubscriptionID)
	if checkout.Upgrade && checkout.State == billing.CheckoutOpen {
		checkout.Refusal, err = s.payerRefusal(ctx, tx, *checkout)
	}
	return err
}

// paymentFailed also cancels the subscription, which would otherwise bill for no organization.
func (s *Service) paymentFailed(ctx context.Context, tx store.Common, checkout billing.Checkout, payment billing.Payment) error {
	if payment.SubscriptionID != "" {
		if err := tx.Enqueue(ctx, ports.Job{Kind: ports.JobCancelSubscription, Subject: payment.SubscriptionID}); err != nil {
			return err
		}
	}
	to := cmp.Or(checkout.Email, checkout.PayerMailbox())
	if to == "" {
		return nil
	}
	again := "/pricing"
	if checkout.Upgrade {
		again = "/settings/billing"
	}
	return s.outbox.Mail(ctx, tx, s.site.Platform(), email.Message{
		Template: email.CheckoutFailed, To: to, Link: site.Onward(s.site.URL+again, checkout.ReturnTo),
	})
}
