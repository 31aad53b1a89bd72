package stripe

import (
	"context"

	stripego "github.com/stripe/stripe-go/v79"
	"github.com/stripe/stripe-go/v79/customer"

	"github.com/foyer-project/foyer/domain/fault"
)

func (g *Gateway) customers() customer.Client {
	return customer.Client{B: g.backend, Key: g.config.SecretKey}
}

// CustomerEmail is where Stripe emails a customer. It is empty for one who was deleted.
func (g *Gateway) CustomerEmail(ctx context.Context, customerID string) (string, error) {
	if customerID == "" {
		return "", fault.ErrNotFound
	}
	found, err := g.customers().Get(customerID, &stripego.CustomerParams{Params: stripego.Params{Context: ctx}})
	if err != nil {
		return "", translate(err)
	}
	return found.Email, nil
}

// SetCustomerEmail changes where Stripe emails a customer.
func (g *Gateway) SetCustomerEmail(ctx context.Context, customerID, email string) error {
	if customerID == "" {
		// Without an id, Stripe would make a customer.
		return fault.ErrNotFound
	}
	_, err := g.customers().Update(customerID, &stripego.CustomerParams{Params: stripego.Params{Context: ctx}, Email: &email})
	return translate(err)
}
