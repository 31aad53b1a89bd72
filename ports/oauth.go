package ports

import (
	"context"
	"crypto/rsa"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/realm"
)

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
