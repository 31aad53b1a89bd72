package polar

import (
	"cmp"
	"context"
	"errors"
	"math"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/ports"
)

const (
	checkouts = "/v1/checkouts/"

	checkoutIDPlaceholder = "{CHECKOUT_ID}"
	maxTrialDays          = 1000
	maxMetadataValue      = 500
)

type checkoutRequest struct {
	Products    []string `json:"products"`
	Currency    string   `json:"currency,omitempty"`
	Seats       int64    `json:"seats,omitempty"`
	MinSeats    int64    `json:"min_seats,omitempty"`
	MaxSeats    int64    `json:"max_seats,omitempty"`
	AllowTrial  bool     `json:"allow_trial"`
	TrialUnit   string   `json:"trial_interval,omitempty"`
	TrialLength int      `json:"trial_interval_count,omitempty"`
	CustomerID  string   `json:"customer_id,omitempty"`
	Email       string   `json:"customer_email,omitempty"`
	// Business makes the form ask for BillingName.
	Business    bool     `json:"is_business_customer"`
	BillingName string   `json:"customer_billing_name,omitempty"`
	SuccessURL  string   `json:"success_url"`
	ReturnURL   string   `json:"return_url,omitempty"`
	Metadata    metadata `json:"metadata"`
}

type checkout struct {
	ID          string `json:"id"`
	URL         string `json:"url"`
	Status      string `json:"status"`
	Currency    string `json:"currency"`
	CustomerID  string `json:"customer_id"`
	Email       string `json:"customer_email"`
	Name        string `json:"customer_name"`
	BillingName string `json:"customer_billing_name"`
	Address     struct {
		Country string `json:"country"`
	} `json:"customer_billing_address"`
	Metadata   metadata  `json:"metadata"`
	SuccessURL string    `json:"success_url"`
	CreatedAt  time.Time `json:"created_at"`
}

// CreateCheckout opens a hosted checkout. A customer who was deleted at Polar, or an address that
// it does not take, does not stop the sale: the form then asks for an address.
func (g *Gateway) CreateCheckout(ctx context.Context, o ports.Order) (id, address string, err error) {
	request := g.checkoutRequest(o)
	if a, returning := parseAccount(o.CustomerID); returning {
		request.Metadata.Account = a.tag
		// Polar logs whoever pays such a checkout in as that customer.
		if alone, err := g.alone(ctx, a); err != nil {
			return "", "", err
		} else if alone {
			request.CustomerID, request.Email = a.customer, ""
		}
	}
	for {
		created, err := call[checkout](ctx, g, http.MethodPost, checkouts, request)
		switch refused := refusalIn(err); {
		case err == nil && (created.ID == "" || created.URL == ""):
			return "", "", unavailable(errors.New("the answer of Polar is no checkout"))
		case err == nil:
			return created.ID, created.URL, nil
		case request.CustomerID != "" && refused.about("customer_id"):
			request.CustomerID, request.Email, request.Metadata.Account = "", o.Email, o.Reference
		case request.Email != "" && refused.about("customer_email"):
			request.Email = ""
		default:
			return "", "", err
		}
		g.config.Logger.WarnContext(ctx, "opening a checkout without the customer whom Polar refused")
	}
}

func (g *Gateway) checkoutRequest(o ports.Order) checkoutRequest {
	request := checkoutRequest{
		Products: []string{o.Offer.Price.ID}, Currency: strings.ToLower(o.Offer.Currency),
		Email: o.Email, Business: true, BillingName: o.BusinessName,
		SuccessURL: strings.ReplaceAll(o.SuccessURL, ports.CheckoutIDPlaceholder, checkoutIDPlaceholder), ReturnURL: o.CancelURL,
		Metadata: metadata{Account: o.Reference, PlanID: clip(o.Offer.ID), OrgID: o.OrgID, BusinessName: clip(o.BusinessName)},
	}
	if o.Offer.PerSeat {
		// The members decide the number, so the buyer must not.
		seats := max(o.Quantity, 1)
		request.Seats, request.MinSeats, request.MaxSeats = seats, seats, seats
	}
	// Trials are Foyer's to give, so a product's own is off. Polar takes a length and no end.
	if g.config.Clock != nil {
		if days := math.Ceil(o.TrialEndsAt.Sub(g.config.Clock.Now()).Hours() / 24); days > 0 {
			request.AllowTrial, request.TrialUnit, request.TrialLength = true, "day", min(int(days), maxTrialDays)
		}
	}
	return request
}

