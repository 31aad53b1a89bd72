package journey

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

func TestDeactivatingEndsAccessAtTheNextRequestAndFreesTheSeat(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		member := f.SignUp(ada, "Ada's own")
		own, id := member.Organization.OrgID, d.Add(ada)
		member.Enter(member.Post("/api/auth/switch-org", body{"orgId": owner.Organization.OrgID})).Get("/api/orgs/current").Is(200)
		assert.Contains(t, refusedAs(t, d.TryAdd(ben), 403, ""), "Every seat")
		assert.Empty(t, resourceIDs(d.Search("/Users", `userName eq "`+ben+`"`)))

		harness.Directory{Client: d.At(f.Replica())}.SetActive(id, false).Is(200)
		member.Get("/api/orgs/" + owner.Organization.OrgID).Is(404)
		member.Get("/api/auth/check?org=" + owner.Organization.OrgID).Is(403)
		assert.Equal(t, own, member.Login().Organization.OrgID, "the account and its password are not the directory's")
		assert.Equal(t, map[int]int{201: 1, 403: 3},
			race(4, func(i int) harness.Response { return d.TryAdd(fmt.Sprintf("new%d@%s", i, staffDomain)) }))
		refusedAs(t, d.SetActive(id, true), 403, "")
		assert.Contains(t, string(owner.Get("/api/orgs/current/audit").Body), "directory sync")
	}, harness.SetFile("PLANS_FILE", "plans.yaml", "- {id: pair, free: true, limits: {seats: 2}}"))
}

func TestSomebodyDeactivatedComesBackNeitherBySSONorByAJoinOffer(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	idp, id := owner.ConnectSAML(nil), d.Add(ada)
	idp.Member(f, ada)
	d.SetActive(id, false).Is(200)
	assert.NotEmpty(t, cause(idp.SignIn(f.Client(), harness.Person{Email: ada})))
	assert.Contains(t, string(owner.Get("/api/orgs/current/sso/failures").Body), "directory has deactivated")
	d.Call("DELETE", "/Users/"+id, "").Is(204)
	assert.NotEmpty(t, cause(idp.SignIn(f.Client(), harness.Person{Email: ada})))

	outsider := f.SignUp(ben, "Ben's own")
	offers := func() int { return len(harness.Items[struct{}](outsider.Get("/api/auth/invites"))) }
	require.Equal(t, 1, offers())
	d.Call("POST", "/Users", `{`+harness.UserSchema+`, "userName": "`+ben+`", "active": false}`).Is(201)
	assert.Zero(t, offers())
	assert.Empty(t, rolesIn(owner))
	d.Add(ada)
	idp.Member(f, ada)
}

func TestADirectorysGroupsDecideTheRoleOverAnAssertionsAndFollowANewMap(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	idp, id := owner.ConnectSAML(body{"groupRoles": body{"Admins": "admin", "Finance": "accountant"}}), d.Add(ada)
	assert.Equal(t, "admin", idp.Member(f, ada, "Admins").Organization.Role, "a directory without groups has no say")
	finance := d.AddGroup("Finance", id)
	assert.Equal(t, "accountant", idp.Member(f, ada, "Admins").Organization.Role)
	assert.Equal(t, "admin", idp.Member(f, ben, "Admins").Organization.Role, "somebody whom it does not list")

	d.Change("/Groups/"+finance, `{"op": "add", "path": "members", "value": [{"value": "`+d.Add(owner.Email)+`"}, {"value": "unassigned"}]}`).
		Is(204)
	assert.Contains(t, string(owner.Get("/api/orgs/current/sso/failures").Body), "without 1 of its members")
	owner.Put("/api/orgs/current/sso", body{"groupRoles": body{"finance": "admin"}}).Is(200)
	assert.Equal(t, "admin", rolesIn(owner)[ada])
	assert.Equal(t, "owner", verdict(owner).Organization.Role)
}

