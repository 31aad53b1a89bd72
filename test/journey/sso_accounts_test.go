package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

// signInAs makes a trip that must succeed, on a new device.
func signInAs(t *testing.T, f *foyer, idp *harness.IdP, who person) harness.Verdict {
	t.Helper()
	c := f.Client()
	require.Equal(t, "/dashboard", idp.SignIn(c, who).RequestURI())
	return verdict(c.Refresh())
}

// unprovedOwner has registered where addresses need no proof, and has verified a domain.
func unprovedOwner(f *foyer) *client {
	owner := f.Client()
	owner.Email, owner.Password = "it@"+staffDomain, password
	owner.Enter(owner.Register(owner.Email, password, "Acme")).AddDomain(staffDomain, nil)
	return owner
}

func TestAnOwnerWhoseAddressSSOProvesStaysTheOwner(t *testing.T) {
	f := start(t, unverified)
	owner := unprovedOwner(f)
	idp, c := owner.ConnectSAML(body{"groupRoles": body{"Admins": "admin"}}), owner.Elsewhere()
	require.Equal(t, "/dashboard", idp.SignIn(c, person{Email: owner.Email}).RequestURI())
	assert.Equal(t, "owner", verdict(c.Refresh()).Organization.Role)
}

func TestNeitherADirectoryNorTheBackendTakesTheLastOwnersKeptSeat(t *testing.T) {
	f := start(t, unverified, harness.SetFile("ROLES_FILE", "roles.yaml", "{it: [sso:manage], viewer: []}"))
	owner := unprovedOwner(f)
	d, rightful := owner.AddMember(userEmail, "it").ConnectDirectory(), owner.Elsewhere()
	d.Add(ada)
	reset(rightful, resetToken(f, rightful), otherPassword).Is(204)
	require.Len(t, received(rightful.Enter(rightful.TryLogin(otherPassword))), 1)

	f.Admin().Put(orgsPath+"/"+owner.Organization.OrgID+"/members/"+owner.User.ID, body{"role": "viewer"}).Fails(409, "LAST_OWNER")
	d.Add(owner.Email)
	kept := received(rightful)
	require.Len(t, kept, 1)
	assert.Equal(t, "owner", kept[0].Role)
}

func TestAFirstSignInTakesUpAnInvitationThatStillHolds(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	idp := owner.ConnectSAML(nil)
	owner.Invite(ada, "admin")
	assert.Equal(t, "admin", signInAs(t, f, idp, person{Email: ada}).Organization.Role)

	d.SetActive(d.Add(ada), false).Is(200)
	owner.Post("/api/orgs/current/invites", body{"email": ada, "role": "accountant"}).Is(201)
	assert.Equal(t, "accountant", signInAs(t, f, idp, person{Email: ada}).Organization.Role,
		"they have no other way in with which to accept it")

	owner.Invite(ben, "admin")
	f.Clock.Advance(8 * day)
	assert.Equal(t, "viewer", signInAs(t, f, idp, person{Email: ben}).Organization.Role)
}

func TestAnAddressThatServedAsTheSubjectStaysBehindWhenItsAccountMoves(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, _ := withDirectory(f)
		idp, byAddress := owner.ConnectSAML(nil), person{Subject: "Ada@" + staffDomain, Email: ada}
		first := signInAs(t, f, idp, byAddress).User.ID
		f.Admin().Patch(usersPath+"/"+first, body{"email": ben, "emailVerified": true}).Is(200)

		assert.NotEqual(t, first, signInAs(t, f, idp, byAddress).User.ID, "whoever gets the old address next")
		assert.Equal(t, first, signInAs(t, f, idp, person{Subject: ben, Email: ben}).User.ID)
	})
}

func TestRemovingAMemberWhoMovedOffTheDomainsFreesTheirSubject(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, _ := withDirectory(f)
		idp, who := owner.ConnectSAML(nil), person{Subject: "u-1", Email: ada}
		first := signInAs(t, f, idp, who).User.ID
		f.Admin().Patch(usersPath+"/"+first, body{"email": userEmail, "emailVerified": true}).Is(200)
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), who)))

		owner.Delete("/api/orgs/current/members/"+first, nil).Is(204)
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), who)), "they were removed")
		owner.Invite(ada, "viewer")
		assert.Equal(t, ada, signInAs(t, f, idp, who).User.Email)
	})
}

func TestADirectoryDecidesOnSomebodyWhomItKnowsOnlyByTheirNewAddress(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		idp, renamed := owner.ConnectSAML(nil), person{Subject: "u-1", Email: ben}
		signInAs(t, f, idp, person{Subject: renamed.Subject, Email: ada})
		id := d.Add(ben)
		d.SetActive(id, false).Is(200)
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), renamed)))

		d.Call("DELETE", "/Users/"+d.Add(ada), "").Is(204)
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Subject: renamed.Subject, Email: "alias@" + staffDomain})))
		d.SetActive(id, true).Is(200)
		assert.Equal(t, ben, signInAs(t, f, idp, renamed).User.Email, "deleted under one address, and listed under the next")
	})
}

func TestDeactivatingWithdrawsAnInvitationToAnAddressThatHasNoAccount(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	f.SignUp(ada, "Ada's own, so that she keeps her address")
	idp, id := owner.ConnectSAML(nil), d.Add(ada)
	idp.Member(f, ada)
	d.Change("/Users/"+id, `{"op": "replace", "path": "userName", "value": "`+ben+`"}`).Is(200)
	_, invitation := owner.Invite(ben, "admin")

	d.SetActive(id, false).Is(200)
	f.Client().Accept(invitation).Fails(400, "INVALID_TOKEN")
	assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Email: ben})))
}
