package outbox

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/foyer-project/foyer/domain/email"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const sealPurpose = "mail"

// Mail queues a letter, encrypted. It carries the realm's brand unless it has its own.
func (j *Outbox) Mail(ctx context.Context, tx store.Common, in realm.Realm, l email.Message) error {
	if l.To.Released() {
		return nil
	}
	l.Brand = cmp.Or(l.Brand, j.site.Brand(in.Name, in.AvatarKey))
	plain, err := json.Marshal(l)
	if err != nil {
		return err
	}
	record := email.Record{
		ID: j.random.ID(), Realm: in.ID, Recipient: l.To, Template: l.Template,
		Sealed: j.keyring.Seal(sealPurpose, plain), State: email.Queued, CreatedAt: j.clock.Now(),
	}
	if err := tx.Mails().Create(ctx, record); err != nil {
		return err
	}
	return tx.Enqueue(ctx, ports.Job{Kind: ports.JobSendMail, Subject: record.ID})
}
