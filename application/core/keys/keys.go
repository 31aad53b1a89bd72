package keys

import (
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

// Service holds them.
type Service struct {
	Store   store.Store
	Journal *audit.Log
	Clock   ports.Clock
	Random  ports.Random
}
