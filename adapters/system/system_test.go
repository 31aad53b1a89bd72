package system_test

import (
	"encoding/base64"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/system"
)

func TestTheClockGivesWhatADatabaseKeeps(t *testing.T) {
	now := system.Clock{}.Now()
	assert.Equal(t, time.UnixMicro(now.UnixMicro()).UTC(), now)
}

func TestIDsAreAscendingUUIDv7(t *testing.T) {
	previous := ""
	for range 5000 {
		id := system.Random{}.ID()
		require.Greater(t, id, previous)
		previous = id
	}
	assert.EqualValues(t, 7, uuid.MustParse(previous).Version())
}

func TestTokensHave256BitsThatAreSafeInAURL(t *testing.T) {
	token := system.Random{}.Token()
	raw, err := base64.RawURLEncoding.DecodeString(token)
	require.NoError(t, err)
	assert.Len(t, raw, 32)
	assert.NotEqual(t, token, system.Random{}.Token())
}

func TestPickFavoursNoCharacter(t *testing.T) {
	// Of 100 characters, a plain remainder would give the first 56 a share of 66 %. The margin is
	// twelve standard deviations.
	alphabet := strings.Repeat("a", 56) + strings.Repeat("b", 44)
	picked := system.Random{}.Pick(alphabet, 40_000)
	require.Len(t, picked, 40_000)
	assert.InDelta(t, 0.56, float64(strings.Count(picked, "a"))/40_000, 0.03)
}
