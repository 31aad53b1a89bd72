// Package idempotency makes a request safe to repeat. The outcome of the first is stored in the
// transaction of its change, so no crash and no second replica can make the change twice.
package idempotency

import (
	"context"
	"encoding/json"
	"fmt"
	"regexp"
	"time"

	"github.com/foyer-project/foyer/application/core/challenges"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	// Header is the HTTP header with the key, and the field name in errors.
	Header = "Idempotency-Key"
	// Lifetime is how long a key is honoured.
	Lifetime = 24 * time.Hour
)

var (
	keyShape = regexp.MustCompile(`^[ -~]{1,255}$`)
	// ErrReused refuses a key that was already used for a different request.
	ErrReused = fault.New(fault.KindInvalid, "IDEMPOTENCY_KEY_REUSED",
		"This Idempotency-Key was used for another request. Use a new key for each change.").On(Header)
)

// Ledger begins attempts, and forgets old ones.
type Ledger struct {
	store   store.Store
	keyring ports.Keyring
	clock   ports.Clock
}

// NewLedger returns a Ledger.
func NewLedger(store store.Store, keyring ports.Keyring, clock ports.Clock) *Ledger {
	return &Ledger{store, keyring, clock}
}

// Attempt is a request with a key. Where a request has none, its attempt is nil.
type Attempt struct {
	// ID is a digest of the caller and the key.
	ID string
	// Replayed is set if the outcome came from an earlier request.
	Replayed bool

	request string
	ledger  *Ledger
}

// Begin starts an attempt. key may be empty. request is everything that a repeat must match.
func (l *Ledger) Begin(callerID, key, request string) (*Attempt, error) {
	if key == "" {
		return nil, nil
	}
	if !keyShape.MatchString(key) {
		return nil, fault.Invalid(Header, "Use at most 255 ASCII characters, such as a UUID.")
	}
	return &Attempt{ID: challenges.Digest(callerID + " " + key), request: challenges.Digest(fmt.Sprintf("%+q", request)), ledger: l}, nil
}

// Since is the time of the oldest receipt that still counts.
func (l *Ledger) Since() time.Time { return l.clock.Now().Add(-Lifetime) }

// Purge deletes expired receipts.
func (l *Ledger) Purge(ctx context.Context) error { return l.store.Receipts().Purge(ctx, l.Since()) }

// content is encrypted, since the request may hold a password and the outcome a new secret.
type content[T any] struct {
	Request string
	Outcome T
}

// Seal makes the receipt of an attempt's outcome.
func Seal[T any](a *Attempt, outcome T) (store.Receipt, error) {
	plain, err := json.Marshal(content[T]{a.request, outcome})
	return store.Receipt{ID: a.ID, Sealed: a.ledger.keyring.Seal(store.SealedReceipt, plain), CreatedAt: a.ledger.clock.Now()}, err
}

// Open decrypts a stored outcome. It returns ErrReused if that belongs to a different request.
func Open[T any](a *Attempt, sealed string) (outcome T, err error) {
	plain, err := a.ledger.keyring.Open(store.SealedReceipt, sealed)
	if err != nil {
		return outcome, err
	}
	var earlier content[json.RawMessage]
	if err := json.Unmarshal(plain, &earlier); err != nil {
		return outcome, err
	}
	if earlier.Request != a.request {
		return outcome, ErrReused
	}
	a.Replayed = true
	err = json.Unmarshal(earlier.Outcome, &outcome)
	return outcome, err
}

// Keeper stores an outcome. It must be called in the transaction of the change.
type Keeper[T any] func(tx store.Repos, outcome T) error

// Once runs a use case, or returns the outcome of an earlier request with the same key. A failure stores no receipt, so its key can
// be reused.
func Once[T any](ctx context.Context, a *Attempt, run func(keep Keeper[T]) (T, error)) (T, error) {
	if a == nil {
		return run(func(store.Repos, T) error { return nil })
	}
	if outcome, found, err := recall[T](ctx, a); found || err != nil {
		return outcome, err
	}
	outcome, err := run(func(tx store.Repos, outcome T) error {
		receipt, err := Seal(a, outcome)
		if err != nil {
			return err
		}
		return tx.Receipts().Keep(ctx, a.ledger.Since(), receipt)
	})
	if err != nil {
		// A concurrent repeat fails on what the first request created, such as its receipt or a unique email address.
		if earlier, found, refusal := recall[T](ctx, a); found {
			return earlier, refusal
		}
	}
	return outcome, err
}

// Tx is Once for a use case that is one transaction.
func Tx[T any](ctx context.Context, db store.Store, a *Attempt, change func(tx store.Repos) (T, error)) (T, error) {
	return Once(ctx, a, func(keep Keeper[T]) (outcome T, err error) {
		err = db.Tx(ctx, func(tx store.Repos) error {
			if outcome, err = change(tx); err != nil {
				return err
			}
			return keep(tx, outcome)
		})
		return outcome, err
	})
}

func recall[T any](ctx context.Context, a *Attempt) (outcome T, found bool, err error) {
	receipts, err := a.ledger.store.Receipts().Find(ctx, a.ledger.Since(), a.ID)
	sealed, found := receipts[a.ID]
	if found {
		outcome, err = Open[T](a, sealed)
	}
	return outcome, found, err
}
