package stripefake

import (
	"fmt"
	"net/http"
)

type schedule struct {
	ID             string  `json:"id"`
	Status         string  `json:"status"`
	SubscriptionID string  `json:"subscription"`
	Current        *span   `json:"current_phase"`
	Phases         []phase `json:"phases"`
}

type span struct {
	Start int64 `json:"start_date"`
	End   int64 `json:"end_date"`
}

type phase struct {
	span
	Items []phaseItem `json:"items"`

	discountID string
	taxed      bool
}

type phaseItem struct {
	PriceID  string `json:"price"`
	Quantity int64  `json:"quantity"`
}

func (c schedule) id() string { return c.ID }

func (s *Server) createSchedule(r *http.Request) reply {
	sub := find(s.subscriptions, r.Form.Get("from_subscription"))
	switch {
	case sub == nil:
		return missing(http.StatusBadRequest, "from_subscription", r.Form.Get("from_subscription"))
	case len(r.Form) > 1:
		return invalid("from_subscription", "No other parameter can be set beside from_subscription")
	case sub.ends():
		return invalid("from_subscription", "The fake schedules nothing for a subscription that is set to end")
	case sub.ScheduleID != "" || sub.Status == "canceled":
		return invalid("from_subscription", "The subscription has ended, or is already attached to a schedule")
	}
	present := phase{span: span{sub.PeriodStart, sub.PeriodEnd}, Items: []phaseItem{{sub.PriceID, sub.Quantity}}}
	made := &schedule{ID: newID("sub_sched"), Status: "active", SubscriptionID: sub.ID, Current: &present.span, Phases: []phase{present}}
	s.schedules, sub.ScheduleID = append(s.schedules, made), made.ID
	s.emitSubscription("updated", sub)
	return ok(made)
}

// updateSchedule makes the subscription follow the first phase at once, in what that leaves out too.
func (s *Server) updateSchedule(r *http.Request, c *schedule) reply {
	if c.Status != "active" {
		return invalid("", "A schedule that is "+c.Status+" cannot be updated")
	}
	if number(r.Form.Get("phases[0][start_date]"), 0) != c.Current.Start {
		return invalid("phases[0][start_date]", "The start of the current phase cannot be changed")
	}
	var phases []phase
	for start := c.Current.Start; ; {
		value := func(format string, at ...any) string {
			return r.Form.Get(fmt.Sprintf("phases[%d]", len(phases)) + fmt.Sprintf(format, at...))
		}
		p := phase{
			span: span{start, number(value("[end_date]"), 0)}, discountID: value("[discounts][0][discount]"),
			taxed: value("[automatic_tax][enabled]") == "true",
		}
		for i := 0; value("[items][%d][price]", i) != ""; i++ {
			p.Items = append(p.Items, phaseItem{value("[items][%d][price]", i), number(value("[items][%d][quantity]", i), 1)})
		}
		if len(p.Items) == 0 {
			break
		}
		if p.End <= p.Start {
			return invalid("phases", "The fake needs each phase to have an end_date after its start")
		}
		phases, start = append(phases, p), p.End
	}
	sub := find(s.subscriptions, c.SubscriptionID)
	if sub.Status == "trialing" && !r.Form.Has("phases[0][trial_end]") {
		sub.Status = "active"
	}
	c.Phases = phases
	c.enter(phases[0], sub)
	return ok(c)
}

func (c *schedule) enter(p phase, sub *Subscription) {
	own := p.Items[len(p.Items)-1]
	c.Current, sub.PriceID, sub.Quantity, sub.AutomaticTax.Enabled = &p.span, own.PriceID, own.Quantity, p.taxed
	if len(p.Items) == 1 {
		sub.AddOnPriceID = ""
	}
	if sub.Discounts = nil; p.discountID != "" {
		sub.Discounts = []string{p.discountID}
	}
}

func (s *Server) releaseSchedule(_ *http.Request, c *schedule) reply {
	if c.Status != "active" {
		return invalid("", "A schedule that is "+c.Status+" cannot be released")
	}
	sub := find(s.subscriptions, c.SubscriptionID)
	c.Status, c.Current, sub.ScheduleID = "released", nil, ""
	s.emitSubscription("updated", sub)
	return ok(c)
}

// followSchedule enters the phase that begins with the next period. After the last, the schedule lets go.
func (s *Server) followSchedule(sub *Subscription) {
	c := find(s.schedules, sub.ScheduleID)
	if c == nil || sub.PeriodEnd < c.Current.End {
		return
	}
	for _, p := range c.Phases {
		if p.Start == c.Current.End {
			c.enter(p, sub)
			return
		}
	}
	c.Status, c.Current, sub.ScheduleID = "released", nil, ""
}

// Scheduled gives the price and quantity that a subscription moves to with its next period, if any.
func (s *Server) Scheduled(subscriptionID string) (priceID string, quantity int64) {
	s.t.Helper()
	s.withSubscription(subscriptionID, func(sub *Subscription) error {
		priceID, quantity = s.scheduled(sub)
		return nil
	})
	return priceID, quantity
}

func (s *Server) scheduled(sub *Subscription) (priceID string, quantity int64) {
	if c := find(s.schedules, sub.ScheduleID); c != nil {
		if last := c.Phases[len(c.Phases)-1]; last.Start == sub.PeriodEnd {
			return last.Items[len(last.Items)-1].PriceID, last.Items[len(last.Items)-1].Quantity
		}
	}
	return "", 0
}
