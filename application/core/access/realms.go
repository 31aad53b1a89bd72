package access

import (
	"context"
	"strings"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

// CustomerRealm finds a realm by its slug. If its organization is closed, it returns both the realm and tenant.ErrSuspended, so that
// a page can still show the name.
func (g *Gate) CustomerRealm(ctx context.Context, c Caller, slug string) (realm.Realm, error) {
	t, err := g.reads(c).Tenant(ctx, strings.ToLower(slug))
	if err != nil {
		return realm.Realm{}, fault.Replace(err, tenant.ErrNotFound)
	}
	if !t.Status(g.clock.Now()).Usable() {
		return t.CustomerRealm(), tenant.ErrSuspended
	}
	return t.CustomerRealm(), nil
}
