package store

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
)

// Apps stores OAuth clients.
type Apps interface {
	// Create returns apps.ErrClientIDTaken where another app has the client ID.
	Create(ctx context.Context, a apps.App) error
	Update(ctx context.Context, a apps.App) error
	// Lock reads an app by id, and holds it against other changes until the transaction ends.
	Lock(ctx context.Context, id string) (apps.App, error)
	// Hold takes a shared lock: it blocks changes, but not other readers. Take it after the user's and the organization's locks.
	Hold(ctx context.Context, id string) (apps.App, error)
	ByID(ctx context.Context, id string) (apps.App, error)
	ByClientID(ctx context.Context, clientID string) (apps.App, error)
	// List gives the apps that registered themselves, or all the others, in order of id.
	List(ctx context.Context, selfRegistered bool, p page.Request) (page.Of[apps.App], error)
	// MarkUsed sets Used.
	MarkUsed(ctx context.Context, id string) error
	// Delete takes the app's grants with it.
	Delete(ctx context.Context, id string) error
}

// Grants stores the logins of apps. Memberships.Delete ends the third-party grants in that organization.
type Grants interface {
	Create(ctx context.Context, g apps.Grant) error
	// ByID finds a grant, also one that has expired.
	ByID(ctx context.Context, in realm.ID, id string) (apps.Grant, error)
	// Rotate writes Counter, the rotations and ExpiresAt, and reports true, only if the stored
	// grant has the Counter before this one. Of any number of racing calls, one wins.
	Rotate(ctx context.Context, g apps.Grant) (bool, error)
	// SetOrg changes the organization. An empty orgID means none.
	SetOrg(ctx context.Context, id, orgID string) error
	// Alike lists the grants with the same user, app and session as this one, in order of id.
	Alike(ctx context.Context, g apps.Grant) ([]apps.Grant, error)
	// Connected lists a user's grants that have not expired, in order of app and id: those of third parties, and, while
	// their session holds, those of native apps and of the device flow.
	Connected(ctx context.Context, userID string, now time.Time) ([]apps.Grant, error)
	// Delete counts those that were there.
	Delete(ctx context.Context, ids ...string) (int, error)
	DeleteOfUser(ctx context.Context, userID string) error
	// DeleteOfApp deletes an app's grants that expire before a time, or all where that is zero.
	DeleteOfApp(ctx context.Context, appID string, before time.Time) error
	// DeleteEverybodys deletes the grants of every user of every realm, and leaves those of machines.
	DeleteEverybodys(ctx context.Context) error
}
