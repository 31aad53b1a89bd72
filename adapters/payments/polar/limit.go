package polar

import (
	"net/http"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/fault"
)

// maxPause keeps an absurd Retry-After from stopping all sales for long.
const maxPause = 10 * time.Minute

// RequestsAMinute is what Polar allows an organization.
func (g *Gateway) RequestsAMinute() int {
	if g.config.APIURL == SandboxURL {
		return 100
	}
	return 500
}

func (g *Gateway) now() time.Time {
	if g.config.Clock == nil {
		return time.Now()
	}
	return g.config.Clock.Now()
}

// pause stops all requests for the seconds of a Retry-After, since the limit is the whole organization's.
func (g *Gateway) pause(retryAfter string) time.Duration {
	seconds, _ := strconv.ParseInt(retryAfter, 10, 32)
	wait := min(time.Duration(max(seconds, 0))*time.Second, maxPause)
	g.pausedUntil.Store(g.now().Add(wait).UnixMicro())
	return wait
}

func (g *Gateway) pauseLeft() time.Duration { return time.UnixMicro(g.pausedUntil.Load()).Sub(g.now()) }

// tooMany is an outage, not a rate limit on Foyer's caller.
func tooMany(wait time.Duration) error {
	err := fault.Unavailable("The payment provider", &refusal{status: http.StatusTooManyRequests, detail: "too many requests"})
	err.RetryAfter = wait
	return err
}
