// Package money compares what the providers collect over years with what the seats that were used should cost.
package money

import (
	"flag"
	"os"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
)

// clockVariable makes the test binary a Foyer that can be killed, and that reads the time from the file which it names.
const clockVariable = "SIMULATED_CLOCK"

var seeds = flag.Int("seeds", 2, "how many histories to run at each provider")

func TestMain(m *testing.M) {
	if path := os.Getenv(clockVariable); path != "" {
		bootstrap.Main(bootstrap.WithClock(fileClock(path)))
	}
	// Histories mostly wait for jobs.
	_ = flag.Set("test.parallel", "6")
	m.Run()
}

type fileClock string

func (c fileClock) Now() time.Time {
	text, err := os.ReadFile(string(c))
	if err != nil {
		return time.Now().UTC()
	}
	seconds, _ := strconv.ParseInt(string(text), 10, 64)
	return time.Unix(seconds, 0).UTC()
}

func (c fileClock) set(t *testing.T, now time.Time) {
	require.NoError(t, os.WriteFile(string(c)+".next", strconv.AppendInt(nil, now.Unix(), 10), 0o600))
	require.NoError(t, os.Rename(string(c)+".next", string(c)))
}
