package onboarding_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/onboarding"
)

func TestOnboardingEndsWithItsLastStepInAnyOrder(t *testing.T) {
	required, now := onboarding.Steps{"first", "second"}, time.Unix(1, 0)
	var p onboarding.Progress
	assert.True(t, p.Complete("second", required, now))
	assert.False(t, p.Complete("second", required, now), "a repeat")
	assert.False(t, p.Complete("other", required, now), "a step that is not required")
	next, _ := p.Next(required)
	assert.EqualValues(t, "first", next)
	assert.Zero(t, p.CompletedAt)
	assert.True(t, p.Complete("first", required, now))
	assert.Equal(t, now, p.CompletedAt)
}
