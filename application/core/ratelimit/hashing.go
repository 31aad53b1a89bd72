package ratelimit

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

const (
	// turnsPerCore keeps the processors busy while some logins wait for the database.
	turnsPerCore = 4
	// waitingPerCore is about four seconds of hashing. The server cannot tell who has hung up, so this bounds wasted work too.
	waitingPerCore = 128
	longestWait    = 10 * time.Second
)

var errBusy = func() *fault.Error {
	busy := fault.New(fault.KindUnavailable, "UNAVAILABLE", "Too many people are logging in right now. Try again in a few seconds.")
	busy.RetryAfter = 5 * time.Second
	return busy
}()

// Hasher is a ports.PasswordHasher behind a queue of bounded length, in which known devices go first.
type Hasher struct {
	ports.PasswordHasher
	mostWaiting int

	mu   sync.Mutex
	free int
	// Closing a waiter's channel gives it a turn. Each list has its own bound, so strangers cannot crowd known devices out.
	known, strangers []chan struct{}
}

// NewHasher sizes the queue for a number of processors.
func NewHasher(hasher ports.PasswordHasher, cores int) *Hasher {
	return &Hasher{PasswordHasher: hasher, mostWaiting: waitingPerCore * cores, free: turnsPerCore * cores}
}

type turnKey struct{}

// Turn waits in the queue, or refuses at once where that is full. Calls with the returned context do not wait again.
// A login takes its turn before its rate limits, so that one which is turned away costs no write.
func (h *Hasher) Turn(ctx context.Context, knownDevice bool) (_ context.Context, done func(), err error) {
	if ctx.Value(turnKey{}) != nil {
		return ctx, func() {}, nil
	}
	list := &h.strangers
	if knownDevice {
		list = &h.known
	}
	turn, joined := h.join(list)
	if !joined {
		return ctx, nil, errBusy
	}
	select {
	case <-turn:
		return context.WithValue(ctx, turnKey{}, true), h.passOn, nil
	case <-ctx.Done():
	case <-time.After(longestWait):
	}
	if !h.leave(list, turn) {
		// The turn came at that same moment.
		h.passOn()
	}
	return ctx, nil, errBusy
}

func (h *Hasher) join(list *[]chan struct{}) (turn chan struct{}, joined bool) {
	h.mu.Lock()
	defer h.mu.Unlock()
	turn = make(chan struct{})
	switch {
	case h.free > 0:
		h.free--
		close(turn)
	case len(*list) < h.mostWaiting:
		*list = append(*list, turn)
	default:
		return nil, false
	}
	return turn, true
}

func (h *Hasher) leave(list *[]chan struct{}, turn chan struct{}) (wasWaiting bool) {
	h.mu.Lock()
	defer h.mu.Unlock()
	i := slices.Index(*list, turn)
	if i >= 0 {
		*list = slices.Delete(*list, i, i+1)
	}
	return i >= 0
}

func (h *Hasher) passOn() {
	h.mu.Lock()
	defer h.mu.Unlock()
	for _, list := range []*[]chan struct{}{&h.known, &h.strangers} {
		if len(*list) > 0 {
			close((*list)[0])
			*list = (*list)[1:]
			return
		}
	}
	h.free++
}

// Hash implements ports.PasswordHasher.
func (h *Hasher) Hash(ctx context.Context, password string) (string, error) {
	ctx, done, err := h.Turn(ctx, false)
	if err != nil {
		return "", err
	}
	defer done()
	return h.PasswordHasher.Hash(ctx, password)
}

// Verify implements ports.PasswordHasher.
func (h *Hasher) Verify(ctx context.Context, password, hash string) (match, outdated bool, err error) {
	ctx, done, err := h.Turn(ctx, false)
	if err != nil {
		return false, false, err
	}
	defer done()
	return h.PasswordHasher.Verify(ctx, password, hash)
}
