// Package mailbox is the mail provider of dev mode. It sends nothing, and keeps the latest
// messages for a page to show.
package mailbox

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/foyer-project/foyer/adapters/internal/atomicfile"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

// Capacity is how many messages are kept.
const Capacity = 100

// Mail is a message that arrived.
type Mail struct {
	ports.Message
	ReceivedAt time.Time
}

// Mailbox implements ports.Mailer.
type Mailbox struct {
	path  string
	clock ports.Clock
	mu    sync.Mutex
}

// New keeps the messages in a file in dataDir.
func New(dataDir string, clock ports.Clock) *Mailbox {
	return &Mailbox{path: filepath.Join(dataDir, "mailbox.json"), clock: clock}
}

// Send keeps a message, unless one with its id is there.
func (b *Mailbox) Send(_ context.Context, m ports.Message) error {
	b.mu.Lock()
	defer b.mu.Unlock()
	kept, err := b.List()
	if err != nil || index(kept, m.ID) >= 0 {
		return err
	}
	m.Subject = strings.Join(strings.Fields(m.Subject), " ")
	kept = slices.Insert(kept, 0, Mail{m, b.clock.Now()})
	return atomicfile.Save(b.path, kept[:min(len(kept), Capacity)])
}

// List gives the messages, the newest first.
func (b *Mailbox) List() ([]Mail, error) { return atomicfile.Load[[]Mail](b.path) }

// Get returns a fault of kind NotFound for an unknown id.
func (b *Mailbox) Get(id string) (Mail, error) {
	kept, err := b.List()
	if err != nil {
		return Mail{}, err
	}
	if i := index(kept, id); i >= 0 {
		return kept[i], nil
	}
	return Mail{}, fault.ErrNotFound
}

func index(kept []Mail, id string) int {
	return slices.IndexFunc(kept, func(m Mail) bool { return m.ID == id })
}
