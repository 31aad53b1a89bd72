package outbox

import (
	"github.com/foyer-project/foyer/application/core/site"
	"github.com/foyer-project/foyer/ports"
)

// Outbox holds them.
type Outbox struct {
	keyring ports.Keyring
	clock   ports.Clock
	random  ports.Random
	site    site.Site
}

// New returns a Outbox.
func New(keyring ports.Keyring, clock ports.Clock, random ports.Random, site site.Site) *Outbox {
	return &Outbox{keyring, clock, random, site}
}
