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

func (p *pages) roleChoice(v *web.Request) (choice roleChoice) {
	for _, role := range p.members.Grantable(v.Actor.Org.Role) {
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

func (p *pages) showMembers(v *web.Request) error {
	request, err := v.Paging("cursor")
	if err != nil {
		return err
	}
	data := membersView{Roles: p.roleChoice(v)}
	list, open := p.teams.Members, v.Actor.Org.State.Usable()
	if v.Frame.Query.Has("forRemoval") {
		list = p.teams.Removable
	}
	if data.Members, err = list(v.Ctx, v.Actor, access.Current, request); err != nil {
		return err
	}
	if data.Keys, err = p.keysByMaker(v); err != nil {
		return err
	}
	if !v.Frame.Query.Has("forRemoval") {
		data.SeatPrice = p.seatPrice(v.Actor.Org.Tenant)
		if data.Seats, err = p.teams.SeatStatus(v.Ctx, v.Actor, access.Current); err != nil {
			return err
		}
	}
	if open && v.Frame.Can(string(membership.MemberInvite)) {
		if request, err = v.Paging("invites"); err != nil {
			return err
		}
		if data.Invites, err = p.teams.Invites(v.Ctx, v.Actor, access.Current, request); err != nil {
			return err
		}
	}
	return web.Render(v, "organization/members", data)
}

func invitedNotice(offer invite.Invite) string {
	return "An invitation is on its way to " + string(offer.Email) + "."
}

func (p *pages) inviteMember(v *web.Request) error {
	offer, err := p.teams.Invite(v.Ctx, v.Actor, access.Current, v.Field("email"), v.Field("role"), v.Proof())
	return v.Done(err, invitedNotice(offer))
}

func (p *pages) resendInvite(v *web.Request) error {
	offer, err := p.teams.Resend(v.Ctx, v.Actor, access.Current, v.ID(), v.Proof())
	return v.DoneAt(err, invitedNotice(offer), p.membersPage(v))
}

// membersPage is where a form goes back to, also from a page below.
func (p *pages) membersPage(v *web.Request) string {
	return v.Frame.Address("/settings/members", v.Frame.Query)
}

const ownersPowers = "An owner controls billing, can remove other owners, and can delete the organization."

func (p *pages) showOwnerResend(v *web.Request) error {
	v.AskStepUp()
	return v.Ask(web.Question{Title: "Invite this owner again?", Text: ownersPowers, Button: "Resend invitation", Back: "/settings/members"})
}

func (p *pages) showMakeOwner(v *web.Request) error {
	member, err := p.teams.Member(v.Ctx, v.Actor, access.Current, v.ID())
	if err != nil {
		return err
	}
	if v.Frame.Refused("STEP_UP_REQUIRED") && v.Proof() == (stepup.Credentials{}) {
		// The form came from the list, which asked for nothing, so nothing was wrong.
		v.Frame.Sent.Fault = nil
	}
	v.AskStepUp()
	return v.Ask(web.Question{Title: "Make " + member.User.DisplayName() + " an owner?", Text: ownersPowers, Button: "Make owner", Back: "/settings/members"})
}

func (p *pages) revokeInvite(v *web.Request) error {
	return v.Done(p.teams.Revoke(v.Ctx, v.Actor, access.Current, v.ID()), "The invitation is withdrawn.")
}

func (p *pages) changeRole(v *web.Request) error {
	member, err := p.teams.ChangeRole(v.Ctx, v.Actor, access.Current, v.ID(), v.Field("role"), v.Proof())
	return v.Done(err, member.User.DisplayName()+" now has the role "+string(member.Membership.Role)+".")
}

func (p *pages) makeOwner(v *web.Request) error {
	member, err := p.teams.ChangeRole(v.Ctx, v.Actor, access.Current, v.ID(), string(membership.Owner), v.Proof())
	return v.DoneAt(err, member.User.DisplayName()+" is now an owner. To hand over fully, give yourself another role or leave.", p.membersPage(v))
}

func (p *pages) removeMember(v *web.Request) error {
	return v.Done(p.teams.Remove(v.Ctx, v.Actor, access.Current, v.ID(), v.Proof()), "The member is removed.")
}
