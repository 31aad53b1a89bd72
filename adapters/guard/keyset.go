package guard

import (
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/membership"
)

// ByKeySet verifies access tokens with Foyer's published keys, and asks nothing else. It goes on
// working while Foyer is down. A token stays good until it expires, 15 minutes by default, whatever
// happens meanwhile. It does not work where JWT_SECRET is set.
func ByKeySet(config Config) (*Guard, error) {
	f, err := reach(config)
	if err != nil {
		return nil, err
	}
	v := &verifier{foyer: f, roles: membership.DefaultRoles()}
	if config.Roles != nil {
		table := map[membership.Role][]membership.Permission{}
		for role, permissions := range config.Roles {
			for _, p := range permissions {
				table[membership.Role(role)] = append(table[membership.Role(role)], membership.Permission(p))
			}
		}
		v.roles = membership.NewRoles(table)
	}
	return &Guard{foyer: f, judge: v}, nil
}

type verifier struct {
	*foyer
	roles membership.Roles
}

func (v *verifier) identify(ctx context.Context, in customers, r Request) (Identity, *Refusal) {
	audience := "platform"
	if in.set {
		audience = "customers:" + in.orgID
	}
	c, refusal := v.sessionKeys.verify(ctx, r.token(), anyKind, v.URL)
	switch {
	case refusal != nil:
		return Identity{}, refusal
	case !slices.Contains(c.Audience, audience):
		return Identity{}, unauthorized()
	case c.OrgClosed != "":
		return Identity{}, closed(c.OrgClosed)
	}
	who := c.user(in)
	who.Role = c.Role
	for _, p := range v.roles.In(c.Realm).Permissions(membership.Role(c.Role)) {
		if !slices.Contains(c.Withheld, string(p)) {
			who.Permissions = append(who.Permissions, string(p))
		}
	}
	return who, nil
}

func (v *verifier) identifyAt(ctx context.Context, in customers, token string, resource ResourceConfig) (Identity, *Refusal) {
	// Only a token of the host's own belongs to a session.
	if peek(token).SessionID != "" {
		return v.identify(ctx, in, bearing(token))
	}
	c, refusal := v.appKeys.verify(ctx, token, accessKind, v.issuer(in))
	switch {
	case refusal != nil:
		return Identity{}, refusal
	case !c.isFor(resource.URL) || string(c.Realm) != in.realm() || c.ClientID == "" || (c.ofMachine() && !resource.Machines):
		return Identity{}, unauthorized()
	case c.OrgClosed != "":
		return Identity{}, closed(c.OrgClosed)
	}
	who := Identity{Realm: in.realm()}
	if !c.ofMachine() {
		who = c.user(in)
	}
	who.ClientID, who.Permissions = c.ClientID, c.granted()
	return who, nil
}

func closed(code string) *Refusal {
	return forbidden(code, "This organization is closed to you at the moment.")
}
