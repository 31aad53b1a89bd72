package stripefake

import (
	"cmp"
	"net/http"
	"slices"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/stretchr/testify/assert"
)

// testClock is the time of the customers that were created with it.
type testClock struct {
	ID     string `json:"id"`
	Time   int64  `json:"frozen_time"`
	Status string `json:"status"`
}

func (c testClock) id() string { return c.ID }

func (s *Server) clockOf(customerID string) *testClock {
	return find(s.clocks, cmp.Or(find(s.customers, customerID), &Customer{}).ClockID)
}

func (s *Server) timeOf(customerID string) time.Time {
	if !s.catchingUp.IsZero() {
		return s.catchingUp
	}
	if clock := s.clockOf(customerID); clock != nil {
		return moment(clock.Time)
	}
	return s.now()
}

func (s *Server) createClock(r *http.Request) reply {
	clock := &testClock{ID: newID("clock"), Time: number(r.Form.Get("frozen_time"), 0), Status: "ready"}
	s.clocks = append(s.clocks, clock)
	return ok(clock)
}

func (s *Server) deleteClock(_ *http.Request, clock *testClock) reply {
	s.customers = slices.DeleteFunc(s.customers, func(c *Customer) bool { return c.ClockID == clock.ID })
	s.subscriptions = slices.DeleteFunc(s.subscriptions, func(sub *Subscription) bool { return find(s.customers, sub.CustomerID) == nil })
	return ok(clock)
}

// advanceClock answers that it is advancing, as Stripe does, although the work is done by then.
func (s *Server) advanceClock(r *http.Request, clock *testClock) reply {
	to := number(r.Form.Get("frozen_time"), 0)
	if to <= clock.Time {
		return invalid("frozen_time", "The time must be after the clock's present time")
	}
	subs := slices.DeleteFunc(slices.Clone(s.subscriptions), func(sub *Subscription) bool { return s.clockOf(sub.CustomerID) != clock })
	for _, sub := range subs {
		if to > billing.AddIntervals(moment(clock.Time), s.price(sub.PriceID).interval(), 2).Unix() {
			return invalid("frozen_time", "A clock advances by at most two intervals of its shortest subscription")
		}
	}
	clock.Time = to
	for _, sub := range subs {
		s.catchUp(sub)
	}
	return ok(testClock{ID: clock.ID, Time: to, Status: "advancing"})
}

// CatchUp does all that has come due by the clock of SetClock: pending updates expire, prorations are invoiced,
// and subscriptions renew or end. Decline decides whether a charge fails.
func (s *Server) CatchUp() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, sub := range s.subscriptions {
		s.catchUp(sub)
	}
}

func (s *Server) catchUp(sub *Subscription) {
	now := s.timeOf(sub.CustomerID).Unix()
	defer func() { s.catchingUp = time.Time{} }()
	for sub.Status != "canceled" {
		due := min(sub.PeriodEnd, cmp.Or(sub.CancelAt, sub.PeriodEnd), cmp.Or(sub.NextPendingInvoice, sub.PeriodEnd))
		if sub.PendingUpdate != nil {
			due = min(due, sub.PendingUpdate.ExpiresAt)
		}
		if due > now {
			return
		}
		s.catchingUp = moment(due)
		s.reach(sub, due)
	}
}

// reach does one thing that is due at a time.
func (s *Server) reach(sub *Subscription, due int64) {
	switch {
	case sub.PendingUpdate != nil && due == sub.PendingUpdate.ExpiresAt:
		s.dropPendingUpdate(sub)
	case due == sub.CancelAt || due == sub.PeriodEnd && sub.CancelAtPeriodEnd:
		assert.NoError(s.t, s.cancel(sub))
		s.invoicePending(sub, "subscription_cycle")
		return
	case due == sub.PeriodEnd:
		if sub.Status == "trialing" {
			sub.Status = "active"
		}
		if invoice := s.nextPeriod(sub); sub.PauseCollection != nil {
			s.void(invoice)
		} else {
			s.collect(sub, invoice)
		}
	default:
		sub.planPendingInvoice(moment(due))
		if !s.invoicePending(sub, "automatic_pending_invoice_item_invoice") {
			return
		}
	}
	s.emitSubscription("updated", sub)
}

func (s *Server) invoicePending(sub *Subscription, reason string) bool {
	if len(sub.Pending) == 0 {
		return false
	}
	s.collect(sub, s.issue(sub, reason, nil))
	return true
}
