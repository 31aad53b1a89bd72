package members

import (
	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/realm"
)

// Manager is whoever changes a team: one of its members, or the host.
type Manager struct {
	Realm realm.Realm
	By    event.Origin
	// UserID is empty for the host.
	UserID string
	// Name is who an invitation is from, and known is how the owners are told who acted.
	Name, Known string
	May         Clearance
}
