package journey

import (
	"encoding/json"
	"fmt"
	"maps"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
)

const (
	staffDomain  = "staff.example"
	ada, ben     = "ada@" + staffDomain, "ben@" + staffDomain
	extensionURN = "urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"
)

// withDirectory gives an owner whose organization has a verified domain and a provider that calls by SCIM.
func withDirectory(f *foyer) (*client, harness.Directory) {
	owner := f.SignUp("it@"+staffDomain, "Acme")
	owner.AddDomain(staffDomain, body{"joinRole": "viewer"})
	return owner, owner.ConnectDirectory()
}

// rolesIn gives the role of each member but the client.
func rolesIn(c *client) map[string]string {
	roles := map[string]string{}
	for _, m := range harness.Items[struct{ Email, Role string }](c.Get("/api/orgs/current/members")) {
		roles[m.Email] = m.Role
	}
	delete(roles, c.Email)
	return roles
}

func resourceIDs(r harness.Response) []string {
	return pluck(harness.As[harness.Resources](r).Resources, func(each harness.Resource) string { return each.ID })
}

func inGroup(d harness.Directory, id string) []string {
	return pluck(harness.As[harness.Resource](d.Call("GET", "/Groups/"+id, "")).Members, func(m struct{ Value string }) string {
		return m.Value
	})
}

// refusedAs demands an error in SCIM's form, and gives its detail.
func refusedAs(t *testing.T, r harness.Response, status int, scimType string) string {
	t.Helper()
	var got struct {
		Schemas                  []string
		Status, ScimType, Detail string
	}
	require.NoError(t, json.Unmarshal(r.Is(status).Body, &got))
	assert.Equal(t, []string{"urn:ietf:params:scim:api:messages:2.0:Error", strconv.Itoa(status), scimType},
		append(got.Schemas, got.Status, got.ScimType), "%s", r)
	assert.Equal(t, "application/scim+json", r.Header.Get("Content-Type"))
	return got.Detail
}

// attributes gives a resource without what the server adds.
func attributes(t *testing.T, r harness.Response) string {
	all := harness.As[map[string]json.RawMessage](r)
	maps.DeleteFunc(all, func(name string, _ json.RawMessage) bool { return name == "id" || name == "meta" || name == "schemas" })
	rest, err := json.Marshal(all)
	require.NoError(t, err)
	return string(rest)
}

