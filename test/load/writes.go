package main

import (
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"
)

const writesPerSecond = 50

// keepWriting has users take turns to change what their own checks would read: their session, themselves and their
// organization. Each has a clock of their own, so that a slow write does not hold up the next. stop gives the rate reached.
func (s *server) keepWriting(users []*visitor) (stop func() (perSecond float64, err error)) {
	const gap = time.Second / writesPerSecond
	var writers sync.WaitGroup
	var written atomic.Int64
	began, done, failures := time.Now(), make(chan struct{}), make([]error, len(users))
	for i, v := range users {
		writers.Go(func() {
			for n := i; failures[i] == nil; n += len(users) {
				select {
				case <-done:
					return
				case <-time.After(time.Until(began.Add(time.Duration(n) * gap))):
					failures[i] = s.write(v, n)
					written.Add(1)
				}
			}
		})
	}
	return func() (float64, error) {
		close(done)
		writers.Wait()
		return float64(written.Load()) / time.Since(began).Seconds(), errors.Join(failures...)
	}
}

func (s *server) write(v *visitor, n int) error {
	change := fmt.Sprintf(`{"metadata": {"n": %d}}`, n)
	switch n % 3 {
	case 0:
		return refresh.step(v)
	case 1:
		return s.asBackend(v, "PATCH", "/api/admin/users/"+string(v.id), change)
	default:
		return s.asBackend(v, "PATCH", "/api/admin/orgs/"+v.orgID, change)
	}
}
