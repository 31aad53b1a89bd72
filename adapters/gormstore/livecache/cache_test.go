package livecache

import (
	"context"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/metadata"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/ports/store"
)

// counting finds any organization, and counts what it is asked.
type counting struct {
	store.LiveReads
	queries, catchUps int
	metadata          metadata.Object
	// meanwhile runs after a query has read, and before it returns.
	meanwhile func()
}

func (s *counting) CatchUp(context.Context) error {
	s.catchUps++
	return nil
}

func (s *counting) Tenant(_ context.Context, slug string) (tenant.Tenant, error) {
	s.queries++
	if s.meanwhile != nil {
		s.meanwhile()
	}
	return tenant.Tenant{ID: slug, Metadata: s.metadata}, nil
}

func ask(t *testing.T, reads store.LiveReads, slugs ...string) {
	for _, slug := range slugs {
		found, err := reads.Tenant(t.Context(), slug)
		require.NoError(t, err)
		require.Equal(t, slug, found.ID)
	}
}

func TestARequestCatchesUpOnceAndOnlyToUseWhatWasKept(t *testing.T) {
	cache, source := New(), &counting{}
	ask(t, cache.Reads(source), "a", "b")
	assert.Equal(t, &counting{queries: 2}, source)
	ask(t, cache.Reads(source), "a", "b")
	ask(t, cache.Reads(source), "b")
	assert.Equal(t, &counting{queries: 2, catchUps: 2}, source)
}

func TestAnAnswerThatAChangeOvertookIsNotUsedAgain(t *testing.T) {
	for _, subject := range []string{"a", Everything} {
		cache := New()
		source := &counting{meanwhile: func() { cache.Changed([]string{subject}) }}
		ask(t, cache.Reads(source), "a")
		source.meanwhile = nil
		ask(t, cache.Reads(source), "a", "a")
		assert.Equal(t, 2, source.queries, subject)
	}
}

func TestLargeAnswersPushTheOldestOutOfTheBudget(t *testing.T) {
	cache, source := New(), &counting{metadata: metadata.Object(strings.Repeat(" ", budget/10))}
	for n := range 30 {
		ask(t, cache.Reads(source), "in use", strconv.Itoa(n))
	}
	assert.Equal(t, 31, source.queries)
	assert.Equal(t, 9, cache.answers.Len())
	cache.Changed([]string{Everything})
	assert.Zero(t, cache.weight)
}
