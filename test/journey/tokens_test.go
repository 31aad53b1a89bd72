package journey

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"encoding/base64"
	"errors"
	"slices"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/bootstrap"
	"github.com/foyer-project/foyer/test/fake"
	"github.com/foyer-project/foyer/test/harness"
)

type keySet struct{ Keys []struct{ Kid, X, Y string } }

func TestAHostAppVerifiesATokenFromTheKeySetAlone(t *testing.T) {
	f := start(t)
	c := f.SignUp(userEmail, "Acme")
	keys := harness.As[keySet](c.Get("/.well-known/jwks.json")).Keys
	require.Len(t, keys, 1)
	x, errX := base64.RawURLEncoding.DecodeString(keys[0].X)
	y, errY := base64.RawURLEncoding.DecodeString(keys[0].Y)
	require.NoError(t, errors.Join(errX, errY))

	claims := jwt.MapClaims{}
	token, err := jwt.ParseWithClaims(c.AccessToken, claims, func(*jwt.Token) (any, error) {
		return ecdsa.ParseUncompressedPublicKey(elliptic.P256(), slices.Concat([]byte{4}, x, y))
	}, jwt.WithValidMethods([]string{"ES256"}), jwt.WithIssuer(f.URL), jwt.WithTimeFunc(f.Clock.Now))
	require.NoError(t, err)
	assert.Equal(t, keys[0].Kid, token.Header["kid"])
	now := float64(f.Clock.Now().Unix())
	assert.Subset(t, claims, jwt.MapClaims{
		"aud": "platform", "sub": c.User.ID, "sid": c.Session.ID, "email": userEmail, "orgId": c.Organization.OrgID,
		"role": "owner", "realm": "platform", "iat": now, "exp": now + 900,
	})
}

func TestASharedSecretSwitchesToHS256AndTheRoleInATokenIsNeverTrusted(t *testing.T) {
	const secret = "Hs7Kd2Lq9Wz4Xc1Vb6Nm3Pr8Ty5Ue0Ia2Oj7Fg"
	f := start(t, harness.Set("JWT_SECRET", secret))
	viewer, claims := f.SignUp(ownerEmail, "Acme").AddMember(userEmail, "viewer"), jwt.MapClaims{}
	_, err := jwt.ParseWithClaims(viewer.AccessToken, claims, func(*jwt.Token) (any, error) { return []byte(secret), nil },
		jwt.WithValidMethods([]string{"HS256"}), jwt.WithTimeFunc(f.Clock.Now))
	require.NoError(t, err)
	assert.Empty(t, harness.As[keySet](viewer.Get("/.well-known/jwks.json")).Keys)

	claims["role"] = "owner"
	promoted, err := jwt.NewWithClaims(jwt.SigningMethodHS256, claims).SignedString([]byte(secret))
	require.NoError(t, err)
	assert.Equal(t, "viewer", verdict(viewer.Bearer(promoted)).Organization.Role)
}

func TestTokensVerifyOnReplicasWhoseClocksAre30SecondsApart(t *testing.T) {
	f := start(t)
	c := f.SignUp(userEmail, "Acme")
	for _, skew := range []time.Duration{-30 * time.Second, 30 * time.Second} {
		clock := fake.NewClock()
		clock.Advance(f.Clock.Now().Sub(clock.Now()) + skew)
		there := c.At(f.Replica(harness.With(bootstrap.WithClock(clock))))
		there.Check().Is(200)
		there.Refresh().At(f).Check().Is(200)
	}
}

func TestChangingTheSecretWithThePreviousOneSetSignsNobodyOut(t *testing.T) {
	f := start(t)
	c := f.SignUp(userEmail, "Acme")
	factor := c.EnrolTOTP()
	f.Stop()
	f = f.Replica(harness.Set("FOYER_SECRET", "Bv5Nc8Xz2Lk7Jh4Gf1Ds9Aq6We3Rt0Yu8Io5Pm"), harness.Set("FOYER_SECRET_PREVIOUS", harness.Secret))
	c = c.At(f)
	c.Check().Is(200)
	c.Refresh().Check().Is(200)
	finish(c, mfaChallenge(t, c.TryLogin(password)), "TOTP", f.TOTP(factor.Secret)).Is(200)
}

func TestTheCheckNamesTheCallerInHeadersAndJudgesAPermission(t *testing.T) {
	c := start(t).SignUp(ownerEmail, "Acme").AddMember(userEmail, "accountant")
	answer := c.Get("/api/auth/check?permission=invoice:create").Is(200)
	for name, want := range map[string]string{"User-Id": c.User.ID, "Email": userEmail, "Org-Id": c.Organization.OrgID, "Role": "accountant"} {
		assert.Equal(t, want, answer.Header.Get("X-Foyer-"+name))
	}
	assert.Len(t, verdict(c).Permissions, 8)
	c.Get("/api/auth/check?permission=expense:approve").Fails(403, "INSUFFICIENT_PERMISSIONS")
	c.Get("/api/auth/check?permission=unheard:of").Fails(403, "INSUFFICIENT_PERMISSIONS")
	c.Bearer("").Check().Fails(401, "UNAUTHORIZED")
}

func TestEveryPermissionThatTheCheckIsAskedAboutMustHold(t *testing.T) {
	viewer := start(t).SignUp(ownerEmail, "Acme").AddMember(userEmail, "viewer")
	viewer.Get("/api/auth/check?permission=report:view&permission=report:view").Is(200)
	viewer.Get("/api/auth/check?permission=report:view&permission=org:delete").Fails(403, "INSUFFICIENT_PERMISSIONS")
	viewer.Get("/api/auth/check?permission=org:delete&permission=report:view").Is(403)
	viewer.Get("/api/auth/check?permission=&permission=org:delete").Rejects("permission")
}
