package maintenance

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Eraser removes a deleted user's remaining personal data: email addresses, names and IP addresses.
type Eraser struct {
	store  store.Store
	audit  *audit.Log
	clock  ports.Clock
	config Config
}

// NewEraser returns an Eraser.
func NewEraser(store store.Store, audit *audit.Log, clock ports.Clock, config Config) *Eraser {
	return &Eraser{store, audit, clock, config}
}

// EraseDue erases the users who were deleted long enough ago.
func (e *Eraser) EraseDue(ctx context.Context) error {
	for erased := false; ; erased = true {
		due, err := e.store.Erasures().Due(ctx, e.clock.Now().Add(-e.config.EraseAfter), page.MaxLimit)
		if err != nil || (len(due) == 0 && !erased) {
			return err
		}
		if len(due) == 0 {
			return e.store.Erasures().Settle(ctx)
		}
		for _, u := range due {
			if err := e.erase(ctx, u); err != nil {
				return err
			}
		}
	}
}

// erase works in short, repeatable steps. It erases last what is needed to find the rest: the events that name earlier addresses,
// and the user's row.
func (e *Eraser) erase(ctx context.Context, u user.User) error {
	left := map[user.Email]time.Time{u.Email: u.DeletedAt}
	own := store.EventFilter{UserID: u.ID}
	err := page.Each(e.events(ctx, own), func(past event.Event) error {
		if old := user.Email(past.Detail["previousEmail"]); old != "" && left[old].IsZero() {
			left[old] = past.At
		}
		return nil
	})
	if err != nil {
		return err
	}
	for address, at := range left {
		if err := e.eraseAddress(ctx, u.Realm, address, at); err != nil {
			return err
		}
	}
	if err := e.rewrite(ctx, store.EventFilter{OnOthersBy: u.ID}, event.Event.WithoutActor); err != nil {
		return err
	}
	if err := e.rewrite(ctx, own, event.Event.WithoutSubject); err != nil {
		return err
	}
	return e.store.Tx(ctx, func(tx store.Repos) error {
		if err := tx.Erasures().User(ctx, u.ID); err != nil {
			// Another replica was quicker.
			return fault.Replace(err, nil)
		}
		return e.audit.Record(ctx, tx, event.Origin{}, event.Event{Type: event.Erased, Realm: u.Realm, UserID: u.ID})
	})
}

// eraseAddress erases the traces of an address. If somebody else has it now, it keeps what came after the user gave it up.
func (e *Eraser) eraseAddress(ctx context.Context, in realm.ID, address user.Email, leftAt time.Time) error {
	trace := store.Trace{Realm: in, Address: address, LeftAt: leftAt, Until: leftAt, Now: e.clock.Now()}
	if _, err := e.store.Users().ByEmail(ctx, in, address); fault.Missing(err) {
		trace.Until = trace.Now
	} else if err != nil {
		return err
	}
	if err := e.store.Erasures().Address(ctx, trace); err != nil {
		return err
	}
	return e.rewrite(ctx, store.EventFilter{Realm: in, Address: address}, func(past event.Event) event.Event {
		if past.At.After(trace.Until) {
			return past
		}
		return past.WithoutSubject()
	})
}

func (e *Eraser) events(ctx context.Context, f store.EventFilter) func(page.Request) (page.Of[event.Event], error) {
	return func(p page.Request) (page.Of[event.Event], error) { return e.store.Events().List(ctx, f, p) }
}

func (e *Eraser) rewrite(ctx context.Context, f store.EventFilter, change func(event.Event) event.Event) error {
	for p := (page.Request{Limit: page.MaxLimit}); ; {
		found, err := e.store.Events().List(ctx, f, p)
		if err != nil {
			return err
		}
		for i, past := range found.Items {
			found.Items[i] = change(past)
		}
		if err := e.store.Erasures().Events(ctx, found.Items); err != nil || found.Next == "" {
			return err
		}
		p.After = found.Next
	}
}
