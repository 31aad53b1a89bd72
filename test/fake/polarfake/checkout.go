package polarfake

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
)

// Product has one price.
type Product struct {
	record
	Name string
	// Amount is in the smallest unit of Currency, which is in lower case.
	Amount   int64
	Currency string
	// Interval is empty for what is charged once.
	Interval          string
	PerSeat, Archived bool
	// AmountFromTen makes a second tier of seats.
	MinSeats, MaxSeats, AmountFromTen int64
}

func (p *Product) cost(seats int64) int64 { return p.Amount * max(seats, 1) }

func (p *Product) item(seats int64) ledger.Item {
	return ledger.Item{Name: p.Name, Interval: p.Interval, UnitAmount: p.Amount, Quantity: max(seats, 1)}
}

// AddProduct gives the new product's id.
func (s *Server) AddProduct(p Product) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	p.record, p.Currency = s.newRecord(), cmp.Or(p.Currency, "usd")
	s.products = append(s.products, &p)
	return p.ID
}

type checkoutRequest struct {
	Products    []string          `json:"products"`
	Currency    string            `json:"currency"`
	Seats       int64             `json:"seats"`
	MinSeats    int64             `json:"min_seats"`
	MaxSeats    int64             `json:"max_seats"`
	AllowTrial  bool              `json:"allow_trial"`
	TrialUnit   string            `json:"trial_interval"`
	TrialLength int               `json:"trial_interval_count"`
	CustomerID  string            `json:"customer_id"`
	Email       string            `json:"customer_email"`
	Business    bool              `json:"is_business_customer"`
	BillingName string            `json:"customer_billing_name"`
	SuccessURL  string            `json:"success_url"`
	ReturnURL   string            `json:"return_url"`
	Metadata    map[string]string `json:"metadata"`
}

type checkout struct {
	record
	checkoutRequest
	url, status, name, country string
	product                    *Product
}

func (c *checkout) successURL() string {
	return strings.ReplaceAll(c.SuccessURL, "{CHECKOUT_ID}", c.ID)
}

func (s *Server) createCheckout(r request) answer {
	c := &checkout{record: s.newRecord(), checkoutRequest: decode[checkoutRequest](s, r), status: "open"}
	if len(c.Products) > 0 {
		c.product = find(s.products, c.Products[0])
	}
	known := find(s.customers, c.CustomerID)
	switch {
	case c.product == nil || c.product.Archived:
		return invalid("products", "No such product is on sale.")
	case c.Currency != "" && c.Currency != c.product.Currency:
		return invalid("products", "The product has no price in this currency.")
	case c.Seats > 0 && !c.product.PerSeat:
		return invalid("seats", "The product has no seats.")
	case c.CustomerID != "" && known == nil:
		return invalid("customer_id", "No such customer.")
	case strings.HasSuffix(c.Email, ".invalid"):
		return invalid("customer_email", "The domain takes no mail.")
	case known != nil:
		c.Email = known.email
	}
	if c.Metadata == nil {
		c.Metadata = map[string]string{}
	}
	c.url = s.URL + "/checkout/" + c.ID
	s.checkouts = append(s.checkouts, c)
	return answer{http.StatusCreated, c.shape()}
}

// Buyer is what is typed into a checkout. What is empty stays as the checkout has it.
type Buyer struct{ Email, Name, BusinessName, Country string }

// Pay completes a checkout, and gives the id of its subscription.
func (s *Server) Pay(checkoutID string, b Buyer) string {
	s.t.Helper()
	s.mu.Lock()
	defer s.mu.Unlock()
	sub, err := s.pay(find(s.checkouts, checkoutID), b)
	require.NoError(s.t, err)
	return sub.ID
}

func (s *Server) pay(c *checkout, b Buyer) (*subscription, error) {
	if c == nil || c.status != "open" && c.status != "confirmed" {
		return nil, errors.New("the checkout is not open")
	}
	payer := find(s.customers, c.CustomerID)
	if payer == nil {
		if c.Email = cmp.Or(b.Email, c.Email); c.Email == "" {
			return nil, errors.New("the checkout has no email address")
		}
		payer = s.customerAt(c.Email)
	}
	if s.settings.OneSubscription &&
		slices.ContainsFunc(s.subscriptions, func(sub *subscription) bool { return sub.customer == payer && sub.endedAt.IsZero() }) {
		return nil, errors.New("the customer has a subscription already")
	}
	c.status, c.CustomerID, c.name, c.country, c.BillingName = "succeeded", payer.ID, b.Name, cmp.Or(b.Country, "US"),
		cmp.Or(b.BusinessName, c.BillingName)
	payer.team = payer.team || c.product.PerSeat
	sub := s.subscribe(c, payer)
	s.emit("checkout.updated", c.shape())
	return sub, nil
}

// SetCheckoutStatus moves an unpaid checkout to confirmed, open, failed or expired.
func (s *Server) SetCheckoutStatus(checkoutID, status string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	c := find(s.checkouts, checkoutID)
	require.NotNil(s.t, c)
	if c.status = status; status == "expired" {
		s.emit("checkout.expired", c.shape())
	} else {
		s.emit("checkout.updated", c.shape())
	}
}
