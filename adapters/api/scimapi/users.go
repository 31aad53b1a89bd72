package scimapi

import (
	"cmp"
	"encoding/json"
	"maps"
	"net/http"
	"strings"

	"github.com/elimity-com/scim"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
)

// users is the library's handler for /Users.
type users struct{}

func (users) Create(r *http.Request, attributes scim.ResourceAttributes) (scim.Resource, error) {
	c := callOf(r)
	profile, err := profileOf(attributes, directory.Profile{Active: true})
	if err != nil {
		return scim.Resource{}, c.note(err)
	}
	return c.user(c.AddPerson(r.Context(), profile))
}

func (users) Get(r *http.Request, id string) (scim.Resource, error) {
	c := callOf(r)
	return c.user(c.Person(r.Context(), id))
}

func (users) GetAll(r *http.Request, params scim.ListRequestParams) (scim.Page, error) {
	c := callOf(r)
	found, err := c.People(r.Context(), c.page(params))
	page := scim.Page{TotalResults: found.Total, Resources: make([]scim.Resource, len(found.Items))}
	for i, p := range found.Items {
		page.Resources[i], err = c.user(p, err)
	}
	return page, c.note(err)
}

func (users) Replace(r *http.Request, id string, attributes scim.ResourceAttributes) (scim.Resource, error) {
	c := callOf(r)
	return c.user(c.ChangePerson(r.Context(), id, func(before directory.Profile) (directory.Profile, error) {
		return profileOf(attributes, before)
	}))
}

func (users) Patch(r *http.Request, id string, operations []scim.PatchOperation) (scim.Resource, error) {
	c := callOf(r)
	return c.user(c.ChangePerson(r.Context(), id, func(before directory.Profile) (directory.Profile, error) {
		var attributes object
		if err := json.Unmarshal([]byte(before.Attributes), &attributes); err != nil {
			return before, err
		}
		for _, o := range operations {
			if err := kinds()["Users"].apply(attributes, o, callOf(r).literals); err != nil {
				return before, err
			}
		}
		return profileOf(attributes, before)
	}))
}

func (users) Delete(r *http.Request, id string) error {
	c := callOf(r)
	return c.note(c.DeletePerson(r.Context(), id))
}

func (c *call) user(p directory.Person, err error) (scim.Resource, error) {
	var attributes object
	if err == nil {
		err = json.Unmarshal([]byte(p.Attributes), &attributes)
	}
	return c.resource(p.ID, attributes, p.CreatedAt, p.UpdatedAt), c.note(err)
}

// profileOf reads a resource. One that does not say whether it is active stays as it was.
func profileOf(given object, before directory.Profile) (directory.Profile, error) {
	attributes := maps.Clone(given)
	active, stated := attributes["active"].(bool)
	p := directory.Profile{
		UserName: textAt(attributes, "userName"), ExternalID: textAt(attributes, "externalId"), Active: active || (!stated && before.Active),
		GivenName: text.Salvage(textAt(attributes, "name", "givenName")), FamilyName: text.Salvage(textAt(attributes, "name", "familyName")),
		ManagerID: textAt(attributes, kinds()["Users"].extension.ID, "manager", "value"),
	}
	attributes["active"] = p.Active
	stored, err := json.Marshal(attributes)
	if err != nil {
		return p, err
	}
	p.Attributes = string(stored)
	// Entra takes the address off somebody whom it deactivates, and mangles their userName.
	if p.Email, err = user.ExactEmail(cmp.Or(workAddress(attributes), p.UserName)); err != nil && (p.Active || before.UserName == "") {
		return p, directory.Invalid("The user has no valid email address. Send one in emails, or as userName.")
	}
	p.Email = cmp.Or(p.Email, before.Email)
	return p, nil
}

// workAddress prefers the primary one among those for work, then any for work, the primary one, and the first.
func workAddress(attributes object) (address string) {
	best := -1
	for _, email := range objects(attributes["emails"]) {
		rank := 0
		if strings.EqualFold(textAt(email, "type"), "work") {
			rank += 2
		}
		if email["primary"] == true {
			rank++
		}
		if value := textAt(email, "value"); rank > best && value != "" {
			best, address = rank, value
		}
	}
	return address
}