func TestAChangeOfAddressLeavesNoAccountBeyondTheDirectorysReach(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		idp, id := owner.ConnectSAML(body{"groupRoles": body{"Admins": "admin"}}), d.Add(ada)
		before := idp.Member(f, ada)
		early := idp.Member(f, ben)
		d.Change("/Users/"+id, `{"op": "replace", "path": "userName", "value": "`+ben+`"}`).Is(200)
		assert.Equal(t, ben, verdict(before).User.Email)
		early.Check().Is(401)
		assert.Equal(t, before.User.ID, idp.Member(f, ben).User.ID, "a login that came before the rename made a second account")
		d.AddGroup("Admins", id)
		assert.Equal(t, map[string]string{ben: "admin"}, rolesIn(owner))
		d.SetActive(id, false).Is(200)
		assert.Empty(t, rolesIn(owner))
		assert.NotEmpty(t, cause(idp.SignIn(f.Client(), harness.Person{Email: ben})))
	})
}

func TestADirectoryLeavesAnOwnerAndAddsNoAdminNoDisabledUserAndNoSquatter(t *testing.T) {
	f := start(t, unverified)
	owner := f.Client()
	owner.Email, owner.Password = "it@"+staffDomain, password
	owner.Enter(owner.Register(owner.Email, password, "Acme")).AddDomain(staffDomain, nil)
	d := owner.ConnectDirectory()
	self := d.Add(owner.Email)
	assert.Contains(t, refusedAs(t, d.SetActive(self, false), 403, ""), "owner")
	refusedAs(t, d.Call("DELETE", "/Users/"+self, ""), 403, "")
	assert.True(t, harness.As[harness.Resource](d.Call("GET", "/Users/"+self, "")).Active)

	f.Admin().Post("/api/admin/admins", body{"email": "root@" + staffDomain}).Is(201)
	f.Admin().Post("/api/admin/admins", body{"email": adminEmail}).Is(201)
	assert.Contains(t, refusedAs(t, d.TryAdd("root@"+staffDomain), 403, ""), "platform admin")
	assert.Equal(t, d.TryAdd(userEmail).Body, d.TryAdd(adminEmail).Body, "nothing is told of an address elsewhere")
	disabled := harness.As[harness.User](f.Admin().Post(usersPath, body{"email": ben}))
	f.Admin().Post(usersPath+"/"+disabled.ID+"/disable", nil)
	assert.Contains(t, refusedAs(t, d.TryAdd(ben), 403, ""), "disabled")

	squatter := f.Client()
	squatter.Email = ada
	squatter.Enter(squatter.Register(ada, password, "Squat"))
	id := d.Add(ada)
	assert.Empty(t, rolesIn(owner))
	assert.Empty(t, harness.Items[struct{}](squatter.Get("/api/auth/invites")))
	d.SetActive(id, false).Is(200)
	assert.Zero(t, f.Count("invites"))
	d.SetActive(id, true).Is(200)
	rightful := squatter.Elsewhere()
	reset(rightful, resetToken(f, rightful), otherPassword).Is(204)
	waiting := harness.Items[struct{ ID string }](rightful.Enter(rightful.TryLogin(otherPassword)).Get("/api/auth/invites"))
	require.Len(t, waiting, 1)
	rightful.Post("/api/auth/invites/"+waiting[0].ID+"/accept", nil).Is(200)
	assert.Equal(t, map[string]string{ada: "viewer"}, rolesIn(owner))
}

