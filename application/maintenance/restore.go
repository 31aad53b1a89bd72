package maintenance

import (
	"cmp"
	"context"
	"errors"
	"strconv"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// purchaseMargin covers a checkout that was being opened during the backup, and clocks that differ.
const purchaseMargin = time.Hour

var (
	errOtherSecret = errors.New("this backup was made under another FOYER_SECRET: set the one that the server had then")
	errRehearsed   = errors.New("this data is from a rehearsal, whose emails and cancellations would now go out: restore the original backup")
	errOpened      = errors.New("a secret could be decrypted")
)

// Restored is what an operator should review after a restore.
type Restored struct {
	// LastChange is the time of the newest audit event in the backup, or zero.
	LastChange time.Time
	// Keys still work, although some may have been revoked since the backup.
	Keys []store.LiveCredential
}

// FinishRestore makes a database from a backup safe to serve. It ends all sessions, grants and links, since any of them may have
// been revoked after the backup. Unless this is a rehearsal, it has the server ask the payment provider for what has happened since.
func (s *Service) FinishRestore(ctx context.Context, rehearsal bool) (r Restored, err error) {
	if err := s.checkSecret(ctx); err != nil {
		return r, err
	}
	newest, err := s.store.Events().List(ctx, store.EventFilter{}, page.Request{Limit: 1})
	if err != nil {
		return r, err
	}
	if len(newest.Items) > 0 {
		r.LastChange = newest.Items[0].At
		if was, err := s.Rehearsal(ctx); err != nil || was && newest.Items[0].Type != event.BackupRestored {
			return r, cmp.Or(err, errRehearsed)
		}
	}
	now := s.clock.Now()
	err = s.store.Tx(ctx, func(tx store.Repos) error {
		restored := event.Event{Type: event.BackupRestored, Realm: realm.Platform}.With("rehearsal", strconv.FormatBool(rehearsal))
		err := errors.Join(
			tx.Sessions().RevokeEverybody(ctx, now), tx.Grants().DeleteEverybodys(ctx), tx.Restores().EndLinks(ctx), tx.Restores().ResumeJobs(ctx),
			tx.Restores().Record(ctx, s.random.ID(), now, rehearsal), s.audit.Record(ctx, tx, event.Origin{}, restored),
		)
		// A rehearsal queues this too, and never runs it. So nothing is missed if it goes live before anybody has used it.
		since := strconv.FormatInt(max(r.LastChange.Add(-purchaseMargin).Unix(), 0), 10)
		return errors.Join(err, tx.Restores().ForgetSyncs(ctx), tx.Enqueue(ctx, ports.Job{Kind: ports.JobFindPurchases, Subject: since}))
	})
	if err != nil {
		return r, err
	}
	err = s.store.Restores().EachKey(ctx, now, func(key store.LiveCredential) { r.Keys = append(r.Keys, key) })
	return r, err
}

// checkSecret refuses a database of which the keyring can decrypt nothing.
func (s *Service) checkSecret(ctx context.Context) error {
	var unreadable error
	err := s.store.Secrets().Reseal(ctx, func(secret store.Secret) (string, error) {
		if _, err := s.keyring.Open(secret.Purpose, secret.Sealed); err == nil {
			return "", errOpened
		}
		unreadable = errOtherSecret
		return secret.Sealed, nil
	})
	if errors.Is(err, errOpened) {
		return nil
	}
	return errors.Join(err, unreadable)
}

// Rehearsal reports whether this installation was restored for practice, and so must never email, post or charge.
func (s *Service) Rehearsal(ctx context.Context) (bool, error) {
	return s.store.Restores().Rehearsal(ctx)
}
