package scimapi

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/elimity-com/scim/schema"
	"github.com/scim2/filter-parser/v2"

	"github.com/foyer-project/foyer/domain/directory"
	"github.com/foyer-project/foyer/domain/fault"
)

const (
	patchSchema   = "urn:ietf:params:scim:api:messages:2.0:PatchOp"
	maxOperations = 2000
	// maxMembers is about as many ids as fit into a body.
	maxMembers = 32_000
)

// object is a resource, or a complex value in one.
type object = map[string]any

// kind is what users and groups differ in before a handler sees them.
type kind struct {
	core            schema.Schema
	extension       *schema.Schema
	searchable      map[string]directory.Field
	searchableNames string
}

var kinds = sync.OnceValue(func() map[string]kind {
	withExternalID := func(s schema.Schema) schema.Schema {
		s.Attributes = append(s.Attributes,
			schema.SimpleCoreAttribute(schema.SimpleStringParams(schema.StringParams{Name: schema.CommonAttributeExternalID})))
		return s
	}
	return map[string]kind{
		"Users": {withExternalID(schema.CoreUserSchema()), new(schema.ExtensionEnterpriseUser()), map[string]directory.Field{
			"id": directory.ByID, "externalid": directory.ByExternalID, "username": directory.ByName, "emails": directory.ByEmail,
			"emails.value": directory.ByEmail, "active": directory.ByActive, "manager": directory.ByManager, "manager.value": directory.ByManager,
		}, "id, externalId, userName, emails.value, active and manager"},
		"Groups": {withExternalID(schema.CoreGroupSchema()), nil, map[string]directory.Field{
			"id": directory.ByID, "externalid": directory.ByExternalID, "displayname": directory.ByName, "members": directory.ByMember,
			"members.value": directory.ByMember,
		}, "id, externalId, displayName and members.value"},
	}
})

// attribute finds one that is kept, and the id of its extension if it has one. Entra leaves that out of a manager's path.
func (k kind) attribute(uri, name string) (attribute schema.CoreAttribute, extension string, kept bool) {
	if attribute, kept = k.core.Attributes.ContainsAttribute(name); kept && (uri == "" || strings.EqualFold(uri, k.core.ID)) {
		// Okta always sends a password, and groups are changed on the group.
		return attribute, "", attribute.Name() != "password" && attribute.Name() != "groups"
	}
	if k.extension == nil || (uri != "" && !strings.EqualFold(uri, k.extension.ID)) {
		return attribute, "", false
	}
	attribute, kept = k.extension.Attributes.ContainsAttribute(name)
	return attribute, k.extension.ID, kept
}

// conform fixes what providers are known to send for an attribute, and names the attribute where its value is still wrong.
func conform(attribute schema.CoreAttribute, value any) (any, error) {
	list, isList := value.([]any)
	if !attribute.MultiValued() {
		if isList && len(list) == 1 {
			value = list[0]
		}
		return conformOne(attribute, value)
	}
	if !isList {
		list = []any{value}
	}
	most := maxValues
	if attribute.Name() == "members" {
		most = maxMembers
	}
	if len(list) > most {
		return nil, directory.Invalid("%s may have %d values in one request.", attribute.Name(), most)
	}
	conformed := make([]any, len(list))
	for i, element := range list {
		var err error
		if conformed[i], err = conformOne(attribute, element); err != nil {
			return nil, err
		}
	}
	return conformed, nil
}

func conformOne(attribute schema.CoreAttribute, value any) (any, error) {
	switch given := value.(type) {
	case string:
		if flag, err := strconv.ParseBool(given); err == nil && attribute.AttributeType() == "boolean" {
			value = flag
		} else if _, hasValue := attribute.SubAttributes().ContainsAttribute("value"); hasValue {
			value = object{"value": given}
		}
	case object:
		for name, part := range given {
			if sub, known := attribute.SubAttributes().ContainsAttribute(name); known && part != nil {
				var err error
				if given[name], err = conform(sub, part); err != nil {
					return nil, directory.Invalid("%s.%s", attribute.Name(), fault.From(err).Message)
				}
			}
		}
	}
	valid, wrong := attribute.ValidateSingular(value)
	if wrong != nil {
		return nil, directory.Invalid("%s must be of the type %s.", attribute.Name(), attribute.AttributeType())
	}
	return valid, nil
}

// normalize gives a request's body as the RFC has it, without the attributes that are not kept.
func (k kind) normalize(method string, body []byte, values *literals) ([]byte, error) {
	body = bytes.TrimPrefix(body, []byte("\ufeff"))
	switch method {
	case http.MethodPatch:
		return k.normalizePatch(body, values)
	case http.MethodPost, http.MethodPut:
		var given object
		if err := json.Unmarshal(body, &given); err != nil {
			return nil, refusal(invalidSyntax, "Send the resource as a JSON object.")
		}
		resource := object{"schemas": []string{k.core.ID}}
		if err := k.copyAttributes(resource, given, k.core.ID); err != nil {
			return nil, err
		}
		for _, attribute := range k.core.Attributes {
			if attribute.Required() && resource[attribute.Name()] == nil {
				return nil, directory.Invalid("%s is required.", attribute.Name())
			}
		}
		return json.Marshal(resource)
	}
	return nil, nil
}

