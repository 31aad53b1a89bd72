package usage

import (
	"context"
	"errors"
	"sync"
	"time"
)

const (
	// maxGroup keeps a transaction's statements well within both engines' limits on parameters.
	maxGroup = 500
	// groupTimeout keeps a connection that has gone silent from holding up a queue for long.
	groupTimeout = 10 * time.Second
)

// errGroupFailed is what the others get where the call that ran their group panicked.
var errGroupFailed = errors.New("the shared transaction did not finish")

type counterID struct{ orgID, meter string }

// batches queues the reports for each counter. The row lock allows one transaction at a time, so all reports that arrive during one
// commit share the next. This is only for speed: the lock ensures correctness.
type batches struct {
	mu   sync.Mutex
	last map[counterID]*group
}

type group struct {
	reports []*report
	begun   bool
	done    chan struct{}
	err     error
}

// join returns once the report's group has run. The first of a group runs it for all, so no call returns early, even if its context
// is cancelled.
func (l *batches) join(ctx context.Context, id counterID, r *report, run func(context.Context, []*report) error) error {
	own, ahead, first := l.enter(id, r)
	if !first {
		<-own.done
		return own.err
	}
	defer l.leave(id, own)
	if ahead != nil {
		<-ahead.done
	}
	l.mu.Lock()
	own.begun = true
	l.mu.Unlock()
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), groupTimeout)
	defer cancel()
	own.err = run(ctx, own.reports)
	return own.err
}

func (l *batches) enter(id counterID, r *report) (own, ahead *group, first bool) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if ahead = l.last[id]; ahead != nil && !ahead.begun && len(ahead.reports) < maxGroup {
		ahead.reports = append(ahead.reports, r)
		return ahead, nil, false
	}
	if l.last == nil {
		l.last = map[counterID]*group{}
	}
	own = &group{reports: []*report{r}, done: make(chan struct{}), err: errGroupFailed}
	l.last[id] = own
	return own, ahead, true
}

func (l *batches) leave(id counterID, own *group) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.last[id] == own {
		delete(l.last, id)
	}
	close(own.done)
}
