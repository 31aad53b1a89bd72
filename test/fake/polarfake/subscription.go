package polarfake

import (
	"cmp"
	"net/http"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
	"github.com/foyer-project/foyer/domain/billing"
)

const firstOrder = "subscription_create"

type subscription struct {
	record
	checkout             *checkout
	customer             *customer
	status               string
	product, nextProduct *Product
	seats, nextSeats     int64
	period               ledger.Period
	pastDueAt, endedAt   time.Time
	// pending holds the prorations that wait for the next order.
	pending              ledger.Lines
	cancelling, declines bool
}

func (s *Server) subscribe(c *checkout, payer *customer) *subscription {
	sub := &subscription{record: s.newRecord(), checkout: c, customer: payer, product: c.product, status: "active"}
	if c.product.PerSeat {
		sub.seats = max(c.Seats, 1)
	}
	sub.period = ledger.Begin(sub.created, sub.product.Interval)
	due := sub.product.item(sub.seats).Charge()
	if c.AllowTrial && c.TrialLength > 0 {
		sub.status, sub.period.End, due = "trialing", billing.AddIntervals(sub.period.Start, c.TrialUnit, c.TrialLength), nil
	}
	s.subscriptions = append(s.subscriptions, sub)
	s.issue(sub, firstOrder, due).pay()
	s.emit("subscription.created", sub.shape())
	return sub
}

// happen changes a subscription behind Foyer's back.
func (s *Server) happen(subscriptionID string, change func(*subscription)) {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	sub := find(s.subscriptions, subscriptionID)
	require.NotNil(s.t, sub, "no subscription %s", subscriptionID)
	change(sub)
	s.changed(sub)
}

func (s *Server) changed(sub *subscription) answer {
	s.emit("subscription.updated", sub.shape())
	return answer{http.StatusOK, sub.shape()}
}

// Renew ends the period. Unless it was the last, the next one is paid.
func (s *Server) Renew(id string) { s.happen(id, func(sub *subscription) { s.cycle(sub, true) }) }

// FailRenewal starts a period whose payment fails.
func (s *Server) FailRenewal(id string) {
	s.happen(id, func(sub *subscription) { s.cycle(sub, false) })
}

// CatchUp renews or ends each subscription whose period is over by the clock. Decline decides whether a charge fails.
func (s *Server) CatchUp() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, sub := range s.subscriptions {
		for sub.endedAt.IsZero() && !s.now().Before(sub.period.End) {
			s.cycle(sub, !sub.declines)
			s.changed(sub)
		}
	}
}

// cycle ends a period. The last one too has an order, if prorations are pending.
func (s *Server) cycle(sub *subscription, pays bool) {
	var due ledger.Lines
	if sub.cancelling {
		sub.status, sub.endedAt = "canceled", s.now()
	} else {
		if next := cmp.Or(sub.nextProduct, sub.product); next.Interval == sub.product.Interval {
			sub.period = sub.period.Next(next.Interval)
		} else {
			sub.period = ledger.Begin(sub.period.End, next.Interval)
		}
		sub.product, sub.seats, sub.nextProduct, sub.nextSeats = cmp.Or(sub.nextProduct, sub.product), cmp.Or(sub.nextSeats, sub.seats), nil, 0
		sub.status, due = "active", sub.product.item(sub.seats).Charge()
	}
	if len(due)+len(sub.pending) == 0 {
		return
	}
	if o := s.issue(sub, "subscription_cycle", due); pays || o.bill.Due == 0 {
		o.pay()
	} else if !sub.cancelling {
		sub.status, sub.pastDueAt = "past_due", cmp.Or(sub.pastDueAt, s.now())
	}
}

// PayDue pays all that is owed, with a card that works from now on.
func (s *Server) PayDue(id string) {
	s.happen(id, func(sub *subscription) {
		if sub.pastDueAt, sub.declines = (time.Time{}), false; sub.endedAt.IsZero() {
			sub.status = "active"
		}
		for _, o := range s.orders {
			if o.subscription == sub && o.status == "pending" {
				o.pay()
			}
		}
	})
}

// GiveUp ends a subscription whose payment has failed for good.
func (s *Server) GiveUp(id string) {
	s.happen(id, func(sub *subscription) { sub.status, sub.endedAt = "unpaid", s.now() })
}

// SwitchProduct is a change of plan in the portal.
func (s *Server) SwitchProduct(id, productID string) {
	s.happen(id, func(sub *subscription) { sub.product = find(s.products, productID) })
}

// ScheduleCancellation is a cancellation in the portal.
func (s *Server) ScheduleCancellation(id string) {
	s.happen(id, func(sub *subscription) { sub.cancelling = true })
}

// Decline makes the card fail from now on.
func (s *Server) Decline(id string) { s.happen(id, func(sub *subscription) { sub.declines = true }) }

// Subscription is what a test can see of one.
type Subscription struct {
	ID, Status string
	// Product is its name.
	Product    string
	Seats      int64
	Cancelling bool
}

// Subscriptions lists all, the oldest first.
func (s *Server) Subscriptions() (all []Subscription) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, sub := range s.subscriptions {
		all = append(all, Subscription{ID: sub.ID, Status: sub.status, Product: sub.product.Name, Seats: sub.seats, Cancelling: sub.cancelling})
	}
	return all
}

// Balance is a subscription's seats and money. Collected and Credit are its customer's.
type Balance struct{ Seats, Pending, Collected, Credit int64 }

// Balance reads the ledger.
func (s *Server) Balance(subscriptionID string) Balance {
	s.mu.Lock()
	defer s.mu.Unlock()
	sub := find(s.subscriptions, subscriptionID)
	require.NotNil(s.t, sub, "no subscription %s", subscriptionID)
	account := sub.customer.account
	return Balance{Seats: sub.seats, Pending: sub.pending.Total(), Collected: account.Collected, Credit: account.Credit}
}
