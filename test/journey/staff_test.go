package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/test/harness"
)

const cy = "cy@" + staffDomain

type listing = harness.Staff

// withPassword gives somebody whom a directory has listed a password, and logs them in.
func withPassword(f *foyer, email string) *client {
	c := f.Client()
	c.Email, c.Password = email, password
	reset(c, resetToken(f, c), password).Is(204)
	return c.Login()
}

func userOf(f *foyer, c *client) harness.User {
	return harness.As[harness.User](f.Admin().Get(usersPath + "/" + c.User.ID))
}

func orgCheck(of *client) string { return "/api/auth/check?org=" + of.Organization.OrgID }

func TestTheNextPersonAtAnAddressGetsNothingOfTheLast(t *testing.T) {
	john, jane := listing{ExternalID: "john", Email: ada}, listing{ExternalID: "jane", Email: ada}
	for name, passOn := range map[string]func(d harness.Directory, id string){
		"deleted": func(d harness.Directory, id string) {
			d.Call("DELETE", "/Users/"+id, "").Is(204)
			d.List(jane)
		},
		"deactivated and renamed, as at Okta": func(d harness.Directory, id string) {
			d.SetActive(id, false).Is(200)
			d.Replace(id, listing{ExternalID: "john", Email: "left." + ada, Inactive: true}).Is(200)
			d.List(jane)
		},
		"deactivated with another userName, as at Entra": func(d harness.Directory, id string) {
			mangled := listing{ExternalID: "john", UserName: "8f2b" + ada, Email: ada, Inactive: true}
			d.Replace(id, mangled).Is(200)
			d.List(jane)
			d.Replace(id, mangled).Is(200)
		},
		"the entry is used again": func(d harness.Directory, id string) {
			d.Replace(id, listing{ExternalID: "jane", Email: ada, Inactive: true}).Is(200)
			d.SetActive(id, true).Is(200)
		},
	} {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				owner, d := withDirectory(f)
				idp, id := owner.ConnectSAML(body{"groupRoles": body{"Admins": "admin"}}), d.List(john)
				d.AddGroup("Admins", id)
				first := withPassword(f, ada)
				signInAs(t, f, idp, person{Subject: "john", Email: ada})
				link := resetToken(f, first)

				passOn(harness.Directory{Client: d.At(f.Replica())}, id)

				assert.Equal(t, map[string]string{ada: "viewer"}, rolesIn(owner))
				assert.Len(t, resourceIDs(d.Search("/Users", `emails.value eq "`+ada+`"`)), 1)
				first.Get(orgCheck(owner)).Is(401)
				first.TryLogin(password).Is(401)
				reset(first, link, otherPassword).Fails(400, "INVALID_TOKEN")
				assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Subject: "john", Email: ada})))
				assert.NotEqual(t, first.User.ID, signInAs(t, f, idp, person{Subject: "jane", Email: ada}).User.ID)

				d.List(listing{ExternalID: "john", Email: ben})
				back := signInAs(t, f, idp, person{Subject: "john", Email: ben}).User
				assert.Equal(t, []string{first.User.ID, ben}, []string{back.ID, back.Email}, "he comes back to his own account")
			})
		})
	}
}

func TestWithoutIdsADeletedUsersPasswordDoesNotComeBackWithTheirAddress(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	id, first := d.Add(ada), withPassword(f, ada)
	d.Call("DELETE", "/Users/"+id, "").Is(204)
	d.Add(ada)
	first.Get(orgCheck(owner)).Is(401)
	first.TryLogin(password).Is(401)
	assert.Equal(t, map[string]string{ada: "viewer"}, rolesIn(owner))
}

