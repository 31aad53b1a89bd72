package harness

import (
	"cmp"
	"fmt"
	"net/http"
	"net/url"
	"strings"
)

// The schemas that SCIM requests name.
const (
	UserSchema  = `"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"]`
	GroupSchema = `"schemas": ["urn:ietf:params:scim:schemas:core:2.0:Group"]`
)

// Directory is an organization's provider, as it calls by SCIM.
type Directory struct{ *Client }

// Resource is what tests read of a SCIM user or group.
type Resource struct {
	ID, ExternalID, UserName, DisplayName string
	Active                                bool
	Members                               []struct{ Value string }
}

// Resources is one page of a search.
type Resources struct {
	TotalResults, StartIndex int
	Resources                []Resource
}

// ConnectDirectory makes a SCIM token for the owner's organization.
func (c *Client) ConnectDirectory() Directory {
	c.f.t.Helper()
	made := As[struct{ Token string }](c.Post("/api/orgs/current/scim/token", Body{"password": c.Password}).Is(http.StatusCreated))
	return Directory{c.f.Client().Bearer(made.Token)}
}

// Call sends JSON as it is written, below the base URL.
func (d Directory) Call(method, path, body string) Response {
	return d.Send(method, "/scim/v2"+path, "application/scim+json; charset=utf-8", []byte(body))
}

// Change sends a PATCH with some operations.
func (d Directory) Change(path string, operations ...string) Response {
	return d.Call(http.MethodPatch, path,
		`{"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations": [`+strings.Join(operations, ",")+`]}`)
}

// Search asks a collection with a filter.
func (d Directory) Search(collection, filter string) Response {
	return d.Call(http.MethodGet, collection+"?filter="+url.QueryEscape(filter), "")
}

// TryAdd sends a user who is no more than an address.
func (d Directory) TryAdd(email string) Response {
	return d.Call(http.MethodPost, "/Users", fmt.Sprintf(`{%s, "userName": %q}`, UserSchema, email))
}

// Add is TryAdd that must succeed, and gives the id.
func (d Directory) Add(email string) string {
	d.f.t.Helper()
	return As[Resource](d.TryAdd(email).Is(http.StatusCreated)).ID
}

// SetActive activates or deactivates a user.
func (d Directory) SetActive(id string, active bool) Response {
	return d.Change("/Users/"+id, fmt.Sprintf(`{"op": "replace", "path": "active", "value": %t}`, active))
}

// AddGroup makes a group of one user, and gives its id.
func (d Directory) AddGroup(name, memberID string) string {
	d.f.t.Helper()
	return As[Resource](d.Call(http.MethodPost, "/Groups",
		fmt.Sprintf(`{%s, "displayName": %q, "members": [{"value": %q}]}`, GroupSchema, name, memberID))).ID
}

// Staff is somebody as their organization's provider knows them.
type Staff struct {
	ExternalID, Email, FirstName, LastName string
	// UserName is the address unless it is set.
	UserName string
	Inactive bool
}

func (s Staff) resource() string {
	return fmt.Sprintf(`{%s, "externalId": %q, "userName": %q, "emails": [{"type": "work", "value": %q}], "active": %t,
		"name": {"givenName": %q, "familyName": %q}}`,
		UserSchema, s.ExternalID, cmp.Or(s.UserName, s.Email), s.Email, !s.Inactive, s.FirstName, s.LastName)
}

// TryList sends a new user.
func (d Directory) TryList(s Staff) Response { return d.Call(http.MethodPost, "/Users", s.resource()) }

// List is TryList that must succeed, and gives the id.
func (d Directory) List(s Staff) string {
	d.f.t.Helper()
	return As[Resource](d.TryList(s).Is(http.StatusCreated)).ID
}

// Replace sends all that is known of a user.
func (d Directory) Replace(id string, s Staff) Response {
	return d.Call(http.MethodPut, "/Users/"+id, s.resource())
}
