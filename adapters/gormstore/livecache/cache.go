// Package livecache keeps what checks have read, until the database's log of changes says otherwise.
// Nothing in it expires by time: an answer is used only after a read of that log which began after the request did.
package livecache

import (
	"hash/maphash"
	"math"
	"slices"
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

const (
	// budget bounds the bytes that answers take. It holds about 20,000 sessions with little metadata.
	budget = 48 << 20
	// slots is how finely changes are told apart. Subjects that share a slot only cost each other a query.
	slots = 1 << 16
)

// Everything is the subject of a change that may have touched any answer.
const Everything = "*"

// Cache holds answers, each with the subjects that it depends on: the ids of its session, user, organization and so on.
//
// Each batch of changes starts a new round, and records it in its subjects' slots. An answer is valid as long as none of its slots
// has a later round than the one in which its query began. So a query that races a change cannot leave a stale answer, and no index
// from subjects to answers is needed.
type Cache struct {
	seed maphash.Seed

	mu      sync.Mutex
	answers *simplelru.LRU[question, *answer]
	weight  int
	round   uint64
	// changedIn is made in the first round, which a process without checks never has.
	changedIn    []uint64
	allChangedIn uint64
}

// question is the name of a read, and its arguments.
type question [5]string

type answer struct {
	value   any
	weight  int
	slots   []int
	askedIn uint64
}

// New makes an empty cache.
func New() *Cache {
	c := &Cache{seed: maphash.MakeSeed()}
	// Only a size below one is refused. The bound that counts is the budget.
	c.answers, _ = simplelru.NewLRU(math.MaxInt, func(_ question, gone *answer) { c.weight -= gone.weight })
	return c
}

// Changed invalidates the answers that depend on any of the subjects, including those whose query is still running.
func (c *Cache) Changed(subjects []string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.round++
	if c.changedIn == nil {
		c.changedIn = make([]uint64, slots)
	}
	if slices.Contains(subjects, Everything) {
		c.allChangedIn = c.round
		c.answers.Purge()
	}
	for _, subject := range subjects {
		c.changedIn[c.slot(subject)] = c.round
	}
}

func (c *Cache) slot(subject string) int { return int(maphash.String(c.seed, subject) % slots) }

// find returns an answer that is still valid as far as the cache knows, or else nil and the current round.
func (c *Cache) find(q question) (kept *answer, round uint64) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if kept, _ = c.answers.Get(q); kept != nil && !c.holds(kept) {
		c.answers.Remove(q)
		kept = nil
	}
	return kept, c.round
}

func (c *Cache) holds(a *answer) bool {
	if a.askedIn == c.round {
		return true
	}
	return c.allChangedIn <= a.askedIn && !slices.ContainsFunc(a.slots, func(slot int) bool { return c.changedIn[slot] > a.askedIn })
}

func (c *Cache) keep(q question, a *answer, subjects []string) {
	for _, subject := range subjects {
		if subject != "" {
			a.slots = append(a.slots, c.slot(subject))
		}
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.answers.Remove(q)
	c.answers.Add(q, a)
	for c.weight += a.weight; c.weight > budget; {
		c.answers.RemoveOldest()
	}
}
