package need

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// StripeMock starts stripe-mock, from FOYER_TEST_STRIPE_MOCK or PATH, and returns its plain-HTTP URL.
// It is stopped when the test ends.
func StripeMock(t testing.TB) string {
	t.Helper()
	path := program(t, "FOYER_TEST_STRIPE_MOCK", "run `go install github.com/stripe/stripe-mock@v0.203.0`", "stripe-mock")
	output, err := os.Create(filepath.Join(t.TempDir(), "stripe-mock.log"))
	require.NoError(t, err)

	// Left to itself, stripe-mock listens on every interface.
	server := exec.Command(path, "-http-addr", "127.0.0.1:0", "-https-addr", "127.0.0.1:0")
	server.Stdout, server.Stderr = output, output
	require.NoError(t, server.Start())
	t.Cleanup(func() {
		_ = server.Process.Kill()
		_ = server.Wait()
		_ = output.Close()
	})

	announcement := regexp.MustCompile(`HTTP at address: (127\.0\.0\.1:\d+)\s`)
	var found [][]byte
	require.Eventually(t, func() bool {
		printed, _ := os.ReadFile(output.Name())
		found = announcement.FindSubmatch(printed)
		return found != nil
	}, time.Minute, 20*time.Millisecond, "stripe-mock did not start listening")
	return "http://" + string(found[1])
}
