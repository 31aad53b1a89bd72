package money

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

const day = 24 * time.Hour

// history is two years of a shop and its customers.
type history struct {
	*testing.T
	*harness.Shop
	random *rand.Rand
	// front is the replica with the newest plans file, and teamCents the monthly price of the team plan there.
	front     *harness.Foyer
	teamCents int64
	teams     []*team
	// clock is set where Foyer is a process, which is then killed now and again.
	clock fileClock
	// happened counts each kind of event.
	happened map[string]int
}

func TestTheMoneyCollectedIsThatOfTheSeatsUsed(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	for seed := range uint64(*seeds) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			t.Parallel()
			harness.OnEachProvider(t, func(t *testing.T, shop *harness.Shop) { (&history{T: t, Shop: shop}).run(seed, 6) })
		})
	}
}

func TestTheMoneyIsTheSameWhenTheProcessIsKilled(t *testing.T) {
	need.FullRun(t)
	t.Parallel()
	self, err := os.Executable()
	require.NoError(t, err)
	for name, open := range harness.Shops {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			clock := fileClock(filepath.Join(t.TempDir(), "now"))
			h := &history{T: t, Shop: open(t, harness.AsProcess(self), harness.Set(clockVariable, string(clock))), clock: clock}
			h.run(100, 4)
			assert.GreaterOrEqual(t, h.happened["a kill"], 8)
			assert.Positive(t, h.happened["a job that was killed"])
		})
	}
}

func (h *history) run(seed uint64, teams int) {
	h.random, h.front, h.teamCents, h.happened = rand.New(rand.NewPCG(seed, 23)), h.Foyer, 1200, map[string]int{}
	// The same place among the leap years gives a seed the same calendar, whenever it is run.
	start := time.Date(h.Clock.Now().Year()/4*4+4, time.May, 31, 9, 0, 0, 0, time.UTC)
	h.advance(start.Sub(h.Clock.Now()))
	for i := range teams {
		h.teams = append(h.teams, h.found(i))
	}
	for round := 1; h.Clock.Now().Before(start.AddDate(2, 0, 0)); round++ {
		if round%15 == 0 {
			h.raisePrices()
		}
		for _, team := range h.teams {
			team.act()
		}
		if h.clock != "" && round%4 == 0 {
			h.kill()
		}
		h.settle()
		h.advance(5*day + time.Duration(h.random.IntN(22*24*3600))*time.Second)
		if h.CatchUp(); h.random.IntN(4) == 0 {
			h.loseEvents()
		}
		h.settle()
	}
	h.compare()
}

func (h *history) advance(by time.Duration) {
	h.Clock.Advance(by)
	if h.clock != "" {
		h.clock.set(h.T, h.Clock.Now())
	}
	for _, team := range h.teams {
		team.runTo(h.Clock.Now())
	}
}

// settle lets the merged changes out without the seconds that they would wait.
func (h *history) settle() {
	for h.Hear(); ; {
		if h.Idle(); !h.Hear() {
			return
		}
	}
}

func (h *history) loseEvents() {
	h.happened["lost events"]++
	if h.Stripe.TakeEvents(); h.Polar != nil {
		h.Polar.TakeEvents()
	}
}

// raisePrices starts a replica with a newer plans file. The first one goes on beside it, and still gets the provider's events.
func (h *history) raisePrices() {
	h.happened["a rise of prices"]++
	if h.front != h.Foyer {
		h.front.Stop()
	}
	h.teamCents += 150
	h.front = h.Replica(h.Prices(h.teamCents))
}

// kill ends each process just after a change of seats, or else just after the provider has heard of it.
func (h *history) kill() {
	h.happened["a kill"]++
	h.settle()
	_, before := h.Requests()
	sent := false
	for _, team := range h.teams {
		if team.free() && !team.ending {
			team.join()
			sent = true
		}
	}
	if sent && h.happened["a kill"]%3 > 0 {
		h.Eventually("the provider has a new number", func() bool { _, writes := h.Requests(); return writes > before || h.onlyWaiting() })
	}
	processes := []*harness.Foyer{h.Foyer}
	if h.front != h.Foyer {
		processes = append(processes, h.front)
	}
	for _, p := range processes {
		p.Kill()
	}
	// The queue does this itself after a minute, as test/resilience shows.
	rescued, err := h.SQL().Exec("UPDATE river_job SET state = 'available', max_attempts = max_attempts + 1 WHERE state = 'running'")
	require.NoError(h, err)
	jobs, err := rescued.RowsAffected()
	require.NoError(h, err)
	h.happened["a job that was killed"] += int(jobs)
	for _, p := range processes {
		p.StartAgain()
	}
}

// onlyWaiting reports that all that is left to do waits for its time.
func (h *history) onlyWaiting() bool {
	return h.Count("river_job WHERE finalized_at IS NULL AND state <> 'scheduled'") == 0
}

// compare lets every subscription run out, so that nothing is paid ahead or left to invoice.
func (h *history) compare() {
	for _, team := range h.teams {
		team.windUp()
	}
	h.settle()
	h.advance(400 * day)
	h.CatchUp()
	h.settle()
	for _, team := range h.teams {
		money := h.Money(team.subscription)
		h.Logf("%s paid %d and has %d of credit, for seats worth %.2f", team.domain, money.Collected, money.Credit, team.owed)
		assert.False(h, team.running)
		assert.Zero(h, money.Pending)
		// Each change is rounded to a cent.
		assert.InDelta(h, team.owed, money.Collected-money.Credit, float64(team.changes), "%s:\n%s", team.domain, team.diary.String())
	}
	h.Log(h.happened)
}
