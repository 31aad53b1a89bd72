package token_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/adapters/identity/token"
	"github.com/foyer-project/foyer/adapters/system"
	"github.com/foyer-project/foyer/domain/apps"
)

func FuzzOnlyTheIssuedRefreshTokenOfAnAppPasses(f *testing.F) {
	found, err := token.NewApps(issuer, nil, token.NewKeyring(newSecret, ""), system.Random{}, lifetime)
	require.NoError(f, err)
	grant := apps.Grant{ID: device.ID, Realm: device.Realm, Salt: device.Salt, Counter: device.Counter}
	issued, ofSession := found.Refresh(grant), sessions.Refresh(device)
	for _, seed := range []string{
		issued, issued + "=", issued + ".", ofSession, strings.Replace(ofSession, "r1", "foyer_rt_1", 1),
		strings.Replace(issued, ".3.", ".4.", 1), strings.Replace(issued, ".3.", ".03.", 1), strings.Replace(issued, ".3.", ".+3.", 1),
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, presented string) {
		require.Equal(t, presented == issued, found.GenuineRefresh(presented, grant))
	})
}
