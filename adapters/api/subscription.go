package api

import (
	"cmp"
	"context"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *BillingRoutes) subscriptionRoutes() []route {
	ending := func(set func(context.Context, access.Actor) (string, error)) func(*request, none) (changedBody, error) {
		return func(r *request, _ none) (changedBody, error) {
			url, err := set(r.ctx, r.actor)
			return a.changed(r, url, err)
		}
	}
	return []route{
		on(bearer, "GET /api/billing/subscription", "getSubscription", "Read the active organization's subscription", a.subscription).within(access.Work),
		on(bearer, "POST /api/billing/change/preview", "previewPlanChange", "Say what a change of plan would cost, and when it would hold", a.previewChange).everyday().within(access.Work),
		on(bearer, "POST /api/billing/change", "changePlan", "Upgrade at once, or downgrade at the period's end", a.changePlan).within(access.Work),
		on(bearer, "POST /api/billing/cancel", "cancelSubscription", "End the subscription with its period", ending(a.Payments.CancelAtPeriodEnd)).within(access.Work),
		on(bearer, "POST /api/billing/resume", "resumeSubscription", "Take a cancellation back", ending(a.Payments.Resume)).within(access.Work),
		on(bearer, "GET /api/billing/statement", "getStatement", "Read the next invoice, any credit and a payment that waits",
			a.statement).within(access.Work),
		on(bearer, "GET /api/billing/invoices", "listInvoices", "List the 100 newest invoices", a.invoices).within(access.Work).paged(),
	}
}

type subscriptionBody struct {
	Status     string           `json:"status" enum:"pending,trialing,active,past_due,suspended,archived"`
	Plan       *string          `json:"plan"`
	PlanSource string           `json:"planSource" enum:"grant,subscription,trial,free,none"`
	Limits     map[string]int64 `json:"limits"`
	Features   []string         `json:"features"`
	Seats      seatsBody        `json:"seats"`
	// Interval and Quantity are those of a running subscription, whichever plan is granted.
	Interval            *string    `json:"interval" enum:"day,week,month,year"`
	Quantity            *int64     `json:"quantity"`
	NextPlan            *string    `json:"nextPlan"`
	NextInterval        *string    `json:"nextInterval" enum:"day,week,month,year"`
	TrialEndsAt         *time.Time `json:"trialEndsAt"`
	GraceEndsAt         *time.Time `json:"graceEndsAt"`
	GrantEndsAt         *time.Time `json:"grantEndsAt"`
	CurrentPeriodEnd    *time.Time `json:"currentPeriodEnd"`
	CancelAt            *time.Time `json:"cancelAt"`
	CollectionPaused    bool       `json:"collectionPaused"`
	CollectionResumesAt *time.Time `json:"collectionResumesAt"`
	// CanSubscribe says that a checkout, not the portal, is the way to pay.
	CanSubscribe bool `json:"canSubscribe"`
}

type seatsBody struct {
	Billed   int64 `json:"billed"`
	Unseated int64 `json:"withoutSeat"`
	Invited  int64 `json:"invited"`
	Taken    int64 `json:"taken"`
	Limit    int64 `json:"limit"`
}

func (a *BillingRoutes) subscription(r *request, _ none) (subscriptionBody, error) {
	org, err := a.Payments.Subscription(r.ctx, r.actor)
	if err != nil {
		return subscriptionBody{}, err
	}
	seats, err := a.Payments.CountSeats(r.ctx, org)
	plan, planErr := a.Gate.PlanOf(r.ctx, org)
	s := org.Subscription
	body := subscriptionBody{
		Status: string(org.State), Plan: orNull(org.Plan.PlanID), PlanSource: string(org.Plan.Source),
		Limits: orEmpty(plan.Limits), Features: each(plan.Features, asString), Seats: seatsBody(seats),
		TrialEndsAt: timeOrNull(s.TrialEndsAt), GraceEndsAt: timeOrNull(s.GraceEndsAt), GrantEndsAt: timeOrNull(s.GrantEndsAt),
		CurrentPeriodEnd: timeOrNull(s.CurrentPeriodEnd), CancelAt: timeOrNull(s.CancelAt),
		CollectionPaused: s.CollectionPaused, CollectionResumesAt: timeOrNull(s.CollectionResumesAt),
		CanSubscribe: a.Payments.Configured() && org.TakesCheckout(),
	}
	if s.Running() {
		paid, _ := a.Gate.KnownPlans().ByPrice(s.PriceID)
		next, _ := a.Gate.KnownPlans().ByPrice(s.NextPriceID)
		body.Interval, body.Quantity, body.NextPlan, body.NextInterval = orNull(paid.Price.Interval), new(s.Billed()), orNull(next.ID), orNull(next.Price.Interval)
	}
	return body, cmp.Or(err, planErr)
}

