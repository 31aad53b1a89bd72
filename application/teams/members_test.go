package teams_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/test/usecase"
)

const stepUpRequired = "STEP_UP_REQUIRED"

func TestOwnershipIsHandedOverBeforeTheLastOwnerLeaves(t *testing.T) {
	owner := usecase.Start(t).SignUp(usecase.Owner, "Acme")
	heir := owner.AddMember(usecase.User, "viewer")
	owner.Remove(owner, usecase.NoStepUp).Conflict("LAST_OWNER")
	owner.ChangeRole(owner, "admin", usecase.NoStepUp).Conflict("LAST_OWNER")
	owner.ChangeRole(heir, "emperor", usecase.NoStepUp).Rejects("role")
	owner.ChangeRole(heir, "owner", usecase.NoStepUp).OK()
	owner.Remove(owner, usecase.NoStepUp).OK()
	assert.Equal(t, map[string]string{usecase.User: "owner"}, heir.Members())

	leaver := heir.AddMember(usecase.Numbered(1), "viewer")
	leaver.Remove(leaver, usecase.NoStepUp).OK()
}

func TestAnAdminGrantsNoMoreThanTheyHaveAndTheirInvitesGoWithThem(t *testing.T) {
	f := usecase.Start(t)
	owner := f.SignUp(usecase.Owner, "Acme")
	deputy := owner.AddMember(usecase.User, "admin")
	deputy.TryInvite(usecase.Numbered(1), "owner", usecase.NoStepUp).Forbidden("INSUFFICIENT_PERMISSIONS")
	_, token := deputy.Invite(usecase.Numbered(1), "admin")
	owner.Remove(deputy, usecase.NoStepUp).OK()
	f.Device(usecase.Numbered(1)).Accept(token).Malformed()
}

func TestARolesFileReplacesTheTableAndNobodyGrantsWhatTheyLack(t *testing.T) {
	f := usecase.Start(t, usecase.SetFile("ROLES_FILE", "roles.yaml", "recruiter: [member:invite]\ncashier: [till:open]\n"))
	owner := f.SignUp(usecase.Owner, "Acme")
	owner.TryInvite(usecase.User, "admin", usecase.NoStepUp).Rejects("role")
	recruiter, cashier := owner.AddMember(usecase.User, "recruiter"), owner.AddMember(usecase.Numbered(1), "cashier")
	assert.Contains(t, cashier.Verdict().Permissions, membership.Permission("till:open"))
	f.Try(f.Teams.Members(f.Ctx, cashier.Actor(), access.Current, usecase.FirstPage)).Forbidden()
	recruiter.TryInvite(usecase.Numbered(2), "cashier", usecase.NoStepUp).Forbidden("INSUFFICIENT_PERMISSIONS")
	recruiter.TryInvite(usecase.Numbered(2), "recruiter", usecase.NoStepUp).OK()
}

func TestAnAccessTokenAloneGivesNoRoleThatLetsOthersIn(t *testing.T) {
	roles := "reader: [report:view]\nrecruiter: [member:invite]\nlocksmith: [key:manage]\nit: [sso:manage]\npayer: [billing:manage]\n"
	usecase.InBothRealms(t, func(t *testing.T, f *usecase.Foyer, d *usecase.Device) {
		member := d.SignUp("Acme").AddMember(usecase.Owner, "reader")
		thief := d.Thief()
		for i, role := range []string{"recruiter", "locksmith", "it", "payer", "owner"} {
			thief.TryInvite(usecase.Numbered(i), role, usecase.NoStepUp).Forbidden(stepUpRequired)
			thief.ChangeRole(member, role, usecase.NoStepUp).Forbidden(stepUpRequired)
			offer, _ := d.Invite(usecase.Numbered(i), role)
			f.Try(f.Teams.Resend(f.Ctx, thief.Actor(), access.Current, offer.ID, usecase.NoStepUp)).Forbidden(stepUpRequired)
		}
		thief.TryInvite("thief@example.com", "reader", usecase.NoStepUp).OK()
		thief.ChangeRole(member, "recruiter", usecase.WithPassword).OK()
	}, usecase.SetFile("ROLES_FILE", "roles.yaml", roles))
}

func TestEveryOwnerHearsOfANewOneAndAResetVoidsTheInvitation(t *testing.T) {
	usecase.OnBothDatabases(t, func(t *testing.T, f *usecase.Foyer) {
		const thief = "thief@example.com"
		founder := f.SignUp(usecase.Owner, "Acme")
		partner, viewer := founder.AddMember(usecase.Numbered(1), "owner"), founder.AddMember(usecase.Numbered(2), "viewer")
		f.Read(founder.Email, partner.Email+" has joined as an owner")
		f.Clock.Advance(time.Minute)

		_, asOwner := founder.Invite(thief, "owner")
		_, asAdmin := founder.Invite(usecase.Numbered(4), "admin")
		_, asViewer := founder.Invite(usecase.Numbered(3), "viewer")
		founder.ChangeRole(viewer, "owner", usecase.NoStepUp).OK()
		for _, owner := range []*usecase.Device{founder, partner} {
			f.Read(owner.Email, "asked "+thief+" to become an owner")
			f.Read(owner.Email, "made "+viewer.Email+" an owner")
		}

		founder.Reset(usecase.OtherPassword)
		f.Device(thief).Accept(asOwner).Malformed("INVALID_TOKEN")
		f.Device(usecase.Numbered(4)).Accept(asAdmin).Malformed("INVALID_TOKEN")
		f.Device(usecase.Numbered(3)).Accept(asViewer).OK()
	})
}

func TestWhatUsersTypeStaysTextInMail(t *testing.T) {
	f := usecase.Start(t)
	f.SignUp(usecase.Owner, "<script>x</script>\r\nBcc: other@example.com").TryInvite(usecase.User, "viewer", usecase.NoStepUp).OK()
	mail := f.Read(usecase.User, "invited")
	assert.Contains(t, strings.ReplaceAll(mail.Subject, "\u200b", ""), "<script>x</script> Bcc: other@example.com")
	assert.NotContains(t, mail.HTML, "<script>")
	assert.Empty(t, f.Mails("other@example.com", ""))
}
