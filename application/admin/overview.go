package admin

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/tenant"
)

const overviewDays = 30

// Overview is the state of the business.
type Overview struct {
	// SignUps holds the last 30 days, the oldest first.
	SignUps  []DayCount
	ByStatus map[tenant.Status]int
	// ByPlan counts the usable organizations that pay.
	ByPlan map[string]int
	// UnknownPrices counts the organizations on each price that no plan names.
	UnknownPrices map[string]int
}

// DayCount is a number for a UTC date such as "2026-01-31".
type DayCount struct {
	Day   string
	Count int
}

// Overview counts operators' sign-ups and organizations.
func (c Console) Overview(ctx context.Context) (Overview, error) {
	now := c.s.Clock.Now()
	first := now.Truncate(24*time.Hour).AddDate(0, 0, 1-overviewDays)
	signUps, err := c.s.Store.Users().CountByDay(ctx, realm.Platform, first)
	if err != nil {
		return Overview{}, err
	}
	census, err := c.s.Store.Tenants().Census(ctx, now)
	o := Overview{ByStatus: map[tenant.Status]int{}, ByPlan: map[string]int{}, UnknownPrices: map[string]int{}}
	for i := range overviewDays {
		day := first.AddDate(0, 0, i).Format(time.DateOnly)
		o.SignUps = append(o.SignUps, DayCount{Day: day, Count: signUps[day]})
	}
	for _, row := range census {
		o.ByStatus[row.Status] += row.Count
		if row.PriceID == "" || row.Status == tenant.Archived {
			continue
		}
		if row.Status.Usable() {
			o.ByPlan[row.PlanID] += row.Count
		}
		if _, known := c.s.Plans.ByPrice(row.PriceID); !known {
			o.UnknownPrices[row.PriceID] += row.Count
		}
	}
	return o, err
}
