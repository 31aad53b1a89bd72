package organization

import (
	"cmp"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/application/core/login"
	"github.com/foyer-project/foyer/application/core/members"
)

type invitationView struct {
	members.Invitation
	// Mine is set where the logged-in user is the one who was invited.
	Mine bool
}

func (p *pages) showInvitation(r *web.Request) error {
	invitation, err := p.teams.Peek(r.Ctx, r.Caller, r.Field("token"))
	if err != nil {
		return r.DeadLink(err, web.NextStep{Label: "Go to sign-in", Path: "/login"})
	}
	return web.Render(r, "entry/invite", invitationView{Invitation: invitation, Mine: r.Actor.User.Email == invitation.Invite.Email})
}

func (p *pages) acceptInvitation(r *web.Request) error {
	if !r.SignedIn() {
		out, err := p.teams.AcceptAsNewcomer(r.Ctx, r.Caller, r.Field("token"), r.Field("password"), r.Field("fullName"))
		return r.Land(out, err, r.ReturnTo())
	}
	session, err := p.teams.Accept(r.Ctx, r.Actor, r.Field("token"))
	return joined(r, session, err)
}

func (p *pages) acceptReceived(r *web.Request) error {
	session, err := p.teams.AcceptReceived(r.Ctx, r.Actor, r.ID())
	return joined(r, session, err)
}

func (p *pages) declineReceived(r *web.Request) error {
	return r.Done(p.teams.Decline(r.Ctx, r.Actor, r.ID(), r.Proof()), "The invitation is declined.")
}

func joined(r *web.Request, session login.LoggedIn, err error) error {
	if err != nil {
		return err
	}
	return r.DoneAt(nil, "You have joined "+session.Org.Name+".", cmp.Or(r.ReturnTo(), r.Frame.Link("/dashboard")))
}
