package journey

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const keysPath = "/api/orgs/current/keys"

type heldKey struct {
	ID, Status string
	Creator    struct {
		ID, Email string
		Left      bool
	}
}

func keysOf(c *client) []heldKey { return harness.Items[heldKey](c.Get(keysPath)) }

func TestARemovedMemberComesBackOnlyByAnInvitation(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		idp, entry, who := owner.ConnectSAML(nil), listing{ExternalID: "u-1", Email: ada}, person{Subject: "u-1", Email: ada}
		id := d.List(entry)
		owner.Delete("/api/orgs/current/members/"+signInAs(t, f, idp, who).User.ID, nil).Is(204)

		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), who)))
		assert.Contains(t, ssoFailures(owner)[0].Cause, "Invite them")
		d.Change("/Users/"+id, `{"op": "add", "path": "title", "value": "Boss"}`).Is(200)
		d.SetActive(id, false).Is(200)
		d.SetActive(id, true).Is(200)
		d.Call("DELETE", "/Users/"+id, "").Is(204)
		entry.Email, who.Email = ben, ben
		id = d.List(entry)
		assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), who)))
		assert.Empty(t, rolesIn(owner))

		owner.Invite(ben, "accountant")
		assert.Equal(t, "accountant", signInAs(t, f, idp, who).Organization.Role)
		d.SetActive(id, false).Is(200)
		d.SetActive(id, true).Is(200)
		assert.Contains(t, rolesIn(owner), ben, "the directory manages them again")
	})
}

func TestARemovalOutlastsTheAccount(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	idp, c, who := owner.ConnectSAML(nil), f.SignUp(ada, "Own"), person{Subject: "u-1", Email: ada}
	signInAs(t, f, idp, who)
	f.Admin().Delete(orgsPath+"/"+owner.Organization.OrgID+"/members/"+c.User.ID, nil).Is(204)
	c.Delete("/api/auth/account", body{"password": password}).Is(204)

	assert.Equal(t, ssoRefused, cause(idp.SignIn(f.Client(), who)))
	assert.Empty(t, received(f.SignUp(ada, "Anew")), "no offer to join by the domain")
	d.Add(ada)
	assert.Empty(t, rolesIn(owner))
}

func TestSomebodyWhoLeftComesBackByLoggingInAndNotByAnUpdate(t *testing.T) {
	f := start(t)
	owner, d := withDirectory(f)
	idp, id, c := owner.ConnectSAML(nil), d.Add(ada), withPassword(f, ada)
	c.Delete(memberPath(c), nil).Is(204)
	d.Change("/Users/"+id, `{"op": "add", "path": "title", "value": "Boss"}`).Is(200)
	assert.Empty(t, rolesIn(owner))
	idp.Member(f, ada)
	assert.Contains(t, rolesIn(owner), ada)
}

func TestRemovalEndsTheSessionsThatTheProviderVouchedFor(t *testing.T) {
	f := start(t)
	owner, _ := withDirectory(f)
	own := f.SignUp(ada, "Own")
	vouched := owner.ConnectSAML(nil).Member(f, ada)
	owner.Delete(memberPath(own), nil).Is(204)
	vouched.Check().Is(401)
	vouched.Post("/api/auth/refresh", nil).Is(401)
	own.Check().Is(200)
}

func TestTheLastDomainStaysWhileSSOIsRequired(t *testing.T) {
	f := start(t)
	owner := f.SignUp(itEmail, "Acme")
	domain, idp := owner.AddDomain("acme.example", nil), owner.ConnectSAML(nil)
	unproved := harness.As[harness.Domain](owner.Post("/api/orgs/current/domains", body{"domain": "unproved.example"}))
	enforceSSO(owner, idp)
	owner.Delete("/api/orgs/current/domains/"+domain.ID, nil).Fails(409, "LAST_DOMAIN")
	owner.Delete("/api/orgs/current/domains/"+unproved.ID, nil).Is(204)

	// Support takes a domain away when it changes hands, which cannot wait for an owner.
	f.Admin().Delete(orgsPath+"/"+owner.Organization.OrgID+"/domains/"+domain.ID, nil).Is(204)
	assert.False(t, harness.As[harness.Connection](owner.Get(ssoPath)).Enforce)
	f.Mail.Await(t, itEmail, "no longer required")
	owner.Put(ssoPath, body{"enforce": true}).Fails(409, "NO_DOMAIN")
}