func TestALeaverKeepsTheirOtherOrganizationWhenTheirAddressPassesOn(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		consultant := f.SignUp(ada, "Ada's own")
		own := orgCheck(consultant)
		_, invitation := f.SignUp(ownerEmail, "Globex").Invite(ada, "admin")
		d.Call("DELETE", "/Users/"+d.List(listing{ExternalID: "john", Email: ada}), "").Is(204)
		d.List(listing{ExternalID: "jane", Email: ada})

		jane := f.Client()
		jane.Email = ada
		reset(jane, resetToken(f, jane), otherPassword).Is(204)
		jane.Enter(jane.TryLogin(otherPassword)).Get(orgCheck(owner)).Is(200)
		jane.Get(own).Is(403)
		assert.Empty(t, received(jane))
		jane.Accept(invitation).Fails(400, "INVALID_TOKEN")

		released := userOf(f, consultant).Email
		assert.Regexp(t, `^ada@staff\.example\.released-\w+\.invalid$`, released)
		f.Admin().Patch(usersPath+"/"+consultant.User.ID, body{"email": released, "lastName": "Sent back"}).Is(200)
		consultant.Get(orgCheck(owner)).Is(403)
		for range 7 {
			consultant.Login().Get(own).Is(200)
		}
		assert.NotEqual(t, jane.User.ID, consultant.User.ID)
		moveTo(f, consultant, userEmail)
		assert.Equal(t, userEmail, verdict(consultant).User.Email)
	})
}

func TestADirectorySetsTheNameAndAddressOfItsStaff(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		id, c := d.List(listing{ExternalID: "1", Email: ada, FirstName: "Ada", LastName: "Old"}), withPassword(f, ada)
		owner.Patch(memberPath(c), body{"role": "accountant"}).Is(200)
		link := resetToken(f, c)

		for range 2 {
			d.Replace(id, listing{ExternalID: "1", Email: ben, FirstName: "Ada", LastName: "New"}).Is(200)
		}
		v := verdict(c)
		assert.Equal(t, []string{ben, "New", "accountant"}, []string{v.User.Email, v.User.LastName, v.Organization.Role})
		assert.True(t, v.User.EmailVerified)
		reset(c, link, otherPassword).Fails(400, "INVALID_TOKEN")
		f.Idle()
		assert.Len(t, mails(f, ada, "Your email address"), 1)

		disableUser(f, c.User.ID)
		d.Replace(id, listing{ExternalID: "1", Email: cy}).Is(200)
		assert.Equal(t, []string{cy, "New"}, []string{userOf(f, c).Email, userOf(f, c).LastName}, "a disabled user's address is freed too")
		refusedAs(t, d.Replace(id, listing{ExternalID: "1", Email: userEmail}), 400, "invalidValue")
	})
}

func TestOnlyAnOwnersTokenRenamesAnOwnerAndNoneAPlatformAdmin(t *testing.T) {
	f := start(t, harness.SetFile("ROLES_FILE", "roles.yaml", "{it: [sso:manage, member:read], viewer: [member:read]}"))
	owner, d := withDirectory(f)
	id := d.Add(ada)
	second := members(owner)[1].UserID
	f.Admin().Put(orgsPath+"/"+owner.Organization.OrgID+"/members/"+second, body{"role": "owner"}).Is(200)
	d.Replace(id, listing{Email: ben}).Is(200)
	assert.Equal(t, map[string]string{ben: "owner"}, rolesIn(owner), "although they have never logged in")

	root := d.Add("root@" + staffDomain)
	f.Admin().Post("/api/admin/admins", body{"email": "root@" + staffDomain}).Is(201)
	d.Replace(root, listing{Email: "mine@" + staffDomain, FirstName: "Mine"}).Is(200)
	refusedAs(t, d.TryList(listing{ExternalID: "next", Email: "root@" + staffDomain}), 403, "")

	theirs := owner.AddMember(userEmail, "it").ConnectDirectory()
	theirs.Replace(id, listing{Email: cy, FirstName: "Mine"}).Is(200)
	refusedAs(t, theirs.TryList(listing{ExternalID: "next", Email: ben}), 409, "uniqueness")
	assert.Equal(t, map[string]string{ben: "owner", "root@" + staffDomain: "viewer", userEmail: "it"}, rolesIn(owner))
	assert.NotContains(t, string(owner.Get("/api/orgs/current/members").Body), "Mine")
}

