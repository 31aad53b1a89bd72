package view

import (
	"fmt"
	"html"
	"slices"

	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/domain/text"
)

const (
	defaultIcon  = "favicon.svg"
	initialsIcon = "brand/initials.svg"
	colorSheet   = "brand/colors.css"
)

// Mark holds the addresses of the pictures that stand for the site.
type Mark struct {
	Logo, Icon string
	// Wordmark is set where the logo spells the name.
	Wordmark bool
}

// Mark gives the site's pictures.
func (l *Library) Mark() Mark { return l.mark }

// addBrand adds the assets that follow from the settings. They have names of their own, so that an
// unchanged copy of the templates does not put the default look back.
func (l *Library) addBrand(name string, look brand.Look, originals []file) {
	add := func(name, content string) { l.assets[name] = newAsset(name, content) }
	if look.Color != nil {
		add(colorSheet, fmt.Sprintf(":root { %s }\n@media (prefers-color-scheme: dark) { :root { %s } }\n", tokens(look.Color.Light()),
			tokens(look.Color.Dark())))
	}
	for _, logo := range []*brand.Logo{look.Logo, look.MailLogo} {
		if logo != nil {
			add(logo.Asset(), string(logo.Content))
		}
	}
	icon := defaultIcon
	if unchanged := slices.Contains(originals, file{assetFolder + "/" + icon, l.assets[icon].Content}); unchanged && look != (brand.Look{}) {
		icon = initialsIcon
		// A wordmark is of no use in a browser's tab.
		if look.Logo != nil && !look.Logo.Wordmark() {
			icon = look.Logo.Asset()
		} else {
			add(icon, initials(name, look.Accent().Light()))
		}
	}
	l.mark = Mark{Logo: l.assetURL(icon), Icon: l.assetURL(icon)}
	if look.Logo != nil {
		l.mark.Logo, l.mark.Wordmark = l.assetURL(look.Logo.Asset()), look.Logo.Wordmark()
	}
}

func tokens(s brand.Shades) string {
	return fmt.Sprintf("--accent: %s; --accent-hover: %s; --on-accent: %s; --accent-text: %s; --accent-soft: %s;", s.Fill, s.Hover, s.OnFill,
		s.Text, s.Soft)
}

func initials(name string, s brand.Shades) string {
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="8" fill="%s"/>`+
		`<text x="16" y="21" fill="%s" font-family="system-ui, sans-serif" font-size="14" font-weight="700" text-anchor="middle">%s</text></svg>`,
		s.Fill, s.OnFill, html.EscapeString(text.Initials(name)))
}

// HasTerms reports whether the host has terms or a privacy policy.
func (f *Frame) HasTerms() bool { return f.Site.HasTerms() }

// Support is the host's address for help. It is empty for an organization's customers, whom that
// organization helps.
func (f *Frame) Support() string {
	if !f.Realm.IsPlatform() {
		return ""
	}
	return f.Site.SupportEmail
}
