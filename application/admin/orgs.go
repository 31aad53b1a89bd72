package admin

import (
	"context"
	"strings"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports/store"
)

// OrgQuery narrows a list of organizations. Text may occur anywhere in a name or a slug, and the others are exact.
type OrgQuery struct {
	Realm, Text, Status, Plan string
	ExternalID                *string
}

// Orgs searches organizations, or the businesses among one's customers. An admin has no role in them.
func (c Console) Orgs(ctx context.Context, q OrgQuery, p page.Request) (found page.Of[access.Org], err error) {
	in, err := c.realm(ctx, q.Realm)
	if err != nil {
		return found, err
	}
	f, wrong := store.TenantFilter{Realm: in.ID, Query: strings.TrimSpace(q.Text), PlanID: q.Plan, Now: c.s.clock.Now()}, fault.Fields{}
	f.Status, err = tenant.ParseStatus(q.Status)
	wrong.Check("status", err)
	if _, known := c.s.gate.KnownPlans().ByID(q.Plan); !known && q.Plan != "" {
		wrong["plan"] = "No plan has that id."
	}
	if q.ExternalID != nil {
		f.ExternalID = *q.ExternalID
	}
	if err := wrong.Err(); err != nil || (q.ExternalID != nil && f.ExternalID == "") {
		return found, err
	}
	return c.view(c.s.store.Tenants().Filter(ctx, f, p))
}

func (c Console) view(tenants page.Of[tenant.Tenant], err error) (page.Of[access.Org], error) {
	found := page.Of[access.Org]{Next: tenants.Next}
	for _, t := range tenants.Items {
		found.Items = append(found.Items, c.s.gate.View(store.UserOrg{Tenant: t}))
	}
	return found, err
}

// Org reads one organization.
func (c Console) Org(ctx context.Context, id string) (access.Org, error) {
	t, err := c.s.store.Tenants().ByID(ctx, realm.Platform, id)
	return c.s.gate.View(store.UserOrg{Tenant: t}), fault.Replace(err, tenant.ErrNotFound)
}

// SetSuspended closes an organization whatever it pays, or lets it follow its subscription again.
func (c Console) SetSuspended(ctx context.Context, id string, suspended bool) (org access.Org, err error) {
	change, what := (*tenant.Tenant).Restore, event.OrgRestored
	if suspended {
		change, what = (*tenant.Tenant).Suspend, event.OrgSuspended
	}
	return c.changeOrg(ctx, id, func(tx store.Repos, t *tenant.Tenant) error {
		if t.SuspendedByAdmin == suspended {
			return nil
		}
		change(t)
		return c.s.audit.Record(ctx, tx, c.by, event.OfOrg(what, *t, c.s.clock.Now()))
	})
}

func (c Console) changeOrg(ctx context.Context, id string, change func(store.Repos, *tenant.Tenant) error) (org access.Org, err error) {
	err = c.s.store.Tx(ctx, func(tx store.Repos) error {
		t, err := tx.Tenants().Change(ctx, realm.Platform, id, func(t *tenant.Tenant) error { return change(tx, t) })
		org = c.s.gate.View(store.UserOrg{Tenant: t})
		return fault.Replace(err, tenant.ErrNotFound)
	})
	return org, err
}

// CorrectEmail gives a paid organization to the right address, where its buyer mistyped theirs.
func (c Console) CorrectEmail(ctx context.Context, id, rawEmail string) error {
	if _, err := c.Org(ctx, id); err != nil {
		return err
	}
	email, err := user.ParseEmail(rawEmail)
	if err != nil {
		return err
	}
	return c.s.store.Tx(ctx, func(tx store.Repos) error { return c.s.users.Readdress(ctx, tx, c.by, id, email) })
}
