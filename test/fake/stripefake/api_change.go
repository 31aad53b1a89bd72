package stripefake

import (
	"cmp"
	"maps"
	"net/http"
	"net/url"
	"regexp"
	"slices"
	"strconv"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

// Stripe's limits.
const (
	maxQuantityUpdatesAnHour = 200
	maxInvoiceItems          = 250
	pendingUpdateLife        = 23 * 3600
)

// pendingUpdate is a change that waits for its invoice to be paid.
type pendingUpdate struct {
	ExpiresAt int64  `json:"expires_at"`
	Items     []item `json:"subscription_items"`

	invoiceID string
	change    change
	// waited holds the prorations that the invoice took along.
	waited ledger.Lines
}

// change is what a request asks of a subscription's own item.
type change struct {
	price    Price
	quantity int64
	// lines are what it costs, and period is the subscription's afterwards.
	lines       ledger.Lines
	period      ledger.Period
	invoicesNow bool
}

// readChange takes the parameters of an update, or of a preview where they stand below a prefix.
func (s *Server) readChange(sub *Subscription, value func(name string) string) (c change, refusal reply) {
	id := cmp.Or(value("items[0][price]"), sub.PriceID)
	price := find(s.prices, id)
	at := s.timeOf(sub.CustomerID)
	c.quantity = sub.Quantity
	if id != sub.PriceID {
		// As at Stripe, a new price without a quantity starts at one.
		c.quantity = 1
	}
	c.quantity = number(value("items[0][quantity]"), c.quantity)
	switch date := number(value("proration_date"), 0); {
	case value("items[0][id]") != sub.itemID():
		return c, invalid("items[0][id]", "The fake changes only the subscription's own item, by its id")
	case price == nil:
		return c, missing(http.StatusBadRequest, "items[0][price]", id)
	case date != 0 && (date < sub.PeriodStart || date > sub.PeriodEnd):
		return c, invalid("proration_date", "The date must be within the subscription's current period")
	case date != 0:
		at = moment(date)
	}
	c.price, c.period = *price, sub.period()
	if old := s.price(sub.PriceID); sub.Status != "trialing" {
		c.lines, c.period = c.period.Change(sub.item(old, sub.Quantity), sub.item(c.price, c.quantity), at)
		// Another interval is invoiced at once, whatever the request says.
		c.invoicesNow = value("proration_behavior") == "always_invoice" || old.interval() != c.price.interval()
	}
	if value("proration_behavior") == "none" {
		c.lines = slices.DeleteFunc(c.lines, func(l ledger.Line) bool { return l.Proration })
	}
	return c, reply{}
}

func number(text string, otherwise int64) int64 {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return n
	}
	return otherwise
}

func (s *Server) updateSubscription(r *http.Request, sub *Subscription) reply {
	form := r.Form
	ending := form.Has("cancel_at") || form.Has("cancel_at_period_end")
	switch {
	case sub.Status == "canceled":
		return invalid("", "A canceled subscription can only update its cancellation_details and metadata.")
	case ending && sub.ScheduleID != "":
		return invalid("", "The subscription is managed by a subscription schedule. Update the schedule instead.")
	case form.Has("cancel_at") && form.Has("cancel_at_period_end"):
		return invalid("cancel_at", "Only one of cancel_at and cancel_at_period_end may be given")
	case form.Has("cancel_at"):
		sub.CancelAt = number(form.Get("cancel_at"), 0)
	case form.Get("cancel_at_period_end") == "true":
		sub.CancelAtPeriodEnd, sub.CancelAt = true, sub.PeriodEnd
	case ending && sub.CancelAtPeriodEnd:
		sub.CancelAtPeriodEnd, sub.CancelAt = false, 0
	case form.Has("items[0][id]"):
		if refusal := s.changeItem(sub, form); refusal.status != 0 {
			return refusal
		}
	}
	s.changeSettings(sub, form)
	s.emitSubscription("updated", sub)
	return s.showSubscription(r, sub)
}

func (s *Server) changeSettings(sub *Subscription, form url.Values) {
	if interval := form.Get("pending_invoice_item_interval[interval]"); interval != "" {
		assert.Equal(s.t, "month", interval, "the fake invoices pending items only by the month")
		sub.PendingInterval = &Recurring{Interval: interval, IntervalCount: 1}
		sub.planPendingInvoice(s.timeOf(sub.CustomerID))
	}
	metadata := map[string]string{}
	maps.Copy(metadata, sub.Metadata)
	maps.Copy(metadata, members(form, "metadata"))
	maps.DeleteFunc(metadata, func(_, value string) bool { return value == "" })
	sub.Metadata = metadata
}

var pendingParameter = regexp.MustCompile(`^(expand|payment_behavior|proration_behavior|proration_date|items)\b`)