func TestEntrasRequestsForUsers(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, entra := withDirectory(f)
		probe := entra.Search("/Users", `userName eq "5c1d7a0e-2f4b-4b8e-9a55-0d3f6c1e7b21"`).Is(200)
		assert.Contains(t, string(probe.Body), `"Resources":[]`)
		for _, path := range []string{"/Schemas", "/ResourceTypes", "/ServiceProviderConfig"} {
			entra.Call("GET", path, "").Is(200)
		}
		boss := entra.Add(ben)
		sent := `"externalId": "ada", "userName": "Ada_UPN", "active": true, "name": {"formatted": "Ada Test", "givenName": "Ada",
			"familyName": "Test"},
			"emails": [{"primary": true, "type": "work", "value": "Ada@Staff.example"}]`
		made := entra.Call("POST", "/Users", `{"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User", "`+extensionURN+`"], `+sent+`,
			"meta": {"resourceType": "User"}, "roles": [], "title": null, "urn:ietf:params:scim:schemas:extension:Custom:2.0:User": {"tag": "7"}}`).
			Is(201)
		id := harness.As[harness.Resource](made).ID
		path := "/Users/" + id
		assert.Equal(t, f.URL+"/scim/v2"+path, made.Header.Get("Location"))
		assert.JSONEq(t, "{"+sent+"}", attributes(t, entra.Call("GET", path, "")))
		assert.Equal(t, map[string]string{ada: "viewer", ben: "viewer"}, rolesIn(owner))
		for _, filter := range []string{`userName eq "ada_upn"`, `externalId eq "ada"`, `emails[type eq "work"].value eq "ADA@staff.example"`} {
			assert.Equal(t, []string{id}, resourceIDs(entra.Search("/Users", filter)), filter)
		}
		refusedAs(t, entra.Call("GET", "/Users/unknown", ""), 404, "")

		entra.Change(path, `{"op": "Replace", "path": "emails[type eq \"work\"].value", "value": "ada.new@staff.example"}`,
			`{"op": "Replace", "path": "name.familyName", "value": "Newname"}`, `{"op": "Replace", "path": "userName", "value": "Ada_2"}`,
			`{"op": "Add", "path": "phoneNumbers[type eq \"mobile\"].value", "value": "555 0100"}`,
			`{"op": "Add", "path": "roles[primary eq \"True\"].value", "value": "Reader"}`,
			`{"op": "Add", "path": "`+extensionURN+`:manager", "value": "nobody"}`,
			`{"op": "Add", "path": "manager", "value": [{"$ref": "https://example.com/Users/x", "value": "`+boss+`"}]}`,
			`{"op": "Add", "path": "urn:ietf:params:scim:schemas:extension:Custom:2.0:User:tag", "value": "8"}`,
			`{"op": "Remove", "path": "name.formatted"}`).Is(200)
		secondDialect := entra.Change(path,
			`{"op": "replace", "value": {"displayName": "Ada N", "name.givenName": "Adah", "`+extensionURN+`:employeeNumber": "42"}}`)
		assert.JSONEq(t,
			`{"externalId": "ada", "userName": "Ada_2", "active": true, "displayName": "Ada N", "name": {"givenName": "Adah",
				"familyName": "Newname"},
			"emails": [{"primary": true, "type": "work", "value": "ada.new@staff.example"}], "phoneNumbers": [{"type": "mobile",
				"value": "555 0100"}],
			"roles": [{"primary": true, "value": "Reader"}],
			"`+extensionURN+`": {"employeeNumber": "42", "manager": {"$ref": "https://example.com/Users/x", "value": "`+boss+`"}}}`,
			attributes(t, secondDialect))
		assert.Equal(t, []string{id}, resourceIDs(entra.Search("/Users", `id eq "`+id+`" and manager eq "`+boss+`"`)))
		assert.Equal(t, map[string]string{"ada.new@staff.example": "viewer", ben: "viewer"}, rolesIn(owner),
			"an account that was never used is left behind")
		entra.Change(path, `{"op": "Replace", "path": "shoeSize", "value": "38"}`).Is(200)

		entra.Change(path, `{"op": "Replace", "path": "active", "value": "False"}`, `{"op": "Remove", "path": "emails[type eq \"work\"].value"}`).
			Is(200)
		inactive := harness.As[harness.Resources](entra.Search("/Users", `userName eq "Ada_2"`)).Resources
		assert.Equal(t, []harness.Resource{{ID: id, ExternalID: "ada", UserName: "Ada_2", DisplayName: "Ada N"}}, inactive)
		assert.Equal(t, map[string]string{ben: "viewer"}, rolesIn(owner))
		entra.Call("DELETE", path, "").Is(204)
		refusedAs(t, entra.Call("GET", path, ""), 404, "")
		assert.Equal(t, []string{boss}, resourceIDs(entra.Call("GET", "/Users", "")))
		assert.Empty(t, harness.Items[struct{}](owner.Get("/api/orgs/current/sso/failures")))
	})
}

func TestEntrasRequestsForGroups(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, entra := withDirectory(f)
		owner.ConnectSAML(body{"groupRoles": body{"8f2b-object-id": "admin"}})
		first, second := entra.Add(ada), entra.Add(ben)
		made := entra.Call("POST", "/Groups",
			`{"schemas": ["urn:ietf:params:scim:schemas:core:2.0:Group", "http://schemas.microsoft.com/2006/11/ResourceManagement/ADSCIM/2.0/Group"],
			"externalId": "8f2b-object-id", "displayName": "Büro \"Süd\"", "meta": {"resourceType": "Group"}}`).Is(201)
		assert.JSONEq(t, `{"externalId": "8f2b-object-id", "displayName": "Büro \"Süd\"", "members": []}`, attributes(t, made))
		id := harness.As[harness.Resource](made).ID
		path := "/Groups/" + id
		assert.Equal(t, []string{id}, resourceIDs(entra.Search("/Groups", `displayName eq "BÜRO \"süd\""`)))

		entra.Change(path, `{"op": "Replace", "path": "displayName", "value": "South"}`).Is(204)
		entra.Change(path, `{"op": "Add", "path": "members", "value": [{"$ref": null, "value": "`+first+`"}, {"$ref": null, "value": "`+second+
			`"}]}`).Is(204)
		assert.Equal(t, map[string]string{ada: "admin", ben: "admin"}, rolesIn(owner))
		assert.JSONEq(t, `{"externalId": "8f2b-object-id", "displayName": "South"}`,
			attributes(t, entra.Call("GET", path+"?excludedAttributes=members", "")))
		entra.Change(path, `{"op": "Remove", "path": "members", "value": []}`).Is(204)
		entra.Change(path, `{"op": "Remove", "path": "members", "value": [{"$ref": null, "value": "`+first+`"}]}`).Is(204)
		assert.Equal(t, []string{second}, inGroup(entra, id))
		assert.Equal(t, map[string]string{ada: "viewer", ben: "admin"}, rolesIn(owner))
		assert.Empty(t, resourceIDs(entra.Search("/Groups", `id eq "`+id+`" and members eq "`+first+`"`)))
		assert.Len(t, resourceIDs(entra.Search("/Groups", `id eq "`+id+`" and members[value eq "`+second+`"]`)), 1)

		entra.Call("DELETE", path, "").Is(204)
		refusedAs(t, entra.Call("GET", path, ""), 404, "")
		assert.Equal(t, map[string]string{ada: "viewer", ben: "viewer"}, rolesIn(owner))
	})
}

