package access

import (
	"cmp"
	"context"
	"slices"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// Orgs lists a user's organizations in order of id, usable or not.
func (g *Gate) Orgs(ctx context.Context, repos store.Organizations, userID string) ([]Org, error) {
	memberships, err := repos.Memberships().OfUser(ctx, userID)
	orgs := make([]Org, len(memberships))
	for i, m := range memberships {
		orgs[i] = g.View(m)
	}
	return orgs, err
}

// OrgsOf is Orgs without those that the actor's session may not know of.
func (g *Gate) OrgsOf(ctx context.Context, a Actor) ([]Org, error) {
	orgs, err := g.Orgs(ctx, g.store, a.User.ID)
	return SeenBy(a.Session, orgs), err
}

// SeenBy picks the organizations that a session may know of.
func SeenBy(s session.Session, orgs []Org) []Org {
	if !s.Confined() {
		return orgs
	}
	return slices.DeleteFunc(slices.Clone(orgs), func(o Org) bool { return !s.Sees(o.ID) })
}

// PageOfOrgs is a page of OrgsOf.
func (g *Gate) PageOfOrgs(ctx context.Context, a Actor, p page.Request) (page.Of[Org], error) {
	if !a.Session.Confined() {
		return g.pageOfOrgs(ctx, g.store, a.User.ID, p)
	}
	orgs, err := g.Shortlist(ctx, g.store, a.Session, a.User, "")
	return page.Slice(SeenBy(a.Session, orgs), p, func(o Org) string { return o.ID }), err
}

func (g *Gate) pageOfOrgs(ctx context.Context, repos store.Organizations, userID string, p page.Request) (page.Of[Org], error) {
	found, err := repos.Memberships().PageOfUser(ctx, userID, p)
	orgs := page.Of[Org]{Next: found.Next}
	for _, m := range found.Items {
		orgs.Items = append(orgs.Items, g.View(m))
	}
	return orgs, err
}

// shortlistSize is as many organizations as a user can create.
const shortlistSize = 100

// Shortlist is Orgs for every login and page, and so must not grow. It has a user's first organizations, and any other in which
// the session could work: the wanted one, its own, the one last used, and else the first that is open.
func (g *Gate) Shortlist(ctx context.Context, repos store.Organizations, s session.Session, u user.User, wantedID string) ([]Org, error) {
	first, err := g.pageOfOrgs(ctx, repos, u.ID, page.Request{Limit: shortlistSize})
	orgs := first.Items
	if err != nil || first.Next == "" {
		return orgs, err
	}
	for _, id := range []string{wantedID, s.OrgID, s.ConfinedTo, u.LastOrgID} {
		if id == "" || slices.ContainsFunc(orgs, func(o Org) bool { return o.ID == id }) {
			continue
		}
		t, orgErr := repos.Tenants().ByID(ctx, u.Realm, id)
		m, memberErr := repos.Memberships().Get(ctx, id, u.ID)
		if err := cmp.Or(orgErr, memberErr); err == nil {
			orgs = append(orgs, g.View(store.UserOrg{Tenant: t, Role: m.Role}))
		} else if !fault.Missing(err) {
			return nil, err
		}
	}
	usable, owned := func(o Org) bool { return o.State.Usable() }, func(o Org) bool { return o.Role == membership.Owner }
	if slices.ContainsFunc(orgs, usable) {
		return orgs, nil
	}
	all, err := g.Orgs(ctx, repos, u.ID)
	for _, open := range []func(Org) bool{usable, owned} {
		if i := slices.IndexFunc(all, open); i >= 0 && !slices.ContainsFunc(orgs, open) {
			orgs = append(orgs, all[i])
		}
	}
	return orgs, err
}
