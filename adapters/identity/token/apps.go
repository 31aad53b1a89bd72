package token

import (
	"cmp"
	"context"
	"crypto/rsa"
	"crypto/sha256"
	"strconv"
	"strings"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/foyer-project/foyer/domain/apps"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
)

const (
	grantVersion = "foyer_rt_1"
	accessType   = "at+jwt"
	idType       = "JWT"
)

// rs256Opening is the prefix of every token that Apps signs. It lets the check skip a session's token without parsing it.
var rs256Opening = encoding.EncodeToString([]byte(`{"alg":"RS256",`))

// Apps makes what a realm issues to apps.
//
// ID tokens and the access tokens of third parties and machines (RFC 9068) are RS256, which every client supports. They use
// different keys from sessions, so a host app that trusts the session keys, or JWT_SECRET, accepts none of them, whatever claims it
// forgets to check. The type in the header keeps either from passing for the other. A token for no resource has userinfo as its
// audience, and a machine's has its client ID as its subject.
//
// A refresh token is made as that of Sessions is, from the grant's id, counter and salt.
type Apps struct {
	siteURL  string
	keys     *Keys
	parser   *jwt.Parser
	verified verified
}

// NewApps takes the lifetime of access and ID tokens. The first key is made when it is first needed.
func NewApps(siteURL string, store store.SigningKeys, keyring ports.Keyring, random ports.Random, lifetime time.Duration) (*Apps, error) {
	keys := &Keys{kind: rsaKeys, store: store, keyring: keyring, random: random, lifetime: lifetime}
	cache, err := newVerified()
	return &Apps{siteURL: siteURL, keys: keys, parser: newParser(jwt.SigningMethodRS256), verified: cache}, err
}

func (a *Apps) issuer(in realm.Realm) string { return a.siteURL + in.Path("") }

func (a *Apps) userinfo(in realm.Realm) string { return a.issuer(in) + "/oauth/userinfo" }

// IssueAccess implements ports.AppTokens.
func (a *Apps) IssueAccess(ctx context.Context, in realm.Realm, c ports.Claims, now time.Time) (string, time.Duration, error) {
	c.Realm = in.ID
	body := writeClaims(c, a.issuer(in), cmp.Or(c.App.Resource, a.userinfo(in)), now, a.keys.lifetime)
	body.ID, body.Subject = a.keys.random.ID(), cmp.Or(c.UserID, c.App.ClientID)
	t := jwt.NewWithClaims(jwt.SigningMethodRS256, body)
	t.Header["typ"] = accessType
	signed, err := a.keys.sign(ctx, t, now)
	return signed, a.keys.lifetime, err
}

// VerifyAccess implements ports.AppTokens.
func (a *Apps) VerifyAccess(ctx context.Context, token string, in realm.Realm, now time.Time) (ports.Claims, error) {
	if !strings.HasPrefix(token, rs256Opening) {
		return ports.Claims{}, fault.ErrUnauthorized
	}
	return a.verified.claims(token, in.ID, now, func() (ports.Claims, error) {
		var body claims
		if err := a.keys.verify(ctx, a.parser, token, accessType, &body, now); err != nil {
			return ports.Claims{}, err
		}
		if body.Issuer != a.issuer(in) {
			return ports.Claims{}, fault.ErrUnauthorized
		}
		c := body.read()
		if body.Audience != a.userinfo(in) {
			c.App.Resource = body.Audience
		}
		if c.UserID == c.App.ClientID {
			c.UserID = ""
		}
		return c, nil
	})
}

// IssueID implements ports.AppTokens.
func (a *Apps) IssueID(ctx context.Context, in realm.Realm, id ports.IDClaims, accessToken string, now time.Time) (string, error) {
	hash := sha256.Sum256([]byte(accessToken))
	body := jwt.MapClaims{
		"iss": a.issuer(in), "aud": id.ClientID, "iat": now.Unix(), "exp": now.Add(a.keys.lifetime).Unix(),
		"auth_time": id.SignedInAt.Unix(), "at_hash": encoding.EncodeToString(hash[:sha256.Size/2]),
	}
	for name, value := range id.Claims() {
		body[name] = value
	}
	if id.Nonce != "" {
		body["nonce"] = id.Nonce
	}
	return a.keys.sign(ctx, jwt.NewWithClaims(jwt.SigningMethodRS256, body), now)
}

// ReadID implements ports.AppTokens.
func (a *Apps) ReadID(ctx context.Context, token string, in realm.Realm, now time.Time) (ports.IDClaims, error) {
	var body claims
	if err := a.keys.verify(ctx, a.parser, token, idType, &body, now); err != nil {
		return ports.IDClaims{}, err
	}
	if body.Issuer != a.issuer(in) {
		return ports.IDClaims{}, fault.ErrUnauthorized
	}
	return ports.IDClaims{ClientID: body.Audience, UserInfo: apps.UserInfo{UserID: body.Subject, SessionID: body.SessionID}}, nil
}

// PublicKeys implements ports.AppTokens.
func (a *Apps) PublicKeys(ctx context.Context, now time.Time) (map[string]*rsa.PublicKey, error) {
	keys, err := a.keys.published(ctx, now)
	public := map[string]*rsa.PublicKey{}
	for _, key := range keys {
		public[key.id] = key.private.Public().(*rsa.PublicKey)
	}
	return public, err
}

// RotateKey implements ports.AppTokens.
func (a *Apps) RotateKey(ctx context.Context, now time.Time) error {
	stored, err := a.keys.store.All(ctx)
	if err == nil && len(stored) > 0 {
		_, err = a.keys.Rotate(ctx, now)
	}
	return err
}

// Refresh implements ports.AppTokens.
func (a *Apps) Refresh(g apps.Grant) string {
	counter := strconv.FormatInt(g.Counter, 10)
	return grantVersion + "." + g.ID + "." + counter + "." + a.keys.keyring.Sign("grant", string(g.Realm), g.ID, counter, g.Salt)
}

// ReadRefresh implements ports.AppTokens.
func (*Apps) ReadRefresh(token string) (grantID string, counter int64, ok bool) {
	p, ok := split(token, grantVersion)
	return p.id, p.number, ok
}

// GenuineRefresh implements ports.AppTokens.
func (a *Apps) GenuineRefresh(token string, g apps.Grant) bool {
	p, ok := split(token, grantVersion)
	return ok && p.id == g.ID && a.keys.keyring.Signed(p.signature, "grant", string(g.Realm), g.ID, p.digits, g.Salt)
}
