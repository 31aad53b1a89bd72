package admin

import (
	"context"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/domain/user"
)

// FoundAtMost is how many users, and how many organizations, a search gives.
const FoundAtMost = 20

// Found is what a search finds, in every realm.
type Found struct {
	Users []user.User
	Orgs  []access.Org
}

// Find looks for an id of any kind, and for names and addresses by how they begin.
func (c Console) Find(ctx context.Context, raw string) (found Found, err error) {
	term := text.Pasted(raw)
	if term == "" {
		return found, nil
	}
	if found.Users, err = c.s.store.Support().FindUsers(ctx, term, FoundAtMost); err != nil {
		return found, err
	}
	if address := user.SearchTerm(raw); len(found.Users) == 0 && address != term {
		// It was pasted with a name around it, or has a domain in another script.
		if found.Users, err = c.s.store.Support().FindUsers(ctx, address, FoundAtMost); err != nil {
			return found, err
		}
	}
	tenants, err := c.s.store.Support().FindTenants(ctx, term, FoundAtMost)
	orgs, err := c.view(page.Of[tenant.Tenant]{Items: tenants}, err)
	found.Orgs = orgs.Items
	return found, err
}
