package usecase

import (
	"context"
	"database/sql"
	"errors"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake"
)

// RunJobs runs the queued jobs, and those that they queue, but none that waits for a later time.
// A job that fails ends the test.
func (f *Foyer) RunJobs() {
	f.t.Helper()
	const next = "SELECT id, kind, args->>'subject' FROM river_job WHERE state = 'available' ORDER BY id LIMIT 1"
	for db := f.Database.SQL(); ; {
		var id int64
		var kind ports.JobKind
		var subject string
		err := db.QueryRowContext(f.Ctx, next).Scan(&id, &kind, &subject)
		if errors.Is(err, sql.ErrNoRows) {
			return
		}
		require.NoError(f.t, err)
		f.Try(db.ExecContext(f.Ctx, "DELETE FROM river_job WHERE id = $1", id)).OK()
		require.NoError(f.t, f.jobs[kind](f.Ctx, subject), "the job %s", kind)
	}
}

// CleanUp runs the hourly clean-up, after the jobs that are queued.
func (f *Foyer) CleanUp() {
	f.t.Helper()
	f.Try(f.Store.Enqueue(f.Ctx, ports.Job{Kind: ports.JobCleanUp})).OK()
	f.RunJobs()
}

type inbox struct {
	all, unread []fake.Mail
}

func (in *inbox) Send(_ context.Context, m ports.Message) error {
	mail := fake.Mail{ID: m.ID, To: m.To, Subject: m.Subject, Text: m.Text, HTML: m.HTML}
	in.all, in.unread = append(in.all, mail), append(in.unread, mail)
	return nil
}

// Mails runs the jobs, and gives all that an address was sent with a phrase in its subject.
func (f *Foyer) Mails(to, subject string) []fake.Mail {
	f.t.Helper()
	f.RunJobs()
	return slices.DeleteFunc(slices.Clone(f.inbox.all), func(m fake.Mail) bool { return m.To != to || !strings.Contains(m.Subject, subject) })
}

// Read runs the jobs, and gives the oldest unread email to an address with a phrase in its subject or text.
func (f *Foyer) Read(to, phrase string) fake.Mail {
	f.t.Helper()
	f.RunJobs()
	at := slices.IndexFunc(f.inbox.unread, func(m fake.Mail) bool { return m.To == to && strings.Contains(m.Subject+"\n"+m.Text, phrase) })
	require.NotEqual(f.t, -1, at, "no unread email to %s contains %q", to, phrase)
	mail := f.inbox.unread[at]
	f.inbox.unread = slices.Delete(f.inbox.unread, at, at+1)
	return mail
}

// Secrets reads the next email with a link to a page, such as "/verify-email", and gives its code and its link's token.
func (f *Foyer) Secrets(to, page string) (code, token string) {
	f.t.Helper()
	mail := f.Read(to, page+"?token=")
	return mail.Code(), f.TokenOf(mail.Link(page + "?token="))
}

// Token is Secrets for the token alone.
func (f *Foyer) Token(to, page string) string {
	f.t.Helper()
	_, token := f.Secrets(to, page)
	return token
}

// TokenOf takes the token out of a link.
func (f *Foyer) TokenOf(link string) string {
	f.t.Helper()
	return Must(url.Parse(link))(f.t).Query().Get("token")
}

// hostApp stands in for every webhook endpoint, so nothing is dialled.
type hostApp struct {
	mu    sync.Mutex
	heard []event.Event
}

func (h *hostApp) Admit(string) error { return nil }

// Send keeps the events in the order in which they happened, since several are posted at once.
func (h *hostApp) Send(_ context.Context, p ports.EventPost) error {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.heard = append(h.heard, p.Event)
	slices.SortFunc(h.heard, func(a, b event.Event) int { return strings.Compare(a.ID, b.ID) })
	return nil
}

// Published runs the jobs, and gives the events of some types that the host app was sent.
func (f *Foyer) Published(types ...event.Type) []event.Event {
	f.t.Helper()
	f.RunJobs()
	return slices.DeleteFunc(slices.Clone(f.host.heard), func(e event.Event) bool { return !slices.Contains(types, e.Type) })
}
