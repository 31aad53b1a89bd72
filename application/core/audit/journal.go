// Package audit writes a change's side effects into its transaction, and carries them out later.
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
	// Publish is set where the host app listens for events.
	Publish bool
}

// Log records audit events and queues mail.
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
func (j *Log) Record(ctx context.Context, tx store.Common, by event.Origin, e event.Event) error {
	e.ID, e.At = j.random.ID(), j.clock.Now()
	e.ActorID, e.ActorEmail, e.IP, e.OrgID = by.ActorID, by.ActorEmail, by.IP, cmp.Or(e.OrgID, by.OrgID)
	e = e.With("actorKeyId", by.KeyID).With("impersonatedBy", by.Impersonator)
	if err := tx.Events().Append(ctx, e); err != nil {
		return err
	}
	if !j.config.Publish || !e.Type.Published() {
		return nil
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSendEvent, Subject: e.ID})
}

// Notice records a change to how a user signs in, and tells them of it in a sentence.
func (j *Log) Notice(ctx context.Context, tx store.Common, in realm.Realm, by event.Origin, t event.Type, u user.User, sentence string) error {
	if err := j.Record(ctx, tx, by, event.OfUser(t, u).With("change", sentence)); err != nil {
		return err
	}
	return j.outbox.Mail(ctx, tx, in, email.Message{
		Template: email.SecurityNotice, To: u.Email, Detail: sentence, Link: j.site.Link(in, "/account/security"),
	})
}
