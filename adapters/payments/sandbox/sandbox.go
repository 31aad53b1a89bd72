// Package sandbox is the payment provider of dev mode. It moves no money: the dev pages play
// the buyer and the bank through its methods, and it reports each change as a signed event.
package sandbox

import (
	"context"
	"crypto/rand"
	"errors"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/foyer-project/foyer/adapters/internal/atomicfile"
	"github.com/foyer-project/foyer/adapters/payments/sandbox/ledger"
	"github.com/foyer-project/foyer/domain/billing"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Sandbox implements ports.PaymentGateway with all its optional abilities.
type Sandbox struct {
	appURL string
	path   string
	clock  ports.Clock
	// key signs events. They are delivered at once, so it need not outlive the process.
	key []byte

	mu      sync.Mutex
	deliver func(ctx context.Context, body []byte, header http.Header) error
}

// state is the content of the file, which is read for each call: a change that cannot be saved
// leaves no trace.
type state struct {
	// Format is zero in the files of earlier releases.
	Format        int
	Checkouts     []Checkout
	Subscriptions []subscription
	// ReturnURLs holds, by customer, where the portal leads back to.
	ReturnURLs map[string]string
	// Emails holds, by customer, where invoices would go.
	Emails   map[string]string
	Invoices []Invoice
	// Accounts holds each customer's credit.
	Accounts map[string]*ledger.Account
	Problems []problem

	// now is when the state was read.
	now time.Time
}

// New keeps its state in a file in dataDir, and fails where that file is damaged.
func New(appURL, dataDir string, clock ports.Clock) (*Sandbox, error) {
	s := &Sandbox{
		appURL: strings.TrimRight(appURL, "/"), path: filepath.Join(dataDir, "sandbox-payments.json"),
		clock: clock, key: []byte(rand.Text()),
	}
	if _, err := s.load(); err != nil {
		return nil, err
	}
	return s, nil
}

func (s *Sandbox) load() (*state, error) {
	st, err := atomicfile.Load[state](s.path)
	if err != nil {
		return nil, unavailable(err)
	}
	if st.Accounts == nil {
		st.Accounts = map[string]*ledger.Account{}
	}
	if st.Format == 0 {
		old, err := atomicfile.Load[releasedState](s.path)
		if err != nil {
			return nil, unavailable(err)
		}
		st.upgrade(old)
		st.Format = 1
	}
	if st.Emails == nil {
		st.Emails = map[string]string{}
	}
	st.now = s.clock.Now()
	for i := range st.Subscriptions {
		if sub := &st.Subscriptions[i]; sub.Status != billing.Canceled {
			st.pass(sub, st.now, sub.date(st.now))
			if !sub.CancelAt.IsZero() && !sub.date(st.now).Before(sub.CancelAt) {
				st.end(sub, st.now)
			}
		}
	}
	return &st, nil
}

// change saves what apply did and then sends an event, unless the hint is empty. The lock is released first, because the listener
// calls back.
func (s *Sandbox) change(ctx context.Context, apply func(*state) (billing.Hint, error)) error {
	hints, err := s.save(apply)
	for _, hint := range hints {
		if hint.Type != "" {
			err = errors.Join(err, s.announce(ctx, hint))
		}
	}
	return err
}

func (s *Sandbox) save(apply func(*state) (billing.Hint, error)) ([]billing.Hint, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	st, err := s.load()
	if err != nil {
		return nil, err
	}
	hint, err := apply(st)
	if err != nil {
		return nil, err
	}
	hints := append(st.problemNews(), hint)
	if err := atomicfile.Save(s.path, st); err != nil {
		return nil, unavailable(err)
	}
	return hints, nil
}

// look gives a copy of one thing in the state.
func look[V any](s *Sandbox, pick func(*state) (*V, error)) (value V, err error) {
	st, err := s.load()
	if err != nil {
		return value, err
	}
	found, err := pick(st)
	if err != nil {
		return value, err
	}
	return *found, nil
}

// newest finds the last item that matches.
func newest[V any](items []V, match func(V) bool) (*V, error) {
	for i, item := range slices.Backward(items) {
		if match(item) {
			return &items[i], nil
		}
	}
	return nil, fault.ErrNotFound
}

func (st *state) checkout(id string) (*Checkout, error) {
	return newest(st.Checkouts, func(c Checkout) bool { return c.ID == id })
}

func (st *state) subscription(id string) (*subscription, error) {
	return newest(st.Subscriptions, func(sub subscription) bool { return sub.ID == id })
}

func (st *state) subscriptionOf(customerID string) (*subscription, error) {
	return newest(st.Subscriptions, func(sub subscription) bool { return sub.CustomerID == customerID })
}

func (s *Sandbox) portalURL(customerID string) string { return s.appURL + "/dev/portal/" + customerID }

func newID(kind string) string { return kind + "_sandbox_" + strings.ToLower(rand.Text()) }

func unavailable(err error) error { return fault.Unavailable("The sandbox payment provider", err) }

func conflict(message string) error {
	return fault.New(fault.KindConflict, "SANDBOX_CONFLICT", message)
}
