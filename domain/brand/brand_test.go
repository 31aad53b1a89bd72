package brand_test

import (
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/brand"
)

func color(t *testing.T, raw string) brand.Color {
	c, err := brand.ParseColor(raw)
	require.NoError(t, err)
	return c
}

func TestAColourIsThreeOrSixHexDigits(t *testing.T) {
	for raw, want := range map[string]string{"#0F766E": "#0f766e", "0f766e": "#0f766e", "#fa0": "#ffaa00"} {
		assert.Equal(t, want, color(t, raw).String())
	}
	for _, raw := range []string{"", "#", "teal", "#0f766", "#0f766e80", "rgb(0,0,0)", "#ééé", "é0"} {
		_, err := brand.ParseColor(raw)
		assert.Error(t, err, raw)
	}
}

func TestContrastIsThatOfWCAG(t *testing.T) {
	assert.InDelta(t, 21, color(t, "000").Contrast(color(t, "fff")), 0.001)
	assert.InDelta(t, 4.54, color(t, "fff").Contrast(color(t, "767676")), 0.005)
}

func TestTextIsLegibleWhateverTheColour(t *testing.T) {
	schemes := []struct {
		shades      func(brand.Color) brand.Shades
		muted       brand.Color
		backgrounds []string
	}{
		{brand.Color.Light, color(t, "5d6575"), []string{"fff", "f7f8fb", "f1f2f6"}},
		{brand.Color.Dark, color(t, "9ba3b4"), []string{"0f1117", "171a23", "1a1d27", "21252f"}},
	}
	for i := range 16 * 16 * 16 {
		c := brand.Color{uint8(i>>8) * 17, uint8(i>>4&15) * 17, uint8(i&15) * 17}
		for _, scheme := range schemes {
			s := scheme.shades(c)
			pairs := [][2]brand.Color{{s.OnFill, s.Fill}, {s.OnFill, s.Hover}, {s.Text, s.Soft}, {scheme.muted, s.Soft}}
			for _, background := range scheme.backgrounds {
				pairs = append(pairs, [2]brand.Color{s.Text, color(t, background)})
			}
			for _, pair := range pairs {
				require.GreaterOrEqual(t, pair[0].Contrast(pair[1]), brand.Legible, "%s on %s, for %s", pair[0], pair[1], c)
			}
		}
	}
}

func TestAColourThatIsLegibleIsLeftAsItIs(t *testing.T) {
	teal, yellow := color(t, "0f766e"), color(t, "ffd400")
	assert.Equal(t, [3]brand.Color{teal, teal, teal}, [3]brand.Color{teal.Light().Fill, teal.Light().Text, teal.Dark().Fill})
	assert.Equal(t, [2]brand.Color{yellow, yellow}, [2]brand.Color{yellow.Light().Fill, yellow.Dark().Text})
}

func FuzzAnAcceptedColourIsSafeInAStyleSheetAndGivesLegibleShades(f *testing.F) {
	for _, seed := range []string{"#0f766e", "FFF", "000", "777", "##fff", "fff;}", "é1"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		c, err := brand.ParseColor(raw)
		require.Equal(t, regexp.MustCompile(`^#?([[:xdigit:]]{3}){1,2}$`).MatchString(raw), err == nil)
		require.Regexp(t, `^#[0-9a-f]{6}$`, c.String())
		again, err := brand.ParseColor(c.String())
		require.NoError(t, err)
		require.Equal(t, c, again)
		for _, s := range []brand.Shades{c.Light(), c.Dark()} {
			require.GreaterOrEqual(t, min(s.OnFill.Contrast(s.Fill), s.OnFill.Contrast(s.Hover), s.Text.Contrast(s.Soft)), brand.Legible)
		}
	})
}
