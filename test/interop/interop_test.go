// Package interop runs OpenID Connect clients that others wrote, unpatched, against the built binary.
package interop

import (
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/foyer-project/foyer/test/harness"
	"github.com/foyer-project/foyer/test/need"
)

// realm is a running Foyer, and a user who owns an organization in one of its realms.
type realm struct {
	*harness.Foyer
	t *testing.T
	// kind is what an app of this realm is registered for.
	kind, issuer string
	user         *harness.Client
	// tenant is the organization whose suspension shuts the user out.
	tenant string
}

func inBothRealms(t *testing.T, test func(*testing.T, realm), options ...harness.Option) {
	t.Parallel()
	for _, kind := range []string{"platform", "customers"} {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			f := harness.Start(t, append([]harness.Option{harness.AsProcess(harness.Binary(t))}, options...)...)
			r := realm{Foyer: f, t: t, kind: kind, issuer: f.URL, user: f.SignUp("owner@example.com", "Acme")}
			if r.tenant = r.user.Organization.OrgID; kind == "customers" {
				r.issuer, r.user = f.URL+"/org/acme", f.ClientIn("acme").SignUp("shopper@example.com", "Buyer")
			}
			test(t, r)
		})
	}
}

func (r realm) suspend() {
	r.Admin().Post("/api/admin/orgs/"+r.tenant+"/suspend", nil).Is(http.StatusOK)
}
func (r realm) restore() {
	r.Admin().Post("/api/admin/orgs/"+r.tenant+"/restore", nil).Is(http.StatusOK)
}

// signIn opens an authorization request in a browser that is not logged in, logs in, agrees where
// it is asked to, and gives the address to which Foyer sends it back.
func (r realm) signIn(browser *harness.Client, request string) string {
	r.t.Helper()
	_, login := browser.Follow(browser.Get(request))
	require.Contains(r.t, login.Path, "/login")
	last, at := browser.Follow(browser.Submit(r.URL+login.RequestURI(), "email", r.user.Email, "password", r.user.Password))
	if last.Status == http.StatusOK {
		last, at = browser.Follow(browser.Submit(r.URL + at.RequestURI()))
	}
	last.Is(http.StatusSeeOther)
	return at.String()
}

func location(r harness.Response) string { return r.Location().String() }

func query(t *testing.T, address string) url.Values {
	u, err := url.Parse(address)
	require.NoError(t, err)
	return u.Query()
}

func read(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(content)
}

// fromManual gives the block in a language that docs/off-the-shelf.md tells its reader to copy.
func fromManual(t *testing.T, language string) string {
	block := regexp.MustCompile("(?s)```" + language + "\n(.*?)```").FindStringSubmatch(read(t, harness.InRepo(t, "docs/off-the-shelf.md")))
	require.NotNil(t, block)
	return block[1]
}

func write(t *testing.T, dir, name, content string) {
	require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
}

// nodeFolder gives a folder with a script of testdata in it, and the npm packages at hand.
func nodeFolder(t *testing.T, script string) string {
	dir := t.TempDir()
	require.NoError(t, os.Symlink(need.NodeModules(t), filepath.Join(dir, "node_modules")))
	write(t, dir, script, read(t, filepath.Join("testdata", script)))
	return dir
}
