package enterprise_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/domain/enterprise"
	"github.com/foyer-project/foyer/domain/user"
)

func FuzzAnAcceptedDomainIsStableAndIsThatOfItsAddresses(f *testing.F) {
	for _, seed := range []string{
		" https://Example.COM/ ", "@bücher.example.", "a@b.example", "127.0.0.1", "[::1]", "a.example/b", "ß.example", "a。example",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, raw string) {
		name, err := enterprise.ParseDomain(raw)
		if err != nil {
			return
		}
		require.Regexp(t, `^[a-z0-9-]+(\.[a-z0-9-]+)*$`, name)
		again, err := enterprise.ParseDomain(name)
		require.NoError(t, err)
		require.Equal(t, name, again)
		email, err := user.ParseEmail("a@" + name)
		require.NoError(t, err)
		require.Equal(t, name, email.Domain())
	})
}