type planChoiceInput struct {
	PlanID   string `json:"planId"`
	Interval string `json:"interval,omitempty" enum:"day,week,month,year"`
}

type quoteBody struct {
	PlanID      string    `json:"planId"`
	Interval    *string   `json:"interval" enum:"day,week,month,year"`
	Quantity    int64     `json:"quantity"`
	Timing      string    `json:"timing" enum:"now,period_end,unchanged,portal"`
	EffectiveAt time.Time `json:"effectiveAt"`
	// The amounts are in the currency's smallest unit.
	AmountDue       int64        `json:"amountDue"`
	RecurringAmount int64        `json:"recurringAmount"`
	Credit          int64        `json:"credit"`
	Currency        string       `json:"currency"`
	Estimated       bool         `json:"estimated"`
	QuotedAt        time.Time    `json:"quotedAt"`
	Excess          []excessBody `json:"excess"`
}

type excessBody struct {
	Limit   string `json:"limit"`
	Used    int64  `json:"used"`
	Allowed int64  `json:"allowed"`
	Remedy  string `json:"message"`
}

func (a *BillingRoutes) previewChange(r *request, in planChoiceInput) (quoteBody, error) {
	q, err := a.Payments.PreviewChange(r.ctx, r.actor, payments.Choice(in))
	body := quoteBody{
		PlanID: q.To.ID, Quantity: q.ToQuantity, Timing: string(q.Timing), EffectiveAt: q.EffectiveAt,
		AmountDue: q.Due.Amount, RecurringAmount: q.Recurring().Amount, Currency: q.Due.Currency, Estimated: q.Estimated, QuotedAt: q.QuotedAt,
		Credit: q.Credit.Amount, Excess: each(q.Excess, func(e billing.Excess) excessBody { return excessBody(e) }),
	}
	if !q.To.Free {
		body.Interval = &q.To.Price.Interval
	}
	return body, err
}

type planChangeInput struct {
	planChoiceInput
	// QuotedAt and AmountDue are those of a preview, and hold the change to it.
	QuotedAt  string `json:"quotedAt,omitempty"`
	AmountDue *int64 `json:"amountDue,omitempty"`
}

type changedBody struct {
	subscriptionBody
	// URL is set where the change is still to be paid for or made, on that page of the provider's.
	URL *string `json:"url"`
}

func (a *BillingRoutes) changePlan(r *request, in planChangeInput) (changedBody, error) {
	quotedAt, err := instant("quotedAt", in.QuotedAt)
	if err != nil {
		return changedBody{}, err
	}
	agreed := payments.Agreed{QuotedAt: quotedAt, Due: in.AmountDue}
	_, url, err := a.Payments.ChangePlan(r.ctx, r.actor, payments.Choice(in.planChoiceInput), agreed)
	return a.changed(r, url, err)
}

func (a *BillingRoutes) changed(r *request, url string, err error) (changedBody, error) {
	if err != nil {
		return changedBody{}, err
	}
	present, err := a.subscription(r, none{})
	return changedBody{present, orNull(url)}, err
}

// instant reads a time that may be left out.
func instant(field, raw string) (time.Time, error) {
	if raw == "" {
		return time.Time{}, nil
	}
	t, err := time.Parse(time.RFC3339, raw)
	if err != nil || t.IsZero() {
		return t, fault.Invalid(field, "Send a time with its zone, such as 2030-01-31T12:00:00Z.")
	}
	return t.UTC(), nil
}

type invoiceBody struct {
	ID       string    `json:"id"`
	Number   *string   `json:"number"`
	IssuedAt time.Time `json:"issuedAt"`
	Amount   int64     `json:"amount"`
	Currency string    `json:"currency"`
	Status   string    `json:"status" enum:"open,paid,refunded,void"`
	URL      *string   `json:"url"`
	PDFURL   *string   `json:"pdfUrl"`
}

func (a *BillingRoutes) invoices(r *request, _ none) (list[invoiceBody], error) {
	return listOf(r, func(p page.Request) (page.Of[billing.Invoice], error) {
		// The ids are the provider's and have no order, so a cursor is a place in the list.
		seen, _ := strconv.Atoi(p.After)
		seen = min(max(seen, 0), payments.MaxInvoices)
		all, err := a.Payments.Invoices(r.ctx, r.actor, seen+p.Limit+1)
		return page.Cut(all[min(seen, len(all)):], p, func(billing.Invoice) string { return strconv.Itoa(seen + p.Limit) }), err
	}, func(i billing.Invoice) invoiceBody {
		return invoiceBody{
			ID: i.ID, Number: orNull(i.Number), IssuedAt: i.IssuedAt, Amount: i.Total.Amount, Currency: i.Total.Currency,
			Status: string(i.Status), URL: orNull(i.URL), PDFURL: orNull(i.PDFURL),
		}
	})
}
