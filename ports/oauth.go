package ports

import (
	"context"
	"crypto/rsa"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/page"
	"github.com/foyer-project/foyer/domain/realm"
)

// Apps stores OAuth clients.
type Apps interface {
	// Create returns oauth.ErrClientIDTaken where another app has the client ID.
	Create(ctx context.Context, a apps.App) error
	Update(ctx context.Context, a apps.App) error
	// Lock reads an app by id, and holds it against other changes until the transaction ends.
	Lock(ctx context.Context, id string) (apps.App, error)
	// Hold is Lock for a reader: it keeps changes out, but not other readers. It comes after the user and the tenant.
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

// Grants stores the sign-ins of apps. Memberships.Delete ends the third-party grants in that seat.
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

// AppTokens makes and reads what a realm issues to apps. A first party's access token is the session's own.
type AppTokens interface {
	// IssueAccess makes the token of a third party or a machine, for a resource, which may be empty.
	IssueAccess(ctx context.Context, in realm.Realm, c Claims, now time.Time) (token string, lifetime time.Duration, err error)
	// VerifyAccess returns fault.ErrUnauthorized for all but a current token that IssueAccess made in this realm.
	VerifyAccess(ctx context.Context, token string, in realm.Realm, now time.Time) (Claims, error)
	// IssueID makes an ID token to go with an access token.
	IssueID(ctx context.Context, in realm.Realm, id IDClaims, accessToken string, now time.Time) (string, error)
	// ReadID verifies an ID token of this realm, also an expired one, or returns fault.ErrUnauthorized.
	// It gives the client, the user and the session.
	ReadID(ctx context.Context, token string, in realm.Realm, now time.Time) (IDClaims, error)
	// PublicKeys gives the keys that verify both kinds of token, by id.
	PublicKeys(ctx context.Context, now time.Time) (map[string]*rsa.PublicKey, error)
	// RotateKey makes a new signing key, if there is one yet. Tokens that are out stay valid.
	RotateKey(ctx context.Context, now time.Time) error

	// Refresh gives the grant's current refresh token. The same grant gives the same token.
	Refresh(g apps.Grant) string
	// ReadRefresh takes a token apart without trusting it.
	ReadRefresh(token string) (grantID string, counter int64, ok bool)
	// GenuineRefresh reports whether the token was issued for the grant.
	GenuineRefresh(token string, g apps.Grant) bool
}

// IDClaims is what an ID token says.
type IDClaims struct {
	ClientID   string
	Nonce      string
	SignedInAt time.Time
	apps.UserInfo
}

// ClientDocuments reads client ID metadata documents.
type ClientDocuments interface {
	// Read returns a fault that names the cause, and tells nothing of private networks.
	Read(ctx context.Context, clientID string) (apps.Introduction, error)
}
