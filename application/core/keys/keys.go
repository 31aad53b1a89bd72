package keys

import (
	"github.com/foyer-project/foyer/application/core/audit"
	"github.com/foyer-project/foyer/ports"
)

// Service holds them.
type Service struct {
	Store   ports.Store
	Journal *audit.Log
	Clock   ports.Clock
	Random  ports.Random
}
