package seats

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

var errNoMember = fault.New(fault.KindNotFound, "NOT_FOUND", "That person is not a member.")

// Mark sets Unseated on those of an organization's members who have no access for lack of a seat.
func (s *Service) Mark(ctx context.Context, org tenant.Tenant, members []store.Member) error {
	plan, err := s.gate.Plan(ctx, s.store, org)
	seats := org.Subscription.SeatsWithAccess(plan, s.clock.Now())
	if err != nil || seats == billing.Unlimited {
		return err
	}
	seated, err := s.store.Memberships().Seated(ctx, org.ID, seats)
	for i, m := range members {
		members[i].Unseated = !m.User.Disabled && !among(seated, m.User.ID)
	}
	return err
}

func among(members []store.Member, userID string) bool {
	return slices.ContainsFunc(members, func(m store.Member) bool { return m.User.ID == userID })
}

// Status is what an organization's managers need to know about its seats.
type Status struct {
	billing.SeatCount
	// Short is set if members lack a seat, or soon will. Its At is zero if they already do.
	Short *Outlook
	// Holders are those who then have one.
	Holders []store.Member
}

// Lacks reports whether a member is, or will be, without a seat.
func (s Status) Lacks(m store.Member) bool {
	return s.Short != nil && !m.User.Disabled && !among(s.Holders, m.User.ID)
}

// Status reads an organization's seat status.
func (s *Service) Status(ctx context.Context, org tenant.Tenant) (st Status, err error) {
	if st.SeatCount, err = s.Count(ctx, s.store, org); err != nil {
		return st, err
	}
	short := Outlook{Seats: st.SeatCount}
	if short.Plan, err = s.gate.Plan(ctx, s.store, org); err != nil {
		return st, err
	}
	if ends := org.Subscription.SeatGraceEndsAt; ends.After(s.clock.Now()) {
		short.At = ends
	}
	if st.Unseated == 0 {
		if short, err = s.outlook(ctx, s.store, org); err != nil || short.Seats.Unseated == 0 {
			return st, err
		}
	}
	st.Short = &short
	st.Holders, err = s.store.Memberships().Seated(ctx, org.ID, short.Seats.Limit)
	return st, err
}

// Swap gives a member of a locked organization the seat of another. It also works while all still have access, so that
// owners can choose who will keep it. A repeat changes nothing.
func (s *Service) Swap(ctx context.Context, tx store.Repos, by event.Origin, org tenant.Tenant, userID, fromID string) error {
	in, err := tx.Memberships().Get(ctx, org.ID, userID)
	if err != nil {
		return fault.Replace(err, errNoMember)
	}
	out, err := tx.Memberships().Get(ctx, org.ID, fromID)
	if err != nil {
		return fault.Replace(err, fault.Invalid("from", "Name the member whose seat is to be given."))
	}
	if out.Role == membership.Owner && in.Role != membership.Owner {
		return fault.Invalid("from", "An owner keeps their seat ahead of every other member. Give them another role first.")
	}
	if swapped, err := tx.Memberships().SwapSeats(ctx, org.ID, userID, fromID); err != nil || !swapped {
		return err
	}
	u, err := tx.Users().ByID(ctx, org.Realm, userID)
	if err != nil {
		return err
	}
	return s.audit.Record(ctx, tx, by, event.OfMember(event.SeatGiven, in, u).With("fromUserId", fromID))
}
