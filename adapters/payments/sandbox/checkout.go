package sandbox

import (
	"cmp"
	"context"
	"strings"

	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// Checkout is what the checkout page shows. The order's SuccessURL has the id filled in.
type Checkout struct {
	ID       string
	Order    ports.Order
	Payment  billing.Payment
	Refunded bool
	// PercentOff is that of the promotion code that was entered.
	PercentOff int64
}

// The one promotion code. It takes its share off the first period.
const (
	PromotionCode    = "WELCOME20"
	promotionPercent = 20
)

// Quantity is how many of the price are bought.
func (c Checkout) Quantity() int64 { return max(c.Order.Quantity, 1) }

// Total is what the first period costs.
func (c Checkout) Total() billing.Money {
	item := itemOf(c.Order.Offer, c.Quantity())
	item.PercentOff = c.PercentOff
	return billing.Money{Amount: item.Charge().Total(), Currency: c.Order.Offer.Currency}
}

// ApplyCode enters a promotion code. A wrong one is a fault on the field code.
func (s *Sandbox) ApplyCode(ctx context.Context, checkoutID, code string) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		c, err := st.checkout(checkoutID)
		switch {
		case err != nil:
			return billing.Hint{}, err
		case c.Payment.State != billing.PaymentOpen:
			return billing.Hint{}, conflict("This checkout is no longer open.")
		case !strings.EqualFold(strings.TrimSpace(code), PromotionCode):
			return billing.Hint{}, fault.Invalid("code", "The sandbox knows only the code "+PromotionCode+".")
		}
		c.PercentOff = promotionPercent
		return billing.Hint{}, nil
	})
}

// Refundable reports whether the checkout charged something that is not paid back yet.
func (c Checkout) Refundable() bool {
	return c.Payment.State == billing.PaymentPaid && c.Order.TrialEndsAt.IsZero() && !c.Refunded
}

// Buyer is what is typed on the checkout page. An empty field keeps what the order says.
type Buyer struct {
	Email        string
	Name         string
	BusinessName string
}

// Checkout looks at a checkout.
func (s *Sandbox) Checkout(id string) (Checkout, error) {
	return look(s, func(st *state) (*Checkout, error) { return st.checkout(id) })
}

// Pay completes an open checkout as a card does. What is wrong with the buyer is a fault on the
// fields email, name and businessName.
func (s *Sandbox) Pay(ctx context.Context, checkoutID string, buyer Buyer) error {
	return s.complete(ctx, checkoutID, buyer, billing.PaymentPaid)
}

// PayByDebit completes an open checkout with money that stays under way until SettleDebit.
func (s *Sandbox) PayByDebit(ctx context.Context, checkoutID string, buyer Buyer) error {
	return s.complete(ctx, checkoutID, buyer, billing.PaymentProcessing)
}

// SettleDebit lets a delayed payment arrive or bounce.
func (s *Sandbox) SettleDebit(ctx context.Context, checkoutID string, arrives bool) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		c, err := st.checkout(checkoutID)
		switch {
		case err != nil:
			return billing.Hint{}, err
		case c.Payment.State != billing.PaymentProcessing:
			return billing.Hint{}, conflict("No payment is under way for this checkout.")
		}
		sub, err := st.subscription(c.Payment.SubscriptionID)
		switch {
		case err != nil:
			return billing.Hint{}, err
		case arrives:
			st.closeInvoices(sub, st.pay)
			return c.enter(billing.PaymentPaid), nil
		}
		st.closeInvoices(sub, st.void)
		return c.enter(billing.PaymentFailed), nil
	})
}

func (s *Sandbox) complete(ctx context.Context, id string, buyer Buyer, outcome billing.PaymentState) error {
	return s.change(ctx, func(st *state) (billing.Hint, error) {
		c, err := st.checkout(id)
		if err != nil {
			return billing.Hint{}, err
		}
		if c.Payment.State != billing.PaymentOpen {
			return billing.Hint{}, conflict("This checkout is no longer open.")
		}
		if err := c.fillIn(buyer); err != nil {
			return billing.Hint{}, err
		}
		sub := st.subscribe(cmp.Or(c.Order.CustomerID, newID("cus")), c.Order.Offer, c.Quantity(), s.clock.Now())
		if sub.PercentOff = c.PercentOff; c.Order.TrialEndsAt.IsZero() {
			st.billPeriod(sub)
		} else {
			sub.Status = billing.Trialing
			sub.enter(ledger.Period{Anchor: sub.Period.Anchor, Start: sub.Period.Start, End: c.Order.TrialEndsAt})
		}
		if outcome == billing.PaymentPaid {
			st.closeInvoices(sub, st.pay)
		}
		c.Payment.CustomerID, c.Payment.SubscriptionID = sub.CustomerID, sub.ID
		st.Emails[sub.CustomerID] = cmp.Or(st.Emails[sub.CustomerID], c.Payment.Email)
		return c.enter(outcome), nil
	})
}

func (c *Checkout) fillIn(buyer Buyer) error {
	fields := fault.Fields{}
	var err error
	c.Payment.Email = cmp.Or(buyer.Email, c.Order.Email)
	if c.Payment.Email != "" || c.Order.CustomerID == "" {
		_, err = user.ParseEmail(c.Payment.Email)
		fields.Check("email", err)
	}
	c.Payment.Name, err = text.Optional("name", buyer.Name)
	fields.Check("name", err)
	if c.Order.OrgID == "" {
		c.Payment.BusinessName, err = text.Required("businessName", cmp.Or(buyer.BusinessName, c.Order.BusinessName), "the name of your business")
		fields.Check("businessName", err)
	}
	return fields.Err()
}

func (c *Checkout) enter(state billing.PaymentState) billing.Hint {
	c.Payment.State = state
	return billing.Hint{Type: "checkout." + string(state), CheckoutID: c.ID}
}
