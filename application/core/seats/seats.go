// Package seats keeps an organization within its plan's seats. Every way of adding a member or changing plan asks here, and every
// membership change is reported here. The gate decides who has access at request time, by the same order of members.
package seats

import (
	"cmp"
	"context"
	"errors"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds the rules of seats.
type Service struct {
	store   store.Store
	gate    *access.Gate
	outbox  *outbox.Outbox
	audit   *audit.Log
	clock   ports.Clock
	billing site.Billing
}

// New returns a Service.
func New(store store.Store, gate *access.Gate, outbox *outbox.Outbox, audit *audit.Log, clock ports.Clock, billing site.Billing) *Service {
	return &Service{store, gate, outbox, audit, clock, billing}
}

// Count counts an organization's seats on the plan that it has now.
func (s *Service) Count(ctx context.Context, repos store.Organizations, org tenant.Tenant) (billing.SeatCount, error) {
	members, membersErr := repos.Memberships().Count(ctx, org.ID)
	invited, invitedErr := repos.Invites().CountOpen(ctx, org.ID, s.clock.Now())
	plan, planErr := s.gate.Plan(ctx, repos, org)
	return org.Subscription.WithPaidSeats(plan, s.clock.Now()).CountSeats(members, invited), cmp.Or(membersErr, invitedErr, planErr)
}

// NeedRoom refuses one more member or invitation in a locked organization.
func (s *Service) NeedRoom(ctx context.Context, tx store.Repos, org tenant.Tenant) error {
	return s.needRoom(ctx, tx, org, true)
}

// NeedRoomForInvited is NeedRoom for somebody whose invitation held a seat. The plan may have shrunk since, and then
// the first to accept get what is left.
func (s *Service) NeedRoomForInvited(ctx context.Context, tx store.Repos, org tenant.Tenant) error {
	return s.needRoom(ctx, tx, org, false)
}

func (s *Service) needRoom(ctx context.Context, tx store.Repos, org tenant.Tenant, countInvited bool) error {
	now, invited := s.clock.Now(), 0
	plan, err := s.gate.Plan(ctx, tx, org)
	if err != nil || !org.Subscription.SeatsBind(plan, now) {
		return err
	}
	if countInvited {
		if invited, err = tx.Invites().CountOpen(ctx, org.ID, now); err != nil {
			return err
		}
	}
	// The exact count reads every member's account, which a directory's first sync would do for each newcomer.
	most, err := tx.Memberships().AtMost(ctx, org.ID)
	if err != nil || org.Subscription.NeedRoom(plan.CountSeats(most, invited), now) == nil {
		return err
	}
	members, err := tx.Memberships().Count(ctx, org.ID)
	return cmp.Or(err, org.Subscription.NeedRoom(plan.CountSeats(members, invited), now))
}

// CountWith is Count as it would be with further members, and without the invitations.
func (s *Service) CountWith(ctx context.Context, org tenant.Tenant, further int) (billing.SeatCount, error) {
	members, membersErr := s.store.Memberships().Count(ctx, org.ID)
	plan, planErr := s.gate.Plan(ctx, s.store, org)
	return org.Subscription.WithPaidSeats(plan, s.clock.Now()).CountSeats(members+further, 0), cmp.Or(membersErr, planErr)
}

// Excess lists the limits of another plan that the organization exceeds.
func (s *Service) Excess(ctx context.Context, org tenant.Tenant, plan billing.Plan) ([]billing.Excess, error) {
	count, err := s.Count(ctx, s.store, org)
	return plan.Excess(count.Billed), err
}

// Returning is called before a disabled member of a locked organization is enabled. If their seat was given away meanwhile, they
// wait for the next one rather than take somebody else's.
func (s *Service) Returning(ctx context.Context, tx store.Repos, org tenant.Tenant, userID string) error {
	err := s.NeedRoom(ctx, tx, org)
	if errors.Is(err, billing.ErrSeatsTaken) {
		return tx.Memberships().MoveToBack(ctx, org.ID, userID)
	}
	return err
}

// Changed is called after a member joins, leaves, or is disabled or enabled. For a per-seat plan it queues an update to the
// provider.
func (s *Service) Changed(ctx context.Context, tx store.Repos, in realm.ID, orgID string, joined bool) error {
	if in != realm.Platform {
		return nil
	}
	org, err := tx.Tenants().ByID(ctx, in, orgID)
	if err != nil {
		return fault.Replace(err, nil)
	}
	if joined {
		if err := s.warnOfNewcomer(ctx, tx, org); err != nil {
			return err
		}
	}
	if !org.Subscription.PerSeat || !org.Subscription.Held() {
		return nil
	}
	return s.PlanUpdate(ctx, tx, org)
}
