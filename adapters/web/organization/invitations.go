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

func (p *pages) showInvitation(v *web.Request) error {
	invitation, err := p.teams.Peek(v.Ctx, v.Caller, v.Field("token"))
	if err != nil {
		return v.DeadLink(err, web.NextStep{Label: "Go to sign-in", Path: "/login"})
	}
	return web.Render(v, "entry/invite", invitationView{Invitation: invitation, Mine: v.Actor.User.Email == invitation.Invite.Email})
}

func (p *pages) acceptInvitation(v *web.Request) error {
	if !v.SignedIn() {
		out, err := p.teams.AcceptAsNewcomer(v.Ctx, v.Caller, v.Field("token"), v.Field("password"), v.Field("fullName"))
		return v.Land(out, err, v.ReturnTo())
	}
	session, err := p.teams.Accept(v.Ctx, v.Actor, v.Field("token"))
	return joined(v, session, err)
}

func (p *pages) acceptReceived(v *web.Request) error {
	session, err := p.teams.AcceptReceived(v.Ctx, v.Actor, v.ID())
	return joined(v, session, err)
}

func (p *pages) declineReceived(v *web.Request) error {
	return v.Done(p.teams.Decline(v.Ctx, v.Actor, v.ID(), v.Proof()), "The invitation is declined.")
}

func joined(v *web.Request, session login.SignedIn, err error) error {
	if err != nil {
		return err
	}
	return v.DoneAt(nil, "You have joined "+session.Org.Name+".", cmp.Or(v.ReturnTo(), v.Frame.Link("/dashboard")))
}
