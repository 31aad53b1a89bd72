// Package host is a team's own module, with its own adapters.
package host

import (
	"context"
	"regexp"
	"sync"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/ports"
)

type shelf[V any] struct {
	mu    sync.Mutex
	items map[string]V
}

func (s *shelf[V]) put(key string, v V) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.items == nil {
		s.items = map[string]V{}
	}
	s.items[key] = v
}

func (s *shelf[V]) get(key string) (V, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	v, ok := s.items[key]
	return v, ok
}

type mailer func(ports.Message)

func (m mailer) Send(_ context.Context, message ports.Message) error {
	m(message)
	return nil
}

type blobs struct{ shelf[*ports.Blob] }

var blobKey = regexp.MustCompile(`^[a-z0-9][a-z0-9.-]{0,199}$`)

func (b *blobs) Put(_ context.Context, key string, blob ports.Blob) error {
	if !blobKey.MatchString(key) {
		return fault.ErrNotFound
	}
	b.put(key, &blob)
	return nil
}

func (b *blobs) Get(_ context.Context, key string) (ports.Blob, error) {
	if blob, _ := b.get(key); blob != nil {
		return *blob, nil
	}
	return ports.Blob{}, fault.ErrNotFound
}

func (b *blobs) Delete(_ context.Context, key string) error {
	b.put(key, nil)
	return nil
}

type provisioner struct{ shelf[[]string] }

func (p *provisioner) Provision(ctx context.Context, s ports.TenantStorage) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	p.put(s.Name, []string{"ledger"})
	return nil
}

// gateway counts the checkouts of the provider that it wraps.
type gateway struct {
	ports.PaymentGateway
	orders shelf[ports.Order]
}

func (g *gateway) CreateCheckout(ctx context.Context, o ports.Order) (id, url string, err error) {
	g.orders.put(o.Email, o)
	return g.PaymentGateway.CreateCheckout(ctx, o)
}
