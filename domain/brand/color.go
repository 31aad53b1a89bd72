// Package brand holds the look of the host's own product: its logo, and the shades of its colour.
package brand

import (
	"encoding/hex"
	"errors"
	"math"
	"strings"
)

// Color is red, green and blue in sRGB.
type Color [3]uint8

var errColor = errors.New("use a hex colour such as 0f766e or '#0f766e'")

// ParseColor reads three or six hex digits. The # may be left out, since it begins a comment in most
// files that hold settings.
func ParseColor(raw string) (Color, error) {
	digits := strings.TrimPrefix(raw, "#")
	if d := digits; len(d) == 3 {
		digits = string([]byte{d[0], d[0], d[1], d[1], d[2], d[2]})
	}
	channels, err := hex.DecodeString(digits)
	if err != nil || len(channels) != len(Color{}) {
		return Color{}, errColor
	}
	return Color(channels), nil
}

// String is the colour as CSS writes it.
func (c Color) String() string { return "#" + hex.EncodeToString(c[:]) }

// Contrast is the ratio of WCAG 2, from 1 to 21.
func (c Color) Contrast(other Color) float64 {
	a, b := c.luminance()+0.05, other.luminance()+0.05
	return max(a, b) / min(a, b)
}

func (c Color) luminance() (sum float64) {
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		if v := float64(c[i]) / 255; v <= 0.04045 {
			sum += weight * v / 12.92
		} else {
			sum += weight * math.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return sum
}

// mix moves a share of the way, from 0 to 1, towards another colour.
func (c Color) mix(other Color, share float64) Color {
	for i := range c {
		c[i] = uint8(math.Round(float64(c[i])*(1-share) + float64(other[i])*share))
	}
	return c
}

// towards mixes in end just enough to reach the contrast against each background.
func (c Color) towards(end Color, contrast float64, backgrounds ...Color) Color {
	const steps = 100
	for step := range steps {
		moved, least := c.mix(end, float64(step)/steps), math.Inf(1)
		for _, background := range backgrounds {
			least = min(least, moved.Contrast(background))
		}
		if least >= contrast {
			return moved
		}
	}
	return end
}