func TestOktasRequests(t *testing.T) {
	f := start(t)
	owner, okta := withDirectory(f)
	owner.ConnectSAML(body{"groupRoles": body{"Finance": "accountant"}})
	assert.Empty(t, resourceIDs(okta.Call("GET", "/Users?startIndex=1&count=2", "")))
	assert.Empty(t, resourceIDs(okta.Call("GET", "/Groups?startIndex=1&count=100", "")))
	profile := func(active bool) string {
		return fmt.Sprintf(
			`{%s, "userName": %q, "name": {"givenName": "Ada", "familyName": "Test"}, "emails": [{"primary": true, "value": %[2]q, "type": "work"}],
			"displayName": "Ada Test", "locale": "en-US", "externalId": "00u1", "groups": [], "password": %q, "active": %t}`, harness.UserSchema,
			ada, password, active)
	}
	id := harness.As[harness.Resource](okta.Call("POST", "/Users", profile(true)).Is(201)).ID
	refusedAs(t, okta.Call("POST", "/Users", profile(true)), 409, "uniqueness")
	refusedAs(t, okta.TryAdd(strings.ToUpper(ada)), 409, "uniqueness")
	okta.Change("/Users/"+id, `{"op": "replace", "value": {"password": "`+password+`"}}`).Is(200)
	assert.NotContains(t, dump(t, f), password)
	f.Client().Post("/api/auth/login", body{"email": ada, "password": password}).Is(401)

	all := []string{id, okta.Add(ben), okta.Add("cy@" + staffDomain)}
	last := okta.Call("GET", "/Users?startIndex=3&count=2", "")
	assert.Equal(t, all, append(resourceIDs(okta.Call("GET", "/Users?startIndex=1&count=2", "")), resourceIDs(last)...))
	assert.Equal(t, 3, harness.As[harness.Resources](last).TotalResults)

	group := harness.As[harness.Resource](okta.Call("POST", "/Groups", `{`+harness.GroupSchema+`, "displayName": "Money", "members": []}`).
		Is(201)).ID
	refusedAs(t, okta.Call("POST", "/Groups", `{`+harness.GroupSchema+`, "displayName": "money"}`), 409, "uniqueness")
	okta.Change("/Groups/"+group, `{"op": "add", "path": "members", "value": [{"value": "`+id+`", "display": "`+ada+`"}]}`).Is(204)
	okta.Change("/Groups/"+group, `{"op": "replace", "value": {"id": "`+group+`", "displayName": "Finance"}}`).Is(204)
	assert.Equal(t, "accountant", rolesIn(owner)[ada])
	okta.Change("/Groups/"+group, `{"op": "remove", "path": "members[value eq \"`+id+`\"]"}`,
		`{"op": "add", "path": "members", "value": [{"value": "`+all[1]+`"}]}`).Is(204)
	assert.Equal(t, all[1:2], inGroup(okta, group))
	okta.Change("/Groups/"+group, `{"op": "replace", "path": "members", "value": [{"value": "`+all[2]+`"}]}`).Is(204)
	assert.Equal(t, all[2:], inGroup(okta, group))
	okta.Call("PUT", "/Groups/"+group,
		`{`+harness.GroupSchema+`, "id": "`+group+`", "displayName": "Finance", "members": [{"value": "`+id+`"}]}`).Is(200)
	assert.Equal(t, map[string]string{ada: "accountant", ben: "viewer", "cy@" + staffDomain: "viewer"}, rolesIn(owner))

	assert.False(t, harness.As[harness.Resource](okta.Change("/Users/"+id, `{"op": "replace", "value": {"active": false}}`)).Active)
	assert.NotContains(t, rolesIn(owner), ada)
	okta.Call("PUT", "/Users/"+id, profile(true)).Is(200)
	assert.Equal(t, "accountant", rolesIn(owner)[ada], "their groups waited for them")
	okta.Call("PUT", "/Users/"+id, profile(false)).Is(200)
	okta.Call("PUT", "/Users/"+id, `{`+harness.UserSchema+`, "userName": "`+ada+`"}`).Is(200)
	assert.NotContains(t, rolesIn(owner), ada)
	okta.Change("/Groups/"+group, `{"op": "replace", "path": "members", "value": []}`).Is(204)
	assert.Empty(t, inGroup(okta, group))
}

