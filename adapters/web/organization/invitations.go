package organization

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
)

type invitationView struct {
	members.Invitation
	// Mine is set where the signed-in user is the one who was invited.
	Mine bool
}

func (p *Pages) showInvitation(v *web.Request) error {
	invitation, err := p.Teams.Peek(v.Ctx, v.Caller, v.Field("token"))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Go to sign-in", Path: "/login"})
	}
	return web.Render(v, "entry/invite", invitationView{Invitation: invitation, Mine: v.Actor.User.Email == invitation.Invite.Email})
}

func (p *Pages) acceptInvitation(v *web.Request) error {
	if !v.SignedIn() {
		out, err := p.Teams.AcceptAsNewcomer(v.Ctx, v.Caller, v.Field("token"), v.Field("password"), v.Field("fullName"))
		return v.Land(out, err, v.ReturnTo())
	}
	session, err := p.Teams.Accept(v.Ctx, v.Actor, v.Field("token"))
	return joined(v, session, err)
}

func (p *Pages) acceptReceived(v *web.Request) error {
	session, err := p.Teams.AcceptReceived(v.Ctx, v.Actor, v.ID())
	return joined(v, session, err)
}

func (p *Pages) declineReceived(v *web.Request) error {
	return v.Done(p.Teams.Decline(v.Ctx, v.Actor, v.ID(), v.Proof()), "The invitation is declined.")
}

func joined(v *web.Request, session login.SignedIn, err error) error {
	if err != nil {
		return err
	}
	return v.DoneAt(nil, "You have joined "+session.Org.Name+".", cmp.Or(v.ReturnTo(), v.Frame.Link("/dashboard")))
}