func (k kind) copyAttributes(resource, given object, uri string) (err error) {
	for name, value := range given {
		if nested, isObject := value.(object); isObject && k.extension != nil && strings.EqualFold(name, k.extension.ID) {
			err = k.copyAttributes(resource, nested, k.extension.ID)
		} else if attribute, extension, kept := k.attribute(uri, name); kept && !absent(value) {
			holder(resource, extension)[attribute.Name()], err = conform(attribute, value)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// absent is true of null and of an empty list, which mean the same (RFC 7643, 2.5).
func absent(value any) bool {
	list, isList := value.([]any)
	return value == nil || (isList && len(list) == 0)
}

// holder gives the object in a resource that has a name, and makes it where there is none. Without a name it is the resource.
func holder(resource object, name string) object {
	if name == "" {
		return resource
	}
	if _, there := resource[name].(object); !there {
		resource[name] = object{}
	}
	return resource[name].(object)
}

type operation struct {
	Op    string `json:"op"`
	Path  string `json:"path"`
	Value any    `json:"value,omitempty"`
}

type patchBody struct {
	Schemas    []string    `json:"schemas"`
	Operations []operation `json:"Operations"`
}

func (k kind) normalizePatch(body []byte, values *literals) ([]byte, error) {
	var given patchBody
	if err := json.Unmarshal(body, &given); err != nil || len(given.Operations) == 0 {
		return nil, refusal(invalidSyntax, "Send a JSON object with a list of Operations.")
	}
	var all []operation
	for _, o := range given.Operations {
		if o.Op = strings.ToLower(o.Op); o.Op != "add" && o.Op != "replace" && o.Op != "remove" {
			return nil, refusal(invalidSyntax, "An operation's op must be add, replace or remove.")
		}
		all = append(all, k.spread(o)...)
	}
	if len(all) > maxOperations {
		return nil, refusal(tooMany, "A request may have %d operations.", maxOperations)
	}
	// The library refuses a patch that has nothing left, so it always has this, which does nothing.
	patch := patchBody{Schemas: []string{patchSchema}, Operations: []operation{{Op: "add", Value: object{}}}}
	for _, o := range all {
		if kept, err := k.conformOperation(&o, values); err != nil {
			return nil, err
		} else if kept {
			patch.Operations = append(patch.Operations, o)
		}
	}
	return json.Marshal(patch)
}

// spread turns an operation on the whole resource, or on its extension, into one for each attribute.
func (k kind) spread(o operation) (each []operation) {
	attributes, isObject := o.Value.(object)
	if !isObject || o.Op == "remove" || (o.Path != "" && (k.extension == nil || !strings.EqualFold(o.Path, k.extension.ID))) {
		return []operation{o}
	}
	for _, name := range slices.Sorted(maps.Keys(attributes)) {
		if name != "" && !strings.EqualFold(name, k.core.ID) {
			each = append(each, k.spread(operation{o.Op, strings.TrimPrefix(o.Path+":"+name, ":"), attributes[name]})...)
		}
	}
	return each
}

func (k kind) conformOperation(o *operation, values *literals) (kept bool, err error) {
	if o.Path == "" {
		return false, refusal(noTarget, "An operation needs a path, or else an object of attributes to add or replace.")
	}
	if err := bounded(o.Path, invalidPath); err != nil {
		return false, err
	}
	o.Path = values.replaceIn(o.Path)
	path, err := filter.ParsePath([]byte(o.Path))
	if err != nil {
		if strings.HasPrefix(o.Path, "urn:") && !strings.Contains(o.Path, "[") {
			// It is in a schema of the customer's own.
			return false, nil
		}
		return false, refusal(invalidPath, `An operation's path cannot be read. Write one such as emails[type eq "work"].value.`)
	}
	attribute, extension, kept := k.attribute(path.AttributePath.URI(), path.AttributePath.AttributeName)
	if !kept {
		return false, nil
	}
	// The library wants the schema's own spelling.
	o.Path = strings.TrimPrefix(extension+":"+attribute.Name(), ":") + o.Path[len(strings.TrimPrefix(path.AttributePath.URI()+":", ":"))+
		len(attribute.Name()):]
	if sub := subAttribute(&path); sub != "" {
		if attribute, kept = attribute.SubAttributes().ContainsAttribute(sub); !kept {
			return false, nil
		}
	}
	switch {
	case absent(o.Value) && (o.Op == "add" || (o.Op == "remove" && o.Value != nil)):
		return false, nil
	case absent(o.Value):
		o.Op, o.Value = "remove", nil
	default:
		o.Value, err = conform(attribute, o.Value)
	}
	return true, err
}

func subAttribute(path *filter.Path) string {
	return cmp.Or(path.SubAttributeName(), path.AttributePath.SubAttributeName())
}
