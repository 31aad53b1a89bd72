package challenge_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/challenge"
)

func TestASecretWorksUntilItExpiresOrIsUsed(t *testing.T) {
	end := time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	c := challenge.Challenge{ExpiresAt: end}
	assert.NoError(t, c.Check(end.Add(-time.Microsecond)))
	assert.ErrorIs(t, c.Check(end), challenge.ErrExpired)
	c.UsedAt = end.Add(-time.Minute)
	assert.ErrorIs(t, c.Check(end.Add(-time.Second)), challenge.ErrUsed)
	assert.ErrorIs(t, c.Check(end), challenge.ErrUsed)
}
