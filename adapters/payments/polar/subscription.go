package polar

import (
	"cmp"
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

const subscriptions = "/v1/subscriptions/"

type subscription struct {
	ID         string `json:"id"`
	CustomerID string `json:"customer_id"`
	ProductID  string `json:"product_id"`
	Currency   string `json:"currency"`
	// Polar's words are Foyer's.
	Status     billing.SubscriptionStatus `json:"status"`
	PeriodEnd  time.Time                  `json:"current_period_end"`
	Cancelling bool                       `json:"cancel_at_period_end"`
	EndsAt     time.Time                  `json:"ends_at"`
	EndedAt    time.Time                  `json:"ended_at"`
	PastDueAt  time.Time                  `json:"past_due_at"`
	// Seats is zero unless the product is sold by the seat.
	Seats int64 `json:"seats"`
	// Pending is what changes when the period ends. Either part may be empty.
	Pending struct {
		ProductID string `json:"product_id"`
		Seats     int64  `json:"seats"`
	} `json:"pending_update"`
	Metadata metadata `json:"metadata"`
}

func (s subscription) ended() bool {
	return !s.EndedAt.IsZero() || s.Status == billing.Canceled || s.Status == billing.IncompleteExpired
}

func (s subscription) nextSeats() int64 { return cmp.Or(s.Pending.Seats, s.Seats) }

func (s subscription) view() billing.Subscription {
	view := billing.Subscription{
		ID: s.ID, CustomerID: account{s.CustomerID, s.Metadata.Account}.String(), Status: s.Status,
		CurrentPeriodEnd: moment(s.PeriodEnd), Items: []billing.Item{{PriceID: s.ProductID, Quantity: s.Seats}},
	}
	switch {
	case s.ended():
		// One that was never paid up may keep the status "unpaid", though nothing can revive it.
		if s.Status != billing.IncompleteExpired {
			view.Status = billing.Canceled
		}
		return view
	case s.Status == billing.PastDue || s.Status == billing.Unpaid:
		view.FailedAt = moment(s.PastDueAt)
	}
	if view.CancelAt = moment(s.EndsAt); s.Cancelling && s.EndsAt.IsZero() {
		view.CancelAt = view.CurrentPeriodEnd
	}
	view.SeatsFixed = s.Cancelling
	if next := s.Pending.ProductID; next != "" && next != s.ProductID {
		view.NextPriceID, view.NextQuantity = next, s.nextSeats()
	}
	return view
}

// moment drops Polar's microseconds, which not every database would give back.
func moment(t time.Time) time.Time { return t.UTC().Truncate(time.Second) }

func (g *Gateway) subscription(ctx context.Context, id string) (subscription, error) {
	found, err := byID[subscription](ctx, g, subscriptions, id)
	if err == nil && (found.ID == "" || found.Status == "") {
		return found, unavailable(errors.New("the answer of Polar is no subscription"))
	}
	return found, err
}

// Subscription fetches a subscription as it is now.
func (g *Gateway) Subscription(ctx context.Context, id string) (billing.Subscription, error) {
	found, err := g.subscription(ctx, id)
	if err != nil {
		return billing.Subscription{}, err
	}
	return found.view(), nil
}

// Subscriptions lists those of an account that have not ended.
func (g *Gateway) Subscriptions(ctx context.Context, customerID string) (views []billing.Subscription, err error) {
	a, known := parseAccount(customerID)
	if !known {
		return nil, nil
	}
	query := a.filter()
	query.Set("sorting", "-started_at")
	query.Set("limit", maxPage)
	found, err := list[subscription](ctx, g, subscriptions, query)
	for _, s := range found.Items {
		if !s.ended() && s.Metadata.Account == a.tag {
			views = append(views, s.view())
		}
	}
	return views, err
}

// CancelSubscription ends a subscription at once.
func (g *Gateway) CancelSubscription(ctx context.Context, id string) error {
	return g.ensure(ctx, id, subscription.ended, http.MethodDelete, nil)
}

type cancellation struct {
	AtPeriodEnd bool `json:"cancel_at_period_end"`
}

// CancelAtPeriodEnd lets a subscription run out.
func (g *Gateway) CancelAtPeriodEnd(ctx context.Context, id string) error {
	done := func(s subscription) bool { return s.Cancelling || s.ended() }
	return g.ensure(ctx, id, done, http.MethodPatch, cancellation{AtPeriodEnd: true})
}

// ResumeSubscription takes a scheduled cancellation back.
func (g *Gateway) ResumeSubscription(ctx context.Context, id string) error {
	done := func(s subscription) bool { return !s.Cancelling }
	return g.ensure(ctx, id, done, http.MethodPatch, cancellation{AtPeriodEnd: false})
}

// ensure makes a request idempotent. Polar refuses a change that is already made, perhaps by a concurrent request, so an error
// counts only if the subscription is not in the wanted state.
func (g *Gateway) ensure(ctx context.Context, id string, done func(subscription) bool, method string, body any) error {
	if s, err := g.subscription(ctx, id); err != nil || done(s) {
		return err
	}
	_, err := call[subscription](ctx, g, method, subscriptions+id, body)
	if err != nil {
		if s, lookErr := g.subscription(ctx, id); lookErr == nil && done(s) {
			return nil
		}
	}
	return err
}
