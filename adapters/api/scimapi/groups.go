package scimapi

import (
	"context"
	"encoding/json"
	"net/http"

	"github.com/elimity-com/scim"

	"github.com/foyer-project/foyer/domain/directory"
)

// groups is the library's handler for /Groups.
type groups struct{}

func (groups) Create(r *http.Request, attributes scim.ResourceAttributes) (scim.Resource, error) {
	g, err := callOf(r).AddGroup(r.Context(), wholeGroup(attributes))
	return group(r, g, err)
}

func (groups) Get(r *http.Request, id string) (scim.Resource, error) {
	g, err := callOf(r).Group(r.Context(), id)
	return group(r, g, err)
}

func (groups) GetAll(r *http.Request, params scim.ListRequestParams) (scim.Page, error) {
	c := callOf(r)
	found, err := c.Groups(r.Context(), c.page(params))
	page := scim.Page{TotalResults: found.Total, Resources: make([]scim.Resource, len(found.Items))}
	for i, g := range found.Items {
		page.Resources[i], err = group(r, g, err)
	}
	return page, c.note(err)
}

func (groups) Replace(r *http.Request, id string, attributes scim.ResourceAttributes) (scim.Resource, error) {
	g, err := callOf(r).ChangeGroup(r.Context(), id, wholeGroup(attributes))
	return group(r, g, err)
}

// Patch answers 204, so that adding one member does not cost a list of them all.
func (groups) Patch(r *http.Request, id string, operations []scim.PatchOperation) (scim.Resource, error) {
	c := callOf(r)
	var change directory.GroupChange
	for _, o := range operations {
		if err := addToChange(&change, o, c.literals); err != nil {
			return scim.Resource{}, c.note(err)
		}
	}
	_, err := c.ChangeGroup(r.Context(), id, change)
	return scim.Resource{}, c.note(err)
}

func (groups) Delete(r *http.Request, id string) error {
	c := callOf(r)
	return c.note(c.DeleteGroup(r.Context(), id))
}

func group(r *http.Request, g directory.Group, err error) (scim.Resource, error) {
	c, attributes := callOf(r), object{"displayName": g.Name}
	if g.ExternalID != "" {
		attributes["externalId"] = g.ExternalID
	}
	if err == nil && c.wants("members") {
		attributes["members"], err = c.membersOf(r.Context(), g)
	}
	return c.resource(g.ID, attributes, g.CreatedAt, g.UpdatedAt), c.note(err)
}

// maxListedMembers bounds an answer to about 25 MB.
const maxListedMembers = 500_000

// membersOf encodes them at once, since a map for each would take ten times the memory.
func (c *call) membersOf(ctx context.Context, g directory.Group) (json.RawMessage, error) {
	ids, err := c.Members(ctx, g)
	if err != nil {
		return nil, err
	}
	if c.members += len(ids); c.members > maxListedMembers {
		return nil, refusal(tooMany, "An answer may list %d members. Ask for fewer groups with count, or add excludedAttributes=members.",
			maxListedMembers)
	}
	members := make([]struct {
		Value string `json:"value"`
	}, len(ids))
	for i, id := range ids {
		members[i].Value = id
	}
	return json.Marshal(members)
}

func wholeGroup(attributes object) directory.GroupChange {
	change := directory.GroupChange{
		Name: new(textAt(attributes, "displayName")), ExternalID: new(textAt(attributes, "externalId")), Replace: true,
	}
	change.Put(memberIDs(attributes["members"]), true)
	return change
}

func memberIDs(members any) (ids []string) {
	for _, member := range objects(members) {
		ids = append(ids, textAt(member, "value"))
	}
	return ids
}

func addToChange(change *directory.GroupChange, o scim.PatchOperation, values literals) error {
	if o.Path == nil {
		return nil
	}
	removes, value := o.Op == scim.PatchOperationRemove, textAt(o.Value)
	if removes {
		value = ""
	}
	switch name := o.Path.AttributePath.AttributeName; {
	case name == "displayName":
		change.Name = &value
	case name == "externalId":
		change.ExternalID = &value
	case subAttribute(o.Path) != "" || (o.Path.ValueExpression != nil && !removes):
		return refusal(invalidPath, "A group's members can only be added and removed whole.")
	case o.Path.ValueExpression != nil:
		return removeSelected(change, o, values)
	case o.Op == scim.PatchOperationReplace, o.Value == nil:
		change.Clear()
		fallthrough
	default:
		// Entra removes by a list of values. Reading that as the RFC does would empty the group.
		change.Put(memberIDs(o.Value), !removes)
	}
	return nil
}

func removeSelected(change *directory.GroupChange, o scim.PatchOperation, values literals) error {
	alternatives, err := expand(o.Path.ValueExpression, "", values)
	for _, all := range alternatives {
		if len(all) != 1 || all[0].attribute != "value" {
			return refusal(invalidPath, `Name a member as members[value eq "id"].`)
		}
		change.Put([]string{all[0].value}, false)
	}
	return err
}
