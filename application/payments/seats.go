package payments

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"time"

	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// A seat update makes about four requests, including the read for its event. Seat updates get a third of the provider's rate limit.
	requestsForUpdate, shareOfSeats = 4, 3
	// portalTakes is the time that an owner gets to change the payment method, before declined seats are tried again.
	portalTakes = 10 * time.Minute
)

// requestsAMinute is the provider's rate limit.
func (s *Service) requestsAMinute() int {
	if limited, is := s.gateway.(ports.RateLimited); is {
		return limited.RequestsAMinute()
	}
	return 6000
}

// UpdateSeats is the job that tells the provider how many members an organization has now, once it is the organization's turn.
func (s *Service) UpdateSeats(ctx context.Context, orgID string) error {
	org, unsent, planned, err := s.claimSeats(ctx, orgID)
	switch {
	case err != nil:
		return fault.Replace(err, nil)
	case !planned && org.Subscription.Held():
		// An earlier attempt failed or was killed, and may have reached the provider. Reconciling plans whatever is left to do.
		return s.reconcile(ctx, org, everything)
	case len(unsent) == 0 && org.Subscription.SeatsDeclined:
		// The members whose seats were declined may have left.
		return s.change(ctx, org, func(tx store.Repos, org tenant.Tenant) error { return s.fixSeats(ctx, tx, org) })
	}
	if err = s.sendSeats(ctx, org, unsent); refused(err) {
		return fmt.Errorf("%w: the sweep will set the seats of organization %s again: %w", ports.ErrPermanent, orgID, err)
	}
	return err
}

// claimSeats gives the seats to send now. Where the organization has to wait for its turn, it queues the job again and gives none.
func (s *Service) claimSeats(ctx context.Context, orgID string) (org tenant.Tenant, unsent map[string]int64, planned bool, err error) {
	err = s.store.Tx(ctx, func(tx store.Repos) error {
		// With this lock, a change of the members is either counted here or plans another update.
		update, err := tx.SeatUpdates().Lock(ctx, orgID)
		if err != nil {
			return err
		}
		if org, err = tx.Tenants().ByID(ctx, realm.Platform, orgID); err != nil {
			return err
		}
		if planned = !update.DueAt.IsZero(); !planned {
			return nil
		}
		if unsent, err = s.seats.Unsent(ctx, tx, org); err != nil {
			return err
		}
		now := s.clock.Now()
		if len(unsent) > 0 && update.NeedsTurn(now) {
			if update.DueAt, err = s.takeTurn(ctx, tx, now); err != nil {
				return err
			}
			if update.HasTurn = true; update.DueAt.After(now) {
				unsent = nil
				return s.seats.QueueUpdate(ctx, tx, update)
			}
		}
		if update.DueAt, update.HasTurn = (time.Time{}), false; len(unsent) > 0 {
			update.SentAt = now
		}
		return tx.SeatUpdates().Update(ctx, update)
	})
	return org, unsent, planned, err
}

func (s *Service) takeTurn(ctx context.Context, tx store.Billing, now time.Time) (time.Time, error) {
	all, err := tx.SeatUpdates().Lock(ctx, billing.AllOrganizations)
	if err != nil {
		return now, err
	}
	turn := all.GiveTurn(now, s.requestsAMinute()/shareOfSeats/requestsForUpdate)
	return turn, tx.SeatUpdates().Update(ctx, all)
}

// SyncSeats sends an organization's unsent seats now, for a step that needs them to be current.
func (s *Service) SyncSeats(ctx context.Context, orgID string) error {
	org, err := s.store.Tenants().ByID(ctx, realm.Platform, orgID)
	if err != nil {
		return err
	}
	unsent, err := s.seats.Unsent(ctx, s.store, org)
	if err != nil || len(unsent) == 0 {
		return err
	}
	if err := s.countUpdate(ctx, orgID); err != nil {
		return err
	}
	if err = s.sendSeats(ctx, org, unsent); refused(err) {
		// That must not keep an owner from cancelling.
		s.log.ErrorContext(ctx, "the provider refused the seats", "org", orgID, "error", err)
		return nil
	}
	return err
}

func (s *Service) countUpdate(ctx context.Context, orgID string) error {
	return s.store.Tx(ctx, func(tx store.Repos) error {
		update, err := tx.SeatUpdates().Lock(ctx, orgID)
		if err != nil {
			return err
		}
		update.SentAt = s.clock.Now()
		return tx.SeatUpdates().Update(ctx, update)
	})
}

func refused(err error) bool {
	return errors.Is(err, ports.ErrRefused) || errors.Is(err, ports.ErrDeclined) || fault.Is(err, fault.KindConflict)
}

