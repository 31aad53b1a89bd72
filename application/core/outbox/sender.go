package outbox

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/text"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Sender delivers queued emails.
type Sender struct {
	store    store.Store
	keyring  ports.Keyring
	composer ports.Composer
	mailer   ports.Mailer
	clock    ports.Clock
}

// NewSender returns a Sender.
func NewSender(
	store store.Store, keyring ports.Keyring, composer ports.Composer, mailer ports.Mailer, clock ports.Clock,
) *Sender {
	return &Sender{store, keyring, composer, mailer, clock}
}

// SendMail sends a queued mail and notes the outcome in the mail log.
func (c *Sender) SendMail(ctx context.Context, id string) error {
	record, err := c.store.Mails().ByID(ctx, id)
	if err != nil || record.State == email.Sent {
		return fault.Replace(err, nil)
	}
	sendErr := c.send(ctx, record)
	if sendErr == nil {
		record.MarkSent(c.clock.Now())
	} else {
		record.MarkFailed(answerIn(sendErr), errors.Is(sendErr, ports.ErrPermanent))
	}
	// The outcome is written even during a shutdown: a sent mail that is not noted goes out twice.
	return errors.Join(sendErr, c.store.Mails().Update(context.WithoutCancel(ctx), record))
}

// answerIn gives the admin the provider's own words, without the sentence that a fault has for users.
func answerIn(err error) string {
	const longest = 500
	if f, ok := errors.AsType[*fault.Error](err); ok && f.Unwrap() != nil {
		err = f.Unwrap()
	}
	return text.SalvageLine(err.Error(), longest)
}

func (c *Sender) send(ctx context.Context, record email.Record) error {
	plain, err := c.keyring.Open(store.SealedEmail, record.Sealed)
	if err != nil {
		return fmt.Errorf("open the queued mail: %w", err)
	}
	var l email.Message
	if err := json.Unmarshal(plain, &l); err != nil {
		return fmt.Errorf("read the queued mail: %w", ports.ErrPermanent)
	}
	message, err := c.composer.Compose(l)
	if err != nil {
		return err
	}
	message.ID = record.ID
	return c.mailer.Send(ctx, message)
}
