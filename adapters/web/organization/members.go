package organization

import (
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/seats"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports/store"
)

// roleChoice holds the roles that a select offers. Owner is not among them: making an owner has a
// button of its own, which asks first.
type roleChoice struct {
	Options []view.Option
	// Least is preselected.
	Least string
}

func (p *pages) roleChoice(r *web.Request) (choice roleChoice) {
	for _, role := range p.members.Grantable(r.Actor.Org.Role) {
		if choice.Least = string(role); role != membership.Owner {
			choice.Options = append(choice.Options, view.Option{Value: string(role), Label: view.Words(string(role))})
		}
	}
	return choice
}

type membersView struct {
	Members   page.Of[store.Member]
	Invites   page.Of[invite.Invite]
	Roles     roleChoice
	Seats     seats.Status
	SeatPrice string
	// Keys is by user id.
	Keys map[string]keysAtStake
}

func (p *pages) showMembers(r *web.Request) error {
	request, err := r.Paging("cursor")
	if err != nil {
		return err
	}
	data := membersView{Roles: p.roleChoice(r)}
	list, open := p.teams.Members, r.Actor.Org.State.Usable()
	if r.Frame.Query.Has("forRemoval") {
		list = p.teams.Removable
	}
	if data.Members, err = list(r.Ctx, r.Actor, access.Current, request); err != nil {
		return err
	}
	if data.Keys, err = p.keysByMaker(r); err != nil {
		return err
	}
	if !r.Frame.Query.Has("forRemoval") {
		data.SeatPrice = p.seatPrice(r.Actor.Org.Tenant)
		if data.Seats, err = p.teams.SeatStatus(r.Ctx, r.Actor, access.Current); err != nil {
			return err
		}
	}
	if open && r.Frame.Can(string(membership.MemberInvite)) {
		if request, err = r.Paging("invites"); err != nil {
			return err
		}
		if data.Invites, err = p.teams.Invites(r.Ctx, r.Actor, access.Current, request); err != nil {
			return err
		}
	}
	return web.Render(r, "organization/members", data)
}

func invitedNotice(offer invite.Invite) string {
	return "An invitation is on its way to " + string(offer.Email) + "."
}

func (p *pages) inviteMember(r *web.Request) error {
	offer, err := p.teams.Invite(r.Ctx, r.Actor, access.Current, r.Field("email"), r.Field("role"), r.Proof())
	return r.Done(err, invitedNotice(offer))
}

func (p *pages) resendInvite(r *web.Request) error {
	offer, err := p.teams.Resend(r.Ctx, r.Actor, access.Current, r.ID(), r.Proof())
	return r.DoneAt(err, invitedNotice(offer), p.membersPage(r))
}

// membersPage is where a form goes back to, also from a page below.
func (p *pages) membersPage(r *web.Request) string {
	return r.Frame.Address("/settings/members", r.Frame.Query)
}

const ownersPowers = "An owner controls billing, can remove other owners, and can delete the organization."

func (p *pages) showOwnerResend(r *web.Request) error {
	r.AskStepUp()
	return r.Ask(web.Question{Title: "Invite this owner again?", Text: ownersPowers, Button: "Resend invitation", Back: "/settings/members"})
}

func (p *pages) showMakeOwner(r *web.Request) error {
	member, err := p.teams.Member(r.Ctx, r.Actor, access.Current, r.ID())
	if err != nil {
		return err
	}
	if r.Frame.Refused("STEP_UP_REQUIRED") && r.Proof() == (stepup.Credentials{}) {
		// The form came from the list, which has no step-up fields, so show no error.
		r.Frame.Sent.Fault = nil
	}
	r.AskStepUp()
	return r.Ask(web.Question{
		Title: "Make " + member.User.DisplayName() + " an owner?", Text: ownersPowers, Button: "Make owner", Back: "/settings/members",
	})
}

func (p *pages) revokeInvite(r *web.Request) error {
	return r.Done(p.teams.Revoke(r.Ctx, r.Actor, access.Current, r.ID()), "The invitation is withdrawn.")
}

func (p *pages) changeRole(r *web.Request) error {
	member, err := p.teams.ChangeRole(r.Ctx, r.Actor, access.Current, r.ID(), r.Field("role"), r.Proof())
	return r.Done(err, member.User.DisplayName()+" now has the role "+string(member.Membership.Role)+".")
}

func (p *pages) makeOwner(r *web.Request) error {
	member, err := p.teams.ChangeRole(r.Ctx, r.Actor, access.Current, r.ID(), string(membership.Owner), r.Proof())
	return r.DoneAt(err, member.User.DisplayName()+" is now an owner. To hand over fully, give yourself another role or leave.",
		p.membersPage(r))
}

func (p *pages) removeMember(r *web.Request) error {
	return r.Done(p.teams.Remove(r.Ctx, r.Actor, access.Current, r.ID(), r.Proof()), "The member is removed.")
}
