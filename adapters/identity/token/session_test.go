package token_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/token"
	"github.com/foyer-project/foyer/domain/realm"
	"github.com/foyer-project/foyer/domain/session"
)

var (
	sessions = token.Sessions{Keyring: token.NewKeyring(newSecret, "")}
	device   = session.Session{ID: "id", Realm: realm.Platform, Salt: "salt", Counter: 3, Epoch: 3}
)

func TestASpentRefreshTokenIsStillRecognisedAsGenuine(t *testing.T) {
	refresh, later := sessions.Refresh(device), device
	later.Counter += 5
	assert.NotEqual(t, refresh, sessions.Refresh(later))
	assert.True(t, sessions.GenuineRefresh(refresh, later))
	id, counter, ok := sessions.ReadRefresh(refresh)
	assert.True(t, ok)
	assert.Equal(t, device.ID, id)
	assert.Equal(t, device.Counter, counter)
}

func TestARefreshTokenNeedsItsSaltItsRealmAndTheSecret(t *testing.T) {
	refresh, rekeyed, moved := sessions.Refresh(device), device, device
	rekeyed.Rekey("other")
	moved.Realm = "shop"
	assert.False(t, sessions.GenuineRefresh(refresh, rekeyed))
	assert.False(t, sessions.GenuineRefresh(refresh, moved))
	assert.False(t, token.Sessions{Keyring: token.NewKeyring(oldSecret, "")}.GenuineRefresh(refresh, device))
}

func TestAPageCookieIsReadOnlyInItsRealm(t *testing.T) {
	id, epoch, ok := sessions.ReadCookie(sessions.Cookie(device), realm.Platform)
	assert.True(t, ok)
	assert.Equal(t, device.ID, id)
	assert.Equal(t, device.Epoch, epoch)
	_, _, ok = sessions.ReadCookie(sessions.Cookie(device), "shop")
	assert.False(t, ok)
}

func FuzzOnlyTheIssuedRefreshTokenAndCookiePass(f *testing.F) {
	refresh, cookie := sessions.Refresh(device), sessions.Cookie(device)
	for _, issued := range []string{refresh, cookie} {
		for _, seed := range []string{
			issued, issued + "=", issued + ".", "r1" + issued[2:], "s1" + issued[2:], issued[:8],
			strings.Replace(issued, ".3.", ".4.", 1), strings.Replace(issued, ".3.", ".03.", 1), strings.Replace(issued, ".3.", ".-3.", 1),
		} {
			f.Add(seed)
		}
	}
	f.Fuzz(func(t *testing.T, presented string) {
		require.Equal(t, presented == refresh, sessions.GenuineRefresh(presented, device))
		_, _, ok := sessions.ReadCookie(presented, realm.Platform)
		require.Equal(t, presented == cookie, ok)
	})
}