func TestASCIMTokenOpensOneDirectoryUntilItIsReplacedOrItsOrganizationGoes(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		const tokenPath = "/api/orgs/current/scim/token"
		owner, first := withDirectory(f)
		id := first.Add(ada)
		group := first.AddGroup("Staff", id)
		assert.True(t, strings.HasPrefix(first.AccessToken, "foyer_sc_"))
		assert.NotContains(t, dump(t, f), first.AccessToken)
		f.Mail.Await(t, owner.Email, "made a SCIM token")
		first.Check().Is(401)
		program, _ := owner.AddKey()
		for _, token := range []string{"", owner.AccessToken, harness.AdminKey, program.AccessToken} {
			refusedAs(t, harness.Directory{Client: first.Bearer(token)}.TryAdd(ben), 401, "")
		}
		owner.Thief().Post(tokenPath, nil).Fails(403, "STEP_UP_REQUIRED")
		owner.Thief().Delete(tokenPath, nil).Fails(403, "STEP_UP_REQUIRED")

		other := f.SignUp(ownerEmail, "Globex").ConnectDirectory()
		refusedAs(t, other.TryAdd(ben), 400, "invalidValue")
		refusedAs(t, other.SetActive(id, false), 404, "")
		refusedAs(t, other.Call("DELETE", "/Groups/"+group, ""), 404, "")
		assert.Empty(t, resourceIDs(other.Search("/Users", `id eq "x" or id eq "`+id+`"`)))
		assert.Empty(t, inGroup(other, other.AddGroup("Staff", id)))

		second := owner.ConnectDirectory()
		first.TryAdd(ben).Is(401)
		owner.Delete(tokenPath, nil).Is(204)
		second.TryAdd(ben).Is(401)
		owner.Delete(tokenPath, nil).Is(404)
		third := owner.ConnectDirectory()
		assert.Equal(t, []string{id}, inGroup(third, group), "the provider's ids outlast a token")
		assert.Contains(t, string(owner.Get("/api/orgs/current/scim").Body), `"activeUsers":1,"groups":1`)
		owner.Delete("/api/orgs/current", body{"password": password}).Is(204)
		third.TryAdd(ben).Is(401)
		assert.Equal(t, []int{0, 0, 1}, []int{f.Count("scim_users"), f.Count("scim_members"), f.Count("scim_groups")})
	})
}

func TestADirectoryNeedsThePlanToBeginAndAlwaysRemoves(t *testing.T) {
	f := start(t, harness.WithExamplePlans())
	owner := f.SignUp("it@"+staffDomain, "Acme")
	org := orgsPath + "/" + owner.Organization.OrgID
	owner.Post("/api/orgs/current/scim/token", nil).Fails(403, "FEATURE_NOT_IN_PLAN")
	f.Admin().Put(org+"/grant", body{"planId": "business"}).Is(200)
	domain := owner.AddDomain(staffDomain, nil)
	owner.ConnectDirectory()
	f.Admin().Put(org+"/grant", body{"planId": "team"}).Is(200)
	d := owner.ConnectDirectory()
	id := d.Add(ada)

	require.Less(t, f.Admin().Post(org+"/suspend", nil).Status, 300)
	refusedAs(t, d.TryAdd(ben), 403, "")
	f.Admin().Delete(org+"/domains/"+domain.ID, nil).Is(204)
	d.SetActive(id, false).Is(200)
	assert.Equal(t, 1, f.Count("memberships"))
}

func TestAUserExportsWhatADirectorySentAndErasureTakesIt(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		const address = "zq-first@" + staffDomain
		owner, d := withDirectory(f)
		owner.Upload("/api/orgs/current/avatar", []byte(harness.Logo(64, 64))).Is(200)
		c, again := f.SignUp(address, "Own"), f.SignUp(ben, "Own")
		sent := `{` + harness.UserSchema + `, "userName": "` + address +
			`", "externalId": "zq-extra", "name": {"givenName": "Zqgiven"}, "phoneNumbers": [{"value": "4155550132"}]}`
		d.AddGroup("Staff", harness.As[harness.Resource](d.Call("POST", "/Users", sent)).ID)
		d.Call("POST", "/Users", sent).Is(409)
		assert.Contains(t, string(c.Get("/api/auth/export").Body), "4155550132")
		kept := d.Add(ben)
		for _, leaving := range []*client{c, again} {
			leaving.Delete("/api/auth/account", body{"password": password}).Is(204)
		}
		f.SignUp(ben, "Anew")
		f.Clock.Advance(2 * day)
		f.CleanUp()
		assert.Empty(t, traces.FindAllString(string(remains(t, f)), 20))
		assert.Equal(t, []string{kept}, resourceIDs(d.Call("GET", "/Users", "")))
	}, harness.Set("ERASE_AFTER", "2d"))
}
