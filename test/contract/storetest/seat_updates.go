package storetest

import (
	"time"

	"github.com/foyer-project/foyer/domain/billing"
)

func (c *contract) TestASeatUpdateIsEmptyAtFirstAndIsPurgedOnceItNoLongerCounts() {
	save := func(u billing.SeatUpdate) billing.SeatUpdate {
		u.ID = c.addTenant().ID
		c.Equal(billing.SeatUpdate{ID: u.ID}, must(c.SeatUpdates().Get(c.ctx, u.ID)))
		c.Equal(billing.SeatUpdate{ID: u.ID}, must(c.SeatUpdates().Lock(c.ctx, u.ID)))
		c.ok(c.SeatUpdates().Update(c.ctx, u))
		return u
	}
	past, future := now.Add(-time.Hour), now.Add(time.Hour)
	rested := save(billing.SeatUpdate{SentAt: past, RestedAt: past})
	kept := []billing.SeatUpdate{
		save(billing.SeatUpdate{DueAt: future, HasTurn: true}), save(billing.SeatUpdate{SentAt: past, RestedAt: future}),
		save(billing.SeatUpdate{SentAt: future}),
	}
	c.ok(c.Purge(c.ctx, now, now))
	for _, u := range append(kept, billing.SeatUpdate{ID: rested.ID}) {
		c.Equal(u, must(c.SeatUpdates().Get(c.ctx, u.ID)))
	}
}