func TestAKeyIsPausedWhenItsCreatorLeaves(t *testing.T) {
	for name, leave := range map[string]func(f *foyer, owner, creator *client){
		"removed":  func(_ *foyer, owner, creator *client) { owner.Delete(memberPath(creator), nil).Is(204) },
		"leaves":   func(_ *foyer, _, creator *client) { creator.Delete(memberPath(creator), nil).Is(204) },
		"disabled": func(f *foyer, _, creator *client) { disableUser(f, creator.User.ID) },
		"deleted": func(_ *foyer, _, creator *client) {
			creator.Delete("/api/auth/account", body{"password": password}).Is(204)
		},
		"deactivated": func(_ *foyer, owner, _ *client) {
			d := owner.ConnectDirectory()
			d.SetActive(d.Add(ada), false).Is(200)
		},
	} {
		t.Run(name, func(t *testing.T) {
			onBothDatabases(t, func(t *testing.T, f *foyer) {
				owner, _ := withDirectory(f)
				creator := owner.AddMember(ada, "admin")
				program, key := creator.AddKey("report:view")
				program = program.At(f.Replica())
				program.Get(keyCheck).Is(200)
				owners, _ := owner.AddKey()

				leave(f, owner, creator)
				program.Get(keyCheck).Is(401)
				owners.Get(keyCheck).Is(200)
				f.Mail.Await(t, owner.Email, "is paused")
				paused := keysOf(owner)[1]
				assert.Equal(t, []any{"paused", ada, true}, []any{paused.Status, paused.Creator.Email, paused.Creator.Left})

				for range 2 {
					taken := harness.As[heldKey](owner.Post(keysPath+"/"+key.ID+"/take-over", body{"password": password}))
					assert.Equal(t, []any{"active", owner.User.ID, false}, []any{taken.Status, taken.Creator.ID, taken.Creator.Left})
				}
				program.Get(keyCheck).Is(200)
				assert.Equal(t, []string{"key.paused", "key.taken_over"}, cells(t, f, "SELECT type FROM events WHERE type IN "+
					"('key.paused', 'key.taken_over') ORDER BY id"))
			})
		})
	}
}

func TestASCIMTokenOnlyTakesAccessAwayOnceItsCreatorHasLeft(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, _ := withDirectory(f)
		creator := owner.AddMember(userEmail, "admin")
		owner.Patch(memberPath(creator), body{"role": "owner", "password": password}).Is(200)
		d := creator.ConnectDirectory()
		first, second := d.Add(ada), d.Add(ben)
		group := d.AddGroup("Staff", first)
		owner.Delete(memberPath(creator), body{"password": password}).Is(204)

		assert.Contains(t, refusedAs(t, d.TryAdd(cy), 403, ""), "Replace")
		f.Mail.Await(t, owner.Email, "Replace the token")
		assert.True(t, harness.As[struct{ Paused bool }](owner.Get("/api/orgs/current/scim")).Paused)
		refusedAs(t, d.Replace(first, listing{Email: cy}), 403, "")
		refusedAs(t, d.Change("/Groups/"+group, `{"op": "add", "path": "members", "value": [{"value": "`+second+`"}]}`), 403, "")
		d.Change("/Groups/"+group, `{"op": "remove", "path": "members", "value": [{"value": "`+first+`"}]}`).Is(204)
		d.SetActive(first, false).Is(200)
		refusedAs(t, d.SetActive(first, true), 403, "")
		d.Call("DELETE", "/Users/"+second, "").Is(204)
		require.Empty(t, rolesIn(owner))

		owner.ConnectDirectory().SetActive(first, true).Is(200)
		assert.Contains(t, rolesIn(owner), ada)
	})
}
