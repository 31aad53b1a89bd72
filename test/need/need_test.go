package need_test

import (
	"net/http"
	"os"
	"path/filepath"
	"testing"

	"github.com/jackc/pgx/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/need"
)

// verdict notes how a test would have ended, without ending this one.
type verdict struct {
	testing.TB
	skipped, failed bool
}

func (v *verdict) Skip(...any)           { v.skipped = true }
func (v *verdict) Fatalf(string, ...any) { v.failed = true }

func withoutRedis(t *testing.T, requireAll string) (outcome *verdict, skipLog string) {
	need.FullRun(t)
	skipLog = filepath.Join(t.TempDir(), "skips")
	t.Setenv("FOYER_TEST_SKIP_LOG", skipLog)
	t.Setenv("FOYER_TEST_REDIS_URL", "")
	t.Setenv("FOYER_TEST_REQUIRE_ALL", requireAll)
	outcome = &verdict{TB: t}
	need.Redis(outcome)
	return outcome, skipLog
}

func TestAMissingServiceSkipsAndSaysHowToTurnItOn(t *testing.T) {
	outcome, skipLog := withoutRedis(t, "")

	assert.True(t, outcome.skipped)
	assert.False(t, outcome.failed)
	noted, err := os.ReadFile(skipLog)
	require.NoError(t, err)
	assert.Contains(t, string(noted), "set FOYER_TEST_REDIS_URL")
}

func TestAMissingServiceFailsWhenAllAreRequired(t *testing.T) {
	outcome, _ := withoutRedis(t, "1")
	assert.True(t, outcome.failed)
}

func TestAPostgresDatabaseIsGoneAfterItsTest(t *testing.T) {
	var url string
	t.Run("while it runs", func(t *testing.T) {
		url = need.Postgres(t)
		conn, err := pgx.Connect(t.Context(), url)
		require.NoError(t, err)
		require.NoError(t, conn.Close(t.Context()))
	})
	if url != "" {
		_, err := pgx.Connect(t.Context(), url)
		assert.ErrorContains(t, err, "does not exist")
	}
}

func TestStripeMockAnswersOnTheReturnedURL(t *testing.T) {
	response, err := http.Get(need.StripeMock(t) + "/v1/customers")
	require.NoError(t, err)
	defer response.Body.Close()
	assert.Equal(t, http.StatusUnauthorized, response.StatusCode)
}

func TestWithoutNodeTheSDKsSuitesAreSkipped(t *testing.T) {
	t.Setenv("FOYER_TEST_SKIP_LOG", "")
	t.Setenv("FOYER_TEST_REQUIRE_ALL", "")
	t.Setenv("PATH", t.TempDir())
	outcome := &verdict{TB: t}
	need.Node(outcome)
	assert.True(t, outcome.skipped)
}
