// Package audit records what happened, in the transaction of the change, and queues the webhook for it.
package audit

import (
	"cmp"
	"context"

	"github.com/foyer-project/foyer/application/core/outbox"
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Config holds the operator's settings.
type Config struct {
	// HasWebhookURL is set where the settings name an endpoint.
	HasWebhookURL bool
}

// Log records audit events.
type Log struct {
	outbox *outbox.Outbox
	clock  ports.Clock
	random ports.Random
	site   site.Site
	config Config
}

// New returns a Log.
func New(outbox *outbox.Outbox, clock ports.Clock, random ports.Random, site site.Site, config Config) *Log {
	return &Log{outbox, clock, random, site, config}
}

// Record appends to the audit log and, for a published type, queues the event for the host app.
func (l *Log) Record(ctx context.Context, tx store.Common, by event.Origin, e event.Event) error {
	e.ID, e.At = l.random.ID(), l.clock.Now()
	e.ActorID, e.ActorEmail, e.IP, e.OrgID = by.ActorID, by.ActorEmail, by.IP, cmp.Or(e.OrgID, by.OrgID)
	e = e.With("actorKeyId", by.KeyID).With("impersonatedBy", by.Impersonator)
	if err := tx.Events().Append(ctx, e); err != nil {
		return err
	}
	if !e.Type.Published() {
		return nil
	}
	return l.outbox.Publish(ctx, tx, e, l.config.HasWebhookURL)
}

// Notice records a change to how a user logs in, and tells them of it in a sentence.
func (l *Log) Notice(
	ctx context.Context, tx store.Common, in realm.Realm, by event.Origin, t event.Type, u user.User, sentence string,
) error {
	if err := l.Record(ctx, tx, by, event.OfUser(t, u).With("change", sentence)); err != nil {
		return err
	}
	return l.outbox.Mail(ctx, tx, in, email.Message{
		Template: email.SecurityNotice, To: u.Email, Detail: sentence, Link: l.site.Link(in, "/account/security"),
	})
}