func (s *Server) refuseChange(sub *Subscription, c change, form url.Values) (refusal reply) {
	if form.Get("payment_behavior") == "pending_if_incomplete" {
		if sub.byDebit || sub.CollectionMethod == sendInvoice {
			return invalid("payment_behavior", "This way of paying does not support pending_if_incomplete")
		}
		for name := range form {
			if !pendingParameter.MatchString(name) {
				return invalid(name, "A pending update does not support "+name)
			}
		}
	}
	if sub.refusesNext {
		sub.refusesNext = false
		return invalid("", "The test asked for this refusal")
	}
	if len(sub.Pending)+len(c.lines) > maxInvoiceItems {
		return invalid("items", "An invoice can have at most 250 items")
	}
	if now := s.timeOf(sub.CustomerID).Unix(); c.quantity != sub.Quantity {
		sub.quantityUpdates = slices.DeleteFunc(slices.Clone(sub.quantityUpdates), func(at int64) bool { return at <= now-3600 })
		if len(sub.quantityUpdates) >= maxQuantityUpdatesAnHour {
			return refuse(http.StatusTooManyRequests, "rate_limit", "", "The subscription has had too many quantity updates in an hour")
		}
		sub.quantityUpdates = append(sub.quantityUpdates, now)
	}
	return refusal
}

// changeItem discards a pending update, whatever the change is.
func (s *Server) changeItem(sub *Subscription, form url.Values) (refusal reply) {
	c, refusal := s.readChange(sub, form.Get)
	if refusal.status == 0 {
		refusal = s.refuseChange(sub, c, form)
	}
	if refusal.status != 0 {
		return refusal
	}
	s.dropPendingUpdate(sub)
	if !c.invoicesNow {
		sub.Pending = slices.Concat(sub.Pending, c.lines)
		sub.apply(c)
		return refusal
	}
	waited := sub.Pending
	invoice := s.issue(sub, "subscription_update", c.lines)
	if form.Get("payment_behavior") == "pending_if_incomplete" && s.declines(sub) && invoice.AmountDue > 0 {
		sub.PendingUpdate = &pendingUpdate{
			ExpiresAt: min(invoice.Created+pendingUpdateLife, sub.PeriodEnd),
			Items:     []item{{ID: sub.itemID(), Price: c.price, Quantity: c.quantity}},
			invoiceID: invoice.ID, change: c, waited: waited,
		}
		s.decline(invoice)
		return refusal
	}
	sub.apply(c)
	s.collect(sub, invoice)
	return refusal
}

func (s *Subscription) apply(c change) {
	if s.PriceID, s.price, s.Quantity = c.price.ID, c.price, c.quantity; c.period != s.period() {
		s.enter(c.period)
	}
}

func (s Subscription) waitsFor(invoice *Invoice) bool {
	return s.PendingUpdate != nil && s.PendingUpdate.invoiceID == invoice.ID
}

// dropPendingUpdate lets the prorations of earlier changes wait again. Stripe does not document what becomes of them.
func (s *Server) dropPendingUpdate(sub *Subscription) {
	if pending := sub.PendingUpdate; pending != nil {
		s.void(find(s.invoices, pending.invoiceID))
		sub.PendingUpdate, sub.Pending = nil, slices.Concat(pending.waited, sub.Pending)
	}
}

func (s *Server) payPendingUpdate(sub *Subscription) {
	if pending := sub.PendingUpdate; pending != nil {
		sub.PendingUpdate = nil
		sub.apply(pending.change)
		s.settle(find(s.invoices, pending.invoiceID))
	}
}

// PayPendingUpdate pays the invoice of a change on its hosted page, which applies the change.
func (s *Server) PayPendingUpdate(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, s.payPendingUpdate)
}

// ExpirePendingUpdate does what Stripe does when nobody has paid for a change in 23 hours.
func (s *Server) ExpirePendingUpdate(subscriptionID string) Subscription {
	s.t.Helper()
	return s.update(subscriptionID, s.dropPendingUpdate)
}

// ChangeInPortal moves a subscription to a price as its customer would, and reports whether the portal let them.
func (s *Server) ChangeInPortal(subscriptionID, priceID string) (changed bool) {
	s.t.Helper()
	s.update(subscriptionID, func(sub *Subscription) {
		form := url.Values{"items[0][id]": {sub.itemID()}, "items[0][price]": {priceID}, "proration_behavior": {"always_invoice"}}
		changed = sub.CollectionMethod != sendInvoice && sub.ScheduleID == "" && s.changeItem(sub, form).status == 0
	})
	return changed
}

// RefuseNextChange has the next change of the subscription's item fail.
func (s *Server) RefuseNextChange(subscriptionID string) {
	s.t.Helper()
	s.withSubscription(subscriptionID, func(sub *Subscription) error { sub.refusesNext = true; return nil })
}

// Decline makes the card fail, or work again, for the changes that are charged at once.
func (s *Server) Decline(subscriptionID string, declines bool) {
	s.t.Helper()
	s.withSubscription(subscriptionID, func(sub *Subscription) error { sub.declines = declines; return nil })
}
