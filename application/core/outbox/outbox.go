// Package outbox queues emails and webhooks in the transaction of their cause, and later sends the emails.
package outbox

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Outbox queues emails.
type Outbox struct {
	keyring ports.Keyring
	clock   ports.Clock
	random  ports.Random
	site    site.Site
}

// New returns a Outbox.
func New(keyring ports.Keyring, clock ports.Clock, random ports.Random, site site.Site) *Outbox {
	return &Outbox{keyring, clock, random, site}
}

// Mail queues an email, encrypted. It carries the realm's brand unless it has its own.
func (o *Outbox) Mail(ctx context.Context, tx store.Common, in realm.Realm, l email.Message) error {
	if l.To.Released() {
		return nil
	}
	l.Brand = cmp.Or(l.Brand, o.site.Brand(in.Name, in.AvatarKey))
	plain, err := json.Marshal(l)
	if err != nil {
		return err
	}
	record := email.Record{
		ID: o.random.ID(), Realm: in.ID, Recipient: l.To, Template: l.Template,
		Sealed: o.keyring.Seal(store.SealedEmail, plain), State: email.Queued, CreatedAt: o.clock.Now(),
	}
	if err := tx.Mails().Create(ctx, record); err != nil {
		return err
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSendMail, Subject: record.ID})
}
