package journey

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

func TestOnlyAnOwnersDirectoryLeadsALoginToAnOwnersAccount(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		entry listing
		login person
	}{
		"by userName":   {listing{UserName: ben, Email: ada}, person{Email: ben}},
		"by externalId": {listing{ExternalID: "u-ben", Email: ada}, person{Subject: "u-ben", Email: ben}},
	} {
		t.Run(name, func(t *testing.T) {
			f := start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "{it: [sso:manage, member:read], viewer: [member:read]}"))
			owner, _ := withDirectory(f)
			idp, second := owner.ConnectSAML(nil), owner.AddMember(ada, "owner")
			owner.AddMember(userEmail, "it").ConnectDirectory().List(c.entry)

			browser := f.Client()
			assert.Equal(t, ssoRefused, cause(idp.SignIn(browser, c.login)))
			browser.Check().Is(401)

			owner.ConnectDirectory()
			assert.Equal(t, second.User.ID, signInAs(t, f, idp, c.login).User.ID)
		})
	}
}

func TestAnOwnerLogsInByTheirAddressOrTheirIdWhoeverMadeTheDirectory(t *testing.T) {
	f := start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "{it: [sso:manage, member:read], viewer: [member:read]}"))
	owner, _ := withDirectory(f)
	idp, second := owner.ConnectSAML(nil), owner.AddMember(ada, "owner")
	d := owner.AddMember(userEmail, "it").ConnectDirectory()
	id := d.List(listing{ExternalID: "u-1", Email: ada})
	assert.Equal(t, second.User.ID, signInAs(t, f, idp, person{Subject: "u-1", Email: ada}).User.ID)
	d.Replace(id, listing{ExternalID: "u-1", Email: ben}).Is(200)
	assert.Equal(t, second.User.ID, signInAs(t, f, idp, person{Subject: "u-1", Email: ben}).User.ID)
}

func TestADirectorysRenameTakesNoInvitationToBeAnOwner(t *testing.T) {
	f := start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "{it: [sso:manage, member:read], viewer: [member:read]}"))
	owner, _ := withDirectory(f)
	idp, it, who := owner.ConnectSAML(nil), owner.AddMember(ada, "it"), person{Subject: "u-1", Email: ada}
	signInAs(t, f, idp, who)
	it.ConnectDirectory().List(listing{ExternalID: "u-1", Email: ben})
	it.Delete(memberPath(it), nil).Is(204)
	owner.Invite(ben, "owner")

	assert.Equal(t, "viewer", signInAs(t, f, idp, who).Organization.Role)
}

func TestAnAnswerSignedWithKeysThatWereReplacedSinceLogsNobodyIn(t *testing.T) {
	f := start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "{it: [sso:manage, member:read], viewer: [member:read]}"))
	owner, _ := withDirectory(f)
	owner.AddMember(ada, "owner")
	idp, browser := owner.AddMember(userEmail, "it").ConnectSAML(nil), f.Client()
	answer := harness.Form("SAMLResponse", idp.Sign(idp.Ask(browser, idp.Connection.StartURL), person{Email: ada})).Encode()
	acs := strings.TrimPrefix(idp.Connection.ACSURL, f.URL)
	callback := browser.Send("POST", acs, "application/x-www-form-urlencoded", []byte(answer)).Is(303).Header.Get("Location")

	owner.ConnectSAML(nil)
	assert.Equal(t, ssoRefused, cause(browser.Get(strings.TrimPrefix(callback, f.URL)).Location()))
	browser.Check().Is(401)
}
