package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/event"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/tenant"
	"github.com/foyer-project/foyer/domain/user"
)

// Support answers the console's questions about the whole installation.
type Support interface {
	// FindUsers gives up to limit users of every realm, in a time that does not grow with their number:
	// those whose id or external id is the text, and then those whose address, its domain, name or
	// last name begins with it, in any letter case.
	FindUsers(ctx context.Context, text string, limit int) ([]user.User, error)
	// FindTenants is FindUsers for id, external id, a platform slug and the payment provider's ids, and
	// for the beginning of the name or of its second word.
	FindTenants(ctx context.Context, text string, limit int) ([]tenant.Tenant, error)
	// Admins lists the platform admins who are not deleted, in order of id.
	Admins(ctx context.Context, p page.Request) (page.Of[user.User], error)
	// EachRevenueEvent visits the events since a time that can be an event.Milestone.
	EachRevenueEvent(ctx context.Context, since time.Time, visit func(event.Event)) error
	// Figures gives what KeepFigures last stored, or nothing.
	Figures(ctx context.Context) (string, error)
	KeepFigures(ctx context.Context, figures string) error
}
