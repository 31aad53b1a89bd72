package teams_test

import (
	"testing"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/test/testdb"
	"github.com/foyer-project/foyer/test/usecase"
)

func TestAnAdminNeitherResendsNorRevokesTheInvitationOfAnOwner(t *testing.T) {
	f := usecase.Start(t)
	owner := f.SignUp(usecase.Owner, "Acme")
	deputy := owner.AddMember(usecase.User, "admin").Actor()
	offer, token := owner.Invite(usecase.Numbered(1), "owner")

	f.Try(f.Teams.Resend(f.Ctx, deputy, access.Current, offer.ID, usecase.WithPassword)).Forbidden("INSUFFICIENT_PERMISSIONS")
	f.Try(f.Teams.Revoke(f.Ctx, deputy, access.Current, offer.ID)).Forbidden("INSUFFICIENT_PERMISSIONS")
	f.Device(usecase.Numbered(1)).Accept(token).OK()
}

func TestAnInvitationThatOutlivedItsDisabledSenderIsNotValid(t *testing.T) {
	f := usecase.Start(t)
	_, token := f.SignUp(usecase.Owner, "Acme").AddMember(usecase.User, "admin").Invite(usecase.Numbered(1), "viewer")
	// The use case that disables a user would withdraw their invitations.
	testdb.Exec(t, f.Database.SQL(), "UPDATE users SET disabled = true WHERE email = '"+usecase.User+"'")

	f.Device(usecase.Numbered(1)).Accept(token).Malformed("INVALID_TOKEN")
}
