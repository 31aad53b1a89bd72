package bootstrap

import (
	"context"
	"fmt"
	"io/fs"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/files/picture"
	"github.com/foyer-project/foyer/adapters/mail/compose"
	"github.com/foyer-project/foyer/adapters/web"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/ports"
)

var brandModule = module{
	adapters: pick[brand.Look](pickLook),
	doctor: fx.Invoke(func(doctor *doctorChecks, c config.Config, look brand.Look) {
		doctor.add(func(context.Context) []ports.Finding { return brandFindings(c, look) })
	}),
}

func pickLook(c config.Config, problems *configErrors) (look brand.Look) {
	if c.BrandColor != "" {
		if color, err := brand.ParseColor(c.BrandColor); problems.made("BRAND_COLOR", err) {
			look.Color = &color
		}
	}
	if c.LogoFile != "" {
		if page, mail, err := picture.ReadLogo(c.LogoFile); problems.made("LOGO_FILE", err) {
			look.Logo, look.MailLogo = page, mail
		}
	}
	return look
}

// brandFindings reports nothing if the installation has no branding set.
func brandFindings(c config.Config, look brand.Look) (findings []ports.Finding) {
	// Twice the height at which an email shows the logo, for a phone's screen.
	const sharp = 80
	switch mail := look.MailLogo; {
	case look.Logo == nil:
	case mail == nil:
		findings = append(findings, warning("Logo", "Mail clients show no SVG, so mail has initials in place of the logo.",
			"Save the logo as "+picture.MailTwin(c.LogoFile)+" too."))
	case mail.Height < sharp && mail.Width < 5*sharp:
		findings = append(findings, warning("Logo",
			fmt.Sprintf("The logo has %.0f by %.0f pixels, and will look blurred.", mail.Width, mail.Height),
			"Use one that is 160 pixels high."))
	default:
		findings = append(findings, ports.Finding{Subject: "Logo"})
	}
	if color := look.Color; color != nil {
		subject := "Brand colour " + color.String()
		if light, dark := color.Light().Text, color.Dark().Text; light != *color || dark != *color {
			subject += fmt.Sprintf(" (links are %s in light mode and %s in dark, to stay legible)", light, dark)
		}
		findings = append(findings, ports.Finding{Subject: subject})
	}
	if look != (brand.Look{}) && c.AppName == "Foyer" {
		findings = append(findings, warning("APP_NAME", "Pages and mail have your look, but still the name Foyer.",
			"Set it to your product's name."))
	}
	if terms, privacy := c.Site.TermsURL != "", c.Site.PrivacyURL != ""; terms != privacy {
		findings = append(findings, warning("TERMS_URL, PRIVACY_URL", "Only one is set, so people agree to only one.", "Set both."))
	} else if terms {
		findings = append(findings, ports.Finding{Subject: "Terms and privacy policy"})
	}
	switch {
	case !c.Site.Customers:
		findings = append(findings, ports.Finding{Subject: "Customer realms are off; what is stored of them is kept"})
	case !c.Site.Wholesale:
		findings = append(findings, ports.Finding{Subject: "Wholesale is off; stored applications are kept"})
	}
	return findings
}

func (runtime) Templates() []fs.FS { return []fs.FS{web.Templates(), compose.Templates()} }
