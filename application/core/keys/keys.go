package keys

import (
	"github.com/foyer-project/foyer/application/journal"
	"github.com/foyer-project/foyer/ports"
)

// Service holds them.
type Service struct {
	Store   ports.Store
	Journal *journal.Log
	Clock   ports.Clock
	Random  ports.Random
}
