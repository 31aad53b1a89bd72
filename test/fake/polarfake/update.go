package polarfake

import (
	"encoding/json"
	"fmt"
	"net/http"
	"time"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

type update struct {
	ProductID string          `json:"product_id"`
	Seats     int64           `json:"seats"`
	When      string          `json:"proration_behavior"`
	Cancel    *bool           `json:"cancel_at_period_end"`
	Pending   json.RawMessage `json:"pending_update"`
}

func cancelled() answer { return refuse(http.StatusForbidden, "AlreadyCanceledSubscription") }

func (s *Server) revokeSubscription(r request) answer {
	sub := find(s.subscriptions, r.PathValue("id"))
	switch {
	case sub == nil:
		return notFound()
	case !sub.endedAt.IsZero():
		return cancelled()
	}
	return s.revoke(sub)
}

// revoke bills nothing that is pending.
func (s *Server) revoke(sub *subscription) answer {
	sub.status, sub.endedAt, sub.pending = "canceled", s.now(), nil
	return s.changed(sub)
}

func (s *Server) updateSubscription(r request) answer {
	sub, u := find(s.subscriptions, r.PathValue("id")), decode[update](s, r)
	switch {
	case sub == nil:
		return notFound()
	case u.Pending != nil && sub.nextProduct == nil && sub.nextSeats == 0:
		return invalid("pending_update", "Nothing is pending.")
	case u.Pending != nil:
		sub.nextProduct, sub.nextSeats = nil, 0
	case u.Cancel != nil && !*u.Cancel && (!sub.cancelling || !sub.endedAt.IsZero()):
		return refuse(http.StatusBadRequest, "BadRequest")
	case u.Cancel != nil && !*u.Cancel:
		sub.cancelling = false
	case sub.cancelling || !sub.endedAt.IsZero():
		return cancelled()
	case u.Cancel != nil:
		sub.cancelling = true
	case u.ProductID != "" && u.Seats > 0:
		return invalid("seats", "A product and seats are separate updates.")
	case u.ProductID != "":
		return s.updateProduct(sub, u)
	default:
		return s.updateSeats(sub, u)
	}
	return s.changed(sub)
}

func (s *Server) updateSeats(sub *subscription, u update) answer {
	switch {
	case sub.seats == 0:
		return refuse(http.StatusBadRequest, "NotASeatBasedSubscription")
	case u.Seats < max(sub.product.MinSeats, 1):
		return refuse(http.StatusBadRequest, "BelowMinimumSeats")
	case sub.product.MaxSeats > 0 && u.Seats > sub.product.MaxSeats:
		return refuse(http.StatusBadRequest, "AboveMaximumSeats")
	case u.Seats == sub.seats && sub.nextSeats == 0:
		return answer{http.StatusOK, sub.shape()}
	case u.Seats != sub.seats && u.When == "next_period":
		sub.nextSeats = u.Seats
		return s.changed(sub)
	}
	switch lines := sub.prorateSeats(u.Seats, s.now()); {
	case u.When != "invoice" || len(lines) == 0:
		sub.pending = append(sub.pending, lines...)
	case !s.chargeNow(sub, lines):
		return declined()
	}
	sub.seats, sub.nextSeats = u.Seats, 0
	return s.changed(sub)
}

// prorateSeats is where Polar's arithmetic is not Stripe's: one line has the difference, and its fraction is cut off.
func (sub *subscription) prorateSeats(seats int64, at time.Time) ledger.Lines {
	whole := sub.period.End.Unix() - sub.period.Start.Unix()
	left := min(max(sub.period.End.Unix()-at.Unix(), 0), whole)
	amount := (sub.product.cost(seats) - sub.product.cost(sub.seats)) * left / whole
	if amount == 0 || sub.status == "trialing" {
		return nil
	}
	return ledger.Lines{{Description: fmt.Sprintf("%s (%+d seats)", sub.product.Name, seats-sub.seats), Amount: amount, Proration: true}}
}

func declined() answer { return refuse(http.StatusPaymentRequired, "PaymentFailed") }

func (s *Server) updateProduct(sub *subscription, u update) answer {
	to := find(s.products, u.ProductID)
	switch {
	case to == nil || to.Archived:
		return invalid("product_id", "No such product is on sale.")
	case sub.product.PerSeat && !to.PerSeat:
		return invalid("product_id", "Seats cannot be left.")
	case u.When == "next_period" && to.PerSeat && !sub.product.PerSeat:
		return invalid("proration_behavior", "Seats cannot begin later.")
	case u.When == "next_period":
		sub.nextProduct = to
		return s.changed(sub)
	}
	lines, period := sub.period.Change(sub.product.item(sub.seats), to.item(sub.seats), s.now())
	if sub.status == "trialing" {
		// The trial goes on only under a product that has one of its own.
		lines, period = to.item(sub.seats).Charge(), ledger.Begin(s.now(), to.Interval)
	}
	if u.When != "invoice" && period == sub.period {
		sub.pending = append(sub.pending, lines...)
	} else if !s.chargeNow(sub, lines) {
		return declined()
	}
	if sub.status == "trialing" {
		sub.status = "active"
	}
	sub.product, sub.period, sub.nextProduct, sub.nextSeats = to, period, nil, 0
	if to.PerSeat {
		sub.seats, sub.customer.team = max(sub.seats, 1), true
	}
	return s.changed(sub)
}
