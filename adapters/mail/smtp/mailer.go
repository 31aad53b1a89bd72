// Package smtp sends mail through an SMTP server.
package smtp

import (
	"context"
	"crypto/x509"
	"errors"
	"fmt"
	"strings"

	"github.com/wneessen/go-mail"

	"github.com/foyer-project/foyer/adapters/mail/internal/sender"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Config is how to reach a mail server.
type Config struct {
	// URL is smtp://user:pass@host:587, which demands STARTTLS unless it ends in ?starttls=off, or
	// smtps://user:pass@host:465.
	URL  string
	From string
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

	switch err := m.server.send(ctx, msg); {
	case err == nil || msg.IsDelivered():
		// Trouble while saying goodbye must not cause a second copy.
		return nil
	case refusedForGood(err):
		return fmt.Errorf("%w: %w", ports.ErrPermanent, err)
	default:
		return fault.Unavailable("The mail server", err)
	}
}

// refusedForGood is true for a 5xx about this recipient or message. One about the login, the
// sender or the right to relay is the operator's to mend, and the mail waits for that.
func refusedForGood(err error) bool {
	const authenticationRequired = 530
	refusal, ok := errors.AsType[*mail.SendError](err)
	if !ok || refusal.ErrorCode() < 500 || refusal.ErrorCode() == authenticationRequired {
		return false
	}
	return refusal.Reason == mail.ErrSMTPDataClose ||
		refusal.Reason == mail.ErrSMTPRcptTo && !strings.HasPrefix(refusal.EnhancedStatusCode(), "5.7.")
}

// Inspect connects and logs in.
func (m *Mailer) Inspect(ctx context.Context, _ ports.Expectations) []ports.Finding {
	finding := ports.Finding{Subject: "SMTP login at " + m.server.host}
	if err := m.server.send(ctx); err != nil {
		finding.Problem = "Connecting and logging in failed: " + err.Error()
		finding.Remedy = "Check the host, port, user and password in SMTP_URL. Use smtps:// for port 465, and ?starttls=off only for a local relay."
	}
	return []ports.Finding{finding}
}
