package organization

import (
	"slices"

	"github.com/foyer-project/foyer/adapters/internal/amounts"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// seatPrice formats what one more member costs, and is empty where the plan is not charged by the seat.
func (p *pages) seatPrice(org tenant.Tenant) string {
	paid, _ := p.gate.KnownPlans().ByPrice(org.Subscription.PriceID)
	if !paid.PerSeat || !org.Subscription.Held() || org.Subscription.SeatsFixed || org.Subscription.SeatsDeclined {
		return ""
	}
	return amounts.Format(paid.Cost(1)) + " a " + paid.Price.Interval
}

type seatChoiceView struct {
	Member store.Member
	// Holders are those who could give up their seat.
	Holders []view.Option
}

func (p *pages) showSeatChoice(r *web.Request) error {
	member, err := p.teams.Member(r.Ctx, r.Actor, access.Current, r.ID())
	if err != nil {
		return err
	}
	status, err := p.teams.SeatStatus(r.Ctx, r.Actor, access.Current)
	if err != nil {
		return err
	}
	if !status.Lacks(member) {
		return r.Redirect(p.membersPage(r))
	}
	data := seatChoiceView{Member: member}
	for _, holder := range slices.Backward(status.Holders) {
		if u := holder.User; holder.Membership.Role != membership.Owner || member.Membership.Role == membership.Owner {
			data.Holders = append(data.Holders, view.Option{Value: u.ID, Label: u.DisplayName() + " (" + string(u.Email) + ")"})
		}
	}
	return web.Render(r, "organization/seat", data)
}

func (p *pages) giveSeat(r *web.Request) error {
	err := p.teams.GiveSeat(r.Ctx, r.Actor, access.Current, r.ID(), r.Field("from"))
	return r.DoneAt(err, "The seat is given.", p.membersPage(r))
}
