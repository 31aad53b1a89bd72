package brand

// Legible is the contrast that WCAG's level AA asks of text.
const Legible = 4.5

// DefaultColor is the style sheet's own accent.
var DefaultColor = Color{0x4f, 0x46, 0xe5}

var white, black = Color{0xff, 0xff, 0xff}, Color{}

// Shades are the uses of one colour in the light or the dark scheme.
type Shades struct {
	// Fill is for buttons, and Hover for one under the pointer. OnFill is legible on both.
	Fill, Hover, OnFill Color
	// Text is for links. It is legible on Soft and on every background of the scheme.
	Text Color
	// Soft is a tinted background.
	Soft Color
}

// scheme mirrors the backgrounds in the style sheet.
type scheme struct {
	// surface is a card's background, and sunken the one on which text has the least contrast.
	surface, sunken Color
	// ink is black or white, whichever contrasts with those backgrounds.
	ink Color
	// outline is the least contrast at which a button still shows as a shape.
	outline float64
	// tint is the colour's share in Soft. With more, grey text would be illegible on it for a black or white accent.
	tint float64
}

// Light gives the shades for light backgrounds.
func (c Color) Light() Shades {
	return c.in(scheme{surface: white, sunken: Color{0xf1, 0xf2, 0xf6}, ink: black, outline: 1.3, tint: 0.09})
}

// Dark gives the shades for dark backgrounds.
func (c Color) Dark() Shades {
	return c.in(scheme{surface: Color{0x17, 0x1a, 0x23}, sunken: Color{0x21, 0x25, 0x2f}, ink: white, outline: 2, tint: 0.12})
}

func (c Color) in(s scheme) Shades {
	shades := Shades{Fill: c.towards(s.ink, s.outline, s.surface), OnFill: white, Soft: s.surface.mix(c, s.tint)}
	// If white is not legible on a colour, black is. Hover shifts away from the text colour, so the text stays legible.
	away := black
	if shades.Fill.Contrast(white) < Legible {
		shades.OnFill, away = black, white
	}
	shades.Hover = shades.Fill.mix(away, 0.14)
	shades.Text = c.towards(s.ink, Legible, s.sunken, shades.Soft)
	return shades
}