func TestAnAccountInTwoOrganizationsKeepsItsAddressUntilItsUserConfirms(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		idp, c := owner.ConnectSAML(nil), f.SignUp(ada, "Ada's own")
		id := d.List(listing{ExternalID: "1", Email: ada})
		signInAs(t, f, idp, person{Email: ada})
		owner.Put(ssoPath, body{"enforce": true}).Is(200)
		for range 2 {
			d.Replace(id, listing{ExternalID: "1", Email: ben, LastName: "New"}).Is(200)
		}
		assert.Equal(t, []string{ada, "New"}, []string{c.Login().User.Email, c.User.LastName})
		f.Idle()
		assert.Len(t, mails(f, ben, "new email address"), 1)
		assert.Equal(t, c.User.ID, signInAs(t, f, idp, person{Email: ben}).User.ID)
		proposed := func() []struct{ Email, OrgName string } {
			return harness.Items[struct{ Email, OrgName string }](c.Get("/api/auth/change-email/proposals"))
		}
		assert.Equal(t, []struct{ Email, OrgName string }{{ben, "Acme"}}, proposed())

		c.Thief().Post("/api/auth/change-email", body{"email": ben}).Is(403)
		c.Post("/api/auth/change-email", body{"email": cy, "password": password}).Fails(409, "EMAIL_MANAGED")
		moveTo(f, c, ben)
		assert.Equal(t, ben, userOf(f, c).Email)
		assert.Empty(t, proposed())
	})
}

func TestADirectoryFindsSomebodyWhoWasRenamedBeforeItListedThem(t *testing.T) {
	renamed := person{Subject: "u-1", Email: ben}
	for name, listAndDeactivate := range map[string]func(*testing.T, *foyer, harness.Directory, *harness.IdP){
		"by their id": func(t *testing.T, f *foyer, d harness.Directory, _ *harness.IdP) {
			id := d.List(listing{ExternalID: "u-1", Email: ben})
			assert.Equal(t, 2, f.Count("memberships"), "they hold one seat")
			d.SetActive(id, false).Is(200)
		},
		"by a login before": func(t *testing.T, f *foyer, d harness.Directory, idp *harness.IdP) {
			signInAs(t, f, idp, renamed)
			d.SetActive(d.Add(ben), false).Is(200)
		},
		"by a login in between": func(t *testing.T, f *foyer, d harness.Directory, idp *harness.IdP) {
			id := d.Add(ben)
			signInAs(t, f, idp, renamed)
			assert.Equal(t, 2, f.Count("memberships"), "they hold one seat")
			d.SetActive(id, false).Is(200)
		},
		"by a login afterwards": func(t *testing.T, f *foyer, d harness.Directory, idp *harness.IdP) {
			d.SetActive(d.Add(ben), false).Is(200)
			assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), renamed)))
		},
	} {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				owner, d := withDirectory(f)
				idp, c := owner.ConnectSAML(nil), f.Client()
				idp.SignIn(c, person{Subject: "u-1", Email: ada})
				c.Refresh().Check().Is(200)
				listAndDeactivate(t, f, d, idp)
				assert.Empty(t, rolesIn(owner))
				c.Check().Is(401)
			})
		})
	}
}

func TestANameIDCanChangeFromTheAddressToAnId(t *testing.T) {
	f := start(t)
	owner, _ := withDirectory(f)
	idp := owner.ConnectSAML(nil)
	first := idp.Member(f, ada).User.ID
	assert.Equal(t, first, signInAs(t, f, idp, person{Subject: "u-1", Email: ada}).User.ID)
	renamed := signInAs(t, f, idp, person{Subject: "u-1", Email: ben}).User
	assert.Equal(t, []string{first, ben}, []string{renamed.ID, renamed.Email})
}

func TestTheEmailLogStaysWithItsUser(t *testing.T) {
	inBothRealms(t, func(t *testing.T, f *foyer, in *client) {
		type logged struct{ Template string }
		log := func(c *client) []string {
			export := harness.As[struct{ Mail []logged }](c.Get("/api/auth/export"))
			return pluck(export.Mail, func(m logged) string { return m.Template })
		}
		first := in.NewDevice().SignUp(ada, "First")
		fresh := log(first)
		resetToken(f, first)
		first.Post("/api/auth/change-email", body{"email": ben, "password": password}).Is(202)
		in.Post("/api/auth/change-email/confirm", body{"token": f.Token(ben, "/confirm-email")}).Is(204)
		assert.Subset(t, log(first), []string{"reset", "email_change", "email_changed"})
		first.Delete("/api/auth/account", body{"password": password}).Is(204)
		for _, address := range []string{ada, ben} {
			assert.Equal(t, fresh, log(in.NewDevice().SignUp(address, "Next")), address)
		}
	})
}

