package console

import (
	"slices"
	"strings"

	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/adapters/web/internal/view"
	"github.com/foyer-project/foyer/application/admin"
)

// showSearch goes straight to the one user or organization that an id or a whole address names.
func (p *pages) showSearch(r *web.Request, console admin.Console) error {
	term := strings.TrimSpace(r.Field("q"))
	found, err := console.Find(r.Ctx, term)
	if err != nil {
		return err
	}
	if len(found.Users)+len(found.Orgs) == 1 {
		for _, u := range found.Users {
			if slices.Contains([]string{u.ID, u.ExternalID, string(u.Email)}, term) {
				return r.Redirect(view.ConsoleLink("users", u.ID, u.Realm))
			}
		}
		for _, org := range found.Orgs {
			if slices.Contains([]string{org.ID, org.ExternalID, org.Subscription.CustomerID, org.Subscription.ProviderID}, term) {
				return r.Redirect(view.ConsoleLink("organizations", org.ID, org.Realm))
			}
		}
	}
	return web.Render(r, "admin/search", found)
}
