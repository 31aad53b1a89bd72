package outbox

import (
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/ports"
)

// Outbox holds them.
type Outbox struct {
	Site    site.Site
	Keyring ports.Keyring
	Clock   ports.Clock
	Random  ports.Random
}
