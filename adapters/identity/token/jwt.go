package token

import (
	"context"
	"crypto/sha256"
	"time"

	"github.com/golang-jwt/jwt/v5"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
)

// remembered bounds the verified tokens of one kind that are kept, at about 500 bytes each.
const remembered = 20_000

func newParser(method jwt.SigningMethod) *jwt.Parser {
	return jwt.NewParser(jwt.WithValidMethods([]string{method.Alg()}), jwt.WithoutClaimsValidation(), jwt.WithStrictDecoding())
}

// sign signs with the newest key, and names it in the header.
func (k *Keys) sign(ctx context.Context, t *jwt.Token, now time.Time) (string, error) {
	key, err := k.newest(ctx, now)
	if err != nil {
		return "", err
	}
	t.Header["kid"] = key.id
	return t.SignedString(key.private)
}

// verify checks a token's signature and the type in its header, and fills in its claims.
func (k *Keys) verify(ctx context.Context, parser *jwt.Parser, token, typ string, into jwt.Claims, now time.Time) error {
	var outage error
	t, err := parser.ParseWithClaims(token, into, func(t *jwt.Token) (any, error) {
		id, _ := t.Header["kid"].(string)
		key, err := k.find(ctx, id, now)
		if outage = err; key == nil {
			return nil, jwt.ErrInvalidKey
		}
		return key, nil
	})
	if outage != nil {
		return outage
	}
	if err != nil || t.Header["typ"] != typ {
		return fault.ErrUnauthorized
	}
	return nil
}

// verified remembers genuine tokens by their hash, since checking a signature costs more than all the rest of a session check. Only
// the signature's outcome is kept: expiry and revocation are checked each time.
type verified struct {
	*lru.Cache[[sha256.Size]byte, ports.Claims]
}

func newVerified() (verified, error) {
	cache, err := lru.New[[sha256.Size]byte, ports.Claims](remembered)
	return verified{cache}, err
}

func (v verified) claims(token string, in realm.ID, now time.Time, parse func() (ports.Claims, error)) (ports.Claims, error) {
	// A token of the usual size is hashed without leaving the stack.
	hash := sha256.Sum256(append(make([]byte, 0, 1280), token...))
	c, known := v.Get(hash)
	if !known {
		var err error
		if c, err = parse(); err != nil {
			return ports.Claims{}, err
		}
		v.Add(hash, c)
	}
	if c.Realm != in || !now.Before(c.Until) {
		return ports.Claims{}, fault.ErrUnauthorized
	}
	return c, nil
}
