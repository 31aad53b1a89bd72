package web

import (
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/access"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/ports"
)

// roleChoice holds the roles that a select offers. Owner is not among them: making an owner has a
// button of its own, which asks first.
type roleChoice struct {
	Options []view.Option
	// Least is preselected.
	Least string
}

func (v *visit) roleChoice() (choice roleChoice) {
	for _, role := range v.Teams.Grantable(v.actor.Org.Role) {
		if choice.Least = string(role); role != membership.Owner {
			choice.Options = append(choice.Options, view.Option{Value: string(role), Label: view.Words(string(role))})
		}
	}
	return choice
}

type membersView struct {
	Members page.Of[ports.Member]
	Invites page.Of[invite.Invite]
	Roles   roleChoice
}

func showMembers(v *visit) error {
	request, err := v.paging("cursor")
	if err != nil {
		return err
	}
	data := membersView{Roles: v.roleChoice()}
	if data.Members, err = v.Teams.Members(v.ctx, v.actor, access.Current, request); err != nil {
		return err
	}
	if v.frame.Can(string(membership.MemberInvite)) {
		if request, err = v.paging("invites"); err != nil {
			return err
		}
		if data.Invites, err = v.Teams.Invites(v.ctx, v.actor, access.Current, request); err != nil {
			return err
		}
	}
	return render(v, "organization/members", data)
}

func invitedNotice(offer invite.Invite) string {
	return "An invitation is on its way to " + string(offer.Email) + "."
}

func inviteMember(v *visit) error {
	offer, err := v.Teams.Invite(v.ctx, v.actor, access.Current, v.field("email"), v.field("role"))
	return v.done(err, invitedNotice(offer))
}

func resendInvite(v *visit) error {
	offer, err := v.Teams.Resend(v.ctx, v.actor, access.Current, v.id())
	return v.done(err, invitedNotice(offer))
}

func revokeInvite(v *visit) error {
	return v.done(v.Teams.Revoke(v.ctx, v.actor, access.Current, v.id()), "The invitation is withdrawn.")
}

func changeRole(v *visit) error {
	member, err := v.Teams.ChangeRole(v.ctx, v.actor, access.Current, v.id(), v.field("role"))
	return v.done(err, member.User.DisplayName()+" now has the role "+string(member.Membership.Role)+".")
}

func makeOwner(v *visit) error {
	member, err := v.Teams.ChangeRole(v.ctx, v.actor, access.Current, v.id(), string(membership.Owner))
	return v.done(err, member.User.DisplayName()+" is now an owner. To hand over fully, give yourself another role or leave.")
}

func removeMember(v *visit) error {
	return v.done(v.Teams.Remove(v.ctx, v.actor, access.Current, v.id()), "The member is removed.")
}
