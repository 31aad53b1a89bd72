// Package smtp sends mail through an SMTP server.
package smtp

import (
	"cmp"
	"context"
	"crypto/x509"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/wneessen/go-mail"
	"github.com/wneessen/go-mail/smtp"

	"github.com/foyer-project/foyer/adapters/mail/internal/sender"
	"github.com/foyer-project/foyer/adapters/tracing/spans"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Config is how to reach a mail server.
type Config struct {
	// URL is smtp://user:pass@host:587, which demands STARTTLS unless it ends in ?starttls=off, or
	// smtps://user:pass@host:465. The option ehlo=NAME sets the name to greet with.
	URL  string
	From string
	// Host is the site's, to greet with where the machine has no full name.
	Host string
	// Roots replaces the system's certificate authorities where it is set.
	Roots *x509.CertPool
}

// Mailer implements ports.Mailer and ports.Inspector, with a connection for each message.
type Mailer struct {
	server server
	from   sender.Sender
}

// New checks the settings. Its errors never quote the URL, which holds a password.
func New(config Config) (*Mailer, error) {
	server, serverErr := parseServer(config.URL, config.Roots)
	from, fromErr := sender.Parse(config.From)
	if err := errors.Join(serverErr, fromErr); err != nil {
		return nil, err
	}
	// A machine whose name cannot be read has none to offer.
	machine, _ := os.Hostname()
	server.greeting = cmp.Or(server.greeting, greeting(machine, config.Host, from.Domain()))
	return &Mailer{server, from}, nil
}

// Send delivers a message under a Message-ID that is the same at each try.
func (m *Mailer) Send(ctx context.Context, message ports.Message) error {
	msg := mail.NewMsg(mail.WithNoDefaultUserAgent())
	if err := msg.To(message.To); err != nil {
		return fmt.Errorf("%w: the recipient is not a mail address", ports.ErrPermanent)
	}
	msg.FromMailAddress(m.from.Named(message.FromName))
	msg.Subject(strings.Join(strings.Fields(message.Subject), " "))
	msg.SetMessageIDWithValue(message.ID + "@" + m.from.Domain())
	// This keeps out-of-office replies away.
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	msg.SetBodyString(mail.TypeTextPlain, message.Text)
	msg.AddAlternativeString(mail.TypeTextHTML, message.HTML)

	recipients, err := msg.GetRecipients()
	if err != nil {
		return err
	}
	span := spans.Call(ctx, "SMTP send", m.server.host)
	err = m.server.talk(ctx, func(client *smtp.Client) error { return deliver(client, m.from.Envelope(), recipients[0], msg) })
	span.End(err)
	switch {
	case err == nil:
		return nil
	case blameFor(err) == thisMail:
		return fmt.Errorf("%w: %w", ports.ErrPermanent, err)
	default:
		return fault.Unavailable("The mail server", err)
	}
}

// address and deliver send the SMTP commands themselves, since the library's own sending hides the server's replies.
func address(client *smtp.Client, from, to string) error {
	if err := client.Mail(from); err != nil {
		return refusal{senderStep, err}
	}
	if err := client.Rcpt(to); err != nil {
		return refusal{recipientStep, err}
	}
	return nil
}

func deliver(client *smtp.Client, from, to string, msg *mail.Msg) error {
	if err := address(client, from, to); err != nil {
		return err
	}
	body, err := client.Data()
	if err == nil {
		_, err = msg.WriteTo(body)
	}
	if err == nil {
		err = body.Close()
	}
	if err != nil {
		return refusal{messageStep, err}
	}
	return nil
}
