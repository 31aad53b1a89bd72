package picture

import (
	"math"
	"testing"

	"github.com/stretchr/testify/require"
)

func FuzzAnAcceptedSVGHasAShapeThatCanBeScaled(f *testing.F) {
	for _, size := range []string{
		`viewBox="0,0 10 20"`, `width="3cm" height="1e2px"`, `width="100%" height="1"`, `viewBox="0 0 Inf 1"`, `width="1e999" height="NaN"`,
	} {
		f.Add(`<?xml version="1.0" encoding="latin1"?><svg xmlns="http://www.w3.org/2000/svg" ` + size + `/>`)
	}
	f.Fuzz(func(t *testing.T, content string) {
		logo, err := vectorLogo([]byte(content))
		if err != nil {
			return
		}
		shape := logo.Width / logo.Height
		require.True(t, shape > 0 && !math.IsInf(shape, 0), "%v by %v", logo.Width, logo.Height)
	})
}
