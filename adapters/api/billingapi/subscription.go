package billingapi

import (
	"cmp"
	"context"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/adapters/api"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/payments"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/page"
)

func (a *billingRoutes) subscriptionRoutes() []api.Route {
	ending := func(set func(context.Context, access.Actor) (string, error)) func(*api.Request, api.None) (changedBody, error) {
		return func(r *api.Request, _ api.None) (changedBody, error) {
			url, err := set(r.Context, r.Actor)
			return a.changed(r, url, err)
		}
	}
	return []api.Route{
		api.On(api.Bearer, "GET /api/billing/subscription", "getSubscription", "Read the active organization's subscription", a.subscription).
			Within(access.Work),
		api.On(api.Bearer, "POST /api/billing/change/preview", "previewPlanChange",
			"Say what a change of plan would cost, and when it would hold", a.previewChange).Everyday().Within(access.Work),
		api.On(api.Bearer, "POST /api/billing/change", "changePlan", "Upgrade at once, or downgrade at the period's end", a.changePlan).
			Within(access.Work),
		api.On(api.Bearer, "POST /api/billing/cancel", "cancelSubscription", "End the subscription with its period",
			ending(a.payments.CancelAtPeriodEnd)).Within(access.Work),
		api.On(api.Bearer, "POST /api/billing/resume", "resumeSubscription", "Take a cancellation back", ending(a.payments.Resume)).
			Within(access.Work),
		api.On(api.Bearer, "GET /api/billing/statement", "getStatement", "Read the next invoice, any credit and a payment that waits",
			a.statement).Within(access.Work),
		api.On(api.Bearer, "GET /api/billing/invoices", "listInvoices", "List the 100 newest invoices", a.invoices).Within(access.Work).Paged(),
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

func (a *billingRoutes) subscription(r *api.Request, _ api.None) (subscriptionBody, error) {
	org, err := a.payments.Subscription(r.Context, r.Actor)
	if err != nil {
		return subscriptionBody{}, err
	}
	seats, err := a.payments.CountSeats(r.Context, org)
	plan, planErr := a.gate.PlanOf(r.Context, org)
	s := org.Subscription
	body := subscriptionBody{
		Status: string(org.State), Plan: api.OrNull(org.Plan.PlanID), PlanSource: string(org.Plan.Source),
		Limits: api.OrEmpty(plan.Limits), Features: api.Each(plan.Features, api.AsString), Seats: seatsBody(seats),
		TrialEndsAt: api.TimeOrNull(s.TrialEndsAt), GraceEndsAt: api.TimeOrNull(s.GraceEndsAt), GrantEndsAt: api.TimeOrNull(s.GrantEndsAt),
		CurrentPeriodEnd: api.TimeOrNull(s.CurrentPeriodEnd), CancelAt: api.TimeOrNull(s.CancelAt),
		CollectionPaused: s.CollectionPaused, CollectionResumesAt: api.TimeOrNull(s.CollectionResumesAt),
		CanSubscribe: a.payments.Configured() && org.TakesCheckout(),
	}
	if s.Running() {
		paid, _ := a.gate.KnownPlans().ByPrice(s.PriceID)
		next, _ := a.gate.KnownPlans().ByPrice(s.NextPriceID)
		body.Interval, body.Quantity, body.NextPlan, body.NextInterval = api.OrNull(paid.Price.Interval), new(s.Billed()), api.OrNull(next.ID),
			api.OrNull(next.Price.Interval)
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

func (a *billingRoutes) previewChange(r *api.Request, in planChoiceInput) (quoteBody, error) {
	q, err := a.payments.PreviewChange(r.Context, r.Actor, payments.Choice(in))
	body := quoteBody{
		PlanID: q.To.ID, Quantity: q.ToQuantity, Timing: string(q.Timing), EffectiveAt: q.EffectiveAt,
		AmountDue: q.Due.Amount, RecurringAmount: q.Recurring().Amount, Currency: q.Due.Currency, Estimated: q.Estimated, QuotedAt: q.QuotedAt,
		Credit: q.Credit.Amount, Excess: api.Each(q.Excess, func(e billing.Excess) excessBody { return excessBody(e) }),
	}
	if !q.To.Free {
		body.Interval = &q.To.Price.Interval
	}
	return body, err
}

type planChangeInput struct {
	planChoiceInput
	// QuotedAt and AmountDue come from a preview, and make the change cost what that said.
	QuotedAt  string `json:"quotedAt,omitempty"`
	AmountDue *int64 `json:"amountDue,omitempty"`
}

type changedBody struct {
	subscriptionBody
	// URL is set where the change is still to be paid for or made, on that page of the provider's.
	URL *string `json:"url"`
}

func (a *billingRoutes) changePlan(r *api.Request, in planChangeInput) (changedBody, error) {
	quotedAt, err := api.Instant("quotedAt", in.QuotedAt)
	if err != nil {
		return changedBody{}, err
	}
	agreed := payments.Agreed{QuotedAt: quotedAt, Due: in.AmountDue}
	_, url, err := a.payments.ChangePlan(r.Context, r.Actor, payments.Choice(in.planChoiceInput), agreed)
	return a.changed(r, url, err)
}

func (a *billingRoutes) changed(r *api.Request, url string, err error) (changedBody, error) {
	if err != nil {
		return changedBody{}, err
	}
	present, err := a.subscription(r, api.None{})
	return changedBody{present, api.OrNull(url)}, err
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

func (a *billingRoutes) invoices(r *api.Request, _ api.None) (api.List[invoiceBody], error) {
	return api.ListOf(r, func(p page.Request) (page.Of[billing.Invoice], error) {
		// The ids are the provider's and have no order, so a cursor is a place in the list.
		seen, _ := strconv.Atoi(p.After)
		seen = min(max(seen, 0), payments.MaxInvoices)
		all, err := a.payments.Invoices(r.Context, r.Actor, seen+p.Limit+1)
		return page.Cut(all[min(seen, len(all)):], p, func(billing.Invoice) string { return strconv.Itoa(seen + p.Limit) }), err
	}, func(i billing.Invoice) invoiceBody {
		return invoiceBody{
			ID: i.ID, Number: api.OrNull(i.Number), IssuedAt: i.IssuedAt, Amount: i.Total.Amount, Currency: i.Total.Currency,
			Status: string(i.Status), URL: api.OrNull(i.URL), PDFURL: api.OrNull(i.PDFURL),
		}
	})
}
