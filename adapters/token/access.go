package token

import (
	"context"
	"crypto/sha256"
	"time"

	"github.com/golang-jwt/jwt/v5"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/user"
	"github.com/foyer-project/foyer/ports"
)

// remembered bounds the verified tokens that are kept, at about 400 bytes each.
const remembered = 20_000

// Access makes access tokens: JWTs signed with ES256, or with HS256 where a shared secret is set.
// Only the configured algorithm is accepted, whatever a token's header says.
//
// The audience is "platform", or "customers:" and an organization's id. There is no "nbf", and
// "iat" is not judged, so a fresh token verifies on a clock that is behind.
//
// Checking an ES256 signature costs more than all the rest of a session check, so the outcome is
// remembered by the token's hash. Only the signature's: expiry and revocation are judged anew.
type Access struct {
	issuer   string
	lifetime time.Duration
	keys     *Keys
	shared   []byte
	parser   *jwt.Parser
	verified *lru.Cache[[sha256.Size]byte, ports.Claims]
}

type claims struct {
	jwt.RegisteredClaims
	// Audience hides the embedded one, which would be written as a list.
	Audience    string `json:"aud"`
	SessionID   string `json:"sid"`
	Epoch       int64  `json:"epoch"`
	Email       string `json:"email"`
	OrgID       string `json:"orgId,omitempty"`
	Role        string `json:"role,omitempty"`
	OrgClosed   string `json:"orgClosed,omitempty"`
	Realm       string `json:"realm"`
	AccountType string `json:"accountType,omitempty"`
}

// NewAccess signs with keys unless sharedSecret is set.
func NewAccess(issuer string, keys *Keys, sharedSecret string) (*Access, error) {
	a := &Access{issuer: issuer, lifetime: keys.lifetime, keys: keys}
	method := jwt.SigningMethodES256.Alg()
	if sharedSecret != "" {
		a.shared, method = []byte(sharedSecret), jwt.SigningMethodHS256.Alg()
	}
	a.parser = jwt.NewParser(jwt.WithValidMethods([]string{method}), jwt.WithoutClaimsValidation(), jwt.WithStrictDecoding())
	var err error
	a.verified, err = lru.New[[sha256.Size]byte, ports.Claims](remembered)
	return a, err
}

func audience(in realm.ID) string {
	if in == realm.Platform {
		return string(in)
	}
	return "customers:" + string(in)
}

// Issue implements ports.AccessTokens.
func (a *Access) Issue(ctx context.Context, c ports.Claims, now time.Time) (string, time.Duration, error) {
	lifetime := a.lifetime
	if !c.Until.IsZero() {
		lifetime = min(lifetime, c.Until.Sub(now))
	}
	body := claims{
		RegisteredClaims: jwt.RegisteredClaims{
			Issuer: a.issuer, Subject: c.UserID, IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(now.Add(lifetime)),
		},
		Audience: audience(c.Realm), SessionID: c.SessionID, Epoch: c.Epoch, Email: string(c.Email),
		OrgID: c.OrgID, Role: string(c.Role), OrgClosed: c.OrgClosed, Realm: string(c.Realm), AccountType: c.AccountType,
	}
	if a.shared != nil {
		signed, err := jwt.NewWithClaims(jwt.SigningMethodHS256, body).SignedString(a.shared)
		return signed, lifetime, err
	}
	keys, err := a.keys.current(ctx, now)
	if err != nil {
		return "", 0, err
	}
	newest, t := keys[len(keys)-1], jwt.NewWithClaims(jwt.SigningMethodES256, body)
	t.Header["kid"] = newest.id
	signed, err := t.SignedString(newest.private)
	return signed, lifetime, err
}

// Verify implements ports.AccessTokens.
func (a *Access) Verify(ctx context.Context, token string, in realm.ID, now time.Time) (ports.Claims, error) {
	hash := sha256.Sum256([]byte(token))
	v, known := a.verified.Get(hash)
	if !known {
		var err error
		if v, err = a.parse(ctx, token, now); err != nil {
			return ports.Claims{}, err
		}
		a.verified.Add(hash, v)
	}
	if v.Realm != in || !now.Before(v.Until) {
		return ports.Claims{}, fault.ErrUnauthorized
	}
	return v, nil
}

func (a *Access) parse(ctx context.Context, token string, now time.Time) (ports.Claims, error) {
	var c claims
	var outage error
	_, err := a.parser.ParseWithClaims(token, &c, func(t *jwt.Token) (any, error) {
		if a.shared != nil {
			return a.shared, nil
		}
		id, _ := t.Header["kid"].(string)
		key, err := a.keys.find(ctx, id, now)
		if outage = err; key == nil {
			return nil, jwt.ErrInvalidKey
		}
		return key, nil
	})
	if outage != nil {
		return ports.Claims{}, outage
	}
	if err != nil || c.Issuer != a.issuer || c.ExpiresAt == nil || c.Audience != audience(realm.ID(c.Realm)) {
		return ports.Claims{}, fault.ErrUnauthorized
	}
	return ports.Claims{
		Realm: realm.ID(c.Realm), UserID: c.Subject, SessionID: c.SessionID, Epoch: c.Epoch, Email: user.Email(c.Email),
		OrgID: c.OrgID, Role: membership.Role(c.Role), OrgClosed: c.OrgClosed, AccountType: c.AccountType, Until: c.ExpiresAt.Time,
	}, nil
}

// PublicKeys implements ports.AccessTokens.
func (a *Access) PublicKeys(ctx context.Context, now time.Time) ([]ports.PublicKey, error) {
	if a.shared != nil {
		return nil, nil
	}
	return a.keys.Public(ctx, now)
}

// RotateKey implements ports.AccessTokens.
func (a *Access) RotateKey(ctx context.Context, now time.Time) (string, error) {
	return a.keys.Rotate(ctx, now)
}
