package stripefake

import (
	"cmp"
	"time"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

// Checkout is a checkout session. Times here and below are Unix seconds.
type Checkout struct {
	ID                string            `json:"id"`
	Object            string            `json:"object"`
	URL               string            `json:"url,omitempty"`
	Mode              string            `json:"mode"`
	Status            string            `json:"status"`
	PaymentStatus     string            `json:"payment_status"`
	Created           int64             `json:"created"`
	SuccessURL        string            `json:"success_url"`
	CancelURL         string            `json:"cancel_url,omitempty"`
	ClientReferenceID string            `json:"client_reference_id,omitempty"`
	Metadata          map[string]string `json:"metadata"`
	CustomerEmail     string            `json:"customer_email,omitempty"`
	Currency          string            `json:"currency,omitempty"`
	CustomerDetails   *customerDetails  `json:"customer_details"`
	CustomFields      []customField     `json:"custom_fields"`
	CustomerID        string            `json:"customer,omitempty"`
	SubscriptionID    string            `json:"subscription,omitempty"`
	InvoiceID         string            `json:"invoice,omitempty"`
	AutomaticTax      toggle            `json:"automatic_tax"`
	PromotionCodes    bool              `json:"allow_promotion_codes"`

	// What the request asked for, which Stripe does not echo.
	PriceID  string `json:"-"`
	CouponID string `json:"-"`
	TrialEnd int64  `json:"-"`
	Quantity int64  `json:"-"`
	// TaxIDs is set where the buyer may give a tax id.
	TaxIDs bool `json:"-"`

	subscriptionMetadata map[string]string
}

// Buyer is what is typed on the hosted page. An address that the checkout or
// its customer already has wins over Email.
type Buyer struct {
	Email string
	Name  string
	// BusinessName goes into the checkout's text field, where it has one.
	BusinessName string
	Country      string
	// Code is PromotionCode or empty.
	Code string
}

type toggle struct {
	Enabled bool `json:"enabled"`
}

type customerDetails struct {
	Email   string            `json:"email"`
	Name    string            `json:"name,omitempty"`
	Address map[string]string `json:"address"`
}

type customField struct {
	Key  string `json:"key"`
	Type string `json:"type"`
	Text struct {
		Value string `json:"value,omitempty"`
	} `json:"text"`
}

// Customer is who pays.
type Customer struct {
	ID      string `json:"id"`
	Email   string `json:"email"`
	Name    string `json:"name,omitempty"`
	ClockID string `json:"test_clock,omitempty"`
	// Account has their credit, and what they paid.
	Account ledger.Account `json:"-"`

	// declines is set where their default payment method fails.
	declines bool
}

// Subscription is a subscription to one price, and perhaps an add-on.
type Subscription struct {
	ID                string            `json:"id"`
	Object            string            `json:"object"`
	CustomerID        string            `json:"customer"`
	Status            string            `json:"status"`
	Created           int64             `json:"created"`
	Metadata          map[string]string `json:"metadata"`
	CancelAt          int64             `json:"cancel_at,omitempty"`
	CancelAtPeriodEnd bool              `json:"cancel_at_period_end"`
	EndedAt           int64             `json:"ended_at,omitempty"`
	LatestInvoiceID   string            `json:"latest_invoice,omitempty"`
	TrialEnd          int64             `json:"trial_end,omitempty"`
	PauseCollection   *pauseCollection  `json:"pause_collection"`
	PendingUpdate     *pendingUpdate    `json:"pending_update"`
	ScheduleID        string            `json:"schedule,omitempty"`
	Discounts         []string          `json:"discounts"`
	AutomaticTax      toggle            `json:"automatic_tax"`
	CollectionMethod  string            `json:"collection_method"`
	// PendingInterval is set where prorations do not wait for the renewal, but only until NextPendingInvoice.
	PendingInterval    *Recurring `json:"pending_invoice_item_interval"`
	NextPendingInvoice int64      `json:"next_pending_invoice_item_invoice,omitempty"`

	// Where these go on the wire depends on the shape.
	PriceID      string `json:"-"`
	AddOnPriceID string `json:"-"`
	Quantity     int64  `json:"-"`
	PeriodStart  int64  `json:"-"`
	PeriodEnd    int64  `json:"-"`

	// Pending holds the prorations that wait for an invoice.
	Pending ledger.Lines `json:"-"`

	anchor int64
	// price is that of PriceID, as it was when the subscription last changed.
	price                                          Price
	quantityUpdates                                []int64
	declines, byDebit, cannotFinalize, refusesNext bool
}

func (s Subscription) itemID() string { return "si_" + s.ID }

func moment(seconds int64) time.Time { return time.Unix(seconds, 0).UTC() }

func (s Subscription) period() ledger.Period {
	return ledger.Period{Anchor: moment(s.anchor), Start: moment(s.PeriodStart), End: moment(s.PeriodEnd)}
}

func (s *Subscription) enter(p ledger.Period) {
	s.anchor, s.PeriodStart, s.PeriodEnd = p.Anchor.Unix(), p.Start.Unix(), p.End.Unix()
	s.planPendingInvoice(p.Start)
}

func (s *Subscription) planPendingInvoice(after time.Time) {
	if s.NextPendingInvoice = 0; s.PendingInterval != nil {
		s.NextPendingInvoice = s.period().MonthAfter(after).Unix()
	}
}

// item is a quantity of a price, with the subscription's discount.
func (s Subscription) item(price Price, quantity int64) ledger.Item {
	item := ledger.Item{Name: price.ID, Interval: price.interval(), UnitAmount: price.UnitAmount, Quantity: quantity}
	if len(s.Discounts) > 0 {
		item.PercentOff = 20
	}
	return item
}

type pauseCollection struct {
	Behavior  string `json:"behavior"`
	ResumesAt int64  `json:"resumes_at,omitempty"`
}

// Invoice is one period's bill.
type Invoice struct {
	ID                string    `json:"id"`
	Object            string    `json:"object"`
	CustomerID        string    `json:"customer"`
	Status            string    `json:"status"`
	BillingReason     string    `json:"billing_reason"`
	Created           int64     `json:"created"`
	Number            string    `json:"number,omitempty"`
	URL               string    `json:"hosted_invoice_url,omitempty"`
	Currency          string    `json:"currency,omitempty"`
	Total             int64     `json:"total"`
	AmountDue         int64     `json:"amount_due"`
	AmountPaid        int64     `json:"amount_paid"`
	AttemptCount      int       `json:"attempt_count"`
	StartingBalance   int64     `json:"starting_balance"`
	FinalizationError *apiError `json:"last_finalization_error"`
	Transitions       struct {
		FinalizedAt int64 `json:"finalized_at"`
	} `json:"status_transitions"`

	// Where these go on the wire depends on the shape and on what is expanded.
	SubscriptionID string      `json:"-"`
	PaymentStatus  string      `json:"-"`
	Refunded       bool        `json:"-"`
	Bill           ledger.Bill `json:"-"`
}

// Price is what a plan costs.
type Price struct {
	ID         string     `json:"id"`
	Active     bool       `json:"active"`
	Currency   string     `json:"currency,omitempty"`
	UnitAmount int64      `json:"unit_amount,omitempty"`
	Recurring  *Recurring `json:"recurring,omitempty"`
}

func (p Price) interval() string { return cmp.Or(p.Recurring, &Recurring{Interval: "month"}).Interval }

// Recurring is how often a price is charged. A one-time price has none.
type Recurring struct {
	Interval      string `json:"interval"`
	IntervalCount int64  `json:"interval_count"`
	UsageType     string `json:"usage_type"`
}

type apiError struct {
	Code    string `json:"code"`
	Message string `json:"message"`
}

type coupon struct {
	ID    string `json:"id"`
	Valid bool   `json:"valid"`
}

type endpoint struct {
	ID     string   `json:"id"`
	URL    string   `json:"url"`
	Status string   `json:"status"`
	Events []string `json:"enabled_events"`
}

type portal struct {
	ID         string `json:"id"`
	URL        string `json:"url"`
	CustomerID string `json:"customer"`
	ReturnURL  string `json:"return_url"`
}

func (c Checkout) id() string     { return c.ID }
func (c Customer) id() string     { return c.ID }
func (s Subscription) id() string { return s.ID }
func (i Invoice) id() string      { return i.ID }
func (p Price) id() string        { return p.ID }
func (c coupon) id() string       { return c.ID }
func (p portal) id() string       { return p.ID }