func TestSCIMNamesWhatIsWrongWithARequestAndTellsTheOwner(t *testing.T) {
	onBothDatabases(t, func(t *testing.T, f *foyer) {
		owner, d := withDirectory(f)
		id := d.Add(ada)
		path, one := "/Users/"+id, `userName eq "a"`
		deep := strings.Repeat("(", 4) + one + strings.Repeat(")", 4)
		user := func(rest string) harness.Response { return d.Call("POST", "/Users", "{"+harness.UserSchema+rest+"}") }
		for _, try := range []struct {
			harness.Response
			status         int
			scimType, says string
		}{
			{d.Search("/Users", deep), 400, "invalidFilter", "3 levels"},
			{d.Search("/Users", `userName eq "`+strings.Repeat("a", 1000)+`"`), 400, "invalidFilter", "1000 bytes"},
			{d.Search("/Users", strings.Repeat(one+" or ", 10)+one), 400, "invalidFilter", "10 comparisons"},
			{d.Search("/Users", `userName sw "a"`), 400, "invalidFilter", "operators eq"},
			{d.Search("/Users", `title eq "a"`), 400, "invalidFilter", "compare only id"},
			{d.Search("/Users", `userName eq "a`), 400, "invalidFilter", "cannot be read"},
			{d.Change(path, `{"op": "remove", "path": `+strconv.Quote("emails["+deep+"]")+`}`), 400, "invalidPath", "3 levels"},
			{
				d.Change(path, `{"op": "add", "path": "title", "value": "Lost"}`, `{"op": "add", "path": "active", "value": "maybe"}`), 400,
				"invalidValue", "active must be",
			},
			{d.Change(path, `{"op": "move", "path": "title"}`), 400, "invalidSyntax", "add, replace or remove"},
			{d.Change(path, `{"op": "remove"}`), 400, "noTarget", "needs a path"},
			{d.Change(path, `{"op": "add", "path": "title", "value": "`+strings.Repeat("a", 17000)+`"}`), 413, "", "16 KiB"},
			{d.Call("POST", "/Users", "<user/>"), 400, "invalidSyntax", "JSON object"},
			{user(""), 400, "invalidValue", "userName is required"},
			{user(`, "userName": "ben"`), 400, "invalidValue", "no valid email"},
			{user(`, "userName": "` + ben + `", "name": {"givenName": 7}`), 400, "invalidValue", "name.givenName must be"},
			{user(`, "userName": "` + ben + `", "externalId": "a\u0000"`), 400, "invalidValue", "externalId: Remove the control"},
			{d.TryAdd(userEmail), 400, "invalidValue", "verified domains"},
			{d.Call("POST", "/Bulk", "{}"), 404, "", "nothing at this address"},
			{d.Call("DELETE", "/Groups/%00", ""), 404, "", "no group"},
		} {
			assert.Contains(t, refusedAs(t, try.Response, try.status, try.scimType), try.says)
			assert.Contains(t, string(owner.Get("/api/orgs/current/sso/failures").Body), try.says)
		}
		assert.Contains(t, string(owner.Get("/api/orgs/current/sso/failures").Body), userEmail)
		assert.NotContains(t, dump(t, f), "Lost")
		assert.Equal(t, 2, f.Count("users"))
		assert.Equal(t, []string{id},
			resourceIDs(d.Search("/Users", `(((userName eq "x\u0000" or userName eq "(((( and or") or active eq true)) and id eq "`+id+`"`)))
	})
}