// sendSeats sets the quantities, and then syncs the provider's state.
func (s *Service) sendSeats(ctx context.Context, org tenant.Tenant, unsent map[string]int64) error {
	setter, can := s.gateway.(ports.SeatSetter)
	if !can || len(unsent) == 0 {
		return nil
	}
	var refusal error
	// In this order, since a provider may reset the next quantity with the present one.
	for _, price := range []string{org.Subscription.PriceID, org.Subscription.NextPriceID} {
		quantity, due := unsent[price]
		if !due {
			continue
		}
		if err := setter.SetSeats(ctx, org.Subscription.ProviderID, price, quantity); refused(err) {
			refusal = errors.Join(refusal, err)
		} else if err != nil && !fault.Missing(err) {
			return err
		}
	}
	if err := s.reconcile(ctx, org, syncQuery{own: true, forSeats: true}); err != nil {
		return err
	}
	var strayed tenant.Subscription
	err := s.change(ctx, org, func(tx store.Repos, after tenant.Tenant) error {
		if landedOnFlatPrice(s.gate.KnownPlans(), org.Subscription, after.Subscription, unsent) {
			strayed = after.Subscription
		}
		// A refusal for another reason does not pay for seats that were declined before.
		declined := errors.Is(refusal, ports.ErrDeclined) || refusal != nil && after.Subscription.SeatsDeclined
		return s.reviewSeats(ctx, tx, after, unsent, declined)
	})
	if err == nil && strayed.PriceID != "" {
		err = setter.SetSeats(ctx, strayed.ProviderID, strayed.PriceID, 1)
	}
	return cmp.Or(err, refusal)
}

// landedOnFlatPrice reports that the seats were written to an item that had just been moved to a price without seats.
func landedOnFlatPrice(plans billing.Catalog, before, after tenant.Subscription, sent map[string]int64) bool {
	plan, known := plans.ByPrice(after.PriceID)
	return after.PriceID != before.PriceID && known && !plan.PerSeat && after.Quantity > 1 && after.Quantity == sent[before.PriceID]
}

// reviewSeats plans another update where the members or the price have changed during this one. An update that the provider refused
// is left to its next event or the sweep.
func (s *Service) reviewSeats(ctx context.Context, tx store.Repos, org tenant.Tenant, sent map[string]int64, declined bool) error {
	unsent, err := s.seats.Unsent(ctx, tx, org)
	if err != nil {
		return err
	}
	// Another replica may have had the seats paid meanwhile.
	short := unsent[org.Subscription.PriceID] > org.Subscription.Billed()
	if err := s.noteDeclined(ctx, tx, org, declined && short); err != nil || len(unsent) == 0 || maps.Equal(unsent, sent) {
		return err
	}
	return s.seats.PlanUpdate(ctx, tx, org)
}

// noteDeclined records for a locked organization whether the payment for seats fails, and tells the owners when that begins.
func (s *Service) noteDeclined(ctx context.Context, tx store.Repos, org tenant.Tenant, declined bool) error {
	if org.Subscription.SeatsDeclined == declined {
		return nil
	}
	org.Subscription.SeatsDeclined = declined
	if err := tx.Tenants().Update(ctx, org); err != nil || !declined {
		return err
	}
	return s.outbox.MailAboutBilling(ctx, tx, org, email.Message{Template: email.SeatsDeclined})
}

// fixSeats plans an update for a locked organization whose quantity has drifted.
func (s *Service) fixSeats(ctx context.Context, tx store.Repos, org tenant.Tenant) error {
	if _, can := s.gateway.(ports.SeatSetter); !can || !org.Subscription.PerSeat {
		return nil
	}
	update, updateErr := tx.SeatUpdates().Get(ctx, org.ID)
	unsent, unsentErr := s.seats.Unsent(ctx, tx, org)
	switch err := cmp.Or(updateErr, unsentErr); {
	case err != nil:
		return err
	case len(unsent) == 0:
		return s.noteDeclined(ctx, tx, org, false)
	case org.Subscription.SeatsDeclined && update.TooSoonToRetry(s.clock.Now()):
		return nil
	}
	return s.seats.PlanUpdate(ctx, tx, org)
}

// retryDeclinedSeats is for an owner who is on the way to the portal, most likely with another card.
func (s *Service) retryDeclinedSeats(ctx context.Context, org tenant.Tenant) error {
	if !org.Subscription.SeatsDeclined {
		return nil
	}
	return s.store.Tx(ctx, func(tx store.Repos) error {
		update, err := tx.SeatUpdates().Lock(ctx, org.ID)
		if err != nil || !update.DueAt.IsZero() {
			return err
		}
		update.DueAt = s.clock.Now().Add(portalTakes)
		return s.seats.QueueUpdate(ctx, tx, update)
	})
}

// CancelWithSeats is the job that ends a subscription at the provider, after any seats that its subject names.
func (s *Service) CancelWithSeats(ctx context.Context, subject string) error {
	c := seats.ParseCancellation(subject)
	if setter, can := s.gateway.(ports.SeatSetter); can && c.Seats > 0 {
		if err := setter.SetSeats(ctx, c.SubscriptionID, c.PriceID, c.Seats); outage(err) {
			return err
		} else if err != nil {
			s.log.ErrorContext(ctx, "the provider refused the last seats", "subscription", c.SubscriptionID, "error", err)
		}
	}
	return s.Cancel(ctx, c.SubscriptionID)
}
