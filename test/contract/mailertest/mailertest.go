// Package mailertest holds every ports.Mailer to the port's promises.
package mailertest

import (
	"crypto/rand"
	"net/mail"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/fake"
)

// From is the operator's address, which the mailer under test must be given.
const From = "hello@sender.example.com"

// Remote is a provider that can refuse and fail.
type Remote interface {
	Reject(addresses ...string)
	GoDown()
	ComeBack()
}

// Subject is a mailer that has sent nothing yet.
type Subject struct {
	Mailer ports.Mailer
	// Received lists what arrived.
	Received func() []fake.Mail
	// Remote is nil for a mailer that has no provider.
	Remote Remote
}

// Message is an email with a new id, whose text has what trips up encodings.
func Message(to string) ports.Message {
	return ports.Message{
		ID: rand.Text(), To: to, FromName: "Foyer", Subject: "Grüße aus 東京, and a subject that is long enough to be folded over lines",
		Text: "Your secret is 123456.\n.\nhttps://app.example.com/activate?token=" + strings.Repeat("a=b", 400) + "\n",
		HTML: "<p>Grüße &amp; 123456</p>\n",
	}
}

// Run runs the suite, with a new subject for each test.
func Run(t *testing.T, open func(t *testing.T) Subject) {
	t.Run("a message arrives as it was written", func(t *testing.T) {
		s, sent := open(t), Message("o'neil+tag@example.com")
		got := deliver(t, s, sent)
		assert.Equal(t, []string{sent.To, sent.Subject, sent.Text, sent.HTML}, []string{got.To, got.Subject, got.Text, got.HTML})
		assert.Contains(t, got.ID, sent.ID)
	})
	t.Run("a user's text stays text in headers", func(t *testing.T) {
		s, sent := open(t), Message("reader@example.com")
		sent.FromName, sent.Subject = `Acme" <boss@example.net>, "Inc \`, "Hello\r\nBcc: other@example.net"
		got := deliver(t, s, sent)
		from, err := mail.ParseAddress(got.From)
		require.NoError(t, err)
		assert.Equal(t, &mail.Address{Name: sent.FromName, Address: From}, from)
		assert.Equal(t, "Hello Bcc: other@example.net", got.Subject)
	})
	t.Run("messages sent at once all arrive", func(t *testing.T) {
		s := open(t)
		var senders sync.WaitGroup
		for range 8 {
			senders.Go(func() { assert.NoError(t, s.Mailer.Send(t.Context(), Message("reader@example.com"))) })
		}
		senders.Wait()
		assert.Len(t, s.Received(), 8)
	})
	if open(t).Remote != nil {
		runRemote(t, open)
	}
}

func runRemote(t *testing.T, open func(t *testing.T) Subject) {
	t.Run("a refused recipient is permanent and blocks no other", func(t *testing.T) {
		s := open(t)
		s.Remote.Reject("gone@example.com")
		err := s.Mailer.Send(t.Context(), Message("gone@example.com"))
		require.ErrorIs(t, err, ports.ErrPermanent)
		assert.NotContains(t, err.Error(), "secret")
		deliver(t, s, Message("reader@example.com"))
	})
	t.Run("an outage is worth another try", func(t *testing.T) {
		s, sent := open(t), Message("reader@example.com")
		s.Remote.GoDown()
		err := s.Mailer.Send(t.Context(), sent)
		require.Error(t, err)
		assert.NotErrorIs(t, err, ports.ErrPermanent)
		assert.NotContains(t, err.Error(), "secret")
		s.Remote.ComeBack()
		deliver(t, s, sent)
	})
}

// deliver sends a message that must be the only one to have arrived.
func deliver(t *testing.T, s Subject, m ports.Message) fake.Mail {
	t.Helper()
	require.NoError(t, s.Mailer.Send(t.Context(), m))
	require.Len(t, s.Received(), 1)
	return s.Received()[0]
}
