package gormstore

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

func (r tenants) Census(ctx context.Context, now time.Time) ([]store.CensusRow, error) {
	const alike = "plan_id, price_id, standing, awaiting_owner, suspended_by_admin, free_plan_id, grant_plan_id, lost"
	var groups []censusGroup
	err := done(present(r.read(ctx).Table("tenants"), realm.Platform).
		Select(alike+
			`, coalesce(deadline <= ?, false) AS lapsed, coalesce(grant_ends_at <= ?, false) AS grant_over, provider_id <> '' AS subscribed,
count(*) AS total, CAST(sum(CASE WHEN quantity > 1 THEN quantity ELSE 1 END) AS bigint) AS billed`, now, now).
		Group(alike + ", lapsed, grant_over, subscribed").Order(alike).Scan(&groups))
	var census []store.CensusRow
	places := map[store.CensusRow]int{}
	for _, g := range groups {
		kind := g.kind(now)
		at, seen := places[kind]
		if !seen {
			at, census = len(census), append(census, kind)
			places[kind] = at
		}
		census[at].Count += g.Total
		if kind.Paid {
			census[at].Quantity += g.Billed
		}
	}
	return census, err
}

// censusGroup counts organizations that agree in all that their status and plan depend on.
type censusGroup struct {
	PlanID, PriceID, FreePlanID, GrantPlanID string
	Standing                                 tenant.Status
	AwaitingOwner, SuspendedByAdmin, Lost    bool
	Lapsed, GrantOver, Subscribed            bool
	Total                                    int
	Billed                                   int64
}

// example gives an organization that stands for the group.
func (g censusGroup) example(now time.Time) tenant.Tenant {
	sub := tenant.Subscription{Standing: g.Standing, PlanID: g.PlanID, FreePlanID: g.FreePlanID, GrantPlanID: g.GrantPlanID, Lost: g.Lost}
	if g.Lapsed {
		sub.TrialEndsAt, sub.GraceEndsAt = now, now
	}
	if g.GrantOver {
		sub.GrantEndsAt = now
	}
	if g.Subscribed {
		sub.ProviderID = "any"
	}
	return tenant.Tenant{AwaitingOwner: g.AwaitingOwner, SuspendedByAdmin: g.SuspendedByAdmin, Subscription: sub}
}

func (g censusGroup) kind(now time.Time) store.CensusRow {
	t := g.example(now)
	has := t.Entitlement(now)
	row := store.CensusRow{Status: t.Status(now), PlanID: has.PlanID, PriceID: g.PriceID, Paid: t.Subscription.Paid(now)}
	if !row.Paid && (has.Source == tenant.ByGrant || has.Source == tenant.ByFreePlan) {
		row.PriceID = ""
	}
	return row
}
