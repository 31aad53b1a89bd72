package ports

import (
	"context"
	"time"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
	"github.com/foyer-project/foyer/domain/user"
)

// Keyring holds a key for each purpose, derived from the installation's secret. Values made with the previous secret still decrypt
// and verify.
type Keyring interface {
	// Seal encrypts and authenticates.
	Seal(purpose string, plain []byte) string
	Open(purpose, sealed string) ([]byte, error)
	// Sign gives a keyed digest of the parts, safe in a URL.
	Sign(purpose string, parts ...string) string
	// Signed reports, in constant time, whether Sign gave this digest.
	Signed(digest, purpose string, parts ...string) bool
}

// AccessTokens makes and reads the short-lived tokens that the host app sees.
type AccessTokens interface {
	Issue(ctx context.Context, c Claims, now time.Time) (token string, lifetime time.Duration, err error)
	// Verify returns fault.ErrUnauthorized for a token that is not genuine, current and of this realm.
	Verify(ctx context.Context, token string, in realm.ID, now time.Time) (Claims, error)
	// PublicKeys lists the keys that verify tokens, and none where they are signed with a shared secret.
	PublicKeys(ctx context.Context, now time.Time) ([]PublicKey, error)
	// RotateKey makes a new signing key and returns its id. Tokens that are out stay valid.
	RotateKey(ctx context.Context, now time.Time) (string, error)
}

// PublicKey is a point on P-256, with its coordinates in base64url.
type PublicKey struct {
	ID string
	X  string
	Y  string
}

// Claims is what an access token says. Foyer itself trusts only the ids in it.
type Claims struct {
	Realm     realm.ID
	UserID    string
	SessionID string
	Epoch     int64
	Email     user.Email
	OrgID     string
	Role      membership.Role
	// OrgClosed is the error code that the check gives for the organization, if any. Role is then empty.
	OrgClosed   string
	AccountType string
	// ImpersonatorID is set where somebody else acts as the user.
	ImpersonatorID string
	// Until is when a verified token expires. For Issue it is zero, or an earlier end than the usual.
	Until time.Time
	// IssuedAt is set for a verified token.
	IssuedAt time.Time
	// App is zero unless the token was issued to an app.
	App AppClaims
}

// AppClaims says which app holds an access token.
type AppClaims struct {
	ClientID string
	GrantID  string
	Scopes   apps.Scopes
	// Resource is the audience of a third party's or a machine's token, or empty.
	Resource string
}

// SessionTokens makes and reads the opaque tokens that stand for a session.
type SessionTokens interface {
	// Refresh gives the session's current refresh token. The same session gives the same token.
	Refresh(s session.Session) string
	// ReadRefresh takes a token apart without trusting it.
	ReadRefresh(token string) (sessionID string, counter int64, ok bool)
	// GenuineRefresh reports whether the token was issued for the session since its last re-keying.
	GenuineRefresh(token string, s session.Session) bool
	// Cookie gives the value of the page cookie.
	Cookie(s session.Session) string
	// ReadCookie verifies a page cookie of this realm.
	ReadCookie(cookie string, in realm.ID) (sessionID string, epoch int64, ok bool)
}
