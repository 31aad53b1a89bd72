package admin

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/access"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// sampleSize is how many of a kind a summary names.
const sampleSize = 10

var errNoRefund = fault.New(fault.KindNotFound, "NOT_FOUND", "No refund is owed for that checkout.")

// Attention lists the mismatches between payments and access that only an admin can fix.
type Attention struct {
	RefundsOwed Sample[billing.Checkout]
	Problems    Sample[billing.ProblemRecord]
	// Unbilled is empty where nobody is charged.
	Unbilled Sample[tenant.Tenant]
	// UnknownPlans counts the organizations on each plan that is not on sale, and UnknownPrices
	// those on each price that no plan has ever had. Archived ones are left out.
	UnknownPlans  map[string]int
	UnknownPrices map[string]int
}

// Sample is a count, with the first few of what was counted.
type Sample[T any] struct {
	Count int
	Items []T
}

func (s *Sample[T]) add(item T) {
	if s.Count++; len(s.Items) < sampleSize {
		s.Items = append(s.Items, item)
	}
}

// More is how many are not among the items.
func (s Sample[T]) More() int { return max(s.Count-len(s.Items), 0) }

// Review finds what needs attention, for the console and the doctor alike.
func Review(ctx context.Context, repos store.Repos, onSale billing.Catalog, charging bool, now time.Time) (Attention, error) {
	census, err := repos.Tenants().Census(ctx, now)
	if err != nil {
		return Attention{}, err
	}
	a, err := review(ctx, repos, census, onSale, now)
	if err == nil {
		a.Unbilled, err = unbilledSample(ctx, repos, charging)
	}
	return a, err
}

func review(
	ctx context.Context, repos store.Billing, census []store.CensusRow, onSale billing.Catalog, now time.Time,
) (a Attention, err error) {
	remembered, err := repos.Live().Plans(ctx)
	if err != nil {
		return a, err
	}
	known := onSale.Succeed(remembered)
	a.UnknownPlans, a.UnknownPrices = map[string]int{}, map[string]int{}
	for _, row := range census {
		if row.Status == tenant.Archived {
			continue
		}
		if _, sold := onSale.ByID(row.PlanID); !sold && row.PlanID != "" {
			a.UnknownPlans[row.PlanID] += row.Count
		}
		if _, found := known.ByPrice(row.PriceID); !found && row.PriceID != "" {
			a.UnknownPrices[row.PriceID] += row.Count
		}
	}
	if a.Problems, err = problemSample(ctx, repos, now); err != nil {
		return a, err
	}
	a.RefundsOwed, err = sample(ctx, repos.Checkouts().CountOwed, repos.Checkouts().Owed)
	return a, err
}

func unbilledSample(ctx context.Context, repos store.Organizations, charging bool) (Sample[tenant.Tenant], error) {
	if !charging {
		return Sample[tenant.Tenant]{}, nil
	}
	return sample(ctx, repos.Tenants().CountUnbilled, repos.Tenants().Unbilled)
}

func sample[T any](
	ctx context.Context, count func(context.Context) (int, error), list func(context.Context, page.Request) (page.Of[T], error),
) (s Sample[T], err error) {
	if s.Count, err = count(ctx); err != nil || s.Count == 0 {
		return s, err
	}
	first, err := list(ctx, page.Request{Limit: sampleSize})
	s.Items = first.Items
	return s, err
}

func (c Console) charging() bool { return c.s.billing.Charging }

// UnbilledOrgs lists the organizations that have access although nobody pays for them.
func (c Console) UnbilledOrgs(ctx context.Context, p page.Request) (page.Of[access.Org], error) {
	if !c.charging() {
		return page.Of[access.Org]{}, nil
	}
	return c.view(c.s.store.Tenants().Unbilled(ctx, p))
}

// RefundsOwed lists the payments that bought no access and are not known to be refunded.
func (c Console) RefundsOwed(ctx context.Context, p page.Request) (page.Of[billing.Checkout], error) {
	return c.s.store.Checkouts().Owed(ctx, p)
}

// DismissRefund takes a refund off the list that was settled in a way the provider does not show.
func (c Console) DismissRefund(ctx context.Context, checkoutID string) error {
	return c.s.store.Tx(ctx, func(tx store.Repos) error {
		checkout, err := tx.Checkouts().Lock(ctx, checkoutID)
		if err != nil {
			return fault.Replace(err, errNoRefund)
		}
		if !checkout.RefundOwed {
			return errNoRefund
		}
		checkout.SettleRefund()
		if err := tx.Checkouts().Update(ctx, checkout); err != nil {
			return err
		}
		return c.s.audit.Record(ctx, tx, c.by, event.OfRefund(event.RefundSettled, checkout))
	})
}
