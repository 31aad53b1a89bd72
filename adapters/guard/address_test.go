package guard

import (
	"net/url"
	"path"
	"testing"

	"github.com/stretchr/testify/require"
)

func FuzzTheWayBackAfterASignInStaysInItsShop(f *testing.F) {
	for _, seed := range []string{
		"/acme/orders/7?a=\"é\\#b", "/globe/", "//other.example/acme/", `/\other.example`, "/acme/%2e%2e/globe/", `/acme/..\globe`, "/acme/login",
		"/acme/\t/x", "https://other.example/acme/",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, wanted string) {
		for base, within := range map[string]string{"https://shop.example/{slug}": "^/acme(/|$)", "https://shop.example": "^/"} {
			home, _ := parseAddress(base)
			callback, _ := parseAddress(base + "/callback")
			back := site{&SignIn{home: home, callback: callback}, customers{set: true, slug: "acme"}}.local(wanted)
			// A browser takes a backslash for a slash, drops tabs, and reads two slashes as a host.
			require.Regexp(t, `^/($|[!-.0-\[\]-~][!-\[\]-~]*$)`, back)
			require.LessOrEqual(t, len(back), maxReturn)
			u, err := url.Parse(back)
			require.NoError(t, err)
			require.Regexp(t, within, path.Clean(u.Path))
		}
	})
}
