package bootstrap

import (
	"cmp"
	"net"

	"go.uber.org/fx"

	"github.com/foyer-project/foyer/adapters/mail/compose"
	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/adapters/mail/resend"
	"github.com/foyer-project/foyer/adapters/mail/smtp"
	"github.com/foyer-project/foyer/bootstrap/internal/config"
	"github.com/foyer-project/foyer/domain/brand"
	"github.com/foyer-project/foyer/ports"
)

var mailModule = module{
	adapters: fx.Options(pick[ports.Composer](pickComposer), pick[ports.Mailer](pickMailer)),
	doctor:   fx.Invoke(inspectMail),
}

func pickComposer(c config.Config, look brand.Look, problems *configErrors) ports.Composer {
	composer, err := compose.NewFor(compose.Host{Name: c.Site.Name, URL: c.Site.URL, Look: look, SupportEmail: c.Site.SupportEmail},
		c.TemplatesDir)
	if !problems.made("TEMPLATES_DIR", err) {
		return nil
	}
	return composer
}

// pickMailer gives a mailbox only where dev mode uses one as the mailer.
func pickMailer(o options, c config.Config, clock ports.Clock, problems *configErrors) (ports.Mailer, *mailbox.Mailbox) {
	domain := c.Host
	if net.ParseIP(domain) != nil {
		domain = "localhost"
	}
	from := cmp.Or(c.MailFrom, "no-reply@"+domain)
	switch {
	case o.mailer != nil:
		return o.mailer, nil
	case c.SMTPURL != "" && c.ResendAPIKey != "":
		problems.add("SMTP_URL, RESEND_API_KEY", "set only one of the two")
	case c.SMTPURL != "":
		if mailer, err := smtp.New(smtp.Config{URL: c.SMTPURL, From: from, Host: c.Host}); problems.made("SMTP_URL, MAIL_FROM", err) {
			return mailer, nil
		}
	case c.ResendAPIKey != "":
		if mailer, err := resend.New(resend.Config{APIKey: c.ResendAPIKey, APIURL: c.ResendAPIURL, From: from}); problems.made(
			"RESEND_API_KEY, RESEND_API_URL, MAIL_FROM", err) {
			return mailer, nil
		}
	case c.Mode == config.Dev:
		box := mailbox.New(c.DataDir, clock)
		return box, box
	case c.Mode == config.Production:
		problems.add("SMTP_URL or RESEND_API_KEY",
			"set a mail provider, since no account can be activated without one (to try Foyer out, run: foyer serve --dev)")
	}
	return nil, nil
}
