package gormstore

import (
	"context"
	"database/sql"
	"fmt"
	"strings"
	"time"

	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

func (r tenants) Filter(ctx context.Context, f store.TenantFilter, p page.Request) (page.Of[tenant.Tenant], error) {
	query := containing(present(r.read(ctx), f.Realm), f.Query)
	if f.ExternalID != "" {
		query = query.Where("external_id = ? AND external_id <> ''", f.ExternalID)
	}
	now := sql.Named("now", f.Now)
	if f.PlanID != "" {
		var conditions []string
		args := []any{now, sql.Named("plan", f.PlanID)}
		for _, column := range []string{"plan_id", "grant_plan_id", "free_plan_id"} {
			conditions = append(conditions, column+" = @plan AND "+situationKey+" IN @"+column)
			args = append(args, sql.Named(column,
				situationsWhere(f.Now, func(t tenant.Tenant) bool { return t.Entitlement(f.Now).PlanID == column })))
		}
		query = query.Where("("+strings.Join(conditions, " OR ")+")", args...)
	}
	if f.Status != "" {
		matching := situationsWhere(f.Now, func(t tenant.Tenant) bool { return t.Status(f.Now) == f.Status })
		query = query.Where(situationKey+" IN @matching", now, sql.Named("matching", matching))
	}
	return paged[tenantRow](query, newestFirst, p, tenantID)
}

// situationKey encodes the facts that an organization's status and plan depend on, as in "trialing100100". The domain interprets
// them, so that no query repeats its rules.
var situationKey = "(standing || " + strings.Join([]string{
	digit("deadline <= @now"), digit("grant_plan_id <> ''"), digit("grant_ends_at <= @now"), digit("free_plan_id <> ''"),
	digit("awaiting_owner"), digit("suspended_by_admin"),
}, " || ") + ")"

func digit(condition string) string { return "CASE WHEN " + condition + " THEN '1' ELSE '0' END" }

// situationsWhere lists the values of situationKey whose organizations match. Their plans are named after their columns.
func situationsWhere(now time.Time, match func(tenant.Tenant) bool) (keys []string) {
	for _, standing := range tenant.Statuses() {
		for n := range 1 << 6 {
			digits := fmt.Sprintf("%06b", n)
			is := func(fact int) bool { return digits[fact] == '1' }
			g := censusGroup{Standing: standing, PlanID: "plan_id", Lapsed: is(0), GrantOver: is(2), AwaitingOwner: is(4), SuspendedByAdmin: is(5)}
			if is(1) {
				g.GrantPlanID = "grant_plan_id"
			}
			if is(3) {
				g.FreePlanID = "free_plan_id"
			}
			if match(g.example(now)) {
				keys = append(keys, string(standing)+digits)
			}
		}
	}
	return keys
}

func externalIDTaken(err error) error {
	if uniqueViolation(err) && strings.Contains(err.Error(), "external_id") {
		return metadata.ErrExternalIDTaken
	}
	return err
}
