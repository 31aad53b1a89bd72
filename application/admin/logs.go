package admin

import (
	"context"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Mails lists the mail log, without what the emails say.
func (c Console) Mails(ctx context.Context, p page.Request) (page.Of[email.Record], error) {
	records, err := c.s.store.Mails().List(ctx, p)
	for i := range records.Items {
		records.Items[i].Sealed = ""
	}
	return records, err
}

// Audit lists the audit log of every organization and realm.
func (c Console) Audit(ctx context.Context, f store.EventFilter, p page.Request) (page.Of[event.Event], error) {
	return c.s.store.Events().List(ctx, f, p)
}

var errLostPlace = fault.Invalid("after",
	"No event in the feed has that id. "+
		"If it is older than AUDIT_RETENTION, list the users and organizations anew, and read on from the start.")

// Feed lists the published events after one, in the order in which they were committed.
func (c Console) Feed(ctx context.Context, p page.Request) (page.Of[event.Event], error) {
	found, err := c.s.store.Events().Feed(ctx, p)
	return found, fault.Replace(err, errLostPlace)
}

// FailedJobs lists the jobs that gave up or wait for another try.
func (c Console) FailedJobs(ctx context.Context, p page.Request) (page.Of[ports.FailedJob], error) {
	return c.s.queue.Failed(ctx, p)
}

// RetryJob runs a failed job again now.
func (c Console) RetryJob(ctx context.Context, id string) error {
	if err := c.s.queue.Retry(ctx, id); err != nil {
		return err
	}
	return c.s.audit.Record(ctx, c.s.store, c.by, event.Event{Type: event.JobRetried, Realm: realm.Platform}.With("jobId", id))
}