func clip(value string) string {
	runes := []rune(value)
	return string(runes[:min(len(runes), maxMetadataValue)])
}

// ExpireCheckout closes nothing, since Polar has no way to. A checkout expires by itself after a
// day, and Foyer cancels what is paid twice until then.
func (g *Gateway) ExpireCheckout(ctx context.Context, id string) error {
	_, err := byID[checkout](ctx, g, checkouts, id)
	return err
}

// Payment fetches a checkout as it is now.
func (g *Gateway) Payment(ctx context.Context, checkoutID string) (billing.Payment, error) {
	found, err := byID[checkout](ctx, g, checkouts, checkoutID)
	if err != nil {
		return billing.Payment{}, err
	}
	payment := billing.Payment{
		Email: found.Email, Name: found.Name, BusinessName: cmp.Or(found.Metadata.BusinessName, found.BillingName),
		Country: found.Address.Country, Currency: strings.ToUpper(found.Currency),
		CustomerID: account{found.CustomerID, found.Metadata.Account}.String(),
	}
	switch found.Status {
	case "expired":
		payment.State = billing.PaymentExpired
	case "failed":
		payment.State = billing.PaymentFailed
	case "succeeded":
		first, err := g.orderOf(ctx, checkoutID)
		if err != nil {
			return billing.Payment{}, err
		}
		if first.SubscriptionID == "" {
			return billing.Payment{}, unavailable(errNoSubscription)
		}
		payment.State, payment.SubscriptionID = billing.PaymentPaid, first.SubscriptionID
	default:
		// "confirmed" is open too: Polar reopens the checkout if the charge fails, and a payment that
		// Foyer believed under way would keep the buyer from trying again.
		payment.State = billing.PaymentOpen
	}
	return payment, nil
}

var errNoSubscription = errors.Join(ports.ErrRefused,
	errors.New("the paid checkout has no subscription at Polar; is its product a recurring one?"))

// orderOf finds what a checkout bought, which is empty until it is paid. The checkout's own
// subscription_id is of no use: it names a free subscription that the checkout is to replace.
func (g *Gateway) orderOf(ctx context.Context, checkoutID string) (order, error) {
	found, err := list[order](ctx, g, orders, url.Values{"checkout_id": {checkoutID}, "sorting": {"created_at"}, "limit": {"1"}})
	if err != nil || len(found.Items) == 0 {
		return order{}, err
	}
	return found.Items[0], nil
}

// Checkouts lists those that have neither failed nor expired.
func (g *Gateway) Checkouts(ctx context.Context, since time.Time) (opened []ports.OpenedCheckout, err error) {
	for page := 1; ; page++ {
		found, err := list[checkout](ctx, g, checkouts, url.Values{
			"status": {"open", "confirmed", "succeeded"}, "sorting": {"-created_at"}, "limit": {maxPage}, "page": {strconv.Itoa(page)},
		})
		if err != nil {
			return nil, err
		}
		for _, c := range found.Items {
			if c.CreatedAt.Before(since) {
				return opened, nil
			}
			opened = append(opened, ports.OpenedCheckout{ID: c.ID, PlanID: c.Metadata.PlanID, OrgID: c.Metadata.OrgID, SuccessURL: c.SuccessURL})
		}
		if len(found.Items) == 0 || len(opened) >= found.Pagination.Total {
			return opened, nil
		}
	}
}
