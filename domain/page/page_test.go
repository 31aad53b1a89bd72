package page_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
)

func TestPagesOfAnySizeCoverAListExactlyOnce(t *testing.T) {
	all := []string{"a", "b", "c", "d", "e", "f"}
	for limit := 1; limit <= len(all)+1; limit++ {
		var seen []string
		require.NoError(t, page.Each(func(r page.Request) (page.Of[string], error) {
			r.Limit = limit
			return page.Slice(all, r, func(s string) string { return s }), nil
		}, func(s string) error {
			seen = append(seen, s)
			return nil
		}))
		assert.Equal(t, all, seen)
	}
}

func TestALimitIsCappedAndNonsenseIsRefusedOnItsField(t *testing.T) {
	r, err := page.Parse("100000", "")
	require.NoError(t, err)
	assert.Equal(t, page.MaxLimit, r.Limit)
	for _, limit := range []string{"0", "-1", "many"} {
		_, err := page.Parse(limit, "")
		assert.Contains(t, fault.From(err).Details, "limit")
	}
	_, err = page.Parse("", "' OR 1=1")
	assert.Contains(t, fault.From(err).Details, "cursor")
}
