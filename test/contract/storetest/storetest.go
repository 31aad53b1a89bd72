// Package storetest holds an implementation of ports.Store to what its comments promise.
package storetest

import (
	"context"
	"errors"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/suite"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports/store"
)

// Run runs the contract. Each call of empty gives a store with nothing in it.
func Run(t *testing.T, empty func(t *testing.T) store.Store) {
	suite.Run(t, &contract{empty: empty})
}

const (
	racers = 12
	// shop is a customer realm.
	shop realm.ID = "0190a000-0000-7000-8000-000000000001"
)

var (
	now     = time.Date(2026, 1, 31, 12, 0, 0, 123456000, time.UTC)
	allRows = page.Request{Limit: page.MaxLimit}
)

// contract embeds the store under test, so that a test reads like a use case.
type contract struct {
	suite.Suite
	store.Store
	empty func(t *testing.T) store.Store
	ctx   context.Context
}

func (c *contract) SetupTest() { c.Store, c.ctx = c.empty(c.T()), c.T().Context() }

func (c *contract) ok(err error) {
	c.T().Helper()
	c.Require().NoError(err)
}

func (c *contract) missing(err error) {
	c.T().Helper()
	c.True(fault.Missing(err), "want not found, got %v", err)
}

// must unwraps a result. The suite reports the panic as a failure of the running test.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func errOf[T any](_ T, err error) error { return err }

// winners makes the same call from many goroutines at once, and counts those that report true.
func (c *contract) winners(call func() (bool, error)) int {
	var (
		group sync.WaitGroup
		won   atomic.Int64
	)
	start := make(chan struct{})
	for range racers {
		group.Go(func() {
			<-start
			if ok, err := call(); c.NoError(err) && ok {
				won.Add(1)
			}
		})
	}
	close(start)
	group.Wait()
	return int(won.Load())
}

// unless turns an expected conflict into a lost race.
func unless(conflict, err error) (bool, error) {
	if errors.Is(err, conflict) {
		return false, nil
	}
	return err == nil, err
}

// walk reads a list two items at a time, so that every cursor is used.
func walk[T any](fetch func(page.Request) (page.Of[T], error)) []T {
	var items []T
	for p := (page.Request{Limit: 2}); ; {
		got := must(fetch(p))
		if items = append(items, got.Items...); got.Next == "" {
			return items
		}
		p.After = got.Next
	}
}
