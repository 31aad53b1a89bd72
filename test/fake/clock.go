package fake

import (
	"sync/atomic"
	"time"
)

// Clock is a ports.Clock that moves only when it is told to.
type Clock struct{ micros atomic.Int64 }

// NewClock starts at the present second.
func NewClock() *Clock {
	c := &Clock{}
	c.micros.Store(time.Now().Truncate(time.Second).UnixMicro())
	return c
}

// Now tells the time in UTC.
func (c *Clock) Now() time.Time { return time.UnixMicro(c.micros.Load()).UTC() }

// Advance moves the clock on.
func (c *Clock) Advance(by time.Duration) { c.micros.Add(by.Microseconds()) }
