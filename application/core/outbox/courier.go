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

// Sender delivers what the journal queued.
type Sender struct {
	Store    store.Store
	Keyring  ports.Keyring
	Composer ports.Composer
	Mailer   ports.Mailer
	// Webhooks is nil where the host app does not listen.
	Webhooks ports.EventSender
	Clock    ports.Clock
}

// SendMail sends a queued mail and notes the outcome in the mail log.
func (c *Sender) SendMail(ctx context.Context, id string) error {
	record, err := c.Store.Mails().ByID(ctx, id)
	if err != nil || record.State == email.Sent {
		return fault.Replace(err, nil)
	}
	sendErr := c.send(ctx, record)
	if sendErr == nil {
		record.MarkSent(c.Clock.Now())
	} else {
		record.MarkFailed(answerIn(sendErr), errors.Is(sendErr, ports.ErrPermanent))
	}
	// The outcome is written even during a shutdown: a sent mail that is not noted goes out twice.
	return errors.Join(sendErr, c.Store.Mails().Update(context.WithoutCancel(ctx), record))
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
	plain, err := c.Keyring.Open(sealPurpose, record.Sealed)
	if err != nil {
		return fmt.Errorf("open the queued mail: %w", err)
	}
	var l email.Message
	if err := json.Unmarshal(plain, &l); err != nil {
		return fmt.Errorf("read the queued mail: %w", ports.ErrPermanent)
	}
	message, err := c.Composer.Compose(l)
	if err != nil {
		return err
	}
	message.ID = record.ID
	return c.Mailer.Send(ctx, message)
}

// SendEvent posts an event to the host app.
func (c *Sender) SendEvent(ctx context.Context, id string) error {
	if c.Webhooks == nil {
		return fmt.Errorf("WEBHOOK_URL is no longer set: %w", ports.ErrPermanent)
	}
	e, err := c.Store.Events().ByID(ctx, id)
	if err != nil {
		return err
	}
	return c.Webhooks.Send(ctx, e)
}
