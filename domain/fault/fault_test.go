package fault_test

import (
	"errors"
	"fmt"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/fault"
)

func TestACauseReachesTheLogButNotTheMessage(t *testing.T) {
	cause := errors.New("dial 10.0.0.5")
	for _, f := range []*fault.Error{fault.From(cause), fault.From(fmt.Errorf("wrapped: %w", fault.Unavailable("The database", cause)))} {
		assert.NotContains(t, f.Message, "10.0.0.5")
		assert.ErrorContains(t, f, "10.0.0.5")
	}
}

func TestAnOutageIsNeverTakenForAWrongCredential(t *testing.T) {
	outage := fault.Unavailable("The database", nil)
	assert.ErrorIs(t, fault.Replace(outage, fault.ErrUnauthorized), outage)
	assert.ErrorIs(t, fault.Replace(fault.ErrNotFound, fault.ErrUnauthorized), fault.ErrUnauthorized)
	assert.NoError(t, fault.Replace(nil, fault.ErrUnauthorized))
}

func TestACopyEqualsItsOriginWithoutChangingIt(t *testing.T) {
	assert.ErrorIs(t, fault.ErrNotFound.On("id").Because(errors.New("cause")), fault.ErrNotFound)
	assert.Empty(t, fault.ErrNotFound.Details)
	assert.NoError(t, fault.ErrNotFound.Unwrap())
}

func TestFieldsReportAllThatIsWrongAtOnce(t *testing.T) {
	wrong := fault.Fields{}
	wrong.Check("name", nil)
	assert.NoError(t, wrong.Err())
	wrong.Check("b", fault.Invalid("b", "Second."))
	wrong.Check("a", fault.Invalid("a", "First."))
	assert.EqualError(t, wrong.Err(), "First. Second.")
	assert.Equal(t, map[string]string{"a": "First.", "b": "Second."}, fault.From(wrong.Err()).Details)
}

func TestAWaitIsRoundedUpAndPutInWords(t *testing.T) {
	for wait, words := range map[time.Duration]string{
		time.Millisecond: "in 1 second.", time.Minute: "in 60 seconds.", 14*time.Minute + 1: "in 15 minutes.",
	} {
		assert.ErrorContains(t, fault.RateLimited(wait), words)
	}
}
