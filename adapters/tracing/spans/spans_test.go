package spans_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/adapters/tracing/spans"
)

func TestAQueryOutsideATraceAllocatesNothing(t *testing.T) {
	ctx := t.Context()
	assert.Zero(t, testing.AllocsPerRun(100, func() { spans.Query(ctx, "SELECT 1").End(nil) }))
}
