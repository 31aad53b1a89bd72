package keys

import (
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds them.
type Service struct {
	store  store.Store
	audit  *audit.Log
	clock  ports.Clock
	random ports.Random
}

// New returns a Service.
func New(store store.Store, audit *audit.Log, clock ports.Clock, random ports.Random) *Service {
	return &Service{store, audit, clock, random}
}
