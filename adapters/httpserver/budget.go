package httpserver

import (
	"sync"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// How many bytes of request bodies one budget allows in memory at once, in total and for each sender.
const (
	budgetInAll     = 48 << 20
	budgetPerSender = 8 << 20
)

var errBusy = &fault.Error{
	Kind: fault.KindUnavailable, Code: "UNAVAILABLE", RetryAfter: 5 * time.Second,
	Message: "Too many large requests are under way. Try again shortly.",
}

// budget caps the memory that request bodies take. It refuses rather than waits, since waiting takes memory too.
type budget struct {
	mu       sync.Mutex
	inAll    int
	bySender map[string]int
}

func (b *budget) reserve(sender string, size int) (release func(), err error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.inAll+size > budgetInAll || b.bySender[sender]+size > budgetPerSender {
		return nil, errBusy
	}
	if b.bySender == nil {
		b.bySender = map[string]int{}
	}
	b.inAll += size
	b.bySender[sender] += size
	return func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		b.inAll -= size
		if b.bySender[sender] -= size; b.bySender[sender] == 0 {
			delete(b.bySender, sender)
		}
	}, nil
}
