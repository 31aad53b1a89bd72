package ports

import (
	"context"

	"github.com/foyer-project/foyer/domain/email"
)

// Mailer hands a message to a mail provider.
type Mailer interface {
	// Send returns nil once the provider has the message. An error that wraps ErrPermanent means
	// that the provider will never take it; any other is retried, after a fault's RetryAfter
	// where one is given. No error holds the message's text.
	Send(ctx context.Context, m Message) error
}

// Message is a rendered email.
type Message struct {
	// ID is the same at each try, so that a provider can drop a repeat.
	ID string
	To string
	// FromName is shown as the sender, beside the configured address.
	FromName string
	Subject  string
	Text     string
	HTML     string
}

// Composer renders emails.
type Composer interface {
	// Compose fills in all but the ID. The same email gives the same message.
	Compose(l email.Message) (Message, error)
}
