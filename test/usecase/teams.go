package usecase

import (
	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/application/core/keys"
	"github.com/foyer-project/foyer/application/core/members"
	"github.com/foyer-project/foyer/application/core/stepup"
	"github.com/foyer-project/foyer/domain/apikey"
	"github.com/foyer-project/foyer/domain/invite"
	"github.com/foyer-project/foyer/domain/page"
)

// FirstPage holds all that a test makes.
var FirstPage = page.Request{Limit: page.MaxLimit}

// TryInvite invites an address to the active organization.
func (d *Device) TryInvite(email, role string, stepUp stepup.Credentials) Result {
	d.f.t.Helper()
	return d.f.Try(d.f.Teams.Invite(d.f.Ctx, d.Actor(), access.Current, email, role, stepUp))
}

// Invite is TryInvite that must succeed, and gives the token from the email.
func (d *Device) Invite(email, role string) (offer invite.Invite, token string) {
	d.f.t.Helper()
	offer = Must(d.f.Teams.Invite(d.f.Ctx, d.Actor(), access.Current, email, role, NoStepUp))(d.f.t)
	return offer, d.f.Token(string(offer.Email), "/invite")
}

// Accept takes up an invitation as a new user.
func (d *Device) Accept(token string) Attempt {
	d.f.t.Helper()
	return d.f.Attempt(d.f.Teams.AcceptAsNewcomer(d.f.Ctx, d.Caller(), token, d.Password, "Test Colleague"))
}

// AddMember invites a new user to the active organization, and gives them logged in.
func (d *Device) AddMember(email, role string) *Device {
	d.f.t.Helper()
	_, token := d.Invite(email, role)
	member := d.Neighbour(email)
	return member.Enter(member.Accept(token))
}

// Members gives the active organization's roles, by address.
func (d *Device) Members() map[string]string {
	d.f.t.Helper()
	roles := map[string]string{}
	for _, m := range Must(d.f.Teams.Members(d.f.Ctx, d.Actor(), access.Current, FirstPage))(d.f.t).Items {
		roles[string(m.User.Email)] = string(m.Membership.Role)
	}
	return roles
}

// ChangeRole gives a member another role.
func (d *Device) ChangeRole(of *Device, role string, stepUp stepup.Credentials) Result {
	d.f.t.Helper()
	return d.f.Try(d.f.Teams.ChangeRole(d.f.Ctx, d.Actor(), access.Current, of.User.ID, role, stepUp))
}

// Remove takes a member out of the active organization.
func (d *Device) Remove(member *Device, stepUp stepup.Credentials) Result {
	d.f.t.Helper()
	return d.f.Try(d.f.Teams.Remove(d.f.Ctx, d.Actor(), access.Current, member.User.ID, stepUp))
}

// UpdateOrg changes the active organization's details.
func (d *Device) UpdateOrg(details members.Details, stepUp stepup.Credentials) Result {
	d.f.t.Helper()
	return d.f.Try(d.f.Teams.Update(d.f.Ctx, d.Actor(), access.Current, details, stepUp))
}

// AddKey makes a key of the active organization.
func (d *Device) AddKey(permissions ...string) keys.Created {
	d.f.t.Helper()
	details := apikey.Details{Name: "Program", Powers: append([]string{}, permissions...)}
	return Must(d.f.Keys.Create(d.f.Ctx, d.Actor(), access.Current, details, NoStepUp))(d.f.t)
}
