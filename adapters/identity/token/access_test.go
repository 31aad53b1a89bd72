package token_test

import (
	"strings"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/token"
	"github.com/foyer-project/foyer/adapters/system"
	"github.com/foyer-project/foyer/domain/fault"
	"github.com/foyer-project/foyer/domain/membership"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/ports"
	"github.com/foyer-project/foyer/ports/store"
	"github.com/foyer-project/foyer/test/need"
	"github.com/foyer-project/foyer/test/testdb"
)

const (
	issuer   = "https://id.example.com"
	lifetime = 15 * time.Minute
	shared   = "a shared secret of more than 32 characters"
)

var (
	now    = time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC)
	claims = ports.Claims{
		Realm: realm.Platform, UserID: "user", SessionID: "session", Epoch: 2, Email: "a@example.com", OrgID: "org", Role: "admin",
	}
)

// installation is a database whose replicas a test starts.
type installation struct {
	t    testing.TB
	keys store.SigningKeys
}

func install(t testing.TB) installation {
	store, _ := testdb.Store(t, testdb.Open(t, need.SQLite(t)))
	return installation{t, store.SigningKeys()}
}

func (i installation) start(secret, previous, sharedSecret string) *token.Access {
	access, err := token.NewAccess(issuer, token.NewKeys(i.keys, token.NewKeyring(secret, previous), system.Random{}, lifetime), sharedSecret,
		membership.DefaultRoles())
	require.NoError(i.t, err)
	return access
}

func (i installation) replica() *token.Access { return i.start(newSecret, "", "") }

func issue(t testing.TB, a *token.Access, c ports.Claims, at time.Time) string {
	signed, _, err := a.Issue(t.Context(), c, at)
	require.NoError(t, err)
	return signed
}

func verify(t testing.TB, a *token.Access, signed string, at time.Time) error {
	_, err := a.Verify(t.Context(), signed, realm.Platform, at)
	return err
}

func TestAFreshTokenVerifiesOnReplicasWhoseClocksAre30SecondsApart(t *testing.T) {
	i := install(t)
	signed := issue(t, i.replica(), claims, now)
	for _, skew := range []time.Duration{-30 * time.Second, 30 * time.Second} {
		got, err := i.replica().Verify(t.Context(), signed, realm.Platform, now.Add(skew))
		require.NoError(t, err)
		assert.WithinDuration(t, now.Add(15*time.Minute), got.Until, 0)
		assert.WithinDuration(t, now, got.IssuedAt, 0)
		got.Until, got.IssuedAt = time.Time{}, time.Time{}
		assert.Equal(t, claims, got)
	}
}

func TestATokenThatVerifiedBeforeStillExpires(t *testing.T) {
	a := install(t).replica()
	signed := issue(t, a, claims, now)
	assert.NoError(t, verify(t, a, signed, now.Add(lifetime-time.Second)))
	assert.ErrorIs(t, verify(t, a, signed, now.Add(lifetime)), fault.ErrUnauthorized)
}

func TestATokenVerifiesOnlyInItsRealm(t *testing.T) {
	a, realms := install(t).replica(), []realm.ID{realm.Platform, "shop", "cafe"}
	for _, from := range realms {
		signed := issue(t, a, ports.Claims{Realm: from}, now)
		for _, in := range realms {
			_, err := a.Verify(t.Context(), signed, in, now)
			assert.Equal(t, from == in, err == nil, "from %s in %s", from, in)
		}
	}
}

func TestOnlyTheConfiguredAlgorithmIsAccepted(t *testing.T) {
	i := install(t)
	es256, hs256 := i.replica(), i.start(newSecret, "", shared)
	body := jwt.MapClaims{"iss": issuer, "aud": "platform", "realm": "platform", "exp": now.Add(lifetime).Unix()}
	sign := func(method jwt.SigningMethod, key any) string {
		signed, err := jwt.NewWithClaims(method, body).SignedString(key)
		require.NoError(t, err)
		return signed
	}
	assert.NoError(t, verify(t, hs256, sign(jwt.SigningMethodHS256, []byte(shared)), now))
	for _, refusal := range []error{
		verify(t, es256, issue(t, hs256, claims, now), now),
		verify(t, hs256, issue(t, es256, claims, now), now),
		verify(t, hs256, sign(jwt.SigningMethodHS512, []byte(shared)), now),
		verify(t, hs256, sign(jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType), now),
		verify(t, es256, sign(jwt.SigningMethodNone, jwt.UnsafeAllowNoneSignatureType), now),
	} {
		assert.ErrorIs(t, refusal, fault.ErrUnauthorized)
	}
}

func TestATokenNeedsItsIssuerAudienceAndExpiry(t *testing.T) {
	a := install(t).start(newSecret, "", shared)
	for _, missing := range []string{"iss", "aud", "exp"} {
		body := jwt.MapClaims{"iss": issuer, "aud": "platform", "realm": "platform", "exp": now.Add(lifetime).Unix()}
		delete(body, missing)
		signed, err := jwt.NewWithClaims(jwt.SigningMethodHS256, body).SignedString([]byte(shared))
		require.NoError(t, err)
		assert.ErrorIs(t, verify(t, a, signed, now), fault.ErrUnauthorized, missing)
	}
}

func TestAnotherInstallationsTokenIsRefused(t *testing.T) {
	signed := issue(t, install(t).replica(), claims, now)
	assert.ErrorIs(t, verify(t, install(t).replica(), signed, now), fault.ErrUnauthorized)
}

func TestRotatingTheKeySignsNobodyOutAndRetiresTheOldKeyLater(t *testing.T) {
	i := install(t)
	rotating, other := i.replica(), i.replica()
	before := issue(t, other, claims, now)
	id, err := rotating.RotateKey(t.Context(), now)
	require.NoError(t, err)

	assert.NoError(t, verify(t, other, issue(t, rotating, claims, now), now), "a replica that has not heard of the new key")
	assert.NoError(t, verify(t, rotating, before, now.Add(lifetime-time.Second)))
	published, err := other.PublicKeys(t.Context(), now)
	require.NoError(t, err)
	assert.Len(t, published, 2)

	published, err = other.PublicKeys(t.Context(), now.Add(time.Hour))
	require.NoError(t, err)
	require.Len(t, published, 1)
	assert.Equal(t, id, published[0].ID)
}

func TestALostSecretVoidsOldTokensButNewOnesAreIssued(t *testing.T) {
	i := install(t)
	signed, a := issue(t, i.start(oldSecret, "", ""), claims, now), i.replica()
	assert.ErrorIs(t, verify(t, a, signed, now), fault.ErrUnauthorized)
	assert.NoError(t, verify(t, a, issue(t, a, claims, now), now))
}

func FuzzOnlyTheIssuedAccessTokenPasses(f *testing.F) {
	a := install(f).start(newSecret, "", shared)
	issued := issue(f, a, claims, now)
	for _, seed := range []string{
		issued, "", "..", "e30.e30.", issued + "=", issued + "A", issued[:strings.LastIndex(issued, ".")+1], " " + issued,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, presented string) {
		// Base64 decoders skip line ends, which no header can carry.
		if err := verify(t, a, presented, now); strings.NewReplacer("\r", "", "\n", "").Replace(presented) != issued {
			require.ErrorIs(t, err, fault.ErrUnauthorized)
		} else if presented == issued {
			require.NoError(t, err)
		}
	})
}
