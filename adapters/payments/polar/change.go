package polar

import (
	"context"
	"net/http"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// When Polar bills a change.
const (
	atOnce        = "invoice"
	onNextInvoice = "prorate"
	atPeriodEnd   = "next_period"
)

var (
	errCancelling = cannotChange("The subscription is cancelled. Resume it before you change the plan.")
	errLeaveSeats = cannotChange(
		"The payment provider cannot move from a price per seat to a flat one. Cancel, and choose the new plan once this one has ended.")
	errSeatsLater = cannotChange(
		"The payment provider cannot schedule a move from a flat price to one per seat. Cancel, and choose the new plan once this one has ended.")
)

func cannotChange(why string) error {
	return fault.New(fault.KindConflict, "CHANGE_NOT_POSSIBLE", why).Because(ports.ErrRefused)
}

// change holds a product or a number of seats. Polar does not take both at once.
type change struct {
	ProductID string `json:"product_id,omitempty"`
	Seats     int64  `json:"seats,omitempty"`
	When      string `json:"proration_behavior"`
}

type noPendingUpdate struct {
	Pending *struct{} `json:"pending_update"`
}

// ChangePlan charges the saved card, and Polar changes nothing if that fails. In a trial it
// schedules the change instead, since Polar would end the trial and charge.
func (g *Gateway) ChangePlan(ctx context.Context, c ports.PlanChange) (payURL string, err error) {
	s, err := g.subscription(ctx, c.SubscriptionID)
	if err != nil {
		return "", err
	}
	if s.Status == billing.Trialing || s.ProductID == c.To.Price.ID {
		return "", g.schedule(ctx, s, c)
	}
	if err := mayMove(s, c.To); err != nil {
		return "", err
	}
	if s, err = g.update(ctx, s.ID, change{ProductID: c.To.Price.ID, When: atOnce}); err != nil {
		return "", err
	}
	// The change is paid for and must not look as if it had failed. Foyer's sweep fixes the seats.
	if err := g.setSeats(ctx, s, s.ProductID, c.Quantity); err != nil {
		g.config.Logger.WarnContext(ctx, "the plan was changed, but not yet its seats", "subscription", s.ID, "error", err)
	}
	return "", nil
}

// SchedulePlan moves to a product when the period ends.
func (g *Gateway) SchedulePlan(ctx context.Context, c ports.PlanChange) error {
	s, err := g.subscription(ctx, c.SubscriptionID)
	if err != nil {
		return err
	}
	return g.schedule(ctx, s, c)
}

func (g *Gateway) schedule(ctx context.Context, s subscription, c ports.PlanChange) (err error) {
	if s.ProductID == c.To.Price.ID {
		if s.Pending.ProductID != "" {
			_, err = g.update(ctx, s.ID, noPendingUpdate{})
		}
		return err
	}
	if err := mayMove(s, c.To); err != nil {
		return err
	}
	if s.Seats == 0 && c.To.PerSeat {
		return errSeatsLater
	}
	if s, err = g.update(ctx, s.ID, change{ProductID: c.To.Price.ID, When: atPeriodEnd}); err != nil {
		return err
	}
	return g.setSeats(ctx, s, c.To.Price.ID, c.Quantity)
}

// mayMove explains Polar's restrictions to the owner, who would otherwise see an outage.
func mayMove(s subscription, to billing.Offer) error {
	switch {
	case s.Cancelling:
		return errCancelling
	case s.Seats > 0 && !to.PerSeat:
		return errLeaveSeats
	}
	return nil
}

// SetSeats charges added seats at once, and credits removed ones on the next invoice. It leaves a
// subscription that is running out as it is, since Polar changes nothing about one.
func (g *Gateway) SetSeats(ctx context.Context, subscriptionID, priceID string, quantity int64) error {
	s, err := g.subscription(ctx, subscriptionID)
	if err != nil {
		return err
	}
	return g.setSeats(ctx, s, priceID, quantity)
}

func (g *Gateway) setSeats(ctx context.Context, s subscription, productID string, seats int64) (err error) {
	switch seats = max(seats, 1); {
	case s.Seats == 0 || s.Cancelling || s.ended() || productID == "":
	case productID == s.ProductID && seats > s.Seats:
		// Polar has no invoice between two renewals, and drops what is pending when a subscription is revoked.
		_, err = g.update(ctx, s.ID, change{Seats: seats, When: atOnce})
	case productID == s.ProductID && seats < s.Seats:
		_, err = g.update(ctx, s.ID, change{Seats: seats, When: onNextInvoice})
	case productID == s.Pending.ProductID && seats != s.nextSeats():
		_, err = g.update(ctx, s.ID, change{Seats: seats, When: atPeriodEnd})
	}
	return err
}

func (g *Gateway) update(ctx context.Context, id string, body any) (subscription, error) {
	s, err := call[subscription](ctx, g, http.MethodPatch, subscriptions+id, body)
	if refused := refusalIn(err); refused.status == http.StatusPaymentRequired {
		return s, ports.ErrDeclined.Because(refused)
	}
	return s, err
}
