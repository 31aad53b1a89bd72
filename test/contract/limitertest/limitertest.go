// Package limitertest holds an implementation of ports.Limiter to what its comments promise.
package limitertest

import (
	"crypto/rand"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/suite"

	"github.com/foyer-project/foyer/ports"
)

var (
	start   = time.Date(2026, 1, 31, 12, 0, 0, 123456000, time.UTC)
	plain   = ports.Rule{Limit: 3, Window: time.Minute}
	lockout = ports.Rule{Limit: 3, Window: time.Minute, Lockout: true}
)

// Run runs the contract. Its keys are random, so the limiter may be shared.
func Run(t *testing.T, limiter ports.Limiter) { suite.Run(t, &contract{limiter: limiter}) }

type contract struct {
	suite.Suite
	limiter ports.Limiter
	key     string
}

func (c *contract) SetupTest() { c.key = rand.Text() }

// take makes an attempt at each number of seconds after the start, and gives the waits in seconds.
func (c *contract) take(rule ports.Rule, seconds ...int) []float64 {
	waits := make([]float64, len(seconds))
	for i, s := range seconds {
		wait, err := c.limiter.Take(c.T().Context(), c.key, rule, start.Add(time.Duration(s)*time.Second))
		c.NoError(err)
		waits[i] = wait.Seconds()
	}
	return waits
}

func (c *contract) refund() { c.NoError(c.limiter.Refund(c.T().Context(), c.key)) }

func (c *contract) TestARefusalSaysExactlyWhenToReturnAndCountsNothing() {
	c.Equal([]float64{0, 0, 0, 30, 1, 0}, c.take(plain, 0, 10, 20, 30, 59, 60))
}

func (c *contract) TestTheLimitHoldsInLaterWindows() {
	c.Equal([]float64{0, 0, 0, 0, 0, 0, 60}, c.take(plain, 0, 0, 0, 100, 100, 100, 100))
}

func (c *contract) TestKeysOfAnyShapeAreCountedApart() {
	for _, suffix := range []string{"", "\x00", "\xff", strings.Repeat("long", 5000)} {
		c.key += suffix
		c.Equal([]float64{0, 0, 0, 60}, c.take(plain, 0, 0, 0, 0))
	}
}

func (c *contract) TestRacingCallsCannotOutrunTheLimit() {
	var (
		group   sync.WaitGroup
		allowed atomic.Int64
	)
	for range 30 {
		group.Go(func() {
			if c.take(lockout, 0)[0] == 0 {
				allowed.Add(1)
			}
		})
	}
	group.Wait()
	c.EqualValues(lockout.Limit, allowed.Load())
}

func (c *contract) TestARefundGivesBackOneAttempt() {
	c.take(plain, 0, 0, 0)
	c.refund()
	c.Equal([]float64{0, 60}, c.take(plain, 0, 0))
}

func (c *contract) TestRefundsEarnNoCreditAndLeaveNoTrace() {
	c.refund()
	c.take(plain, 0)
	c.refund()
	c.refund()
	c.Equal([]float64{0, 0, 0, 60}, c.take(plain, 30, 30, 30, 30))
}

func (c *contract) TestALockoutLastsAWholeWindowFromTheLastAttempt() {
	c.Equal([]float64{0, 0, 0, 40, 1, 0, 0}, c.take(lockout, 0, 10, 50, 70, 109, 110, 110))
}

func (c *contract) TestARefundLiftsALockout() {
	c.take(lockout, 0, 0, 50)
	c.refund()
	c.Equal([]float64{0, 59}, c.take(lockout, 55, 56))
	c.refund()
	c.Equal([]float64{0, 0, 0}, c.take(lockout, 60, 60, 60))
}

func (c *contract) TestALimitOfOneOrNone() {
	c.Equal([]float64{60}, c.take(ports.Rule{Window: time.Minute}, 0))
	c.Equal([]float64{0, 50, 0}, c.take(ports.Rule{Limit: 1, Window: time.Minute, Lockout: true}, 0, 10, 60))
}

func (c *contract) hold(rule ports.Rule, second int) ports.Refusal {
	refusal, err := c.limiter.Hold(c.T().Context(), c.key, rule, start.Add(time.Duration(second)*time.Second))
	c.NoError(err)
	return refusal
}

func (c *contract) settle(rule ports.Rule, keep bool) ports.Refusal {
	refusal, err := c.limiter.Settle(c.T().Context(), c.key, rule, start, keep)
	c.NoError(err)
	return refusal
}

func (c *contract) TestARefusalIsUnsettledUntilTheLastHeldAttemptIsKept() {
	for _, rule := range []ports.Rule{plain, lockout} {
		c.SetupTest()
		for range rule.Limit {
			c.Zero(c.hold(rule, 0))
		}
		unsettled := ports.Refusal{Wait: time.Minute, Unsettled: true}
		c.Equal(unsettled, c.hold(rule, 0))
		c.Zero(c.settle(rule, false))
		c.Zero(c.settle(rule, true), "one attempt is free again")
		c.Zero(c.hold(rule, 0))
		c.Equal(unsettled, c.settle(rule, true))
		c.Equal(ports.Refusal{Wait: time.Minute}, c.settle(rule, true))
		c.Equal(ports.Refusal{Wait: time.Minute}, c.hold(rule, 0))
	}
}

func (c *contract) TestAHoldThatIsNeverSettledStaysCounted() {
	for range plain.Limit {
		c.hold(plain, 0)
	}
	c.Equal(ports.Refusal{Wait: time.Minute - ports.HoldLifetime}, c.hold(plain, int(ports.HoldLifetime.Seconds())))
}
