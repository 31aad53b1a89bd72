package drive

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"time"
)

const wrkScript = `
local requests, last = {}, 0
function init()
	for i, bearer in ipairs(bearers) do requests[i] = wrk.format(nil, nil, {Authorization = bearer}) end
end
function request()
	last = last % #requests + 1
	return requests[last]
end
function done(all, latency)
	local e = all.errors
	print("result", all.requests * 1e6 / all.duration, latency:percentile(50), latency:percentile(99),
		e.connect + e.read + e.write + e.status + e.timeout)
end`

// Wrk is Gets by wrk, which leaves more of the processor to the server, and looks only at the status of an answer.
// It runs for whole seconds, and keeps its script in dir.
func Wrk(dir, port, path string, n int, callers []Caller) (Load, error) {
	script, err := os.CreateTemp(dir, "*.lua")
	if err != nil {
		return nil, err
	}
	bearers := make([]string, len(callers))
	for i, c := range callers {
		bearers[i] = strconv.Quote(c.Authorization)
	}
	_, err = script.WriteString("local bearers = {" + strings.Join(bearers, ",\n") + "}" + wrkScript)
	return func(length time.Duration) (r Result, err error) {
		said, err := exec.Command("wrk", "-t1", fmt.Sprint("-c", n), fmt.Sprint("-d", max(1, int(length.Seconds()))), "-s", script.Name(),
			"http://127.0.0.1:"+port+path).Output()
		if err != nil {
			return r, fmt.Errorf("run wrk: %w", err)
		}
		var median, p99, failed int64
		_, figures, _ := strings.Cut(string(said), "\nresult")
		if _, err := fmt.Sscan(figures, &r.PerSecond, &median, &p99, &failed); err != nil || failed > 0 {
			return r, fmt.Errorf("not every request of wrk succeeded:\n%s", said)
		}
		r.Median, r.P99 = time.Duration(median)*time.Microsecond, time.Duration(p99)*time.Microsecond
		return r, nil
	}, errors.Join(err, script.Close())
}
