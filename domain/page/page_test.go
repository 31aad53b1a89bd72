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

func FuzzAnAcceptedPageIsBoundedAndItsCursorSafeToStore(f *testing.F) {
	for _, seed := range [][2]string{{"", ""}, {"201", "0a-f"}, {"+1", "a\n"}, {"-0", "' OR 1"}, {"99999999999999999999", "\x00"}} {
		f.Add(seed[0], seed[1])
	}
	f.Fuzz(func(t *testing.T, limit, cursor string) {
		r, err := page.Parse(limit, cursor)
		if err != nil {
			require.Len(t, fault.From(err).Details, 1)
			return
		}
		require.Equal(t, cursor, r.After)
		require.Regexp(t, `^[ -~]{0,36}$`, r.After)
		first := page.Cut(make([]int, page.MaxLimit+1), r, func(int) string { return "a" })
		require.True(t, len(first.Items) > 0 && first.Next != "")
	})
}
