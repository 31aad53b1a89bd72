package mailbox_test

import (
	"net/mail"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/mail/mailbox"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/test/contract/mailertest"
	"github.com/foyer-project/foyer/test/fake"
)

func TestKeepsTheMailerContract(t *testing.T) {
	mailertest.Run(t, func(t *testing.T) mailertest.Subject {
		box := mailbox.New(t.TempDir(), fake.NewClock())
		return mailertest.Subject{Mailer: box, Received: func() (received []fake.Mail) {
			kept, err := box.List()
			require.NoError(t, err)
			for _, m := range kept {
				from := mail.Address{Name: m.FromName, Address: mailertest.From}
				received = append(received, fake.Mail{ID: m.ID, From: from.String(), To: m.To, Subject: m.Subject, Text: m.Text, HTML: m.HTML})
			}
			return received
		}}
	})
}

func TestKeepsTheLatestMessagesOnceEachAcrossARestart(t *testing.T) {
	dir, clock := t.TempDir(), fake.NewClock()
	box := mailbox.New(dir, clock)
	for i := range mailbox.Capacity + 1 {
		require.NoError(t, box.Send(t.Context(), ports.Message{ID: strconv.Itoa(i)}))
	}
	require.NoError(t, box.Send(t.Context(), ports.Message{ID: "50"}))

	box = mailbox.New(dir, clock)
	kept, err := box.List()
	require.NoError(t, err)
	require.Len(t, kept, mailbox.Capacity)
	assert.Equal(t, strconv.Itoa(mailbox.Capacity), kept[0].ID)
	oldest, err := box.Get("1")
	require.NoError(t, err)
	assert.Equal(t, clock.Now(), oldest.ReceivedAt)
	_, err = box.Get("0")
	assert.True(t, fault.Missing(err))
}
