package smtp

import (
	"context"
	"errors"

	"github.com/wneessen/go-mail/smtp"

	"github.com/foyer-project/foyer/ports"
)

// Inspect logs in and starts an email from the sender to itself, but stops before the text.
func (m *Mailer) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	own := m.from.Envelope()
	err := m.server.talk(ctx, func(client *smtp.Client) error { return address(client, own, own) })
	login := ports.Finding{Subject: "SMTP login at " + m.server.host + ", greeting as " + m.server.greeting}
	if err != nil && !errors.As(err, new(refusal)) {
		login.Problem = "Connecting and logging in failed: " + err.Error()
		login.Remedy = "Check the host, port, user and password in SMTP_URL. Use smtps:// for port 465, and ?starttls=off only for a local relay."
		return []ports.Finding{login}
	}
	sender := ports.Finding{Subject: "SMTP sender " + own}
	// An address that sends needs no mailbox.
	if about := blameFor(err); err != nil && about != thisMail {
		sender.Problem, sender.Warning = "In a mail that was begun and not sent, "+err.Error(), about == unclear
		sender.Remedy = "Set MAIL_FROM to an address that this account may send from. " +
			"Where the answer is about HELO or EHLO, give a name as ehlo=NAME in the query of SMTP_URL."
	}
	return []ports.Finding{login, sender}
}
