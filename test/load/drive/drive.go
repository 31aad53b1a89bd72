// Package drive puts a closed-loop load on a server on loopback, and validates every answer.
package drive

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/valyala/fasthttp"
)

// Conn is one kept-alive connection. It is not for use from two goroutines.
type Conn struct {
	client   *fasthttp.HostClient
	request  fasthttp.Request
	response fasthttp.Response
}

// Dial prepares a connection to a loopback port.
func Dial(port string) *Conn {
	return &Conn{client: &fasthttp.HostClient{Addr: "127.0.0.1:" + port, MaxConns: 1, ReadTimeout: time.Minute, MaxIdemponentCallAttempts: 1}}
}

// Do sends a request with an optional JSON body and headers, given as names and values in turn. Any
// status but 2xx is an error. The body that it gives holds until the next call.
func (c *Conn) Do(method, path, body string, headers ...string) ([]byte, error) {
	c.request.Reset()
	c.request.Header.SetMethod(method)
	c.request.Header.SetHost(c.client.Addr)
	c.request.SetRequestURI(path)
	if body != "" {
		c.request.Header.SetContentType("application/json")
		c.request.SetBodyString(body)
	}
	for i := 0; i < len(headers); i += 2 {
		c.request.Header.Set(headers[i], headers[i+1])
	}
	if err := c.client.Do(&c.request, &c.response); err != nil {
		return nil, err
	}
	if status := c.response.StatusCode(); status/100 != 2 {
		return nil, fmt.Errorf("%s %s answered %d: %s", method, path, status, c.response.Body())
	}
	return c.response.Body(), nil
}

// Close drops the connection. The next request opens another.
func (c *Conn) Close() { c.client.CloseIdleConnections() }

// Result is what one run measured.
type Result struct {
	PerSecond   float64
	Median, P99 time.Duration
}

// Run has each of n workers repeat step for a time. One wrong answer fails the run.
func Run(n int, length time.Duration, step func(worker int) error) (Result, error) {
	times, failures := make([][]time.Duration, n), make([]error, n)
	began := time.Now()
	var workers sync.WaitGroup
	for i := range n {
		workers.Go(func() {
			for last := time.Now(); last.Sub(began) < length && failures[i] == nil; {
				failures[i] = step(i)
				now := time.Now()
				times[i], last = append(times[i], now.Sub(last)), now
			}
		})
	}
	workers.Wait()
	took, all := time.Since(began), slices.Concat(times...)
	if err := cmp.Or(failures...); err != nil || len(all) == 0 {
		return Result{}, cmp.Or(err, errors.New("the run was too short for one request"))
	}
	slices.Sort(all)
	return Result{PerSecond: float64(len(all)) / took.Seconds(), Median: all[len(all)/2], P99: all[len(all)*99/100]}, nil
}

// Median warms up, runs three times, and gives the run in the middle.
func Median(n int, length time.Duration, step func(worker int) error) (Result, error) {
	results, err := InTurns(n, length, 3, step)
	return results[0], err
}

// InTurns is Median for several kinds of work, which take turns for some rounds.
func InTurns(n int, length time.Duration, rounds int, steps ...func(worker int) error) ([]Result, error) {
	loads := make([]Load, len(steps))
	for i, step := range steps {
		loads[i] = Steps(n, step)
	}
	return Alternate(length, rounds, loads...)
}

// Load is work that can be run for a time.
type Load func(length time.Duration) (Result, error)

// Steps is the load of Run.
func Steps(n int, step func(worker int) error) Load {
	return func(length time.Duration) (Result, error) { return Run(n, length, step) }
}

// Alternate warms each load up, has them take turns for some rounds, and gives each one's run in the middle.
func Alternate(length time.Duration, rounds int, loads ...Load) ([]Result, error) {
	runs, medians := make([][]Result, len(loads)), make([]Result, len(loads))
	for _, each := range append([]time.Duration{length / 4}, slices.Repeat([]time.Duration{length}, rounds)...) {
		for i, load := range loads {
			result, err := load(each)
			if err != nil {
				return medians, err
			}
			runs[i] = append(runs[i], result)
		}
	}
	for i, results := range runs {
		medians[i] = slices.SortedFunc(slices.Values(results[1:]), func(a, b Result) int {
			return cmp.Compare(a.PerSecond, b.PerSecond)
		})[rounds/2]
	}
	return medians, nil
}
