package seats

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// PlanUpdate queues the job that tells the provider of an organization's seats, unless one is waiting.
func (s *Service) PlanUpdate(ctx context.Context, tx store.Billing, org tenant.Tenant) error {
	update, err := tx.SeatUpdates().Lock(ctx, org.ID)
	if err != nil || !update.Plan(s.clock.Now()) {
		return err
	}
	return s.QueueUpdate(ctx, tx, update)
}

// QueueUpdate stores a locked update, and queues the job for its DueAt.
func (s *Service) QueueUpdate(ctx context.Context, tx store.Billing, update billing.SeatUpdate) error {
	job := ports.Job{Kind: ports.JobSyncSeats, Subject: update.ID}
	if update.DueAt.After(s.clock.Now()) {
		job.NotBefore = update.DueAt
	}
	if err := tx.SeatUpdates().Update(ctx, update); err != nil {
		return err
	}
	return tx.Enqueue(ctx, job)
}

// Unsent returns the quantities not yet sent to the provider, by price.
func (s *Service) Unsent(ctx context.Context, repos store.Organizations, org tenant.Tenant) (map[string]int64, error) {
	if !org.Subscription.PerSeat {
		return nil, nil
	}
	// Another replica may know a newer price.
	plans, err := s.gate.ReadPlans(ctx, repos.Live())
	if err != nil {
		return nil, err
	}
	members, err := repos.Memberships().Count(ctx, org.ID)
	if err == nil && members == 0 {
		// An organization that is imported with its subscription gets its members in a second step.
		if all, err := repos.Memberships().AtMost(ctx, org.ID); err != nil || all == 0 {
			return nil, err
		}
	}
	return org.Subscription.SeatsDue(plans, members), err
}

// Cancellation is the subject of JobCancelSubscription.
type Cancellation struct {
	SubscriptionID string
	// Seats of PriceID are to be set first, where they are not zero.
	Seats   int64
	PriceID string
}

// ParseCancellation reads the subscription's id, which the seats and the price may follow.
func ParseCancellation(subject string) Cancellation {
	id, rest, _ := strings.Cut(subject, " ")
	number, price, _ := strings.Cut(rest, " ")
	seats, _ := strconv.ParseInt(number, 10, 64)
	return Cancellation{SubscriptionID: id, Seats: seats, PriceID: price}
}

// QueueCancellation ends the subscription of an organization that is being deleted. The job carries the seats that are still unsent,
// since nobody can count them afterwards.
func (s *Service) QueueCancellation(ctx context.Context, tx store.Organizations, org tenant.Tenant) error {
	unsent, err := s.Unsent(ctx, tx, org)
	if err != nil {
		return err
	}
	subject, price := org.Subscription.ProviderID, org.Subscription.PriceID
	if seats, due := unsent[price]; due {
		subject = fmt.Sprintf("%s %d %s", subject, seats, price)
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobCancelSubscription, Subject: subject})
}
