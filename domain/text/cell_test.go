package text_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/foyer-project/foyer/domain/text"
)

func FuzzAGuardedCellHoldsNoFormulaAndCanBeReadBack(f *testing.F) {
	for _, seed := range []string{"", "Acme", "=1+1", "'=1", "'quoted", " \t@SUM(A1)", "＝1", "a;=1", "a; -1", `a;"=1"`, "a;'=1", ";;+;"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, value string) {
		guarded := text.GuardCell(value)
		assert.Equal(t, value, text.UnguardCell(guarded))
		for cell := range strings.SplitSeq(guarded, ";") {
			assert.NotRegexp(t, `^\s*[=+\-@＝]`, cell)
		}
	})
}