func TestAnEntryThatWasMatchedByAnOldAddressGivesTheAccountBack(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		idp := owner.ConnectSAML(body{"groupRoles": body{"Admins": "admin"}})
		john := signInAs(t, f, idp, person{Subject: "john", Email: ada}).User.ID

		// The provider has renamed John and given Jane his address, and lists her first.
		d.AddGroup("Admins", d.List(listing{ExternalID: "jane", Email: ada}))
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Subject: "jane", Email: ada})))
		d.List(listing{ExternalID: "john", Email: ben})

		assert.Equal(t, map[string]string{ada: "admin", ben: "viewer"}, rolesIn(owner))
		assert.Equal(t, john, signInAs(t, f, idp, person{Subject: "john", Email: ben}).User.ID)
		assert.NotEqual(t, john, signInAs(t, f, idp, person{Subject: "jane", Email: ada}).User.ID)
	})
}

func TestWithoutADirectoryALeaversAddressOpensANewAccount(t *testing.T) {
	f := start(t)
	owner, idp := enterprise(f, nil)
	john := signInAs(t, f, idp, person{Subject: "john", Email: employee}).User.ID
	johns := withPassword(f, employee)
	owner.Delete("/api/orgs/current/members/"+john, nil).Is(204)

	assert.NotEqual(t, john, signInAs(t, f, idp, person{Subject: "jane", Email: employee}).User.ID)
	johns.Check().Is(401)
	johns.TryLogin(password).Is(401)
	assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), person{Subject: "john", Email: "other@acme.example"})))
}

func TestALoginTakesNoAddressFromAColleague(t *testing.T) {
	f := start(t)
	owner, idp := enterprise(f, nil)
	colleague := owner.AddMember(employee, "admin")
	first := signInAs(t, f, idp, person{Subject: "u-1", Email: "mine@acme.example"}).User
	assert.Equal(t, first, signInAs(t, f, idp, person{Subject: "u-1", Email: employee}).User)
	assert.Equal(t, employee, colleague.Login().User.Email)
}

func TestARenameRacingLoginsOnTwoReplicasLeavesOneAccount(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		idp, replica := owner.ConnectSAML(nil), f.Replica()
		signInAs(t, f, idp, person{Subject: "u-1", Email: ada})
		statuses := race(6, func(i int) harness.Response {
			if i%2 == 0 {
				return d.TryList(listing{ExternalID: "u-1", Email: ben})
			}
			assert.Empty(t, cause(idp.SignIn(f.Client().At(replica), person{Subject: "u-1", Email: ben})))
			return harness.Response{}
		})
		assert.Equal(t, map[int]int{0: 3, 201: 1, 409: 2}, statuses)
		assert.Equal(t, map[string]string{ben: "viewer"}, rolesIn(owner))
		assert.Equal(t, 2, f.Count("users"))
	})
}

func TestAClosedOrganizationsDirectoryStillFollowsItsStaff(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	id, c := d.List(listing{ExternalID: "john", Email: ada}), withPassword(f, ada)
	f.Admin().Post(orgsPath+"/"+owner.Organization.OrgID+"/suspend", nil).Is(200)
	d.Replace(id, listing{ExternalID: "john", Email: ben}).Is(200)
	d.Call("DELETE", "/Users/"+id, "").Is(204)
	refusedAs(t, d.TryList(listing{ExternalID: "jane", Email: ben}), 403, "")
	assert.Equal(t, ben, userOf(f, c).Email, "a refused request releases nothing")
}

func TestADirectoryLeavesACustomerWithTheSameAddressAlone(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	customer := f.ClientIn(owner.Organization.Slug).SignUp(ada, "Cafe")
	d.Call("DELETE", "/Users/"+d.List(listing{ExternalID: "john", Email: ada}), "").Is(204)
	d.Replace(d.List(listing{ExternalID: "jane", Email: ada}), listing{ExternalID: "jane", Email: ben}).Is(200)
	assert.Equal(t, ada, customer.Login().User.Email)
}
