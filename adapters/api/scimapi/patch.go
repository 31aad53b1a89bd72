package scimapi

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/elimity-com/scim"
	"github.com/elimity-com/scim/schema"

	"github.com/foyer-project/foyer/domain/directory"
)

// maxValues bounds a user's list, such as that of addresses, which each operation on it walks.
const maxValues = 100

// apply carries out a normalized operation on a resource (RFC 7644, 3.5.2).
func (k kind) apply(resource object, o scim.PatchOperation, values literals) (err error) {
	if o.Path == nil {
		return nil
	}
	attribute, extension, _ := k.attribute(o.Path.AttributePath.URI(), o.Path.AttributePath.AttributeName)
	parent, name := holder(resource, extension), attribute.Name()
	part, _ := attribute.SubAttributes().ContainsAttribute(subAttribute(o.Path))
	switch {
	case attribute.MultiValued():
		list, _ := parent[name].([]any)
		if list, err = applyToList(attribute, list, part.Name(), o, values); len(list) == 0 {
			delete(parent, name)
		} else if parent[name] = list; len(list) > maxValues {
			return directory.Invalid("%s may have %d values.", name, maxValues)
		}
	case o.Op == scim.PatchOperationRemove && part.Name() == "":
		delete(parent, name)
	case attribute.HasSubAttributes():
		applyToObject(holder(parent, name), part.Name(), o)
	default:
		parent[name] = o.Value
	}
	return err
}

func applyToObject(target object, part string, o scim.PatchOperation) {
	switch {
	case o.Op == scim.PatchOperationRemove:
		delete(target, part)
	case part != "":
		target[part] = o.Value
	default:
		for _, parts := range objects(o.Value) {
			maps.Copy(target, parts)
		}
	}
}

func applyToList(attribute schema.CoreAttribute, list []any, part string, o scim.PatchOperation, values literals) ([]any, error) {
	if o.Path.ValueExpression == nil && part == "" {
		return applyToWholeList(list, o), nil
	}
	wanted := [][]comparison{nil}
	if o.Path.ValueExpression != nil {
		var err error
		if wanted, err = expand(o.Path.ValueExpression, "", values); err != nil {
			return list, err
		}
	}
	selected := func(element any) bool {
		return slices.ContainsFunc(wanted, func(all []comparison) bool { return meets(attribute, element, all) })
	}
	if o.Op == scim.PatchOperationRemove && (part == "" || part == "value") {
		return slices.DeleteFunc(list, selected), nil
	}
	// Entra replaces the work address of somebody who has none.
	if o.Op != scim.PatchOperationRemove && !slices.ContainsFunc(list, selected) {
		described := object{}
		for _, c := range wanted[0] {
			described[c.attribute] = c.value
		}
		element, err := conformOne(attribute, described)
		if err != nil {
			return list, err
		}
		list = append(list, element)
	}
	for _, element := range objects(list) {
		if selected(element) {
			applyToObject(element, part, o)
		}
	}
	return list, nil
}

func applyToWholeList(list []any, o scim.PatchOperation) []any {
	given, _ := o.Value.([]any)
	if o.Op == scim.PatchOperationReplace || given == nil {
		return given
	}
	list = slices.DeleteFunc(list, func(element any) bool {
		return slices.ContainsFunc(given, func(other any) bool {
			return reflect.DeepEqual(element, other) || (textAt(other, "value") != "" && textAt(other, "value") == textAt(element, "value"))
		})
	})
	if o.Op == scim.PatchOperationAdd {
		return append(list, given...)
	}
	return list
}

func meets(attribute schema.CoreAttribute, element any, all []comparison) bool {
	parts, _ := element.(object)
	return !slices.ContainsFunc(all, func(c comparison) bool {
		sub, _ := attribute.SubAttributes().ContainsAttribute(c.attribute)
		return !strings.EqualFold(fmt.Sprint(parts[sub.Name()]), c.value)
	})
}

// objects gives a value's objects, whether it is one or a list.
func objects(value any) (all []object) {
	list, isList := value.([]any)
	if !isList {
		list = []any{value}
	}
	for _, element := range list {
		if o, isObject := element.(object); isObject {
			all = append(all, o)
		}
	}
	return all
}

// textAt gives the string that some names lead to, or nothing.
func textAt(value any, names ...string) string {
	for _, name := range names {
		parts, _ := value.(object)
		value = parts[name]
	}
	found, _ := value.(string)
	return found
}

// wants reports whether the answer is to have an attribute. One of whose parts is asked for comes whole.
func (c *call) wants(name string) bool {
	names := func(parameter string, orAPart bool) bool {
		return slices.ContainsFunc(strings.Split(strings.ToLower(c.query.Get(parameter)), ","), func(path string) bool {
			path, name := strings.TrimSpace(path), strings.ToLower(name)
			path = strings.TrimPrefix(strings.TrimPrefix(path, strings.ToLower(schema.UserSchema)+":"), strings.ToLower(schema.GroupSchema)+":")
			return path == name || (orAPart && (strings.HasPrefix(path, name+".") || strings.HasPrefix(path, name+":")))
		})
	}
	return (c.query.Get("attributes") == "" || names("attributes", true)) && !names("excludedAttributes", false)
}

func (c *call) resource(id string, attributes object, created, modified time.Time) scim.Resource {
	maps.DeleteFunc(attributes, func(name string, _ any) bool { return !c.wants(name) })
	return scim.Resource{ID: id, Attributes: attributes, Meta: scim.Meta{Created: &created, LastModified: &modified}}
}

func (c *call) page(params scim.ListRequestParams) directory.Query {
	return directory.Query{Any: c.filter, Offset: params.StartIndex - 1, Limit: params.Count}
}
