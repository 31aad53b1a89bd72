package token

import (
	"context"
	"crypto/ecdsa"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

// Access makes the access tokens of sessions: JWTs signed with ES256, or with HS256 where a shared
// secret is set. Only the configured algorithm is accepted, whatever a token's header says.
//
// The audience is "platform", or "customers:" and an organization's id.
type Access struct {
	issuer   string
	lifetime time.Duration
	keys     *Keys
	shared   []byte
	roles    membership.Roles
	parser   *jwt.Parser
	verified verified
}

// NewAccess signs with keys unless sharedSecret is set.
func NewAccess(issuer string, keys *Keys, sharedSecret string, roles membership.Roles) (*Access, error) {
	a := &Access{issuer: issuer, lifetime: keys.lifetime, keys: keys, roles: roles, parser: newParser(jwt.SigningMethodES256)}
	if sharedSecret != "" {
		a.shared, a.parser = []byte(sharedSecret), newParser(jwt.SigningMethodHS256)
	}
	var err error
	a.verified, err = newVerified()
	return a, err
}

func audience(in realm.ID) string {
	if in == realm.Platform {
		return string(in)
	}
	return "customers:" + string(in)
}

// Issue implements ports.AccessTokens.
func (a *Access) Issue(ctx context.Context, c ports.Claims, now time.Time) (signed string, lifetime time.Duration, err error) {
	if lifetime = a.lifetime; !c.Until.IsZero() {
		lifetime = min(lifetime, c.Until.Sub(now))
	}
	body := writeClaims(c, a.issuer, audience(c.Realm), now, lifetime)
	body.Withheld = a.roles.Withheld(c.Realm, c.Role)
	if a.shared != nil {
		signed, err = jwt.NewWithClaims(jwt.SigningMethodHS256, body).SignedString(a.shared)
	} else {
		signed, err = a.keys.sign(ctx, jwt.NewWithClaims(jwt.SigningMethodES256, body), now)
	}
	return signed, lifetime, err
}

// Verify implements ports.AccessTokens.
func (a *Access) Verify(ctx context.Context, token string, in realm.ID, now time.Time) (ports.Claims, error) {
	return a.verified.claims(token, in, now, func() (ports.Claims, error) {
		var c claims
		if err := a.parse(ctx, token, &c, now); err != nil {
			return ports.Claims{}, err
		}
		if c.Issuer != a.issuer || c.Audience != audience(realm.ID(c.Realm)) {
			return ports.Claims{}, fault.ErrUnauthorized
		}
		return c.read(), nil
	})
}

func (a *Access) parse(ctx context.Context, token string, into *claims, now time.Time) error {
	if a.shared == nil {
		return a.keys.verify(ctx, a.parser, token, "JWT", into, now)
	}
	if _, err := a.parser.ParseWithClaims(token, into, func(*jwt.Token) (any, error) { return a.shared, nil }); err != nil {
		return fault.ErrUnauthorized
	}
	return nil
}

// PublicKeys implements ports.AccessTokens.
func (a *Access) PublicKeys(ctx context.Context, now time.Time) ([]ports.PublicKey, error) {
	if a.shared != nil {
		return nil, nil
	}
	keys, err := a.keys.published(ctx, now)
	public := make([]ports.PublicKey, len(keys))
	for i, key := range keys {
		point, err := key.private.Public().(*ecdsa.PublicKey).Bytes()
		if err != nil {
			return nil, err
		}
		public[i] = ports.PublicKey{ID: key.id, X: encoding.EncodeToString(point[1:33]), Y: encoding.EncodeToString(point[33:])}
	}
	return public, err
}

// RotateKey implements ports.AccessTokens.
func (a *Access) RotateKey(ctx context.Context, now time.Time) (string, error) {
	return a.keys.Rotate(ctx, now)
}
