package apps

import (
	"net/url"
	"slices"
	"strings"

	"github.com/foyer-project/foyer/domain/membership"
)

// The scopes of OpenID Connect. Every other scope is a permission.
const (
	OpenID  = "openid"
	Email   = "email"
	Profile = "profile"
	Offline = "offline_access"
)

var identityScopes = []string{OpenID, Email, Profile, Offline}

// Scopes is a sorted set.
type Scopes []string

// ParseScopes reads a list with spaces between.
func ParseScopes(raw string) Scopes { return set(strings.Fields(raw)) }

func set(items []string) []string { return slices.Compact(slices.Sorted(slices.Values(items))) }

func (s Scopes) String() string { return strings.Join(s, " ") }

// Has reports whether the set holds a scope.
func (s Scopes) Has(scope string) bool { return slices.Contains(s, scope) }

// Covers reports whether the set holds all of another.
func (s Scopes) Covers(other Scopes) bool {
	return !slices.ContainsFunc(other, func(scope string) bool { return !s.Has(scope) })
}

// Lasting reports whether the scopes ask for a refresh token. OpenID Connect needs offline_access for that; plain OAuth always gets
// one.
func (s Scopes) Lasting() bool { return s.Has(Offline) || !s.Has(OpenID) }

// With joins two sets.
func (s Scopes) With(other Scopes) Scopes { return set(slices.Concat(s, other)) }

// Permissions lists the scopes that are permissions.
func (s Scopes) Permissions() (permissions []membership.Permission) {
	for _, scope := range s {
		if !slices.Contains(identityScopes, scope) {
			permissions = append(permissions, membership.Permission(scope))
		}
	}
	return permissions
}

// Within leaves out the permissions that a role does not hold.
func (s Scopes) Within(held []membership.Permission) Scopes {
	return slices.DeleteFunc(slices.Clone(s), func(scope string) bool {
		return !slices.Contains(identityScopes, scope) && !slices.Contains(held, membership.Permission(scope))
	})
}

func isPermission(roles membership.Roles, scope string) bool {
	return roles.Allows(membership.Owner, membership.Permission(scope))
}

// Offer is what the apps of a realm can ask for.
type Offer struct {
	Roles membership.Roles
	// Resources are the host's APIs and MCP servers, by their addresses.
	Resources []string
}

// Scopes lists every scope.
func (o Offer) Scopes() Scopes {
	all := slices.Clone(identityScopes)
	for _, p := range o.Roles.Permissions(membership.Owner) {
		all = append(all, string(p))
	}
	return all
}

// Ask is what an app asks for, in any flow.
type Ask struct {
	Scopes Scopes
	// Resource is one of the offered, or empty.
	Resource string
	// Org is the id or the slug of an organization, or empty.
	Org string
}

// Ask parses scope, resource and organization. Unknown scopes are ignored for OpenID Connect, and refused for plain OAuth.
func (o Offer) Ask(a App, params url.Values) (w Ask, err error) {
	asked := ParseScopes(params.Get("scope"))
	if a.Type == Machine && len(asked) == 0 {
		asked = a.Scopes
	}
	for _, scope := range asked {
		switch {
		case o.gives(a, scope):
			w.Scopes = append(w.Scopes, scope)
		case a.Type == Machine || !asked.Has(OpenID):
			return w, refusal("invalid_scope", "A scope is not known, or this app may not ask for it. The server's metadata lists the scopes.")
		}
	}
	w.Org = params.Get("organization")
	w.Resource, err = o.Resource(params)
	return w, err
}

func (o Offer) gives(a App, scope string) bool {
	if slices.Contains(identityScopes, scope) {
		return a.Type != Machine
	}
	return isPermission(o.Roles, scope) && (a.asksForAny() || slices.Contains(a.Scopes, scope))
}

// Resource gives the resource that a request names, as the host spells it, or nothing.
func (o Offer) Resource(params url.Values) (string, error) {
	named := params.Get("resource")
	if named == "" {
		return "", nil
	}
	i := slices.IndexFunc(o.Resources, func(offered string) bool { return SameResource(offered, named) })
	if i < 0 || len(params["resource"]) > 1 {
		return "", errInvalidTarget
	}
	return o.Resources[i], nil
}

// SameResource compares two resources, ignoring a trailing slash and the host's case, on which clients differ.
func SameResource(a, b string) bool { return a != "" && (a == b || canonical(a) == canonical(b)) }

func canonical(resource string) string {
	u, err := url.Parse(resource)
	if err != nil {
		return resource
	}
	u.Host = strings.ToLower(u.Host)
	return strings.TrimSuffix(u.String(), "/")
}
